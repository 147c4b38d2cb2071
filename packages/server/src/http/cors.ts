import cors from "@fastify/cors";
import { FULL_LENGTH_HEADER } from "@trexkit/contract";
import type { FastifyInstance, FastifyRequest } from "fastify";
import type { Config } from "../config/schema";

/** Keeps a flood of made-up origins out of the log and out of memory. */
const MAX_LOGGED_ORIGINS = 100;

/** Pages of other origins can call the server only when the settings list them. */
export async function allowOrigins(app: FastifyInstance, config: Config): Promise<void> {
  const quiet = new Set(config.allowOrigins);
  if (config.publicUrl) quiet.add(new URL(config.publicUrl).origin);
  const logged = new Set<string>();

  // The browser tells the page only that the request failed, so the log has to say why.
  function warnOfOrigin({
    headers: { origin, host, "sec-fetch-site": relation },
    log,
    url,
  }: FastifyRequest): void {
    // A SAML provider's page posts a form here, which needs no permission.
    if (url.startsWith("/auth/providers/")) return;
    if (!origin || quiet.has(origin) || relation === "same-origin" || origin.endsWith(`://${host}`)) return;
    if (logged.has(origin)) return;
    if (logged.size >= MAX_LOGGED_ORIGINS) logged.clear();
    logged.add(origin);
    const remedy =
      origin === "null"
        ? "A sandboxed page or a local file has no origin to allow; load the extension from this server."
        : "If it is yours, add it to allowOrigins in trexkit.yml, to TREXKIT_ALLOW_ORIGINS or with --allow-origin.";
    log.warn({ origin }, `A page at ${origin} called this server, and that origin is not allowed. ${remedy}`);
  }
  app.addHook("onRequest", (request, _reply, done) => {
    warnOfOrigin(request);
    done();
  });

  if (config.allowOrigins.length === 0) return;
  await app.register(cors, {
    origin: config.allowOrigins,
    methods: ["GET", "POST", "PUT", "PATCH", "DELETE"],
    exposedHeaders: ["Retry-After", "Content-Disposition", FULL_LENGTH_HEADER],
    maxAge: 7_200,
  });
}
