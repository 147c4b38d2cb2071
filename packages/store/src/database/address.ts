import { readFileSync } from "node:fs";
import { type ConnectionOptions, checkServerIdentity } from "node:tls";
import { StoreError } from "../core/errors";

export interface Tls extends Pick<ConnectionOptions, "rejectUnauthorized" | "checkServerIdentity"> {
  ca?: Buffer;
  cert?: Buffer;
  key?: Buffer;
  /** Whether the certificate must name the host. */
  checksName: boolean;
}

/** Where a database server is, and how to sign in to it. */
export interface Address {
  host: string;
  port?: number;
  user: string;
  password?: string;
  database: string;
  /** The URL's query, for the settings that only one database has. */
  settings: URLSearchParams;
  /** Undefined for a plain connection. */
  tls?: Tls;
}

const TLS_SETTINGS = ["sslmode", "ssl", "sslrootcert", "sslcert", "sslkey"];

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|::1|\/.*)$/.test(host);
}

/** The message never repeats the URL, which may hold a password. */
export function badUrl(problem: string): StoreError {
  return new StoreError("invalid", "ERR_CONNECT_OUT", `The database URL ${problem}.`);
}

function readPem(settings: URLSearchParams, name: string): Buffer | undefined {
  const file = settings.get(name);
  try {
    return file === null ? undefined : readFileSync(file);
  } catch (error) {
    throw badUrl(`names ${file} as ${name}, which cannot be read (${(error as NodeJS.ErrnoException).code})`);
  }
}

function readTls(host: string, settings: URLSearchParams): Tls | undefined {
  const plain = isLoopback(host) && !TLS_SETTINGS.some((name) => settings.has(name));
  const short = settings.get("ssl");
  if (short !== null && !["true", "false"].includes(short))
    throw badUrl("has an unknown ssl. Use true or false");
  const mode = settings.get("sslmode") ?? (plain || short === "false" ? "disable" : "verify-full");
  if (mode === "disable") return undefined;
  if (!["require", "verify-ca", "verify-full"].includes(mode)) {
    throw badUrl("has an unknown sslmode. Use verify-full, verify-ca, require or disable");
  }
  const trustsSystem = settings.get("sslrootcert") === "system";
  const ca = trustsSystem ? undefined : readPem(settings, "sslrootcert");
  return {
    ca,
    cert: readPem(settings, "sslcert"),
    key: readPem(settings, "sslkey"),
    // As in libpq, naming a root certificate asks for it to be checked.
    rejectUnauthorized: mode !== "require" || settings.has("sslrootcert"),
    checksName: mode === "verify-full",
    checkServerIdentity: (_name, certificate) =>
      mode === "verify-full" ? checkServerIdentity(host, certificate) : undefined,
  };
}

/** `ownSettings` are those that this database takes besides the ones for TLS. */
export function parseAddress(text: string, ownSettings: readonly string[] = []): Address {
  let url: URL;
  let parts: string[];
  try {
    url = new URL(text);
    parts = [url.hostname, url.username, url.password, url.pathname.slice(1)].map(decodeURIComponent);
    if (url.hash || url.pathname.includes("@")) throw new URIError();
  } catch {
    throw badUrl("cannot be read. Percent-encode any of @ : / ? # % in its user name and password");
  }
  const [name, user, password, database] = parts;
  if (!name || !user || !database) {
    throw badUrl(`needs a user, a host and a database, as in ${url.protocol}//USER:PASSWORD@HOST/DATABASE`);
  }
  const known = [...TLS_SETTINGS, ...ownSettings];
  if ([...url.searchParams.keys()].some((key) => !known.includes(key))) {
    throw badUrl(`has an unknown setting. This database takes ${known.join(", ")}`);
  }
  const host = name.replace(/^\[(.*)\]$/, "$1");
  const port = url.port ? Number(url.port) : undefined;
  const tls = readTls(host, url.searchParams);
  return { host, port, user, password: password || undefined, database, settings: url.searchParams, tls };
}
