import { open } from "node:fs/promises";
import type { FileHints, FileRemark } from "@trexkit/contract";
import { quote, unreadable } from "../common/errors";
import { type Grid, type Row, textOf } from "./cell";
import { csvGrids } from "./csv";
import { detectEncoding } from "./encoding";
import { findHeader, topRows } from "./find-header";
import { Findings } from "./findings";
import { figureColumns, looseName } from "./header";
import { Margins } from "./margins";
import { type Fills, MergedCells } from "./merged-cells";
import { xlsxGrids } from "./xlsx";

export interface ReadOptions extends FileHints {
  /** The texts of a workbook that are meant exactly so, with any spaces around them. */
  exactTexts?: ReadonlySet<string>;
}

/** A table in a file. It can be read any number of times, and holds no handle in between. */
export interface Source {
  header: string[];
  /** The sheet's first rows as they stand, and which of them is the header. */
  top: { rows: Row[]; headerAt: number };
  separator?: string;
  /** What was decided or left out in finding the table, for the person to check. */
  remarks: FileRemark[];
  /** The same for its rows and cells. It is complete once they have all been read. */
  findings: Findings;
  /**
   * The rows below the header, without the remarks around them. A cell that is merged over several rows fills them all
   * in the columns that `fills` picks, and else stands in the first only, so that an amount counts once. For a
   * header of two rows, `header` gives the lower one and the width of both.
   */
  rows(fills?: Fills, header?: { row: Row; width: number }): AsyncGenerator<Row[]>;
}

const ZIP_SIGNATURE = "504b0304";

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

export const isWorkbook = async (path: string): Promise<boolean> =>
  (await readHead(path)).toString("hex", 0, 4) === ZIP_SIGNATURE;

/** Goes by the file's bytes, because its extension often misleads. */
async function openGrids(path: string, options: ReadOptions, remarks: FileRemark[]): Promise<Grid[]> {
  const head = await readHead(path);
  const signature = head.toString("hex", 0, 4);
  if (signature === ZIP_SIGNATURE) return xlsxGrids(path, options.sheet, options.exactTexts);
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
  const findings = new Findings();
  const merges = ((await grid.merges?.()) ?? []).filter(({ top }) => top > row.number);
  const top = await topRows(grid);
  // Only the rows that end with the header tell what its columns hold, since the longer ones may be shifted.
  const figures = figureColumns(top.slice(above + 1).filter(({ cells }) => cells.length <= row.cells.length));
  return {
    header,
    top: { rows: top, headerAt: above },
    separator: grid.separator,
    remarks,
    findings,
    async *rows(fills, { row: last, width } = { row, width: header.length }) {
      const merged = new MergedCells(merges, header, findings, fills);
      const csv = grid.separator === undefined ? undefined : { endsInFigures: figures.includes(width - 1) };
      const margins = new Margins(last, width, csv, findings);
      for await (const batch of grid.rows()) {
        const below = batch.filter(({ number }) => number > last.number);
        const rows = margins.trim(merges.length > 0 ? below.map((found) => merged.apply(found)) : below);
        for (const { hidden, number } of rows) if (hidden) findings.notePlace("hidden-rows", number);
        yield rows;
      }
      margins.finish();
    },
  };
}
