import { parseEntry, parseNumber } from "@trexkit/dataset";
import { quote } from "../common/errors";
import { type FileCell, type Row, textOf } from "./cell";
import { ShortMonths } from "./short-months";
import { readMoment } from "./value";

export type InferredType = "text" | "integer" | "number" | "boolean" | "date" | "datetime";

const NO_VALUE = /^(?:#?n\/?a|nan|null|%null%|[-–—]|#[A-Z/0]+[!?])?$/i;
/** Postcodes, phone numbers, long ids and ids such as 12E345 look like numbers, but arithmetic would spoil them. */
const CODE = /^0\d|^\d{16,}$|^\+\d+ |^\+\d{10,}$|^\d+E\d+$/;
/** Not every id such as 1001-2 is a month. */
const MONTH = /\p{L}|^(?:19|20)\d\d[-/]\d\d$|^\d\d?\/(?:19|20)\d\d$/u;
const OUTLINE = /^\d+(?:\.[1-9]\d*|\.0)?$/;
const OUTLINE_NAME = /(?:^|[\s_])(?:item|version|release|section|chapter|step|wbs|no\.?|code|id)$/i;

/** Only its name tells a column of serials, here from 1982 to 2064, from one of amounts. */
const DATE_NAME = /(?:^|[\s_])(?:date|day|month|datum|fecha)$|^date[\s_]/i;
const RECENT_SERIAL = /^[345]\d{4}(?:[.,]\d+)?$/;

const SAMPLE_ROWS = 20;

export const isMissing = (cell: FileCell): boolean =>
  NO_VALUE.test(textOf(cell)) || (typeof cell !== "string" && cell.kind === "error");

/** Whether numbers under this name stand for things, so that their sum means nothing. */
export const namesAThing = (name: string): boolean => /(^|[\s_-])(id|key|code|year|zip)$/i.test(name);

/** A cell such as 1.10 in a column that numbers sections or versions, where it is not the same as 1.1. */
function outlineCode(name: string, texts: ReadonlySet<string>): string | undefined {
  if (![...texts].every((text) => OUTLINE.test(text))) return undefined;
  const isNamedSo = OUTLINE_NAME.test(name);
  const hasNeighbour = (whole: string): boolean => texts.has(`${whole}.1`) || texts.has(`${whole}.9`);
  return [...texts].find((text) =>
    isNamedSo ? /\.[1-9]\d*0$/.test(text) : text.endsWith(".10") && hasNeighbour(text.slice(0, -3)),
  );
}

/** 2010-11 may be a month, but a column of nothing else names school or fiscal years. */
const isSpanOfYears = (text: string): boolean =>
  text.length === 7 && Number(text.slice(2, 4)) + 1 === Number(text.slice(5));

function kindOf(cell: FileCell, asked?: string): "number" | "datetime" | "boolean" | "text" {
  const text = textOf(cell);
  if (typeof cell !== "string" && cell.kind === "date") return "datetime";
  if (!/\p{Nd}/u.test(text)) {
    const isWord = text.length > 3 && parseEntry({ name: "", type: "boolean" }, text, "en").ok;
    return isWord ? "boolean" : "text";
  }
  if (!CODE.test(text) && (parseNumber(text, "en-US") || parseNumber(text, "de-DE"))) return "number";
  // 1.2.10 is a version rather than a day in 2010.
  if (/^\d\.\d+\.\d\d?$/.test(text)) return "text";
  const moment = readMoment(text, { column: "en-US", asked }) ?? readMoment(text, { column: "en-GB", asked });
  const isMonth = moment?.assumptions?.some(({ code }) => code === "month");
  return moment && (!isMonth || MONTH.test(text)) ? "datetime" : "text";
}

/** Whether most of the cells are numbers, be it with a footnote's mark. */
function areMostlyNumbers(cells: FileCell[]): boolean {
  const numbers = cells.filter((cell) => kindOf(textOf(cell).replace(/\p{No}+$/u, "")) === "number");
  return numbers.length > cells.length / 2;
}

/** The type that fits all of a column. A surprising one is explained in `notes`. */
export function inferType(
  name: string,
  index: number,
  rows: Row[],
  notes: string[],
  asked?: string,
): InferredType {
  const seen = new Set<string>();
  const months = new ShortMonths();
  let type: InferredType | undefined;
  // The first row comes last, so that a row of units is named as the odd one out.
  for (const { number, cells } of [...rows.slice(1), ...rows.slice(0, 1)]) {
    const cell = cells[index] ?? "";
    if (seen.has(textOf(cell)) || isMissing(cell)) continue;
    seen.add(textOf(cell));
    months.add(textOf(cell), number);
    const kind = kindOf(cell, asked);
    type ??= kind;
    if (kind === type && type !== "text") continue;
    const firstCells = rows.slice(0, SAMPLE_ROWS).map((row) => row.cells[index] ?? "");
    if (type === "text" && !areMostlyNumbers(firstCells)) break;
    notes.push(`Read ${quote(name)} as text, because row ${number} holds ${quote(textOf(cell))}.`);
    return "text";
  }
  const code = type === "number" ? outlineCode(name, seen) : undefined;
  if (code) {
    notes.push(`Read ${quote(name)} as text, because ${quote(code)} looks like a section or a version.`);
    return "text";
  }
  if (type === "datetime" && [...seen].every(isSpanOfYears)) return "text";
  const unclear = type === "datetime" && !asked ? months.firstUnclear() : undefined;
  if (unclear) {
    notes.push(
      `Read ${quote(name)} as text, because ${quote(unclear.text)} may be a month or a day. For months, give --locale.`,
    );
    return "text";
  }
  if (type === "number" && DATE_NAME.test(name) && [...seen].every((text) => RECENT_SERIAL.test(text))) {
    notes.push(`Read ${quote(name)} as Excel's date serials.`);
    return "datetime";
  }
  const gap = rows.find(({ cells }) => cells[index] && isMissing(cells[index]));
  if (gap && type && type !== "text") {
    notes.push(`Read ${quote(textOf(gap.cells[index]))} in ${quote(name)} (row ${gap.number}) as empty.`);
  }
  return type ?? "text";
}
