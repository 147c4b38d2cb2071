import type { KeyDefinition, Value } from "@trexkit/contract";
import { Zip, ZipDeflate } from "fflate";
import { FileError, quote } from "../common/errors";
import { FILE_LIMITS, megabytes } from "../common/limits";
import { toSerial } from "../common/serial";
import { needsGuard, needsQuotes } from "../common/text";
import { columnLetters } from "../read/cell";
import type { Sheet, Write } from "./sheet";
import { escapeText, fixedParts, MAIN, SHEET_PART, STYLE, XML } from "./xlsx-parts";

const EXCEL_DIGITS = 15;

const tooLarge = (cause: string): FileError =>
  new FileError("ERR_FILE_TOO_LARGE", `${cause} Export CSV instead.`);

function textCell(place: string, text: string, style: number): string {
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeText(text)}</t></is></c>`;
}

/** Undefined for a value that Excel would round or cannot hold, which is then written as text. */
function asNumber(text: string, { type }: KeyDefinition): number | undefined {
  if (type === "date" || type === "datetime") return toSerial(text);
  if (type === "text" || type === "choice" || !Number.isFinite(Number(text))) return undefined;
  const digits = text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  return type === "number" || digits.length <= EXCEL_DIGITS ? Number(text) : undefined;
}

function cell(place: string, value: Value, column: KeyDefinition): string {
  if (value === null) return "";
  if (typeof value === "boolean") return `<c r="${place}" t="b"><v>${Number(value)}</v></c>`;
  const text = String(value);
  const number = asNumber(text, column);
  if (number !== undefined) {
    const style = column.type === "date" || column.type === "datetime" ? STYLE[column.type] : STYLE.number;
    return `<c r="${place}" s="${style}"><v>${number}</v></c>`;
  }
  if (text.length > FILE_LIMITS.cellCharacters) {
    throw tooLarge(
      `Cell ${place} (${quote(column.name)}) has ${text.length} characters, and Excel holds ${FILE_LIMITS.cellCharacters}.`,
    );
  }
  return textCell(place, text, needsQuotes(text) || needsGuard(text) ? STYLE.exact : STYLE.text);
}

function sheetTop(columns: KeyDefinition[]): string {
  const widths = columns.map(({ name, type }, index) => {
    const width = Math.min(50, Math.max(name.length + 2, type === "text" || type === "datetime" ? 20 : 12));
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  const header = columns.map(({ name }, index) => textCell(`${columnLetters(index)}1`, name, STYLE.header));
  const frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const views = `<sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews>`;
  return `${XML}<worksheet xmlns="${MAIN}">${views}<cols>${widths.join("")}</cols><sheetData><row r="1">${header.join("")}</row>`;
}

export async function writeXlsx({ name, columns, scan }: Sheet, write: Write): Promise<void> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    packed.push(piece);
  });
  const begin = (path: string): ((xml: string, isLast?: boolean) => Promise<void>) => {
    const part = new ZipDeflate(path, { level: 3 });
    zip.add(part);
    return (xml, isLast) => {
      if (part.size > FILE_LIMITS.sheetBytes)
        throw tooLarge(`The sheet is over ${megabytes(FILE_LIMITS.sheetBytes)}.`);
      part.push(Buffer.from(xml), isLast);
      return write(Buffer.concat(packed.splice(0)));
    };
  };
  for (const [path, xml] of Object.entries(fixedParts(name))) await begin(path)(XML + xml, true);

  const add = begin(SHEET_PART);
  await add(sheetTop(columns));
  const letters = columns.map((_, index) => columnLetters(index));
  let number = 1;
  const rowXml = (row: Value[]): string => {
    if (++number > FILE_LIMITS.sheetRows)
      throw tooLarge(`A sheet holds ${FILE_LIMITS.sheetRows - 1} records, and there are more.`);
    const cells = columns.map((column, index) =>
      cell(`${letters[index]}${number}`, row[index] ?? null, column),
    );
    return `<row r="${number}">${cells.join("")}</row>`;
  };
  await scan((rows) => add(rows.map(rowXml).join("")));
  await add("</sheetData></worksheet>", true);
  zip.end();
  await write(Buffer.concat(packed));
}
