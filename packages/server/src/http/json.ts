import { isUtf8 } from "node:buffer";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { HttpError } from "./errors";

/** Quicker than a strict TextDecoder, whose strings also take two bytes for each character. */
function utf8Text(body: Buffer): string {
  if (!isUtf8(body)) throw new Error("it has bytes of another encoding");
  return body.toString().replace(/^\uFEFF/, "");
}

/** Fastify's own parser refuses a key named `__proto__`, which is a legal field name. Values are read with `ownValue`. */
async function parseJson(_request: FastifyRequest, body: Buffer): Promise<unknown> {
  if (body.length === 0) return undefined;
  try {
    return JSON.parse(utf8Text(body));
  } catch (error) {
    throw new HttpError(
      400,
      "ERR_INVALID_INPUT",
      `The body must be JSON in UTF-8: ${(error as Error).message}.`,
    );
  }
}

export function useJson(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("application/json", { parseAs: "buffer" }, parseJson);
}
