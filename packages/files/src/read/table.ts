import type { Value } from "@trexkit/contract";
import { parseEntry, parseNumber } from "@trexkit/dataset";
import { quote, unreadable } from "../common/errors";
import { describeRemark } from "../common/remarks";
import { type Cell, columnLetters, type Row, textOf } from "./cell";
import { learnConventions } from "./conventions";
import { openSource, type ReadOptions } from "./source";
import { hasTotalLabel, Totals } from "./totals";
import { readDatetime, readValue } from "./value";

export type InferredType = "text" | "integer" | "number" | "boolean" | "date" | "datetime";

export interface Table {
  columns: { name: string; type: InferredType }[];
  /** Dates are `YYYY-MM-DD`, datetimes `YYYY-MM-DDTHH:mm:ss`, and empty cells null. */
  rows: Value[][];
  /** What was decided or left out on the way, for the person to check. */
  notes: string[];
}

const NO_VALUE = /^(?:#?n\/?a|nan|null|%null%|[-–—]|#[A-Z/0]+[!?])?$/i;
/** Postcodes, phone numbers and long ids are digits, but arithmetic would spoil them. */
const CODE = /^0\d|^\d{16,}$|^\+\d+ /;

/** Only its name tells a column of serials, here from 1982 to 2064, from one of amounts. */
const DATE_NAME = /(?:^|[\s_])(?:date|day|month|datum|fecha)$|^date[\s_]/i;
const RECENT_SERIAL = /^[345]\d{4}(?:[.,]\d+)?$/;

const isMissing = (cell: Cell): boolean =>
  NO_VALUE.test(textOf(cell)) || (typeof cell !== "string" && cell.kind === "error");

function kindOf(cell: Cell, asked?: string): "number" | "datetime" | "boolean" | "text" {
  const text = textOf(cell);
  if (typeof cell !== "string" && cell.kind === "date") return "datetime";
  if (!/\p{Nd}/u.test(text)) {
    const isWord = text.length > 3 && parseEntry({ name: "", type: "boolean" }, text, "en").ok;
    return isWord ? "boolean" : "text";
  }
  if (!CODE.test(text) && (parseNumber(text, "en-US") || parseNumber(text, "de-DE"))) return "number";
  // 1.2.10 is a version rather than a day in 2010.
  if (/^\d\.\d+\.\d\d?$/.test(text)) return "text";
  return ["en-US", "en-GB"].some((column) => readDatetime(text, { column, asked })) ? "datetime" : "text";
}

function inferType(name: string, index: number, rows: Row[], notes: string[], asked?: string): InferredType {
  const seen = new Set<string>();
  let type: InferredType | undefined;
  // The first row comes last, so that a row of units is named as the odd one out.
  for (const { number, cells } of [...rows.slice(1), ...rows.slice(0, 1)]) {
    const cell = cells[index] ?? "";
    if (seen.has(textOf(cell)) || isMissing(cell)) continue;
    seen.add(textOf(cell));
    const kind = kindOf(cell, asked);
    type ??= kind;
    if (type === "text") break;
    if (kind === type) continue;
    notes.push(`Read ${quote(name)} as text, because row ${number} holds ${quote(textOf(cell))}.`);
    return "text";
  }
  if (type === "number" && DATE_NAME.test(name) && [...seen].every((text) => RECENT_SERIAL.test(text))) {
    notes.push(`Read ${quote(name)} as Excel's date serials.`);
    return "datetime";
  }
  const gap = rows.find(({ cells }) => cells[index] && isMissing(cells[index]));
  if (gap && type && type !== "text") {
    notes.push(`Read ${quote(textOf(gap.cells[index]))} in ${quote(name)} (row ${gap.number}) as empty.`);
  }
  return type ?? "text";
}

function uniqueNames(header: string[]): string[] {
  const taken = new Set<string>();
  return header.map((text, index) => {
    const base = text.trim() || `Column ${columnLetters(index)}`;
    let name = base;
    for (let copy = 2; taken.has(name); copy++) name = `${base} ${copy}`;
    taken.add(name);
    return name;
  });
}

/** Numbers that are all whole become integers, and datetimes that are all at midnight dates. */
function narrow(type: InferredType, position: number, rows: Value[][]): InferredType {
  const all = (holds: (value: Value) => boolean): boolean =>
    rows.every((row) => (row[position] ?? null) === null || holds(row[position] ?? null));
  if (type === "number" && all(Number.isSafeInteger)) return "integer";
  if (type !== "datetime" || !all((value) => String(value).endsWith("T00:00:00"))) return type;
  for (const row of rows) if (row[position]) row[position] = String(row[position]).slice(0, 10);
  return "date";
}

/** Reads a whole CSV, TSV or xlsx file into memory, and works out each column's type. */
export async function readTable(path: string, options: ReadOptions = {}): Promise<Table> {
  const source = await openSource(path, options);
  const { header } = source;
  const notes = source.remarks.map(describeRemark);
  const asked = options.locale;
  const found: Row[] = [];
  for await (const batch of source.rows()) for (const row of batch) found.push(row);
  const long = found.find(({ cells }) => cells.slice(header.length).some((cell) => cell !== ""));
  if (long) {
    throw unreadable(
      `Row ${long.number} has more cells than the header. Name every column, and quote cells that hold the separator.`,
    );
  }

  const last = found.at(-1);
  const totalsRow = last && found.length > 1 && hasTotalLabel(last) ? last : undefined;
  const body = totalsRow ? found.slice(0, -1) : found;
  const columns = uniqueNames(header)
    .map((name, index) => ({ name, index, type: inferType(name, index, body, notes, asked) }))
    .filter(({ index }) => header[index] !== "" || body.some(({ cells }) => cells[index]));
  const inMemory = async function* (): AsyncGenerator<Row[]> {
    yield found;
  };
  const { locales } = await learnConventions({ ...source, rows: inMemory }, columns, asked);

  const valuesOf = (row: Row): Value[] =>
    columns.map((column) => {
      const cell = row.cells[column.index] ?? "";
      if (column.type === "text") return textOf(cell) || null;
      if (isMissing(cell)) return null;
      const checked = readValue(column, cell, { column: locales.get(column.index) ?? "en-US", asked });
      if (checked.ok) return checked.value;
      if (row === totalsRow) return null;
      throw unreadable(
        `Row ${row.number}, column ${quote(column.name)}: ${quote(textOf(cell))} is not written like the rest of its column. Correct it.`,
      );
    });
  const rows = body.map(valuesOf);
  if (totalsRow) {
    const totals = new Totals(columns);
    for (const values of rows) totals.add(values);
    if (totals.matches(valuesOf(totalsRow)))
      notes.push(describeRemark({ code: "totals-row", row: totalsRow.number }));
    else rows.push(valuesOf(totalsRow));
  }
  return {
    columns: columns.map(({ name, type }, position) => ({ name, type: narrow(type, position, rows) })),
    rows,
    notes,
  };
}
