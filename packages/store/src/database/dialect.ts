import type { KeyDefinition, ReaderSql, Value } from "@trexkit/contract";
import type { AliasedRawBuilder, Kysely, RawBuilder } from "kysely";
import type { Tables } from "./tables";

export type SqlValue = string | number | bigint | null;
export type Queries = Kysely<Tables>;
export type Sql = RawBuilder<unknown>;

/** The query builder for datasets' tables, whose names and columns are known only at run time. */
export function untyped(db: Queries): Kysely<Record<string, Record<string, unknown>>> {
  return db as unknown as Kysely<Record<string, Record<string, unknown>>>;
}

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

/** What a view over one table is to become. */
export interface ViewChange {
  table: string;
  view: string;
  columns: string[];
  /** The table's columns that are about to get another type. */
  retyped: string[];
  /** The view's query, with these of its columns in this order. */
  select(columns: readonly string[]): Sql;
}

export interface Views {
  /** Runs `alterTable` and redefines the view. Those who could read the view still can. */
  change(db: Queries, change: ViewChange, alterTable: () => Promise<void>): Promise<void>;
  /** Other people's views that the change would break, where the database refuses it for their sake. */
  blockers?(db: Queries, change: Omit<ViewChange, "select">): Promise<string[]>;
  /** Follows a text column in a view, where the table's own collation would keep it from being joined. */
  textCollation?: Sql;
}

export interface Procedures {
  call(name: Sql, values: Sql): Sql;
  /** The vendor's codes of an error that a procedure raises on purpose. */
  raised: RegExp;
}

export interface Packing {
  /** A table of a JSON array's items: `key` counts them from 0, and `value` is the item. A cross join keeps its order. */
  items(json: Sql): Sql;
  /** Aggregates a column into a JSON array, which gives each value back exactly. */
  pack(value: Sql): Sql;
}

export interface ReaderTarget {
  database: string;
  schema: string;
  account: string;
  password: string;
  /** Tables and views. */
  objects: string[];
}

export interface ReaderAccounts {
  /** Names the database for the console. */
  kind: ReaderSql["kind"];
  /** Selects the current database as `db`, and its schema as `space`. */
  place: Sql;
  /** Each grant names one object: a grant on the schema would cover the trexkit_* tables, and other sites' data. */
  statements(target: ReaderTarget): Pick<ReaderSql, "create" | "grant">;
}

/** How a database's SQL differs. Callers ask for a capability, and never for the kind of database. */
export interface Dialect {
  /** False where a change of a table commits at once, together with all that the transaction wrote before it. */
  transactionalDdl: boolean;
  /** Whether an index can be kept to the rows that meet a condition. */
  partialIndexes: boolean;
  /** Whether a unique index takes two NULLs as equal. */
  uniqueCountsNulls?: boolean;
  /** Whether a datetime is held as text, so that one moment has several spellings. */
  datetimesAreText?: boolean;
  types: Record<TechnicalType, Sql>;
  /** Smaller types for a 32-digit hash and a count below 2^32, where a very wide table has no room for the usual ones. */
  narrowTypes?: Record<"hash" | "count", Sql>;
  /** Columns that the codec needs in every dataset's table. */
  extraColumns: Record<string, TechnicalType>;
  /** The most values that one statement may bind. */
  maxParameters: number;
  /** The database's clock, in UTC, as the statement runs. */
  now: RawBuilder<string>;
  /** "This is one of the texts in that JSON array", where the database can take a list of any length as one value. */
  isIn?(value: Sql, json: Sql): RawBuilder<boolean>;
  /** Where the driver hands rows over so slowly that the database had better pack them into JSON. */
  packing?: Packing;
  /** The start of a text, where only so much of it can be indexed and a query must say so. */
  indexedText?(text: Sql): Sql;
  /** Makes a text column fit for an index, and gives what the index is to name. */
  textIndexPart(db: Queries, table: string, column: string): Promise<Sql>;
  /** Renews what the planner knows of a table, where it chooses badly without. */
  analyze?(table: string): Sql;
  /** Where `alter table … rename column` does not exist. */
  renameColumn?(table: string, from: string, to: string): Sql;
  views: Views;
  procedures?: Procedures;
  readerAccounts?: ReaderAccounts;
  columnType(column: ValueColumn): Sql;
  codec(columns: readonly ValueColumn[]): RowCodec;
  /** The names of all tables, views and indexes, ours or not. */
  objectNames(db: Queries): Promise<string[]>;
  /** Empty when there is no such table or view. */
  columnNames(db: Queries, table: string): Promise<string[]>;
}
