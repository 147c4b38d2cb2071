import type { DialectAdapter, QueryCompiler, QueryResult } from "kysely";
import type { Rows, Scope } from "./database";
import type { Dialect } from "./dialect";
import type { Diagnosis } from "./faults";

export const POOL_SIZE = 10;
export const CONNECT_TIMEOUT_MS = 10_000;
/** How long a write waits for another process's write to the same scope. */
export const LOCK_TIMEOUT_MS = 60_000;
/** How long a write, which others are waiting for, waits for a table that another program is holding. */
export const TABLE_TIMEOUT_MS = 10_000;

export type Purpose = "look-up" | "read" | "snapshot" | "write";

export interface Statement {
  text: string;
  values?: readonly unknown[];
  /** How many values it carries, where one of `values` packs many. */
  size?: number;
  /** Set when this very text comes again and again, so is worth preparing. A look-up finds its rows by an index. */
  repeats?: "look-up" | "write";
}

/** The results of the statements that ran. If they are fewer than were sent, the next one failed with `error`. */
export interface Outcome {
  results: QueryResult<unknown>[];
  error?: unknown;
}

/** One connection, lent to one caller, who makes one call at a time. Errors are the driver's own. */
export interface Session {
  /** Stops at the first statement that fails. */
  run(statements: readonly Statement[]): Promise<Outcome>;
  /** A way to add many rows that is faster than statements. */
  copyRows?(table: string, columns: readonly string[], rows: Rows): Promise<void>;
  begin(purpose: "snapshot" | "write"): Promise<void>;
  /** Waits until no other connection to this store holds the scope, and holds it until the transaction ends. */
  lock(scope: Scope): Promise<void>;
  end(outcome: "commit" | "rollback"): Promise<void>;
  /** A broken connection is closed instead of being lent again. */
  release(broken: boolean): void;
}

export type BulkStatements = (table: string, columns: readonly string[], rows: Rows) => Iterable<Statement>;

/** What a database's driver must provide; `connect` makes a `Database` of it. */
export interface Engine {
  dialect: Dialect;
  adapter: DialectAdapter;
  compiler: QueryCompiler;
  /** Whether the database takes one write at a time, whatever its scope. */
  singleWriter?: boolean;
  /**
   * A statement that takes those of the scopes that are free, and makes the transaction fail rather than wait from there on.
   * Its rows say by `held`, scope by scope, which it took. A single writer holds every scope without one.
   */
  lockFree?(scopes: readonly Scope[]): Statement;
  warnings?: string[];
  acquire(purpose: Purpose): Promise<Session>;
  inserts: BulkStatements;
  updates: BulkStatements;
  diagnose(error: unknown): Diagnosis;
  close(): Promise<void>;
}

/** `Session.run` for a driver that takes one statement at a time. */
export function oneByOne(query: (statement: Statement) => Promise<QueryResult<unknown>>): Session["run"] {
  return async (statements) => {
    const results: QueryResult<unknown>[] = [];
    try {
      for (const statement of statements) results.push(await query(statement));
      return { results };
    } catch (error) {
      return { results, error };
    }
  };
}

export function resultsOf({ results, error }: Outcome): QueryResult<unknown>[] {
  if (error !== undefined) throw error;
  return results;
}
