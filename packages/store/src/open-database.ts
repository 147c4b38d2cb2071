import { StoreError } from "./core/errors";
import { type Address, badUrl, parseAddress } from "./database/address";
import { connect } from "./database/connect";
import type { Database } from "./database/database";
import type { Engine } from "./database/engine";

async function reach(address: Address, open: (address: Address) => Promise<Engine>): Promise<Engine> {
  try {
    return await open(address);
  } catch (cause) {
    if (cause instanceof StoreError) throw cause;
    const { message, code } = cause as NodeJS.ErrnoException;
    const reason = (message || String(code)).replace(/\.$/, "");
    const advice =
      address.tls && /ssl|tls|cert|secure/i.test(reason)
        ? "Give its root certificate as sslrootcert=FILE, or sslmode=disable if it has no TLS"
        : "Check that it runs, and the URL";
    const text = `Cannot open the database "${address.database}" on ${address.host}: ${reason}. ${advice}.`;
    throw new StoreError("unavailable", "ERR_CONNECT_OUT", text, undefined, { cause });
  }
}

export function sqliteFile(url: string): string | undefined {
  return /^sqlite:(?:\/\/)?(.+)$/s.exec(url)?.[1];
}

/** Loads only the driver that the URL needs. */
async function openEngine(url: string): Promise<Engine> {
  const file = sqliteFile(url);
  if (file) return (await import("./database/sqlite/engine")).sqliteEngine(file);
  if (/^postgres(ql)?:/.test(url)) {
    const { POSTGRES_SETTINGS } = await import("./database/postgres/options");
    return reach(
      parseAddress(url, POSTGRES_SETTINGS),
      (await import("./database/postgres/engine")).postgresEngine,
    );
  }
  if (/^(mysql|mariadb):/.test(url))
    return reach(parseAddress(url), (await import("./database/mysql/engine")).mysqlEngine);
  if (/^(mssql|sqlserver):/.test(url))
    return reach(parseAddress(url), (await import("./database/mssql/engine")).mssqlEngine);
  throw badUrl("is not supported. Start it with sqlite:, postgres://, mysql:// or mssql://");
}

export async function openDatabase(url: string): Promise<Database> {
  return connect(await openEngine(url));
}
