import type { Value } from "@trexkit/contract";
import { isTotalLabel } from "../common/text";
import type { Row } from "./cell";
import { isNumeric, type TypedColumn } from "./conventions";

export const hasTotalLabel = ({ cells }: Row): boolean =>
  cells.some((cell) => typeof cell === "string" && isTotalLabel(cell));

/** Sums the number columns, to tell a last row of totals from a record that is merely called "Total". */
export class Totals {
  private readonly sums = new Map<number, number>();

  constructor(columns: readonly TypedColumn[]) {
    for (const [position, { type }] of columns.entries()) if (isNumeric(type)) this.sums.set(position, 0);
  }

  add(values: readonly (Value | undefined)[]): void {
    for (const [position, sum] of this.sums) this.sums.set(position, sum + Number(values[position] ?? 0));
  }

  /** One matching column is enough, because a totals row may average the others. */
  matches(values: readonly (Value | undefined)[]): boolean {
    return [...this.sums].some(
      ([position, sum]) =>
        sum !== 0 && Math.abs(Number(values[position] ?? Number.NaN) - sum) <= 0.005 + Math.abs(sum) * 1e-9,
    );
  }
}
