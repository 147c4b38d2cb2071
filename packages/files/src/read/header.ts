import { type FileCell, isWord, type Row, textOf } from "./cell";

/** What is left of a column's name when letter case, spacing and underscores don't count. */
export const looseName = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\u200b\ufeff-]/g, "");

/** How many of the names a row holds. */
export function countNames({ cells }: Row, names: ReadonlySet<string>): number {
  return new Set(cells.map((cell) => looseName(textOf(cell))).filter((name) => names.has(name))).size;
}

export const isFigure = (cell: FileCell = ""): boolean => !isWord(cell) && /\p{Nd}/u.test(textOf(cell));
const isAllWords = ({ cells }: Row): boolean => cells.every((cell) => cell === "" || isWord(cell));
const filled = ({ cells }: Row): FileCell[] => cells.filter((cell) => cell !== "");
const repeatsItself = (row: Row): boolean =>
  new Set(filled(row).map((cell) => textOf(cell))).size <= filled(row).length / 2;

/** The columns in which more than half of the rows have a cell that passes. */
function usualColumns(rows: readonly Row[], passes: (cell: FileCell) => boolean): number[] {
  const counts: number[] = [];
  for (const { cells } of rows) {
    for (const [column, cell] of cells.entries())
      counts[column] = (counts[column] ?? 0) + Number(passes(cell));
  }
  return [...counts.keys()].filter((column) => (counts[column] ?? 0) > rows.length / 2);
}

/** The columns that mostly hold numbers or dates. */
export const figureColumns = (rows: readonly Row[]): number[] => usualColumns(rows, isFigure);

/** The first row that is about as full as the table, and not a row of group names. */
function firstFullRow(rows: readonly Row[], widthOf: (row: Row) => number, usual: number): number {
  return rows.findIndex((row, index) => {
    const next = rows[index + 1];
    const width = widthOf(row);
    const namesGroups =
      next !== undefined && isAllWords(next) && (widthOf(next) > width || repeatsItself(row));
    const isNearlyFull = width > usual / 2 && (width > 2 || isAllWords(row));
    return (width >= usual || isNearlyFull) && !namesGroups;
  });
}

/** Without names to look for: the row that is likeliest to hold the columns' names. */
export function guessHeader(rows: readonly Row[]): Row | undefined {
  // Titles have one cell, and remarks beside the table are in few rows. Neither says how wide the table is.
  const wide = rows.filter((row) => filled(row).length > 1);
  const columns = usualColumns(wide.length > 1 ? wide : rows, (cell) => cell !== "");
  // A table of figures often leaves its corner empty.
  const widthOf = (row: Row): number =>
    columns.filter((column, at) => row.cells[column] || (at === 0 && filled(row).length > 1)).length;
  const first = firstFullRow(rows, widthOf, columns.length);
  const guess = rows[first];
  if (!guess) return undefined;

  // That may still be a note above the table. Then a fuller row of words follows, with the figures starting below it.
  const better = rows.find((row, index) => {
    if (index <= first || !isAllWords(row) || repeatsItself(row)) return false;
    const followsGap = row.number > (rows[index - 1]?.number ?? 0) + 1;
    const lead = widthOf(row) - widthOf(guess);
    if (lead < 0 || (lead === 0 && !followsGap) || filled(row).length < filled(guess).length) return false;
    const figures = figureColumns(rows.slice(index + 1)).filter((column) => row.cells[column]);
    const isRecord = ({ cells }: Row): boolean => figures.every((column) => isFigure(cells[column]));
    return figures.length > 0 && rows.slice(first + 1, index).filter(isRecord).length < 2;
  });
  return better ?? guess;
}
