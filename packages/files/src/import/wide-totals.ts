import { isNumeric } from "@trexkit/dataset";
import { columnLetters, type FileCell, type Row } from "../read/cell";
import type { WideHeader } from "./wide-header";

const amountOf = (cell: FileCell | undefined): number | undefined =>
  typeof cell === "object" && cell.kind === "number" ? cell.value : undefined;

const differs = (total: number, sum: number): boolean => Math.abs(total - sum) > 1e-6 + Math.abs(sum) * 1e-12;

/** Finds the totals of an export that were typed over. The grid would spread such a figure, and an import does not. */
export class TypedTotals {
  private readonly found: string[] = [];
  /** For each column of totals, the columns that it adds up. */
  private readonly parts: Map<number, number[]>;
  /** Down each column of numbers, those of totals included. */
  private readonly sums: Map<number, number>;
  private readonly totalsRows: Row[] = [];

  constructor({ members, totals }: WideHeader) {
    const numbers = members.flatMap(({ columns }) => columns).filter(({ type }) => isNumeric(type));
    this.parts = new Map(
      totals.map(({ index, field }) => [
        index,
        numbers.filter(({ id }) => !field || id === field.id).map((part) => part.index),
      ]),
    );
    this.sums = new Map([...numbers, ...totals].map(({ index }) => [index, 0]));
  }

  addRow(row: Row): void {
    for (const [index, sum] of this.sums) this.sums.set(index, sum + (amountOf(row.cells[index]) ?? 0));
    for (const [index, parts] of this.parts)
      this.check(
        row,
        index,
        parts.reduce((sum, part) => sum + (amountOf(row.cells[part]) ?? 0), 0),
      );
  }

  /** It may stand anywhere once the sheet has been sorted. */
  addTotalsRow(row: Row): void {
    this.totalsRows.push(row);
  }

  /** The cells, such as N5. */
  finish(): string[] {
    for (const row of this.totalsRows) for (const [index, sum] of this.sums) this.check(row, index, sum);
    return this.found;
  }

  private check({ number, cells }: Row, index: number, sum: number): void {
    const cell = cells[index];
    // A formula's saved result may be out of date, or leave out a row that was added.
    if (typeof cell === "object" && cell.kind === "number" && !cell.isSum && differs(cell.value, sum))
      this.found.push(`${columnLetters(index)}${number}`);
  }
}
