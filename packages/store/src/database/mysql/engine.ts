import { isIP } from "node:net";
import { MysqlAdapter, type QueryResult } from "kysely";
import mysql, { type PoolConnection, type ResultSetHeader, type RowDataPacket } from "mysql2/promise";
import { digest } from "../../core/ids";
import { withMilliseconds } from "../../core/time";
import { type Address, badUrl, isLoopback } from "../address";
import type { Scope } from "../database";
import type { SqlValue } from "../dialect";
import {
  CONNECT_TIMEOUT_MS,
  type Engine,
  LOCK_TIMEOUT_MS,
  oneByOne,
  POOL_SIZE,
  type Session,
  TABLE_TIMEOUT_MS,
} from "../engine";
import { type Diagnosis, diagnose } from "../faults";
import { inserts, updates } from "./bulk";
import { MysqlCompiler, mysqlDialect } from "./dialect";

const LOCK_SECONDS = LOCK_TIMEOUT_MS / 1_000;

const FAULTS = {
  unreachable: /^(1040|1053|1152|1927|4031)$/,
  busy: /^(1205|1213|1317)$/,
  full: /^(1021|1114)$/,
  denied: /^(1036|1044|1045|1049|1142|1290)$/,
  "too-large": /^(1117|1118|1153)$/,
};

/** Replaces the server's mode, which may cut values short or turn empty text into NULL. */
const SESSION_SETTINGS = `set names utf8mb4, autocommit = 1, default_storage_engine = InnoDB,
  sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION,ANSI_QUOTES', lock_wait_timeout = ${TABLE_TIMEOUT_MS / 1_000}`;

function diagnoseError(error: unknown): Diagnosis {
  const { errno = 0, code = "" } = error as NodeJS.ErrnoException;
  if (errno <= 0) return { fault: error instanceof TypeError ? "refused" : "unreachable", vendorCode: code };
  return diagnose(String(errno), FAULTS);
}

function sessionOf(connection: PoolConnection, lockName: (scope: Scope) => string): Session {
  const held: string[] = [];
  async function query(text: string, values: readonly unknown[] = []): Promise<QueryResult<unknown>> {
    // `execute` binds on the server; `query` would paste the values into the text.
    const [result, fields] = await (values.length > 0
      ? connection.execute(text, values as SqlValue[])
      : connection.query(text));
    if (!Array.isArray(result))
      return { rows: [], numAffectedRows: BigInt((result as ResultSetHeader).affectedRows) };
    const rows = result as RowDataPacket[];
    for (const field of fields ?? []) {
      // A procedure's answer has lists and gaps here.
      if (field?.columnType !== mysql.Types.DATETIME) continue;
      for (const row of rows) row[field.name] &&= withMilliseconds(row[field.name]);
    }
    return { rows };
  }
  return {
    run: oneByOne(({ text, values }) => query(text, values)),
    async begin(purpose) {
      if (purpose === "snapshot") {
        await query("set transaction isolation level repeatable read");
        await query("start transaction with consistent snapshot, read only");
        return;
      }
      // Unlike BEGIN, this opens a new transaction after the commit that a change of a table makes. The time-out frees
      // the locks of a server that hangs.
      await query(`set autocommit = 0, wait_timeout = ${LOCK_SECONDS}`);
    },
    async lock(scope) {
      // The lock belongs to the connection, so it outlasts such a commit.
      const { rows } = await query("select get_lock(?, ?) as granted", [lockName(scope), LOCK_SECONDS]);
      if ((rows[0] as { granted: number | null }).granted !== 1) {
        throw Object.assign(new Error("The write lock was not granted in time."), { errno: 1205 });
      }
      held.push(lockName(scope));
    },
    async end(outcome) {
      await query(outcome);
      const releases = held.map(() => ", @released = release_lock(?)").join("");
      await query(`set autocommit = 1, wait_timeout = default${releases}`, held);
    },
    release: (broken) => (broken ? connection.destroy() : connection.release()),
  };
}

export async function mysqlEngine({ tls, host, port, user, password, database }: Address): Promise<Engine> {
  const { ca, cert, key, rejectUnauthorized, checksName } = tls ?? {};
  // The driver would check the certificate against "localhost" instead.
  if (checksName && isIP(host)) {
    throw badUrl(
      "needs a host name for MySQL's certificate to be checked against, or else sslmode=verify-ca",
    );
  }
  const pool = mysql.createPool({
    ...{ host, port, user, password, database },
    ssl: tls && { ca, cert, key, rejectUnauthorized, verifyIdentity: checksName },
    // Without TLS, MySQL encrypts the password with a key that it sends, and that anyone on a network could swap.
    allowPublicKeyRetrieval: isLoopback(host),
    connectionLimit: POOL_SIZE,
    connectTimeout: CONNECT_TIMEOUT_MS,
    keepAliveInitialDelay: 10_000,
    maxPreparedStatements: 100,
    charset: "utf8mb4",
    dateStrings: true,
  });
  const ready = new WeakSet<object>();
  async function borrow(): Promise<PoolConnection> {
    const connection = await pool.getConnection();
    if (ready.has(connection.connection)) return connection;
    try {
      await connection.query(SESSION_SETTINGS);
      // The default level locks the gaps between rows, so that datasets would wait for each other in the shared tables.
      await connection.query("set session transaction isolation level read committed");
    } catch (error) {
      connection.destroy();
      throw error;
    }
    ready.add(connection.connection);
    return connection;
  }

  try {
    const [[server]] = await pool.query<RowDataPacket[]>("select version() as version, database() as name");
    const lockName = (scope: Scope): string =>
      `trexkit ${digest(scope === "schema" ? server?.name : `${server?.name} ${scope}`)}`;
    return {
      dialect: mysqlDialect(/mariadb/i.test(server?.version)),
      adapter: new MysqlAdapter(),
      compiler: new MysqlCompiler(),
      acquire: async () => sessionOf(await borrow(), lockName),
      inserts,
      updates,
      diagnose: diagnoseError,
      close: () => pool.end(),
    };
  } catch (error) {
    await pool.end().catch(() => {});
    if ((error as NodeJS.ErrnoException).code === "PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED") {
      throw badUrl(
        "turns TLS off, and this MySQL account needs it to sign in from another machine. Use sslmode=verify-ca with the server's ca.pem as sslrootcert, or sslmode=require",
      );
    }
    throw error;
  }
}
