import type { ChangesPage, ChangesResult, GridPage } from "@trexkit/contract";
import { pagesOf, sendListInPages } from "../http/json-stream";
import type { Context } from "./context";

/** An answer with more records is written in pages of this many. */
const RECORDS_AT_ONCE = 10_000;
/** A grid with more values is written a field at a time. */
const GRID_VALUES_AT_ONCE = 100_000;

export function recordRoutes({ serve, store: { records, heads } }: Context): void {
  serve("POST /api/v1/datasets/:id/changes", async ({ caller, params: { id }, headers, body }, reply) => {
    const result = await records.apply(caller, id, body.changes, {
      idempotencyKey: headers["idempotency-key"],
    });
    if (result.records.length <= RECORDS_AT_ONCE) return result;
    const { records: versions, ...rest } = result;
    return sendListInPages<ChangesResult, "records">(
      reply,
      "records",
      pagesOf(versions, RECORDS_AT_ONCE),
      rest,
    );
  });

  serve("POST /api/v1/datasets/:id/changes/settle", ({ caller, params: { id }, body }) =>
    records.settle(caller, id, body.idempotencyKey),
  );

  serve("GET /api/v1/datasets/:id/head", ({ caller, params: { id }, query }) =>
    heads.read(caller, id, query),
  );

  // One commit can be a whole import, so the answer has no bound.
  serve("GET /api/v1/datasets/:id/changes", async ({ caller, params: { id }, query }, reply) => {
    const { pages, ...rest } = await records.changes(caller, id, query);
    return sendListInPages<ChangesPage, "changes">(reply, "changes", pages, rest);
  });

  serve("GET /api/v1/datasets/:id/records", ({ caller, params: { id }, query }) =>
    records.query(caller, id, query),
  );

  serve("POST /api/v1/datasets/:id/records/query", ({ caller, params: { id }, body }) =>
    records.query(caller, id, body),
  );

  serve("POST /api/v1/datasets/:id/records/grid", async ({ caller, params: { id }, body }, reply) => {
    const page = await records.grid(caller, id, body);
    if (page.values.length * page.writer.length <= GRID_VALUES_AT_ONCE) return page;
    const { values, ...rest } = page;
    return sendListInPages<GridPage, "values">(reply, "values", pagesOf(values, 1), rest);
  });

  serve("GET /api/v1/datasets/:id/records/:recordId/history", ({ caller, params: { id, recordId } }) =>
    records.history(caller, id, recordId),
  );

  serve("POST /api/v1/datasets/:id/records/:recordId/restore", ({ caller, params: { id, recordId }, body }) =>
    records.restore(caller, id, recordId, body),
  );
}
