import type { Value } from "@trexkit/contract";
import { isNumeric } from "@trexkit/dataset";
import { isTotalLabel, totalOf } from "../common/text";
import { type FileCell, isWord, type Row, textOf } from "./cell";
import type { TypedColumn } from "./conventions";
import type { Findings } from "./findings";

type RowValues = readonly (Value | undefined)[];

const firstFilled = (cells: readonly FileCell[]): number => cells.findIndex((cell) => cell !== "");
const isLabel = (cell: FileCell): boolean => typeof cell === "string" && isTotalLabel(cell);

/** Whether the row has the label or the formula of a total. Its numbers decide whether it is one. */
export const mayBeTotals = ({ cells, aggregates }: Row): boolean =>
  aggregates === true || cells.some(isLabel);

/** The sums of some rows, for each number column. */
class Sums {
  private readonly sums: number[];
  rows = 0;

  constructor(private readonly positions: readonly number[]) {
    this.sums = positions.map(() => 0);
  }

  add(values: RowValues): void {
    this.rows++;
    for (const [at, position] of this.positions.entries()) {
      this.sums[at] = (this.sums[at] ?? 0) + Number(values[position] ?? 0);
    }
  }

  /** One matching column is enough, because a totals row may average the others. */
  matches(values: RowValues): boolean {
    return this.positions.some((position, at) => {
      const [sum = 0, total] = [this.sums[at], Number(values[position] ?? Number.NaN)];
      // A file holds numbers as they were shown, each rounded by up to half a unit.
      const rounding = Math.min(Math.abs(sum) / 1000, (this.rows + 1) / 2);
      return sum !== 0 && Math.abs(total - sum) <= 0.005 + rounding;
    });
  }
}

/** Tells rows of totals from records that are merely called "Total". It is shown every row, from the top down. */
export class Totals {
  private readonly positions: number[];
  private readonly all: Sums;
  private readonly visible: Sums;
  /** Since the last subtotal. */
  private group: Sums;
  private previous?: Row;
  private totalsIfLast?: Row;

  constructor(
    columns: readonly TypedColumn[],
    private readonly findings: Findings,
  ) {
    this.positions = columns.flatMap(({ type }, position) => (isNumeric(type) ? [position] : []));
    this.all = new Sums(this.positions);
    this.visible = new Sums(this.positions);
    this.group = new Sums(this.positions);
  }

  /** Whether to leave the row out. `values` are in the order of the columns. */
  takes(row: Row, values: RowValues): boolean {
    if (mayBeTotals(row) && this.judge(row, values)) {
      this.findings.notePlace("totals-rows", row.number);
      this.group = new Sums(this.positions);
      this.totalsIfLast = undefined;
      return true;
    }
    this.keep(row, values);
    return false;
  }

  /** Counts a row as a record, whatever its label. */
  keep(row: Row, values: RowValues): void {
    if (this.totalsIfLast !== row) this.totalsIfLast = undefined;
    this.all.add(values);
    this.group.add(values);
    if (!row.hidden) this.visible.add(values);
    this.previous = row;
  }

  /** After the last row: whether to leave that one out after all. */
  takesLast(): boolean {
    if (this.totalsIfLast) this.findings.notePlace("totals-rows", this.totalsIfLast.number);
    return this.totalsIfLast !== undefined;
  }

  private judge(row: Row, values: RowValues): boolean {
    const { cells, aggregates, number } = row;
    const above = this.previous?.cells ?? [];
    const label = cells.find(isLabel);
    // "Gross profit" may be a sum, and 2027 an average, and still be records. A sum without any name is not.
    if (label === undefined) return cells[firstFilled(above)] === "" && !cells.some(isWord);

    const subject = totalOf(textOf(label));
    const holds = (...candidates: Sums[]): boolean =>
      aggregates || candidates.some((sums) => sums.matches(values));
    if (subject === "" || above.some((cell) => textOf(cell) === subject)) {
      if (holds(this.all, this.visible, this.group)) return true;
      if (subject === "") this.findings.noteTotalKept(number);
    } else if (label === cells[firstFilled(cells)] && this.all.rows > 1 && holds(this.all, this.visible)) {
      // "Total revenue" among other lines is one of them. Below them all it is their total.
      this.totalsIfLast = row;
    }
    return false;
  }
}
