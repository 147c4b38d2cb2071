import type { KeyDefinition, Value } from "@trexkit/contract";
import type { AliasedRawBuilder, Kysely, RawBuilder } from "kysely";
import type { Tables } from "./tables";

export type SqlValue = string | number | bigint | null;
export type Queries = Kysely<Tables>;

/** A key's or field's column in a dataset's table. */
export type ValueColumn = Pick<KeyDefinition, "type" | "precision" | "scale"> & { column: string };

/** The types of our own columns. A `name` is short enough to index; a `flag` holds 0 or 1. */
export type TechnicalType = "name" | "text" | "integer" | "flag" | "timestamp";

/** Turns a record's values, in column order, into what the database holds, and back. */
export interface RowCodec {
  /** The value columns, followed by the dialect's `extraColumns`. */
  columns: string[];
  /** What to select for `decode`, where that is not simply `columns`. */
  selections?: (string | AliasedRawBuilder<unknown, string>)[];
  encode(values: readonly Value[]): SqlValue[];
  decode(row: Readonly<Record<string, unknown>>): Value[];
}

export type DatabaseKind = "sqlite" | "postgres" | "mysql" | "mssql";

export interface Dialect {
  kind: DatabaseKind;
  /** False where a change of a table commits at once, together with all that the transaction wrote before it. */
  transactionalDdl: boolean;
  types: Record<TechnicalType, RawBuilder<unknown>>;
  /** Columns that the codec needs in every dataset's table. */
  extraColumns: Record<string, TechnicalType>;
  /** The most values that one statement may bind. */
  maxParameters: number;
  /** "The column holds one of these texts", where the database can take a list of any length as one value. */
  isIn?(column: string, texts: readonly string[]): RawBuilder<boolean>;
  columnType(column: ValueColumn): RawBuilder<unknown>;
  codec(columns: readonly ValueColumn[]): RowCodec;
  /** The names of all tables, views and indexes, ours or not. */
  objectNames(db: Queries): Promise<string[]>;
  /** Empty when there is no such table. */
  columnNames(db: Queries, table: string): Promise<string[]>;
}

/** A list that is only read in order. */
export type Sequence<T> = Iterable<T> & { length: number };

/** Makes each item only when it is read. A database can so work on some rows while the next are made. */
export function lazyMap<From, To>(items: Sequence<From>, convert: (item: From) => To): Sequence<To> {
  return {
    length: items.length,
    *[Symbol.iterator]() {
      for (const item of items) yield convert(item);
    },
  };
}

export interface Transaction {
  db: Queries;
  dialect: Dialect;
  /** The bulk path: the fastest way that this database has to add rows. */
  insertRows(table: string, columns: readonly string[], rows: Sequence<readonly SqlValue[]>): Promise<void>;
}

/**
 * All that differs between databases. A statement that fails throws a `DatabaseError`. On each of them, integers are read
 * as numbers, and timestamps as `YYYY-MM-DD HH:mm:ss.SSS`.
 */
export interface Database {
  dialect: Dialect;
  read<T>(work: (db: Queries) => Promise<T>): Promise<T>;
  /**
   * Commits durably or not at all. Writes run one after another, across processes too, so what `work` has read stays true
   * until it ends. It must use only `tx`, wait for nothing but the database, and let a failed statement end it.
   */
  write<T>(work: (tx: Transaction) => Promise<T>): Promise<T>;
  /** All that `work` reads is of one moment. Writes go on meanwhile. */
  snapshot<T>(work: (db: Queries) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** Splits a list so that each part fits in a statement, with room left for the statement's other values. */
export function* parameterChunks<T>(dialect: Dialect, items: readonly T[]): Generator<T[]> {
  const size = dialect.maxParameters - 20;
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
