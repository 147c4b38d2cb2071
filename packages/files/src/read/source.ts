import { open } from "node:fs/promises";
import type { FileHints, FileRemark } from "@trexkit/contract";
import { FileError, quote, unreadable } from "../common/errors";
import { FILE_LIMITS } from "../common/limits";
import { type Grid, type Row, textOf } from "./cell";
import { csvGrids } from "./csv";
import { detectEncoding } from "./encoding";
import { countNames, guessHeader, looseName } from "./header";
import { xlsxGrids } from "./xlsx";

export type ReadOptions = FileHints;

/** A table in a file. It can be read any number of times, and holds no handle in between. */
export interface Source {
  header: string[];
  separator?: string;
  /** What was decided or left out on the way, for the person to check. */
  remarks: FileRemark[];
  /** The rows below the header. */
  rows(): AsyncGenerator<Row[]>;
}

const NOT_OPENED: Record<string, string> = {
  ENOENT: "there is no such file. Check the path",
  EISDIR: "it is a folder. Name a file in it",
  EACCES: "you may not read it. Check its permissions",
  EBUSY: "another program holds it. Close it there",
  ESPIPE: "it is a pipe, and a table is read twice. Save it as a file first",
};

async function readHead(path: string): Promise<Buffer> {
  try {
    const file = await open(path);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(8), 0, 8, 0).finally(() => file.close());
    return buffer.subarray(0, bytesRead);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw unreadable(`Cannot read ${path}: ${NOT_OPENED[code] ?? message}.`);
  }
}

/** Goes by the file's bytes, because its extension often misleads. */
async function openGrids(path: string, options: ReadOptions, remarks: FileRemark[]): Promise<Grid[]> {
  const head = await readHead(path);
  const signature = head.toString("hex", 0, 4);
  if (signature === "504b0304") return xlsxGrids(path, options.sheet);
  if (signature === "d0cf11e0") {
    throw unreadable("The file is an old .xls workbook or has a password. Save it as xlsx, without one.", {
      code: "old-workbook",
    });
  }
  const encoding = await detectEncoding(path, head, options.encoding);
  if (encoding === "windows-1252" && !options.encoding) {
    remarks.push({ code: "windows-1252" });
  }
  return csvGrids(path, encoding);
}

async function topRows(grid: Grid): Promise<Row[]> {
  let rows: Row[] = [];
  for await (const batch of grid.rows()) {
    rows = rows.concat(batch);
    if (rows.length >= FILE_LIMITS.headerRows) break;
  }
  return rows.slice(0, FILE_LIMITS.headerRows);
}

/** The row that holds most of the names, in whichever sheet or with whichever separator; else the likeliest. */
async function findHeader(
  grids: Grid[],
  names: Set<string>,
): Promise<{ grid: Grid; row: Row; above: number }> {
  let best: { grid: Grid; row: Row; above: number; score: number } | undefined;
  for (const [index, grid] of grids.entries()) {
    const rows = await topRows(grid).catch((error: unknown) => {
      // A less likely separator may well make nonsense of the quotes.
      if (index > 0 && grid.separator && error instanceof FileError) return [];
      throw error;
    });
    const guess = guessHeader(rows) ?? rows[0];
    for (const [above, row] of rows.entries()) {
      const isTable = rows.length > above + 1 && row.cells.length > 1;
      const score = countNames(row, names) + (row === guess ? (isTable ? 0.5 : 0.25) : 0);
      if (score > (best?.score ?? 0)) best = { grid, row, above, score };
      if (names.size > 0 && score >= names.size) return { grid, row, above };
    }
    if (names.size === 0 && best && (best.score >= 0.5 || grid.separator)) break;
  }
  if (!best)
    throw unreadable("The file is empty. It needs a row of column names, with the records below it.", {
      code: "empty",
    });
  return best;
}

function checkLocale(locale: string): void {
  try {
    if (Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0) return;
  } catch {
    // Malformed and unknown locales get the same message.
  }
  throw unreadable(`${quote(locale)} is not a locale. Give --locale one such as en-US, en-GB or de-DE.`, {
    code: "locale",
  });
}

/** Finds the table in a CSV, TSV or xlsx file. `names` are the columns to expect, if any are known. */
export async function openSource(path: string, options: ReadOptions, names: string[] = []): Promise<Source> {
  if (options.locale !== undefined) checkLocale(options.locale);
  const remarks: FileRemark[] = [];
  const grids = await openGrids(path, options, remarks);
  const { grid, row, above } = await findHeader(grids, new Set(names.map(looseName)));
  if (grid.sheet !== undefined && grids.length > 1) {
    remarks.push({ code: "sheet", name: grid.sheet });
  }
  if (above > 0) remarks.push({ code: "header-row", row: row.number });
  const header = row.cells.map((cell) => textOf(cell));
  while (header.at(-1) === "") header.pop();
  return {
    header,
    separator: grid.separator,
    remarks,
    async *rows() {
      for await (const batch of grid.rows()) yield batch.filter(({ number }) => number > row.number);
    },
  };
}
