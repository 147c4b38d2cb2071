import type { BadCell, Key, Problem, Value, Values } from "@trexkit/contract";
import { describeProblem, isNumeric } from "@trexkit/dataset";
import { quote } from "../common/errors";
import { columnLetters, type FileCell, type Row, textOf } from "../read/cell";
import type { Source } from "../read/source";
import { Totals } from "../read/totals";
import { readValue } from "../read/value";
import type { MatchedColumn } from "./columns";

/** A row of the file as a record. The value of a bad cell is missing. */
export interface Entry {
  row: number;
  /** With a key across, which of its members. */
  member?: number;
  values: Values;
  badCells: BadCell[];
}

/** All that is known of a file before its rows are read. */
export interface Layout {
  source: Source;
  columns: MatchedColumn[];
  /** By the column's index. */
  locales: Map<number, string>;
  askedLocale?: string;
}

function explain(problem: Problem, { options = [] }: MatchedColumn, locale?: string): string {
  if (problem.code === "not-an-option" && options.length <= 10)
    return `must be one of ${options.map(quote).join(", ")}`;
  if (problem.code === "wrong-type" && problem.type === "text") return "is a spreadsheet error; correct it";
  if (problem.code === "wrong-type" && (problem.type === "decimal" || problem.type === "number")) {
    return `must be a number, such as ${locale === "de-DE" ? "1234,5" : "1234.5"}`;
  }
  return describeProblem(problem);
}

export function badCell(
  row: number,
  column: MatchedColumn,
  cell: FileCell,
  problem: Problem,
  locale?: string,
): BadCell {
  const letters = columnLetters(column.index);
  const subject = cell === "" ? "the cell" : quote(textOf(cell));
  const message = `Row ${row}, column ${letters} (${quote(column.name)}): ${subject} ${explain(problem, column, locale)}.`;
  return { row, column: letters, field: column.name, message, problem };
}

export function beyondHeader({ number, cells }: Row, width: number): BadCell | undefined {
  const extra = cells.findLastIndex((cell) => textOf(cell) !== "");
  if (extra < width) return undefined;
  const column = columnLetters(extra);
  const message = `Row ${number}, column ${column}: ${quote(textOf(cells[extra]))} is beyond the header's last column. Name the column, or quote the cell that holds a separator.`;
  return { row: number, column, message };
}

function readRow(
  { source, columns, locales, askedLocale }: Layout,
  { number, cells }: Row,
): [Entry, (Value | undefined)[]] {
  const badCells: BadCell[] = [];
  // Without a prototype, a field may be called __proto__.
  const values: Values = Object.create(null);
  const inOrder = columns.map((column) => {
    const cell = cells[column.index] ?? "";
    const locale = locales.get(column.index);
    const checked = readValue(column, cell, { column: locale ?? "en-US", asked: askedLocale });
    source.findings.noteAssumed(column.name, checked.assumptions);
    if (checked.ok) values[column.name] = checked.value;
    else badCells.push(badCell(number, column, cell, checked.problem, locale));
    return values[column.name];
  });
  const overflow = beyondHeader({ number, cells }, source.header.length);
  if (overflow) badCells.push(overflow);
  return [{ row: number, values, badCells }, inOrder];
}

/** The file's rows as records, in batches of at most `size`, without its rows of totals. */
export async function* readEntries(
  layout: Layout,
  size: number,
  keys: readonly Key[],
): AsyncGenerator<Entry[]> {
  const { source, columns } = layout;
  const labels = columns.filter(({ id, type }) => !isNumeric(type) || keys.some((key) => key.id === id));
  const totals = new Totals(columns, source.findings);
  let batch: Entry[] = [];
  for await (const rows of source.rows((column) => labels.some(({ index }) => index === column))) {
    for (const row of rows) {
      const [entry, inOrder] = readRow(layout, row);
      if (totals.takes(row, inOrder)) continue;
      if (batch.length >= size) {
        yield batch;
        batch = [];
      }
      batch.push(entry);
    }
  }
  if (totals.takesLast()) batch.pop();
  if (batch.length > 0) yield batch;
}
