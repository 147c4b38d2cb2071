import { DEFAULT_SITE } from "@trexkit/store";
import { startSession } from "../auth/sessions";
import { LOOPBACK_HOST } from "../config/loopback";
import { HttpError } from "../http/errors";
import type { Context } from "./context";

export async function demoRoutes(context: Context): Promise<void> {
  const { serve, store, demo } = context;
  if (!demo) return;
  const username = demo === true ? "demo" : demo.username;
  const user =
    (await store.users.find(DEFAULT_SITE, username)) ??
    (await store.users.add({ site: DEFAULT_SITE, username, admin: true, passwordHash: null }));

  serve("POST /auth/demo", async ({ host, ip }) => {
    // The name is checked too, since a web page can point a name of its own at 127.0.0.1.
    if (!LOOPBACK_HOST.test(host) || !/^(::1$|(::ffff:)?127\.)/.test(ip)) {
      const message = "The demo signs in only on its own machine. Open it at localhost.";
      throw new HttpError(403, "ERR_FORBIDDEN", message);
    }
    return startSession(context, user);
  });
}
