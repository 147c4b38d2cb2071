import type { Value } from "@trexkit/contract";
import { parseNumber } from "@trexkit/dataset";
import { quote, unreadable } from "../common/errors";
import { describeRemark } from "../common/remarks";
import { columnLetters, type Row, textOf } from "./cell";
import { learnConventions } from "./conventions";
import { type InferredType, inferType, isMissing, namesAThing } from "./infer";
import type { Fills } from "./merged-cells";
import { openSource, type ReadOptions, type Source } from "./source";
import { mayBeTotals, Totals } from "./totals";
import { readValue } from "./value";

export interface Table {
  columns: { name: string; type: InferredType }[];
  /** Dates are `YYYY-MM-DD`, datetimes `YYYY-MM-DDTHH:mm:ss`, and empty cells null. */
  rows: Value[][];
  /** What was decided or left out on the way, for the person to check. */
  notes: string[];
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

async function allRows(source: Source, fills: Fills): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const batch of source.rows(fills)) for (const row of batch) rows.push(row);
  return rows;
}

interface Typing {
  columns: (Table["columns"][number] & { index: number })[];
  notes: string[];
  /** A cell that does not fit its column gives undefined. */
  valuesOf(row: Row): (Value | undefined)[];
}

/** Works out each column's type, and how it writes numbers and dates, from these rows. */
async function typeColumns(source: Source, rows: Row[], asked?: string): Promise<Typing> {
  const { header, findings } = source;
  const notes: string[] = [];
  const columns = uniqueNames(header)
    .map((name, index) => ({ name, index, type: inferType(name, index, rows, notes, asked) }))
    .filter(({ index }) => header[index] !== "" || rows.some(({ cells }) => cells[index]));
  const inMemory = async function* (): AsyncGenerator<Row[]> {
    yield rows;
  };
  const { locales } = await learnConventions({ ...source, rows: inMemory }, columns, asked);
  const valuesOf = ({ cells }: Row): (Value | undefined)[] =>
    columns.map((column) => {
      const cell = cells[column.index] ?? "";
      if (column.type === "text") return textOf(cell) || null;
      if (isMissing(cell)) return null;
      const parsed = readValue(column, cell, { column: locales.get(column.index) ?? "en-US", asked });
      findings.noteAssumed(column.name, parsed.assumptions);
      return parsed.ok ? parsed.value : undefined;
    });
  return { columns, notes, valuesOf };
}

/** The rows that are records, and the types of their columns, which a label such as "Total" must not decide. */
async function withoutTotals(source: Source, rows: Row[], asked?: string): Promise<[Row[], Typing]> {
  const sure = rows.filter((row) => !mayBeTotals(row));
  const typing = await typeColumns(source, sure, asked);
  if (sure.length === rows.length) return [rows, typing];
  const totals = new Totals(typing.columns, source.findings);
  const records = rows.filter((row) => !totals.takes(row, typing.valuesOf(row)));
  if (totals.takesLast()) records.pop();
  return [records, records.length === sure.length ? typing : await typeColumns(source, records, asked)];
}

/** Reads a whole CSV, TSV or xlsx file into memory, and works out each column's type. */
export async function readTable(path: string, options: ReadOptions = {}): Promise<Table> {
  const source = await openSource(path, options);
  const { header } = source;
  // Without a dataset to say which columns are keys, a merged number is an amount, unless it leads its rows.
  const first = header.findIndex((name) => name !== "");
  const found = await allRows(source, (column, cell) => {
    const isNumber = ["en-US", "de-DE"].some((locale) => parseNumber(textOf(cell), locale));
    return !isNumber || column <= first || namesAThing(header[column] ?? "");
  });
  const long = found.find(({ cells }) => cells.slice(header.length).some((cell) => cell !== ""));
  if (long) {
    throw unreadable(
      `Row ${long.number} has more cells than the header. Name every column, and quote cells that hold the separator.`,
    );
  }

  const [records, { columns, notes, valuesOf }] = await withoutTotals(source, found, options.locale);
  const rows = records.map((row) => {
    const values = valuesOf(row);
    const bad = columns[values.indexOf(undefined)];
    if (!bad) return values as Value[];
    throw unreadable(
      `Row ${row.number}, column ${quote(bad.name)}: ${quote(textOf(row.cells[bad.index]))} is not written like the rest of its column. Correct it.`,
    );
  });
  return {
    columns: columns.map(({ name, type }, position) => ({ name, type: narrow(type, position, rows) })),
    rows,
    notes: [...[...source.remarks, ...source.findings.remarks()].map(describeRemark), ...notes],
  };
}
