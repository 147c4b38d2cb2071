import type { Sequence } from "../core/sequence";
import type { Dialect, Queries, SqlValue } from "./dialect";

/** The longest that a statement of `writeToFree` may take. */
export const SHORT_WRITE_MS = 250;

export type Rows = Sequence<readonly SqlValue[]>;

/**
 * What a write locks. `schema` guards migrations and the names of datasets and tables, and `actions` the paths of files
 * that actions write. A write that takes two takes its dataset first.
 */
export type Scope =
  | `dataset ${string}`
  | `sign-in ${string}`
  | `drafts ${string}`
  | "accounts"
  | "schema"
  | "actions"
  | "expired";

export const datasetScope = (id: string): Scope => `dataset ${id}`;

/** Somewhere to send statements, and how to word them. */
export interface Reader {
  db: Queries;
  dialect: Dialect;
}

/** Statements run in the order they are sent. Those sent without waiting for each other share a round trip. */
export interface Transaction extends Reader {
  /** The fastest way that this database has to add rows. */
  insertRows(table: string, columns: readonly string[], rows: Rows): Promise<void>;
  /** Gives each row its own values. The first column is the table's primary key, which finds the row. */
  updateRows(table: string, columns: readonly string[], rows: Rows): Promise<void>;
  /** Takes one more scope, until the transaction ends. */
  lock(scope: Scope): Promise<void>;
}

/**
 * A statement that fails throws a `DatabaseError`. On each database, integers are read as numbers, and timestamps as
 * `YYYY-MM-DD HH:mm:ss.SSS`.
 */
export interface Database {
  dialect: Dialect;
  /** Advice about the database's own settings. */
  warnings: string[];
  /** For short look-ups in the technical tables. Some connections are kept for these. */
  read<T>(work: (db: Queries) => Promise<T>): Promise<T>;
  /** For reads that may be long, or wait for a table. The readers of one subject get only a few connections. */
  readerOf(subject: Scope | "audit"): Reader;
  /** All that `work` reads is of one moment. Writes go on meanwhile. */
  snapshot<T>(subject: Scope, work: (reader: Reader) => Promise<T>): Promise<T>;
  /**
   * Commits durably or not at all. The writes of a scope run one after another, across processes too, so what `work` has
   * read of it stays true until it ends. It must use only `tx`, and let a failed statement end it.
   */
  write<T>(scope: Scope, work: (tx: Transaction) => Promise<T>): Promise<T>;
  /**
   * One short write to those of the scopes that are free right now. It fails as busy where another write would wait.
   * Statements need not wait for `held`, but what they read of other scopes may change.
   * Absent where the database cannot promise that.
   */
  writeToFree?<T>(
    scopes: readonly Scope[],
    work: (tx: Transaction, held: Promise<Scope[]>) => Promise<T>,
  ): Promise<T>;
  /** How many calls of `writeToFree` are worth having in progress; 0 without it. */
  shortWritesAtOnce: number;
  close(): Promise<void>;
}
