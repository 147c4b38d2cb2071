import { siteOf } from "../auth/caller";
import { HandOvers } from "../auth/hand-overs";
import { SignInError } from "../auth/providers/provider";
import { startSession } from "../auth/sessions";
import type { Context } from "./context";

/** The side of a hand-over that the page calls. The window's side is in sign-in-window.ts. */
export function handOverRoutes(context: Context): void {
  const { serve, store, providers } = context;
  if (!providers.some(({ method }) => method === "window")) return;
  const handOvers = new HandOvers(context);

  serve("POST /auth/hand-overs", async () => handOvers.create());

  serve("POST /auth/hand-overs/progress", ({ body }) => handOvers.progress(body.secret));

  serve("POST /auth/hand-overs/confirm", async (request) => {
    const site = siteOf(request);
    const { userId, username } = await handOvers.confirm(request.body.secret, site, request.body.code);
    const user = await store.users.find(site, username);
    if (user?.id !== userId) throw new SignInError("not-allowed", "The user was removed meanwhile.");
    return startSession(context, user);
  });
}
