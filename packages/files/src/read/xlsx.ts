import { quote, unreadable } from "../common/errors";
import { FILE_LIMITS } from "../common/limits";
import { DAYS_TO_1904, fromSerial } from "../common/serial";
import { tidy } from "../common/text";
import type { Cell, Grid, Row } from "./cell";
import { type Book, type CellStyle, readBook, TextGatherer, unescapeText } from "./xlsx-book";
import { Archive, type Attributes, damaged } from "./zip";

const dateCell = (iso: string): Cell => ({ kind: "date", text: iso.replace(/T00:00:00(?:\.0+)?Z?$/, "") });

function numberCell(value: number, style: CellStyle | undefined, book: Book): Cell {
  const serial = value + (book.countsFrom1904 ? DAYS_TO_1904 : 0);
  const iso = style?.shows === "date" ? fromSerial(serial) : undefined;
  if (iso) return dateCell(iso);
  if (style?.shows === "time" && value >= 0 && value < 1) {
    return new Date(Math.round(value * 86_400) * 1000).toISOString().slice(11, 19);
  }
  // Excel shows 15 digits, and so 0.3 for the 0.30000000000000004 that it stores.
  const text = Number.isInteger(value)
    ? String(value).padStart(value < 0 ? 0 : (style?.digits ?? 0), "0")
    : String(Number(value.toPrecision(15)));
  return { kind: "number", text, value, serial };
}

function toCell({ t: type = "n", s }: Attributes, content: string, hasFormula: boolean, book: Book): Cell {
  const style = book.styles[Number(s ?? 0)];
  if (type === "s" || type === "str" || type === "inlineStr") {
    const text = type === "s" && content !== "" ? book.strings[Number(content)] : unescapeText(content);
    if (text === undefined) throw damaged("a cell's text is missing");
    return style?.exact ? { kind: "exact", text } : tidy(text);
  }
  if (content === "") return hasFormula ? { kind: "error", text: "a formula without its result" } : "";
  if (type === "b") return content === "1" || content === "true" ? "true" : "false";
  if (type === "d") return dateCell(content);
  const value = Number(content);
  return type === "n" && Number.isFinite(value)
    ? numberCell(value, style, book)
    : { kind: "error", text: content };
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return column - 1;
}

async function* sheetRows(path: string, part: string, book: Book): AsyncGenerator<Row[]> {
  let batch: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let column = -1;
  let attributes: Attributes = {};
  let hasFormula = false;
  const gatherer = new TextGatherer();

  const open = (name: string, found: Attributes): void => {
    gatherer.open(name);
    if (name === "c") {
      attributes = found;
      hasFormula = false;
      column = found.r ? columnOf(found.r) : column + 1;
      if (column < 0 || column >= FILE_LIMITS.sheetColumns) throw damaged("a cell lies outside the sheet");
    } else if (name === "row") {
      row = { number: Number(found.r) || row.number + 1, cells: [] };
      column = -1;
    } else if (name === "f") hasFormula = true;
  };
  const close = (name: string): void => {
    gatherer.close(name);
    if (name === "row" && row.cells.length > 0) batch.push(row);
    if (name !== "c") return;
    const cell = toCell(attributes, gatherer.take(), hasFormula, book);
    if (cell === "") return;
    while (row.cells.length < column) row.cells.push("");
    row.cells[column] = cell;
  };

  const archive = await Archive.open(path);
  try {
    for await (const _ of archive.stream(part, FILE_LIMITS.sheetBytes, {
      open,
      close,
      text: gatherer.text,
    })) {
      if (batch.length > 0) yield batch;
      batch = [];
    }
  } finally {
    archive.close();
  }
}

/** The sheet that was asked for, or else the visible ones. */
export async function xlsxGrids(path: string, asked?: string): Promise<Grid[]> {
  const archive = await Archive.open(path);
  const book = await readBook(archive).finally(() => archive.close());
  const sheets = book.sheets.filter(({ name, hidden }) =>
    asked === undefined ? !hidden : name.toLowerCase() === asked.toLowerCase(),
  );
  if (sheets.length === 0) {
    const names = book.sheets.map(({ name }) => name);
    throw unreadable(`The workbook has no such sheet. Give --sheet one of ${names.map(quote).join(", ")}.`, {
      code: "no-sheet",
      names,
    });
  }
  return sheets.map(({ name, part }) => ({ sheet: name, rows: () => sheetRows(path, part, book) }));
}
