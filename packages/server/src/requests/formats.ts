import { isAscii, isUtf8 } from "node:buffer";
import { HttpError } from "../http/errors";
import { LargeJson } from "./large-json";

/** Up to here `JSON.parse` holds the event loop only briefly, and is the quickest way. */
const AT_ONCE_BYTES = 3 * 1024 ** 2;
const BYTE_ORDER_MARK = Buffer.from("\uFEFF");

export const JSON_TYPE = "application/json";

/** Refuses a body of another type before it is read. */
export function demandType(contentType: string | undefined, accepted: readonly string[]): void {
  if (contentType === JSON_TYPE || accepted.includes(mediaTypeOf(contentType))) return;
  const message =
    accepted.length > 1
      ? `Send the body with the Content-Type ${accepted.join(" or ")}.`
      : `Send the body as JSON, with "Content-Type: ${JSON_TYPE}".`;
  throw new HttpError(400, "ERR_INVALID_INPUT", message);
}

export function mediaTypeOf(contentType = ""): string {
  return contentType.replace(/;.*/s, "").trim().toLowerCase();
}

/**
 * Gives a promise for a large body. With `member`, it need only hold that member of the outermost object.
 * `__proto__` is a legal field name, so it is kept; values are read with `ownValue`.
 */
export function parseJson(body: Buffer, member?: string): unknown {
  const refuse = (error: unknown): never => {
    if (!(error instanceof SyntaxError)) throw error;
    throw new HttpError(400, "ERR_INVALID_INPUT", `The body must be JSON in UTF-8: ${error.message}.`);
  };
  if (body.length === 0) return undefined;
  // Quicker than a strict TextDecoder, whose strings also take two bytes for each character.
  const encoding = isAscii(body) ? "latin1" : "utf8";
  if (encoding === "utf8" && !isUtf8(body))
    return refuse(new SyntaxError("it has bytes of another encoding"));
  const hasMark = body[0] === BYTE_ORDER_MARK[0] && BYTE_ORDER_MARK.equals(body.subarray(0, 3));
  const bytes = hasMark ? body.subarray(3) : body;
  if (bytes.length > AT_ONCE_BYTES) {
    const json = new LargeJson(bytes);
    return (member === undefined ? json.read() : json.readMember(member)).catch(refuse);
  }
  try {
    return JSON.parse(bytes.toString(encoding));
  } catch (error) {
    return refuse(error);
  }
}

export async function parseForm(body: Buffer, contentType = ""): Promise<unknown> {
  try {
    const form = await new Response(new Uint8Array(body), {
      headers: { "content-type": contentType },
    }).formData();
    return { username: form.get("username"), password: form.get("password") };
  } catch {
    const message = "The form data can't be read. Send the fields username and password.";
    throw new HttpError(400, "ERR_INVALID_INPUT", message);
  }
}
