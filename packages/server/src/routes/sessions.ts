import { siteOf } from "../auth/caller";
import { hasLocalAccounts, signInWithPassword } from "../auth/password-sign-in";
import { providersOf } from "../auth/providers/load";
import type { Context } from "./context";

export function sessionRoutes(context: Context): void {
  const { serve, store, providers, demo } = context;

  serve("GET /auth/options", async (request) => ({
    password: hasLocalAccounts(context),
    providers: providersOf(providers, siteOf(request)).map(({ id, label, method }) => ({
      id,
      label,
      method,
    })),
    demo: Boolean(demo),
  }));

  serve("POST /api/v1/login", (request) => signInWithPassword(context, request, request.body));

  serve("POST /api/v1/logout", ({ caller }) => store.tokens.revoke(caller.token));

  serve("GET /api/v1/me", async ({ caller: { username, site, admin, role } }) => ({
    username,
    site,
    admin,
    role,
  }));
}
