import { type Cell, columnLetters, isWord, type Row, textOf } from "./cell";
import type { Findings } from "./findings";

const MOST_FOOTNOTES = 20;
/** "Source: ledger", "* estimated", or three words or more. */
const SENTENCE = /^\*|:\s|^\S+\s+\S+\s+\S/;

/** Takes the remarks beside and below a table out of its rows, which must come from the top down. */
export class Margins {
  /** Rows that are footnotes if no record follows them. */
  private held: Row[] = [];
  private previous: number;

  constructor(
    private readonly headerRow: Row,
    private readonly width: number,
    private readonly isCsv: boolean,
    private readonly findings: Findings,
  ) {
    this.previous = headerRow.number;
  }

  trim(rows: readonly Row[]): Row[] {
    const kept: Row[] = [];
    for (const row of rows) {
      if (row.cells.length > this.width) this.cutSide(row);
      if (row.cells.every((cell) => cell === "")) continue;
      const followsGap = row.number > this.previous + 1;
      this.previous = row.number;
      if ((followsGap || this.held.length > 0) && this.held.length < MOST_FOOTNOTES && this.isFootnote(row)) {
        this.held.push(row);
      } else kept.push(...this.held.splice(0), row);
    }
    return kept;
  }

  /** To call after the last row. */
  finish(): void {
    for (const { number, cells } of this.held) {
      this.findings.notePlace("beside-table", number, columnLetters(cells.findIndex((cell) => cell !== "")));
    }
  }

  private cutSide({ number, cells }: Row): void {
    // A spreadsheet pads every line of a CSV file alike. A longer line, or a figure, hints at a separator inside a cell.
    const isRemark = (cell: Cell): boolean => cell === "" || isWord(cell);
    if (
      this.isCsv &&
      (cells.length !== this.headerRow.cells.length || !cells.slice(this.width).every(isRemark))
    )
      return;
    const first = cells.splice(this.width).findIndex((cell) => textOf(cell) !== "");
    if (first >= 0) this.findings.notePlace("beside-table", number, columnLetters(this.width + first));
  }

  private isFootnote({ cells }: Row): boolean {
    const [only, ...others] = cells.filter((cell) => cell !== "");
    return this.width > 1 && others.length === 0 && typeof only === "string" && SENTENCE.test(only);
  }
}
