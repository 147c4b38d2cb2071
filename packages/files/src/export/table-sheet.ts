import type { TableHeading, Value } from "@trexkit/contract";
import type { TableKeys } from "../common/table-cells";
import { columnLetters } from "../read/cell";
import { asNumber, type BookWriter } from "./book-writer";
import type { SheetColumn } from "./table-columns";

/** Excel's limit on the arguments of a function. */
const MOST_ARGUMENTS = 255;
const HEADER = { bold: true, locked: true, exact: true };

export interface TableShape {
  keys: TableKeys;
  rows: TableHeading[];
  members: TableHeading[];
  columns: SheetColumn[];
  totalLabel: string;
  totalsRow: boolean;
}

/** Lays a table out on a sheet. With a key across and several series, the members stand in a row above the series. */
export class TableSheet {
  private readonly headerRows: number;
  private readonly letters: string[];
  private readonly sums: number[];
  /** Each total's formula, with # for the row's number. */
  private readonly formulas: (string | undefined)[];
  private number: number;

  constructor(
    private readonly book: BookWriter,
    private readonly shape: TableShape,
  ) {
    const { keys, columns } = shape;
    this.headerRows = keys.across && new Set(columns.map(({ series }) => series.name)).size > 1 ? 2 : 1;
    this.number = this.headerRows;
    this.letters = columns.map((_, at) => columnLetters(keys.down.length + at));
    this.sums = columns.map(() => 0);
    this.formulas = columns.map((column, at) =>
      column.kind === "total" ? this.sumOf(column.parts, at) : undefined,
    );
  }

  async begin(): Promise<void> {
    const { book, headerRows } = this;
    const { keys, rows, members, columns, totalLabel } = this.shape;
    const above = columns.map((column) =>
      column.kind === "total" ? totalLabel : (members[column.member]?.labels[0] ?? ""),
    );
    const below = columns.map(({ series }) => series.name);
    const lines = keys.across ? [above, below].slice(0, headerRows) : [below];
    // The filter's button takes some of a header's width.
    const widths = [
      ...keys.down.map(({ name }, at) =>
        rows.reduce((most, { labels }) => Math.max(most, (labels[at]?.length ?? 0) + 2), name.length + 5),
      ),
      ...columns.map(({ kind, series: { type } }, at) =>
        Math.max(
          type === "text" || type === "datetime" ? 22 : kind === "total" ? 17 : 15,
          ...lines.map((line) => (line[at]?.length ?? 0) + 5),
        ),
      ),
    ];
    await book.begin({ widths, frozenRows: headerRows, frozenColumns: keys.down.length });
    for (const [index, line] of lines.entries()) {
      const number = index + 1;
      const corner = keys.down.map((key, at) =>
        book.value(
          `${columnLetters(at)}${number}`,
          number === headerRows ? key.name : null,
          { name: "", type: "text" },
          HEADER,
        ),
      );
      const names = line.map((text, at) =>
        book.text(`${this.letters[at]}${number}`, text, { ...HEADER, centered: true }),
      );
      await book.add(`<row r="${number}">${corner.join("")}${names.join("")}</row>`);
    }
  }

  /** `cells` has an entry for each column that is not a total. */
  row({ labels }: TableHeading, cells: ({ value: Value; locked: boolean } | undefined)[]): string {
    const { book } = this;
    const number = ++this.number;
    const side = labels.map((label, at) =>
      book.text(`${columnLetters(at)}${number}`, label, { locked: true }),
    );
    const amounts: number[] = [];
    const own = this.shape.columns.map((column, at) => {
      const place = `${this.letters[at]}${number}`;
      const { value = null, locked = true } = cells[at] ?? {};
      const { series, format } = column;
      const amount =
        column.kind === "total"
          ? column.parts.reduce((sum, part) => sum + (amounts[part] ?? 0), 0)
          : value === null
            ? 0
            : (asNumber(String(value), series) ?? 0);
      amounts.push(amount);
      this.sums[at] = (this.sums[at] ?? 0) + amount;
      const formula = this.formulas[at]?.replaceAll("#", String(number));
      return formula
        ? book.formula(place, formula, amount, { format, locked, bold: true })
        : book.value(place, value, series, { format, locked });
    });
    return `<row r="${number}">${side.join("")}${own.join("")}</row>`;
  }

  /** The row of totals, if there is one. Without a key down the side it would have no place for its label. */
  totals(): string {
    const { book, headerRows, number: last } = this;
    const { keys, columns, totalLabel, totalsRow } = this.shape;
    if (!totalsRow || keys.down.length === 0 || last === headerRows) return "";
    const look = { bold: true, locked: true };
    const blank = (letters: string): string =>
      book.value(`${letters}${last + 1}`, null, { name: "", type: "text" }, look);
    const side = keys.down.map((_, at) =>
      at === 0 ? book.text(`A${last + 1}`, totalLabel, look) : blank(columnLetters(at)),
    );
    const sums = columns.map(({ addsUp, format }, at) => {
      const letters = this.letters[at] ?? "";
      if (!addsUp) return blank(letters);
      const formula = `SUM(${letters}${headerRows + 1}:${letters}${last})`;
      return book.formula(`${letters}${last + 1}`, formula, this.sums[at] ?? 0, { ...look, format });
    });
    return `<row r="${last + 1}">${side.join("")}${sums.join("")}</row>`;
  }

  /** The filter ends above the totals, so that sorting leaves them in place. */
  get filter(): string {
    return `A${this.headerRows}:${this.letters.at(-1)}${this.number}`;
  }

  /** A range where one will do, since a range outlives columns that are inserted or deleted. */
  private sumOf(parts: number[], own: number): string {
    const { letters } = this;
    const { columns } = this.shape;
    const [first, last] = [Math.min(...parts), Math.max(...parts)];
    const range = (row: string): string => `${letters[first]}${row}:${letters[last]}${row}`;
    if (parts.length === last - first + 1) return `SUM(${range("#")})`;
    const name = columns[own]?.series.name;
    const namesakes = columns.slice(first, last + 1).filter(({ series }) => series.name === name);
    if (this.headerRows === 2 && namesakes.length === parts.length)
      return `SUMPRODUCT(--(${range("$2")}=${letters[own]}$2),${range("#")})`;
    const sums: string[] = [];
    for (let start = 0; start < parts.length; start += MOST_ARGUMENTS)
      sums.push(`SUM(${parts.slice(start, start + MOST_ARGUMENTS).map((part) => `${letters[part]}#`)})`);
    return sums.join("+");
  }
}
