import type { BadCell, ImportRemark, Key, Value } from "@trexkit/contract";
import { quote } from "../common/errors";
import { isTotalLabel, totalOf } from "../common/text";
import { columnLetters, type FileCell, type Row, textOf } from "../read/cell";
import type { Source } from "../read/source";
import { Totals } from "../read/totals";
import { readValue } from "../read/value";
import type { MatchedColumn } from "./columns";
import { badCell, beyondHeader, type Entry } from "./entries";
import type { HeaderClues, WideHeader } from "./wide-header";
import { TypedTotals } from "./wide-totals";

const CELLS_NAMED = 20;

/** Turns the rows of the wide form into an entry for each member. */
export class WideRows {
  private readonly totals: TypedTotals;
  /** Finds the totals whose label alone does not tell, such as "Total sales". */
  private readonly sums: Totals;
  private readonly cellsOf = { "unnamed-rows": [] as string[], "carried-keys": [] as string[] };
  /** The last text of each key, for the rows below that leave it blank, and for its subtotal. */
  private above: FileCell[] = [];
  private readonly missing: Set<string>;

  constructor(
    private readonly header: WideHeader,
    private readonly clues: HeaderClues,
    private readonly locales: Map<number, string>,
    private readonly findings: Source["findings"],
  ) {
    this.totals = new TypedTotals(header);
    this.sums = new Totals(
      header.members.flatMap(({ columns }) => columns),
      findings,
    );
    this.missing = new Set(clues.exported?.table.rows.map(({ values }) => JSON.stringify(values)));
  }

  read(row: Row): Entry[] {
    const { keyColumns, members, keys } = this.header;
    const { number } = row;
    const own = keyColumns.map(({ index }) => row.cells[index] ?? "");
    if (this.isTotals(own)) {
      if (this.clues.exported) this.totals.addTotalsRow(row);
      else this.findings.notePlace("totals-rows", number);
      return [];
    }
    const overflow = beyondHeader(row, this.header.width);
    if (overflow) return [{ row: number, values: {}, badCells: [overflow] }];
    const hasValues = members.some(({ columns }) => columns.some(({ index }) => row.cells[index]));
    // A pivot table names a group only in its first row.
    const first = own.findIndex((cell) => cell !== "");
    const cells = own.map((cell, at) => (at < first ? (this.above[at] ?? "") : cell));
    if (first < 0 && own.length > 0) {
      if (hasValues) this.note("unnamed-rows", 0, number);
      return [];
    }
    this.above = cells;
    const badCells: BadCell[] = [];
    const values = cells.map((cell, at) => this.readKey(at, cell, number, badCells));
    // A section's heading or a footnote.
    if (badCells.length > 0) return hasValues ? [{ row: number, values: {}, badCells }] : [];
    if (!this.missing.delete(JSON.stringify(values)) && !hasValues) return [];
    if (first > 0) this.note("carried-keys", 0, number);
    this.totals.addRow(row);

    const amounts: (Value | undefined)[] = [];
    const entries = members.map(({ values: member, columns }, index): Entry => {
      const entry: Entry = { row: number, member: index, values: keys.join(values, member), badCells: [] };
      for (const column of columns) {
        const cell = row.cells[column.index] ?? "";
        // Whether a required cell may be empty depends on the rest of its record.
        const value = textOf(cell) === "" ? null : this.readCell(column, cell, number, entry.badCells);
        if (value !== undefined) entry.values[column.name] = value;
        amounts.push(value);
      }
      return entry;
    });
    const isInUse = values.every((value, at) => this.clues.known.of(keys.down[at] as Key).values.has(value));
    if (!isInUse) return this.sums.takes(row, amounts) ? [] : entries;
    this.sums.keep(row, amounts);
    return entries;
  }

  /** After the last row: whether the last one that gave entries holds the totals after all. */
  takesLast(): boolean {
    return this.sums.takesLast();
  }

  /** What was decided on the way. Call it after the last row. */
  finish(): ImportRemark[] {
    const typed = this.clues.exported ? this.totals.finish() : [];
    const lists = Object.entries({ ...this.cellsOf, "typed-totals": typed }).flatMap(([code, names]) =>
      names.length > 0 ? [{ code, names: names.slice(0, CELLS_NAMED + 1) } as ImportRemark] : [],
    );
    const { size: count } = this.missing;
    return [...lists, ...(count > 0 ? [{ code: "missing-rows", count } as const] : [])];
  }

  private note(code: keyof WideRows["cellsOf"], keyAt: number, row: number): void {
    const cells = this.cellsOf[code];
    if (cells.length <= CELLS_NAMED)
      cells.push(`${columnLetters(this.header.keyColumns[keyAt]?.index ?? 0)}${row}`);
  }

  private isTotals(cells: FileCell[]): boolean {
    const { known, exported } = this.clues;
    return cells.some((cell, at) => {
      const text = textOf(cell);
      if (text === exported?.table.totalLabel) return true;
      const { labels, values } = known.of(this.header.keys.down[at] as Key);
      if (labels.has(text) || values.has(text)) return false;
      if (!isTotalLabel(text)) return false;
      // "East Total" follows East, while "Total Care" is a product.
      const group = totalOf(text);
      return group === "" || this.above.some((own) => textOf(own) === group);
    });
  }

  private readKey(at: number, cell: FileCell, row: number, badCells: BadCell[]): Value {
    const column = this.header.keyColumns[at] as MatchedColumn;
    const labelled = this.clues.known.of(this.header.keys.down[at] as Key).labels.get(textOf(cell));
    if (labelled !== undefined) return labelled;
    if (cell !== "") return this.readCell(column, cell, row, badCells) ?? null;
    const letters = columnLetters(column.index);
    const message = `Row ${row}, column ${letters} (${quote(column.name)}): the cell is empty. Fill it in, or remove the row.`;
    badCells.push({ row, column: letters, field: column.name, message, problem: { code: "required" } });
    return null;
  }

  private readCell(
    column: MatchedColumn,
    cell: FileCell,
    row: number,
    badCells: BadCell[],
  ): Value | undefined {
    const locale = this.locales.get(column.index);
    const checked = readValue(column, cell, { column: locale ?? "en-US", asked: this.clues.options.locale });
    this.findings.noteAssumed(column.name, checked.assumptions);
    if (checked.ok) return checked.value;
    badCells.push(badCell(row, column, cell, checked.problem, locale));
    return undefined;
  }
}

/** The rows below the header. */
export function bodyOf(source: Source, { rows, width, keyColumns }: WideHeader): AsyncGenerator<Row[]> {
  const isKey = (column: number): boolean => keyColumns.some(({ index }) => index === column);
  return source.rows(isKey, { row: rows.at(-1) as Row, width });
}
