import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { EVENTS_TYPE } from "@trexkit/contract";
import { exportToFile, importFile } from "@trexkit/files";
import { attachment, saveUpload, scratchFor, sendEvents } from "../http/files";
import type { Context } from "./context";
import { type Handler, routeServer } from "./serve";

const CONTENT_TYPES = {
  csv: "text/csv; charset=utf-8",
  tsv: "text/tab-separated-values; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

export async function fileRoutes({ app, serve, store }: Context): Promise<void> {
  const importer =
    (dryRun: boolean): Handler<"POST /api/v1/datasets/:id/import"> =>
    async (request, reply) => {
      const { caller, params, query, headers } = request;
      await store.datasets.get(caller.site, params.id);
      const { path, signal } = await scratchFor(reply);
      await saveUpload(request, path);
      const options = { ...query, dryRun, signal };
      if (!headers.accept?.includes(EVENTS_TYPE)) return importFile(store, caller, params.id, path, options);
      return sendEvents(reply, (onProgress) =>
        importFile(store, caller, params.id, path, { ...options, onProgress }),
      );
    };

  await app.register(async (uploads) => {
    // The handler reads the body itself, whatever type it is said to have.
    uploads.removeAllContentTypeParsers();
    uploads.addContentTypeParser("*", async () => undefined);
    routeServer(uploads)("POST /api/v1/datasets/:id/import/preview", importer(true));
    routeServer(uploads)("POST /api/v1/datasets/:id/import", importer(false));
  });

  serve("GET /api/v1/datasets/:id/export", async ({ caller, params: { id }, query }, reply) => {
    const { format = "csv" } = query;
    const { dataset } = await store.datasets.get(caller.site, id);
    const { path, signal } = await scratchFor(reply);
    await exportToFile(store, caller, id, path, { ...query, format, signal });
    return reply
      .type(CONTENT_TYPES[format])
      .header("Content-Disposition", attachment(`${dataset.name}.${format}`))
      .header("Content-Length", (await stat(path)).size)
      .send(createReadStream(path));
  });
}
