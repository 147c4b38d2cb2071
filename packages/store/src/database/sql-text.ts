import type { SqlValue } from "./dialect";
import type { Statement } from "./engine";

/** How a database marks the value at a position, counted from 1. */
export type Placeholder = (position: number) => string;

export const questionMark: Placeholder = () => "?";

export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** `(?,?),(?,?)`, for `count` rows whose values are bound in order. */
export function valueLists(width: number, count: number, placeholder: Placeholder): string {
  let position = 0;
  const row = (): string => `(${Array.from({ length: width }, () => placeholder(++position))})`;
  return Array.from({ length: count }, row).join();
}

/** A list of columns is often one object for many saves, so its one-row insert is worded once. */
const singleInserts = new WeakMap<
  readonly string[],
  { table: string; placeholder: Placeholder; text: string }
>();

export function insertStatement(
  table: string,
  columns: readonly string[],
  rows: readonly (readonly SqlValue[])[],
  placeholder: Placeholder = questionMark,
): Statement {
  const word = (): string =>
    `insert into ${quote(table)} (${columns.map(quote)}) values ${valueLists(columns.length, rows.length, placeholder)}`;
  if (rows.length > 1) return { text: word(), values: ([] as SqlValue[]).concat(...rows) };
  let known = singleInserts.get(columns);
  if (known?.table !== table || known.placeholder !== placeholder) {
    known = { table, placeholder, text: word() };
    singleInserts.set(columns, known);
  }
  return { text: known.text, values: rows[0], repeats: "write" };
}

/** Updates the one row whose first column has the first value. */
export function updateStatement(
  table: string,
  [key = "", ...columns]: readonly string[],
  [keyValue, ...values]: readonly SqlValue[],
  placeholder: Placeholder = questionMark,
): Statement {
  const settings = columns.map((column, index) => `${quote(column)} = ${placeholder(index + 1)}`);
  return {
    text: `update ${quote(table)} set ${settings} where ${quote(key)} = ${placeholder(columns.length + 1)}`,
    values: [...values, keyValue],
  };
}
