import type { Context } from "./context";

export function rightsRoutes({ serve, store: { rights } }: Context): void {
  serve("GET /api/v1/datasets/:id/rights", ({ caller, params: { id } }) => rights.get(caller, id));

  serve("PUT /api/v1/datasets/:id/rights", ({ caller, params: { id }, body }) =>
    rights.set(caller, id, body),
  );

  serve("GET /api/v1/datasets/:id/locks", async ({ caller, params: { id } }) => ({
    locks: await rights.locks(caller, id),
  }));

  serve("POST /api/v1/datasets/:id/locks", ({ caller, params: { id }, body }) =>
    rights.lock(caller, id, body),
  );

  serve("DELETE /api/v1/datasets/:id/locks/:lockId", ({ caller, params: { id, lockId } }) =>
    rights.unlock(caller, id, lockId),
  );
}
