import { HttpError } from "../http/errors";
import type { Context } from "./context";

export function tokenRoutes({ serve, store: { tokens } }: Context): void {
  serve("GET /api/v1/tokens", async ({ caller }) => ({ tokens: await tokens.list(caller) }));

  serve("POST /api/v1/tokens", async ({ caller, body: { name, days, datasetIds, userId = caller.id } }) => {
    if (userId !== caller.id && !caller.admin) {
      const message = "Only an admin can make a token for someone else. Leave out userId.";
      throw new HttpError(403, "ERR_FORBIDDEN", message);
    }
    const user = { id: userId, site: caller.site };
    return tokens.issue(user, "api", days * 86_400_000, { name, datasetIds, by: caller });
  });

  serve("DELETE /api/v1/tokens/:id", ({ caller, params: { id } }) => tokens.revokeById(caller, id));
}
