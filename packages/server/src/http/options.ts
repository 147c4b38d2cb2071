import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import type { IncomingMessage } from "node:http";
import { createSecureContext } from "node:tls";
import { type FastifyRequest, type FastifyServerOptions, LogController } from "fastify";
import type { Config } from "../config/schema";
import { answerError } from "./errors";

/** Takes the log, a line of JSON at a time. */
export interface LogStream {
  write(line: string): void;
}

/** Takes over a proxy's id, so that its log and ours can be joined. */
function requestId({ headers: { "x-request-id": given } }: IncomingMessage): string {
  return typeof given === "string" && /^[\w.-]{8,64}$/.test(given) ? given : randomUUID();
}

/** Without the query or any header: those carry sign-in codes and tokens. */
function loggedRequest({ method, url, ip }: FastifyRequest): Record<string, unknown> {
  return { method, path: url.split("?")[0], ip };
}

/** A proxy may pass the public URL's sub-path on, or strip it. */
function withoutSubPath(publicUrl: string | undefined): FastifyServerOptions["rewriteUrl"] {
  const prefix = publicUrl && `${new URL(publicUrl).pathname.replace(/\/$/, "")}/`;
  if (!prefix || prefix === "/") return undefined;
  return ({ url = "/" }) => (url.startsWith(prefix) ? url.slice(prefix.length - 1) : url);
}

function readTls({ tlsCert, tlsKey }: Config): { cert: Buffer; key: Buffer } | undefined {
  if (!tlsCert && !tlsKey) return undefined;
  if (!tlsCert || !tlsKey)
    throw new Error(`HTTPS needs both "tlsCert" and "tlsKey". Set "${tlsCert ? "tlsKey" : "tlsCert"}" too.`);
  try {
    const files = { cert: readFileSync(tlsCert), key: readFileSync(tlsKey) };
    createSecureContext(files);
    return files;
  } catch (cause) {
    throw new Error(
      `"tlsCert" and "tlsKey" must name a PEM certificate and its unencrypted key: ${(cause as Error).message}`,
      { cause },
    );
  }
}

export function fastifyOptions(config: Config, log: LogStream): FastifyServerOptions {
  return {
    // Routes behave alike over HTTP and HTTPS, so one type of server serves for both.
    ...({ https: readTls(config) } as object),
    logger: { level: config.logLevel, stream: log, serializers: { req: loggedRequest } },
    logController: new LogController({
      disableRequestLogging: ({ routeOptions }) => routeOptions.config?.contract?.polled === true,
    }),
    genReqId: requestId,
    trustProxy: config.trustProxy.length > 0 && config.trustProxy,
    rewriteUrl: withoutSubPath(config.publicUrl),
    // It also ends a body that still trickles in after its request was refused.
    requestTimeout: 3_600_000,
    // Room for the ids that admins give to rows by SQL.
    routerOptions: { maxParamLength: 1_024 },
    frameworkErrors: answerError,
    // A save that arrives on an open connection during shutdown is still carried out.
    return503OnClosing: false,
  };
}
