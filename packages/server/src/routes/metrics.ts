import { hash, timingSafeEqual } from "node:crypto";
import { tokenOf } from "../auth/caller";
import { HttpError } from "../http/errors";
import type { Context } from "./context";

const digest = (text: string): Buffer => hash("sha256", text, "buffer");

/** Prometheus metrics, only when `metricsToken` is set. */
export async function metricsRoutes({ app, config: { metricsToken }, store }: Context): Promise<void> {
  if (!metricsToken) return;
  const { default: prometheus } = await import("prom-client");
  const register = new prometheus.Registry();
  prometheus.collectDefaultMetrics({ register });
  const durations = new prometheus.Histogram({
    name: "trexkit_http_request_duration_seconds",
    help: "Time to answer a request",
    labelNames: ["method", "route", "status"],
    registers: [register],
  });
  const databaseUp = new prometheus.Gauge({
    name: "trexkit_database_up",
    help: "1 when the database can be read",
    registers: [register],
  });

  app.addHook("onResponse", async ({ method, routeOptions }, reply) => {
    // The route's pattern and not the path, so that ids don't multiply the series.
    durations.observe(
      { method, route: routeOptions.url ?? "unknown", status: reply.statusCode },
      reply.elapsedTime / 1000,
    );
  });

  app.get("/metrics", { config: { access: "public" } }, async (request, reply) => {
    if (!timingSafeEqual(digest(tokenOf(request) ?? ""), digest(metricsToken))) {
      throw new HttpError(
        401,
        "ERR_UNAUTHORIZED",
        'Send the metricsToken setting as "Authorization: Bearer TOKEN".',
      );
    }
    databaseUp.set(
      await store.ping().then(
        () => 1,
        () => 0,
      ),
    );
    return reply.type(register.contentType).send(await register.metrics());
  });
}
