import type { FieldType, Value } from "@trexkit/contract";
import { type RawBuilder, sql } from "kysely";
import { withMilliseconds } from "../core/time";
import type { Dialect, Queries, RowCodec, SqlValue, ValueColumn } from "./dialect";

/** Runs a query whose one column is `name`. */
export async function names(db: Queries, query: RawBuilder<unknown>): Promise<string[]> {
  const { rows } = await query.execute(db);
  return (rows as { name: string }[]).map(({ name }) => name);
}

export const isText = (type: FieldType): boolean => type === "text" || type === "choice";

export function valueType(types: Record<Exclude<FieldType, "decimal">, string>): Dialect["columnType"] {
  return ({ type, precision, scale }) =>
    type === "decimal" ? sql`DECIMAL(${sql.lit(precision)},${sql.lit(scale)})` : sql.raw(types[type]);
}

export function decodeDatetime(time: string): string {
  return withMilliseconds(time)
    .replace(" ", "T")
    .replace(/\.000$/, "");
}

function encodeValue(type: FieldType, value: Value): SqlValue {
  if (typeof value === "boolean") return value ? 1 : 0;
  return type === "datetime" && typeof value === "string" ? value.replace("T", " ") : value;
}

function decodeValue(type: FieldType, value: Value): Value {
  if (value === null) return null;
  if (type === "boolean") return Boolean(value);
  return type === "datetime" ? decodeDatetime(value as string) : value;
}

/** For databases that have a true type for each of ours, and whose driver gives decimals and dates as text. */
export function typedCodec(columns: readonly ValueColumn[]): RowCodec {
  return {
    columns: columns.map(({ column }) => column),
    encode: (values) => columns.map(({ type }, index) => encodeValue(type, values[index] ?? null)),
    decode: (row) => columns.map(({ type, column }) => decodeValue(type, row[column] as Value)),
  };
}
