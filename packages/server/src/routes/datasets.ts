import type { Dataset, DatasetAccess } from "@trexkit/contract";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { Caller } from "../auth/caller";
import { answerError, HttpError, toHttpError } from "../http/errors";
import type { Context } from "./context";

/** Write-Back has a code of its own, so spelt, for archiving an unknown dataset. */
function answerArchiveError(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  const { code, message } = toHttpError(error, request);
  const unknown = new HttpError(404, "ERR_UNKOWN_DATASET_EXCEPTION", message);
  answerError(code === "ERR_WIDGET_NOT_FOUND" ? unknown : error, request, reply);
}

export function datasetRoutes({ serve, store: { datasets, gate } }: Context): void {
  const withAccess = async (
    caller: Caller,
    dataset: Dataset,
  ): Promise<Dataset & { access: DatasetAccess }> => ({
    ...dataset,
    access: await gate.demand(caller, dataset.id, "read"),
  });

  serve("GET /api/v1/datasets", async ({ caller, query }) => ({ datasets: await gate.list(caller, query) }));

  serve("POST /api/v1/datasets", async ({ caller, body }) =>
    withAccess(caller, await datasets.create(caller, body)),
  );

  serve("GET /api/v1/datasets/:id", async ({ caller, params: { id } }) =>
    withAccess(caller, (await datasets.get(caller.site, id)).dataset),
  );

  serve("PATCH /api/v1/datasets/:id", async ({ caller, params: { id }, body }) =>
    withAccess(caller, await datasets.update(caller, id, body)),
  );

  serve(
    "DELETE /api/v1/datasets/:id",
    async ({ caller, params: { id } }) => withAccess(caller, await datasets.archive(caller, id)),
    { errorHandler: answerArchiveError },
  );

  serve("GET /api/v1/datasets/:id/removed-fields", async ({ caller, params: { id } }) => ({
    fields: (await datasets.get(caller.site, id)).removed,
  }));

  serve("POST /api/v1/datasets/:id/preview", async ({ caller, params: { id }, body }) => ({
    effects: await datasets.preview(caller.site, id, body),
  }));

  serve("POST /api/v1/datasets/:id/restore", async ({ caller, params: { id }, body }) =>
    withAccess(caller, await datasets.restore(caller, id, body?.name)),
  );

  serve("POST /api/v1/datasets/:id/purge", ({ caller, params: { id }, body }) =>
    datasets.purge(caller, id, body.confirm),
  );
}
