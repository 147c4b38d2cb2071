import type { Context } from "./context";

export function auditRoutes({ serve, store: { audit, reports } }: Context): void {
  serve("GET /api/v1/audit", ({ caller, query }) => audit.query(caller.site, query));

  serve("GET /api/v1/datasets/:id/audit", ({ caller, params: { id }, query }) =>
    audit.query(caller.site, { ...query, datasetId: id }),
  );

  serve("POST /api/v1/audit/activity", async ({ caller, body }) => ({
    periods: await reports.activity(caller.site, body),
  }));

  serve("POST /api/v1/datasets/:id/audit/activity", async ({ caller, params: { id }, body }) => ({
    periods: await reports.activity(caller.site, { ...body, datasetId: id }),
  }));
}
