import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { EVENTS_TYPE } from "@trexkit/contract";
import { ImportExtras } from "@trexkit/contract/wire";
import { exportTable, exportToFile, importFile } from "@trexkit/files";
import type { FastifyReply } from "fastify";
import { HttpError } from "../http/errors";
import { attachment, cutTail, scratchFor, sendEvents } from "../http/files";
import { checkerOf } from "../requests/check";
import { parseJson } from "../requests/formats";
import type { Context } from "./context";
import type { Handler } from "./serve";

const CONTENT_TYPES = {
  csv: "text/csv; charset=utf-8",
  tsv: "text/tab-separated-values; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

const checkExtras = checkerOf(ImportExtras, "extras");

async function sendFile(
  reply: FastifyReply,
  path: string,
  name: string,
  format: keyof typeof CONTENT_TYPES,
): Promise<FastifyReply> {
  return reply
    .type(CONTENT_TYPES[format])
    .header("Content-Disposition", attachment(`${name}.${format}`))
    .header("Content-Length", (await stat(path)).size)
    .send(createReadStream(path));
}

export function fileRoutes({ serve, store }: Context): void {
  const importer =
    (dryRun: boolean): Handler<"POST /api/v1/datasets/:id/import"> =>
    async (request, reply, saveUpload) => {
      const {
        params: { id },
        query,
        headers,
      } = request;
      await store.datasets.get(request.caller.site, id);
      if (headers["content-type"]?.startsWith("multipart/")) {
        const message = "Send the file itself as the body, not a form. With curl, use --data-binary @FILE.";
        throw new HttpError(400, "ERR_INVALID_INPUT", message);
      }
      // A file is read several times, and a slow upload must not hold up other people's saves; so it goes to disk.
      const { path, signal } = await scratchFor(reply);
      await saveUpload(path);
      // Only now, since a slow upload's caller has been identified again.
      const { caller } = request;
      const { extraBytes, ...asked } = query;
      const extras =
        extraBytes && ((await checkExtras(await parseJson(await cutTail(path, extraBytes)))) as ImportExtras);
      const options = {
        ...asked,
        ...(extras || {}),
        dryRun,
        idempotencyKey: headers["idempotency-key"],
        signal,
      };
      if (!headers.accept?.includes(EVENTS_TYPE)) return importFile(store, caller, id, path, options);
      return sendEvents(reply, (onProgress) =>
        importFile(store, caller, id, path, { ...options, onProgress }),
      );
    };

  serve("POST /api/v1/datasets/:id/import/preview", importer(true));

  serve("POST /api/v1/datasets/:id/import", importer(false));

  serve("GET /api/v1/datasets/:id/export", async ({ caller, params: { id }, query }, reply) => {
    const { format = "csv" } = query;
    const { dataset } = await store.datasets.get(caller.site, id);
    const { path, signal } = await scratchFor(reply);
    await exportToFile(store, caller, id, path, { ...query, format, signal });
    return sendFile(reply, path, dataset.name, format);
  });

  serve("POST /api/v1/datasets/:id/export", async ({ caller, params: { id }, body }, reply) => {
    const { dataset } = await store.datasets.get(caller.site, id);
    const { path, signal } = await scratchFor(reply);
    await exportTable(store, caller, id, path, body, { signal });
    return sendFile(reply, path, dataset.name, "xlsx");
  });
}
