import type Sqlite from "better-sqlite3";
import type { Statement } from "../engine";

export interface ConnectionOptions {
  file: string;
  writes: boolean;
  /** How long to wait for another process's write. */
  busyTimeoutMs: number;
}

/** Rows travel as lists, which cross between threads faster than objects do. */
export type RawResult = { names: string[]; rows: unknown[][] } | { changes: number };

export interface RawOutcome {
  results: RawResult[];
  error?: { code: string; message: string };
}

export interface Connection {
  run(statements: readonly Statement[]): RawOutcome;
  close(): void;
}

/** This function's source is what a thread runs, so it may use nothing from outside itself. */
export function openConnection(
  Driver: typeof Sqlite,
  { file, writes, busyTimeoutMs }: ConnectionOptions,
): Connection {
  const CACHED_STATEMENTS = 1_000;
  const handle = new Driver(file, { timeout: busyTimeoutMs });
  try {
    if (writes) handle.pragma("journal_mode = WAL");
    // In WAL mode the default is NORMAL, with which a power cut can undo a write that was acknowledged.
    handle.pragma("synchronous = FULL");
    handle.pragma("foreign_keys = ON");
    // A statement of many rows keeps an undo log of its own, which in a file doubles its time.
    handle.pragma("temp_store = MEMORY");
    // Saves rewrite the same pages again and again. With a log of 32 MB in place of 4, far fewer are copied to the file.
    handle.pragma("wal_autocheckpoint = 8000");
    handle.pragma("journal_size_limit = 67108864");
  } catch (error) {
    handle.close();
    throw error;
  }
  const prepared = new Map<string, { statement: Sqlite.Statement; names?: string[] }>();

  /** SQLite's own wait sleeps for up to 100 ms at a time, and a busy process would take every turn meanwhile. */
  function beginWrite(statement: Sqlite.Statement): void {
    const deadline = performance.now() + busyTimeoutMs;
    handle.exec("pragma busy_timeout = 2");
    try {
      for (;;) {
        try {
          return void statement.run();
        } catch (error) {
          const busy = (error as { code?: string }).code?.startsWith("SQLITE_BUSY");
          if (!busy || performance.now() > deadline) throw error;
        }
      }
    } finally {
      handle.exec(`pragma busy_timeout = ${busyTimeoutMs}`);
    }
  }

  function execute({ text, values = [], repeats }: Statement): RawResult {
    // SQLite rolls back by itself after some errors, a full disk among them.
    if (text === "rollback" && !handle.inTransaction) return { changes: 0 };
    let entry = prepared.get(text);
    if (!entry) {
      if (prepared.size >= CACHED_STATEMENTS) prepared.clear();
      entry = { statement: handle.prepare(text) };
      prepared.set(text, entry);
    }
    const { statement } = entry;
    if (text === "begin immediate") {
      beginWrite(statement);
      return { changes: 0 };
    }
    // Spread arguments bind faster than an array does.
    if (!statement.reader) return { changes: statement.run(...values).changes };
    const rows = statement.raw().all(...values) as unknown[][];
    if (rows.length === 0) return { names: [], rows };
    // A look-up names its columns; `select *` changes with its table.
    if (!repeats || !entry.names) entry.names = statement.columns().map(({ name }) => name);
    return { names: entry.names, rows };
  }

  return {
    run(statements) {
      const results: RawResult[] = [];
      try {
        for (const statement of statements) results.push(execute(statement));
        return { results };
      } catch (error) {
        const { code = "", message } = error as { code?: string; message: string };
        return { results, error: { code, message } };
      }
    },
    close: () => void handle.close(),
  };
}
