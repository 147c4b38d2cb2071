import { mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import Sqlite from "better-sqlite3";
import { type QueryResult, SqliteAdapter, SqliteQueryCompiler } from "kysely";
import { StoreError } from "../../core/errors";
import { type Engine, resultsOf, type Session, type Statement, TABLE_TIMEOUT_MS } from "../engine";
import { diagnose } from "../faults";
import { inserts, updates } from "./bulk";
import { type Connection, type ConnectionOptions, openConnection, type RawResult } from "./connection";
import { sqliteDialect } from "./dialect";
import { ConnectionThread } from "./thread";

/** A reading thread takes about 10 MB, and ends after this long without work. */
const IDLE_READER_MS = 60_000;

const FAULTS = {
  busy: /^SQLITE_BUSY/,
  full: /^SQLITE_FULL/,
  denied: /^SQLITE_(IOERR|READONLY|CANTOPEN)/,
  "too-large": /^SQLITE_TOOBIG/,
};

function toResult(result: RawResult): QueryResult<unknown> {
  if ("changes" in result) return { rows: [], numAffectedRows: BigInt(result.changes) };
  const { names, rows } = result;
  const blank: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, null]));
  return {
    rows: rows.map((cells) => {
      const row = { ...blank };
      for (let index = 0; index < names.length; index++) row[names[index] as string] = cells[index];
      return row;
    }),
  };
}

/** A write locks the whole file, so it holds every scope. */
function sessionOf(connection: Connection | ConnectionThread, release: () => void = () => {}): Session {
  /** A transaction's BEGIN waits here for its first statement, to share its round trip. */
  let opening: Statement[] = [];
  const run: Session["run"] = async (statements) => {
    const first = opening;
    opening = [];
    const { results, error } = await connection.run([...first, ...statements]);
    return {
      results: results.slice(first.length).map(toResult),
      error: error && Object.assign(new Error(error.message), error),
    };
  };
  return {
    run,
    async begin(purpose) {
      // A plain BEGIN fails at once, without waiting, if another process writes between our read and our write.
      opening = [{ text: purpose === "write" ? "begin immediate" : "begin" }];
    },
    lock: async () => {},
    end: async (outcome) => void resultsOf(await run([{ text: outcome }])),
    release,
  };
}

function openFile(options: ConnectionOptions): Connection {
  try {
    mkdirSync(dirname(options.file), { recursive: true, mode: 0o700 });
    return openConnection(Sqlite, options);
  } catch (cause) {
    const message = `Cannot open the database ${options.file}: ${(cause as Error).message}. Check the path and its permissions.`;
    throw new StoreError("unavailable", "ERR_CONNECT_OUT", message, undefined, { cause });
  }
}

/** Short look-ups run in this thread. The writer, and each read that may be long, has a thread of its own. */
export function sqliteEngine(path: string): Engine {
  const options = { file: resolve(path), writes: true, busyTimeoutMs: TABLE_TIMEOUT_MS };
  const lookUps = openFile(options);
  let writer: ConnectionThread | undefined;
  const readers = new Set<ConnectionThread>();
  const idle: { thread: ConnectionThread; timer: NodeJS.Timeout }[] = [];
  let closed = false;

  function retireOldest(): void {
    const thread = idle.shift()?.thread as ConnectionThread;
    readers.delete(thread);
    void thread.close();
  }

  function readSession(): Session {
    const resting = idle.pop();
    clearTimeout(resting?.timer);
    const thread = resting?.thread ?? new ConnectionThread({ ...options, writes: false });
    readers.add(thread);
    return sessionOf(thread, () => {
      if (thread.failure) readers.delete(thread);
      else idle.push({ thread, timer: setTimeout(retireOldest, IDLE_READER_MS).unref() });
    });
  }

  return {
    dialect: sqliteDialect,
    adapter: new SqliteAdapter(),
    compiler: new SqliteQueryCompiler(),
    singleWriter: true,
    async acquire(purpose) {
      if (closed) throw new Error("The database has been closed.");
      if (purpose === "look-up") return sessionOf(lookUps);
      if (purpose !== "write") return readSession();
      if (!writer || writer.failure) writer = new ConnectionThread(options);
      return sessionOf(writer);
    },
    inserts,
    updates,
    diagnose(error) {
      const diagnosis = diagnose((error as { code?: string }).code ?? "", FAULTS);
      // Whoever holds the file holds all of it.
      return { ...diagnosis, concernsAll: diagnosis.fault === "busy" };
    },
    async close() {
      closed = true;
      for (const { timer } of idle.splice(0)) clearTimeout(timer);
      await Promise.all([...readers, writer].map((thread) => thread?.close()));
      lookUps.close();
    },
  };
}
