import type { KeyDefinition, Value } from "@trexkit/contract";
import { Zip, ZipDeflate } from "fflate";
import { FileError, quote } from "../common/errors";
import { FILE_LIMITS, megabytes } from "../common/limits";
import { encodeOrigin, type Origin } from "../common/origin";
import { toSerial } from "../common/serial";
import { needsGuard, needsQuotes } from "../common/text";
import { columnLetters } from "../read/cell";
import type { Write } from "./sheet";
import {
  escapeText,
  FIXED_PARTS,
  MAIN,
  ORIGIN_PART,
  SHEET_PART,
  STYLES_PART,
  WORKBOOK_PART,
  workbookXml,
  XML,
} from "./xlsx-parts";
import { type Look, Styles, TEXT_FORMAT } from "./xlsx-styles";

const EXCEL_DIGITS = 15;
const WIDEST_COLUMN = 50;
/** It has no password, and forbids little more than typing in closed cells. */
const PROTECTION =
  '<sheetProtection sheet="1" formatCells="0" formatColumns="0" formatRows="0" insertColumns="0" insertRows="0" deleteColumns="0" deleteRows="0" sort="0" autoFilter="0" pivotTables="0"/>';

export const DATE_FORMATS = { date: "yyyy\\-mm\\-dd", datetime: "yyyy\\-mm\\-dd\\ hh:mm:ss" };

export const tooLarge = (cause: string): FileError =>
  new FileError("ERR_FILE_TOO_LARGE", `${cause} Export CSV instead.`);

/** Undefined for a value that Excel would round or cannot hold, which is then written as text. */
export function asNumber(text: string, { type }: KeyDefinition): number | undefined {
  if (type === "date" || type === "datetime") return toSerial(text);
  if (type === "text" || type === "choice" || !Number.isFinite(Number(text))) return undefined;
  const digits = text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  return type === "number" || digits.length <= EXCEL_DIGITS ? Number(text) : undefined;
}

interface Frame {
  /** In characters. */
  widths: number[];
  frozenRows: number;
  frozenColumns: number;
}

function sheetTop({ widths, frozenRows, frozenColumns }: Frame): string {
  const columns = widths.map(
    (width, at) =>
      `<col min="${at + 1}" max="${at + 1}" width="${Math.min(WIDEST_COLUMN, width)}" customWidth="1"/>`,
  );
  const split =
    frozenColumns > 0 ? `xSplit="${frozenColumns}" activePane="bottomRight"` : 'activePane="bottomLeft"';
  const pane = `<pane ${split} ySplit="${frozenRows}" topLeftCell="${columnLetters(frozenColumns)}${frozenRows + 1}" state="frozen"/>`;
  const views = `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
  return `${XML}<worksheet xmlns="${MAIN}">${views}<cols>${columns.join("")}</cols><sheetData>`;
}

/** Writes a workbook of one sheet as its rows come. The methods for cells only give their XML. */
export class BookWriter {
  private readonly styles = new Styles();
  private readonly packed: Uint8Array[] = [];
  private readonly zip = new Zip((error, piece) => {
    if (error) throw error;
    this.packed.push(piece);
  });
  private readonly sheet = new ZipDeflate(SHEET_PART, { level: 3 });

  constructor(
    private readonly name: string,
    private readonly write: Write,
  ) {}

  async begin(frame: Frame): Promise<void> {
    for (const [path, xml] of Object.entries(FIXED_PARTS)) this.addPart(path, xml);
    this.zip.add(this.sheet);
    await this.add(sheetTop(frame));
  }

  add(xml: string, isLast?: boolean): Promise<void> {
    if (this.sheet.size > FILE_LIMITS.sheetBytes)
      throw tooLarge(`The sheet is over ${megabytes(FILE_LIMITS.sheetBytes)}.`);
    this.sheet.push(Buffer.from(xml), isLast);
    return this.flush();
  }

  /** `filter` is a range, such as A1:N20. */
  async end(origin: Origin, { protect, filter }: { protect?: boolean; filter?: string } = {}): Promise<void> {
    const settings = (protect ? PROTECTION : "") + (filter ? `<autoFilter ref="${filter}"/>` : "");
    await this.add(`</sheetData>${settings}</worksheet>`, true);
    const rows = encodeOrigin(origin).map(
      (text, at) => `<row r="${at + 1}">${this.text(`A${at + 1}`, text, {})}</row>`,
    );
    this.addPart(
      ORIGIN_PART,
      `<worksheet xmlns="${MAIN}"><sheetData>${rows.join("")}</sheetData></worksheet>`,
    );
    this.addPart(WORKBOOK_PART, workbookXml(this.name, filter));
    this.addPart(STYLES_PART, this.styles.xml());
    this.zip.end();
    await this.flush();
  }

  text(place: string, text: string, look: Look): string {
    const style = this.styles.of({ ...look, format: TEXT_FORMAT });
    return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeText(text)}</t></is></c>`;
  }

  /** `result` is shown by programs that do not calculate. */
  formula(place: string, formula: string, result: number, look: Look): string {
    const saved = Number.isFinite(result) ? `<v>${Number(result.toPrecision(EXCEL_DIGITS))}</v>` : "";
    return `<c r="${place}" s="${this.styles.of(look)}"><f>${escapeText(formula)}</f>${saved}</c>`;
  }

  value(place: string, value: Value, column: KeyDefinition, look: Look): string {
    if (value === null) return `<c r="${place}" s="${this.styles.of(look)}"/>`;
    if (typeof value === "boolean")
      return `<c r="${place}" s="${this.styles.of(look)}" t="b"><v>${Number(value)}</v></c>`;
    const text = String(value);
    const number = asNumber(text, column);
    if (number !== undefined) return `<c r="${place}" s="${this.styles.of(look)}"><v>${number}</v></c>`;
    if (text.length > FILE_LIMITS.cellCharacters) {
      throw tooLarge(
        `Cell ${place} (${quote(column.name)}) has ${text.length} characters, and Excel holds ${FILE_LIMITS.cellCharacters}.`,
      );
    }
    return this.text(place, text, { ...look, exact: needsQuotes(text) || needsGuard(text) });
  }

  private addPart(path: string, xml: string): void {
    const part = new ZipDeflate(path, { level: 3 });
    this.zip.add(part);
    part.push(Buffer.from(XML + xml), true);
  }

  private flush(): Promise<void> {
    return this.write(Buffer.concat(this.packed.splice(0)));
  }
}
