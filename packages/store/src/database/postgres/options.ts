import type { EventEmitter } from "node:events";
import pg from "pg";
import { type Address, badUrl } from "../address";
import { CONNECT_TIMEOUT_MS, POOL_SIZE } from "../engine";

/** Hosted services put these into the URLs that they hand out, for other drivers or for their own use. */
const WITHOUT_EFFECT = [
  ...["connection_limit", "pool_timeout", "pool_mode", "statement_cache_size", "uselibpqcompat", "supa"],
  ...["keepalives", "keepalives_idle", "keepalives_interval", "keepalives_count", "target_session_attrs"],
];

export const POSTGRES_SETTINGS = [
  ...["schema", "pgbouncer", "channel_binding", "sslnegotiation", "gssencmode"],
  ...["options", "application_name", "connect_timeout"],
  ...WITHOUT_EFFECT,
];

export interface PostgresOptions {
  pool: pg.PoolConfig;
  schema?: string;
  /** Whether a pooler stands between us and the database. Undefined if the URL does not say. */
  pooled?: boolean;
}

function oneOf<T extends string>(settings: URLSearchParams, name: string, allowed: T[]): T | undefined {
  const value = settings.get(name);
  if (value === null || allowed.includes(value as T)) return (value ?? undefined) as T | undefined;
  throw badUrl(`has a ${name} that cannot be used. Use ${allowed.join(" or ")}`);
}

/** The driver binds the channel if the server offers to, but cannot insist. This one sends no password otherwise. */
class ChannelBoundClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    const connection: EventEmitter = this.connection;
    let bound = false;
    const refuse = (): void => {
      if (bound) return;
      connection.emit("error", new Error("it does not offer channel binding, which the URL requires"));
      this.connection.stream.destroy();
    };
    connection.on("authenticationSASL", ({ mechanisms }: { mechanisms: string[] }) => {
      if (!mechanisms.includes("SCRAM-SHA-256-PLUS")) refuse();
    });
    connection.on("authenticationSASLFinal", () => {
      bound = true;
    });
    for (const event of ["authenticationCleartextPassword", "authenticationMD5Password"])
      connection.on(event, refuse);
    // A server may also let us in without proving anything.
    connection.prependOnceListener("readyForQuery", refuse);
  }
}

export function postgresOptions({ tls, settings, ...address }: Address): PostgresOptions {
  const schema = settings.get("schema") ?? undefined;
  if (schema !== undefined && (schema === "" || Buffer.byteLength(schema) > 63)) {
    throw badUrl("needs a schema name of 1 to 63 bytes");
  }
  const binding = oneOf(settings, "channel_binding", ["require", "prefer", "disable"]);
  if (binding === "require" && !tls)
    throw badUrl("requires channel binding, which needs TLS. Add sslmode=require");
  oneOf(settings, "gssencmode", ["disable", "prefer"]);
  const pooled = oneOf(settings, "pgbouncer", ["true", "false"]);
  const seconds = Number(settings.get("connect_timeout") ?? CONNECT_TIMEOUT_MS / 1_000);
  if (!Number.isInteger(seconds) || seconds < 0)
    throw badUrl("needs a whole number of seconds as connect_timeout");
  const pool = {
    ...address,
    ssl: tls ?? false,
    sslnegotiation: oneOf(settings, "sslnegotiation", ["postgres", "direct"]),
    enableChannelBinding: binding === "require" || binding === "prefer",
    Client: binding === "require" ? ChannelBoundClient : undefined,
    options: settings.get("options") ?? undefined,
    application_name: settings.get("application_name") ?? "trexkit",
    connectionTimeoutMillis: seconds * 1_000,
    max: POOL_SIZE,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
  return { pool, schema, pooled: pooled && pooled === "true" };
}
