import { HttpError } from "../http/errors";
import type { Context } from "./context";

export function healthRoutes({ app, serve, store }: Context): void {
  let closing = false;
  app.addHook("preClose", async () => {
    closing = true;
  });

  // It leaves the database out: restarting the server would not bring that back.
  serve("GET /healthz", async () => ({ status: "ok" }));

  serve("GET /readyz", async () => {
    if (closing) throw new HttpError(503, "ERR_CONNECT_OUT", "The server is shutting down.");
    await store.ping();
    return { status: "ok" };
  });
}
