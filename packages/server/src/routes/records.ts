import type { Context } from "./context";

export function recordRoutes({ serve, store: { records } }: Context): void {
  serve("POST /api/v1/datasets/:id/changes", ({ caller, params: { id }, headers, body }) =>
    records.apply(caller, id, body.changes, { idempotencyKey: headers["idempotency-key"] }),
  );

  serve("GET /api/v1/datasets/:id/records", ({ caller, params: { id }, query }) =>
    records.query(caller, id, query),
  );

  serve("POST /api/v1/datasets/:id/records/query", ({ caller, params: { id }, body }) =>
    records.query(caller, id, body),
  );

  serve("GET /api/v1/datasets/:id/records/:recordId/history", ({ caller, params: { id, recordId } }) =>
    records.history(caller, id, recordId),
  );

  serve("POST /api/v1/datasets/:id/records/:recordId/restore", ({ caller, params: { id, recordId }, body }) =>
    records.restore(caller, id, recordId, body),
  );
}
