import type { AddressInfo } from "node:net";
import { Server as TlsServer } from "node:tls";
import type { Store } from "@trexkit/store";
import Fastify, { type FastifyInstance } from "fastify";
import { Pacing } from "./actions/pacing";
import { type ActionTiming, runActions, USUAL_ACTION_TIMING } from "./actions/runner";
import { enforceAccess } from "./auth/access";
import { loadProviders } from "./auth/providers/load";
import { Throttle } from "./auth/throttle";
import { type Config, configSchema } from "./config/schema";
import { dropIdleConnectionsOnClose } from "./http/connections";
import { allowOrigins } from "./http/cors";
import { answerErrors } from "./http/errors";
import { fastifyOptions, type LogStream } from "./http/options";
import { POLICIES } from "./http/policies";
import { findExtensions } from "./pages/extensions";
import { type BodyLimits, Intake, USUAL_BODY_LIMITS } from "./requests/intake";
import { ROUTE_MODULES } from "./routes";
import type { Context } from "./routes/context";
import { routeServer } from "./routes/serve";

export interface ServerOptions extends Partial<Config>, Pick<Context, "store" | "extensionsDir" | "demo"> {
  /** Shorter waits for actions. No setting reaches this. */
  actionTiming?: Partial<ActionTiming>;
  /** Shorter waits and less room for bodies. No setting reaches this. */
  bodyLimits?: Partial<BodyLimits>;
  /** Default: standard error. */
  log?: LogStream;
}

const PRUNE_EVERY_MS = 3_600_000;

function pruneRegularly(app: FastifyInstance, store: Store): void {
  let timer: NodeJS.Timeout | undefined;
  const prune = (): Promise<void> =>
    store.prune().catch((error) => app.log.warn({ err: error }, "Could not delete what has expired."));
  app.addHook("onListen", async () => {
    timer = setInterval(prune, PRUNE_EVERY_MS).unref();
    await prune();
  });
  app.addHook("onClose", async () => clearInterval(timer));
}

/** A server that is not yet listening, so the caller can add routes. Closing it leaves the store open. */
export async function createServer({
  store,
  extensionsDir,
  demo,
  actionTiming,
  bodyLimits,
  log = process.stderr,
  ...settings
}: ServerOptions): Promise<FastifyInstance> {
  const config = configSchema.parse(settings);
  const app = Fastify(fastifyOptions(config, log));
  const intake = new Intake({ ...USUAL_BODY_LIMITS, ...bodyLimits });
  const timing = { ...USUAL_ACTION_TIMING, ...actionTiming };
  const context: Context = {
    app,
    serve: routeServer(app, store, intake),
    intake,
    pacing: new Pacing(timing.restFactor),
    store,
    extensionsDir,
    demo,
    config,
    throttle: new Throttle(store.signIns),
    providers: await loadProviders(config, store.signIns),
    extensions: await findExtensions(extensionsDir),
  };

  app.addHook("onRequest", ({ id }, reply, done) => {
    reply.headers({
      "X-Content-Type-Options": "nosniff",
      "Cache-Control": "no-store",
      "Content-Security-Policy": POLICIES.closed,
      "X-Request-Id": id,
    });
    done();
  });
  // Fastify would read a body with no bound on time or room, so each route reads its own through the intake.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _body, done) => done(null));
  app.addHook("preClose", async () => intake.close());
  answerErrors(app);
  await allowOrigins(app, config);
  enforceAccess(app, store);
  for (const routes of ROUTE_MODULES) await routes(context);
  pruneRegularly(app, store);
  await runActions(app, context, timing);
  dropIdleConnectionsOnClose(app, intake.limits.closingMs);
  return app;
}

const LISTEN_FAULTS: Record<string, string> = {
  EADDRINUSE: "another program is using that port. Stop it, or choose another with --port",
  EACCES: "this account may not use that port. Choose one above 1023 with --port",
  EADDRNOTAVAIL: "that is not an address of this machine. Check --host",
  ENOTFOUND: "that name does not resolve. Check --host",
};

/** Starts listening and gives the address, with the real port when 0 was asked for. */
export async function listen(
  app: FastifyInstance,
  { host, port }: { host: string; port: number },
): Promise<string> {
  const name = host.includes(":") ? `[${host}]` : host;
  try {
    await app.listen({ host, port });
  } catch (cause) {
    const fault = LISTEN_FAULTS[(cause as NodeJS.ErrnoException).code ?? ""];
    throw fault ? new Error(`Cannot listen on ${name}:${port}: ${fault}.`, { cause }) : cause;
  }
  return `${app.server instanceof TlsServer ? "https" : "http"}://${name}:${(app.server.address() as AddressInfo).port}`;
}
