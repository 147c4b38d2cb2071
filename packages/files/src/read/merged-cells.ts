import { columnLetters, type FileCell, type Merge, type Row } from "./cell";
import type { Findings } from "./findings";

/** Whether a cell that is merged over several rows stands for each of them, as a key does and an amount does not. */
export type Fills = (column: number, cell: FileCell) => boolean;

/** Gives rows, which must come from the top down, the cells that a person sees in their merged ranges. */
export class MergedCells {
  private next = 0;
  /** The ranges that have begun, by their first column, each with its first cell. */
  private readonly open = new Map<number, Merge & { cell: FileCell }>();

  constructor(
    private readonly merges: readonly Merge[],
    private readonly header: readonly string[],
    private readonly findings: Findings,
    private readonly fills?: Fills,
  ) {}

  apply(row: Row): Row {
    const { number, cells } = row;
    for (let merge = this.merges[this.next]; merge && merge.top <= number; merge = this.merges[++this.next]) {
      this.open.set(merge.left, { ...merge, cell: merge.top === number ? (cells[merge.left] ?? "") : "" });
    }
    for (const [left, { top, bottom, right, cell }] of this.open) {
      if (bottom < number) this.open.delete(left);
      // Some programs keep the values that a merge has covered.
      else cells.fill("", top === number ? left + 1 : left, right + 1);
      if (bottom < number || cell === "" || left >= this.header.length || !this.fills) continue;
      const name = this.header[left] || columnLetters(left);
      if (!this.fills(left, cell)) this.findings.noteColumn("merged-once", name);
      else if (top < number) {
        while (cells.length < left) cells.push("");
        cells[left] = cell;
        this.findings.noteColumn("merged-filled", name);
      }
    }
    return row;
  }
}
