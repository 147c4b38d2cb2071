import { FileError, unreadable } from "../common/errors";
import { FILE_LIMITS } from "../common/limits";
import type { Grid, Row } from "./cell";
import { countNames, figureColumns, guessHeader } from "./header";

interface Found {
  grid: Grid;
  row: Row;
  /** How many rows that are not blank stand above it. */
  above: number;
}

/** A later sheet must look this many times more like data to be taken before an earlier one. */
const EARLIER_SHEET_WEIGHT = 4;
/** How much more a table looks like data when it has numbers or dates. */
const FIGURES_WEIGHT = 8;
/** A single column is more often prose than data. */
const ONE_COLUMN_WEIGHT = 0.1;

export async function topRows(grid: Grid): Promise<Row[]> {
  let rows: Row[] = [];
  for await (const batch of grid.rows()) {
    rows = rows.concat(batch);
    if (rows.length >= FILE_LIMITS.headerRows) break;
  }
  return rows.slice(0, FILE_LIMITS.headerRows);
}

async function* withTopRows(grids: Grid[]): AsyncGenerator<[Grid, Row[]]> {
  for (const [index, grid] of grids.entries()) {
    const rows = await topRows(grid).catch((error: unknown) => {
      // A less likely separator may well make nonsense of the quotes.
      if (index > 0 && grid.separator && error instanceof FileError) return [];
      throw error;
    });
    yield [grid, rows];
  }
}

/** The row that holds most of the names, in whichever sheet or with whichever separator; else the likeliest. */
async function byNames(grids: Grid[], names: Set<string>): Promise<Found | undefined> {
  let best: (Found & { score: number }) | undefined;
  for await (const [grid, rows] of withTopRows(grids)) {
    const guess = guessHeader(rows) ?? rows[0];
    for (const [above, row] of rows.entries()) {
      const isTable = rows.length > above + 1 && row.cells.length > 1;
      const score = countNames(row, names) + (row === guess ? (isTable ? 0.5 : 0.25) : 0);
      if (score > (best?.score ?? 0)) best = { grid, row, above, score };
      if (score >= names.size) return best;
    }
  }
  return best;
}

/** The first sheet that looks like data, rather than a cover or a list of contents. */
async function byShape(grids: Grid[]): Promise<Found | undefined> {
  const candidates: (Found & { score: number })[] = [];
  for await (const [grid, rows] of withTopRows(grids)) {
    const row = guessHeader(rows) ?? rows[0];
    if (!row) continue;
    const above = rows.indexOf(row);
    if (grid.separator) return { grid, row, above };
    const body = rows.slice(above + 1);
    const width = row.cells.filter((cell) => cell !== "").length;
    const hasFigures = width > 1 && figureColumns(body).length > 0;
    const score =
      body.length * (width > 1 ? width - 1 : ONE_COLUMN_WEIGHT) * (hasFigures ? FIGURES_WEIGHT : 1);
    candidates.push({ grid, row, above, score });
    // A sheet that is plainly data is not passed over for a larger one after it.
    if (hasFigures && width > 2 && body.length > 2) break;
  }
  const highest = Math.max(...candidates.map(({ score }) => score));
  return candidates.find(({ score }) => score * EARLIER_SHEET_WEIGHT >= highest);
}

/** `names` are the columns to expect, as `looseName` gives them. There may be none. */
export async function findHeader(grids: Grid[], names: Set<string>): Promise<Found> {
  const found = await (names.size > 0 ? byNames(grids, names) : byShape(grids));
  if (found) return found;
  throw unreadable("The file is empty. It needs a row of column names, with the records below it.", {
    code: "empty",
  });
}
