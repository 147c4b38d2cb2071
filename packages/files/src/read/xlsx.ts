import { quote, unreadable } from "../common/errors";
import { FILE_LIMITS } from "../common/limits";
import { columnOf, type Grid, type Row } from "./cell";
import { type Book, isSet, readBook, TextGatherer } from "./xlsx-book";
import { toCell } from "./xlsx-cell";
import { readMerges } from "./xlsx-merges";
import { Archive, type Attributes, damaged } from "./zip";

/** A formula that sums up one column of cells, or of a table: SUM(B2:B9), SUBTOTAL(109,Plan[Amount]). */
const AGGREGATE =
  /^(?:SUM|AVERAGE|COUNTA?|SUBTOTAL)\((?:\d+, ?)?(?:\$?([A-Z]+)\$?\d+:\$?\1\$?\d+|[^[(,]*\[[^[@\]]+\])\)$/i;

/** A formula that was filled down has no text of its own. */
const PLAIN_SUM = /^(?:SUM(?:PRODUCT)?\(.*\))?$/i;

function aggregatesColumn(formula: string, column: number): boolean {
  const match = AGGREGATE.exec(formula);
  return (
    match !== null && (match[1] === undefined ? /^SUBTOTAL/i.test(formula) : columnOf(match[1]) === column)
  );
}

async function* sheetRows(path: string, part: string, book: Book): AsyncGenerator<Row[]> {
  let batch: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let column = -1;
  let attributes: Attributes = {};
  let formula: string | undefined;
  let inFormula = false;
  const gatherer = new TextGatherer();

  const open = (name: string, found: Attributes): void => {
    gatherer.open(name);
    if (name === "c") {
      attributes = found;
      formula = undefined;
      column = found.r ? columnOf(found.r) : column + 1;
      if (column < 0 || column >= FILE_LIMITS.sheetColumns) throw damaged("a cell lies outside the sheet");
    } else if (name === "row") {
      row = { number: Number(found.r) || row.number + 1, cells: [] };
      if (isSet(found.hidden)) row.hidden = true;
      column = -1;
    } else if (name === "f") {
      formula = "";
      inFormula = true;
    }
  };
  const text = (found: string): void => {
    if (inFormula) formula += found;
    else gatherer.text(found);
  };
  const close = (name: string): void => {
    gatherer.close(name);
    inFormula = false;
    if (name === "row" && row.cells.length > 0) batch.push(row);
    if (name !== "c") return;
    const cell = toCell(attributes, gatherer.take(), formula !== undefined, book);
    if (formula && aggregatesColumn(formula, column)) row.aggregates = true;
    if (cell === "") return;
    if (formula !== undefined && typeof cell === "object" && cell.kind === "number")
      cell.isSum = PLAIN_SUM.test(formula);
    while (row.cells.length < column) row.cells.push("");
    row.cells[column] = cell;
  };

  const archive = await Archive.open(path);
  try {
    for await (const _ of archive.stream(part, FILE_LIMITS.sheetBytes, {
      open,
      close,
      text,
    })) {
      if (batch.length > 0) yield batch;
      batch = [];
    }
  } finally {
    archive.close();
  }
}

/** A sheet that the workbook may lack, hidden or not. */
export async function findSheet(path: string, name: string): Promise<Grid | undefined> {
  const archive = await Archive.open(path);
  const book = await readBook(archive).finally(() => archive.close());
  const sheet = book.sheets.find((own) => own.name === name);
  return sheet && { sheet: name, rows: () => sheetRows(path, sheet.part, book) };
}

/** The sheet that was asked for, or else the visible ones. */
export async function xlsxGrids(
  path: string,
  asked?: string,
  exactTexts?: Book["exactTexts"],
): Promise<Grid[]> {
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
  return sheets.map(({ name, part }) => ({
    sheet: name,
    rows: () => sheetRows(path, part, { ...book, exactTexts }),
    merges: () => readMerges(path, part),
  }));
}
