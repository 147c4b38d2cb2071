import { columnLetters, isWord, type Row, textOf } from "./cell";
import type { Findings } from "./findings";
import { isFigure } from "./header";

const MOST_FOOTNOTES = 20;
/** "Source: ledger", "* estimated", or three words or more. */
const SENTENCE = /^\*|:\s|^\S+\s+\S+\s+\S/;
/** "ask Jo", but neither "000 USD" nor "USD 20". */
const WORDS = /^(?:\P{Nd}*\p{L}\P{Nd}*$|\p{L}+\s+\p{L})/u;

/** Takes the remarks beside and below a table out of its rows, which must come from the top down. */
export class Margins {
  /** Rows that are footnotes if no record follows them. */
  private held: Row[] = [];
  private previous: number;

  constructor(
    private readonly headerRow: Row,
    private readonly width: number,
    /** Undefined for a workbook. */
    private readonly csv: { endsInFigures: boolean } | undefined,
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

  /** In CSV, a cell beyond the header may also be the end of a row that a stray separator has shifted. */
  private hasOnlyRemarks({ cells }: Row): boolean {
    if (!this.csv) return true;
    const extra = cells.slice(this.width).filter((cell) => cell !== "");
    // A spreadsheet pads every line alike.
    if (cells.length === this.headerRow.cells.length) return extra.every(isWord);
    // A shift would put a word among the last column's figures, or a figure beyond them.
    return (
      this.csv.endsInFigures &&
      isFigure(cells[this.width - 1]) &&
      extra.every((cell) => WORDS.test(textOf(cell)))
    );
  }

  private cutSide(row: Row): void {
    const { number, cells } = row;
    if (!this.hasOnlyRemarks(row)) return;
    const first = cells.splice(this.width).findIndex((cell) => textOf(cell) !== "");
    if (first >= 0) this.findings.notePlace("beside-table", number, columnLetters(this.width + first));
  }

  private isFootnote({ cells }: Row): boolean {
    const [only, ...others] = cells.filter((cell) => cell !== "");
    return this.width > 1 && others.length === 0 && typeof only === "string" && SENTENCE.test(only);
  }
}
