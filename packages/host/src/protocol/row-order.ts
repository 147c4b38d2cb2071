import type { Mark, View } from "../query/view";

/** The order in which the API hands out a view's marks. A mark's tuple id is its place in it, counted from 1. */
export class RowOrder {
  private readonly reversed: boolean;

  /** A sheet's own `dataOrder` overrules `reversedByDefault`. */
  constructor(
    private readonly view: View,
    reversedByDefault: boolean,
  ) {
    const { dataOrder } = view.sheet;
    this.reversed = dataOrder ? dataOrder === "reversed" : reversedByDefault;
  }

  /** Takes marks in the view's order. */
  arrange(marks: Mark[] = this.view.marks): Mark[] {
    return this.reversed ? [...marks].reverse() : marks;
  }

  tupleIds(): Map<Mark, number> {
    return new Map(this.arrange().map((mark, position) => [mark, position + 1]));
  }

  /** Leaves out the ids that name no mark. */
  marksWithIds(ids: unknown[]): Mark[] {
    const ordered = this.arrange();
    return ids.flatMap((id) => ordered[Number(id) - 1] ?? []);
  }
}
