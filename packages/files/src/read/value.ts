import type { FieldDefinition } from "@trexkit/contract";
import {
  canonicalDatetime,
  checkValue,
  isNumeric,
  isTemporal,
  otherCalendarOf,
  type Parsed,
  parseEntry,
  type Reading,
} from "@trexkit/dataset";
import { fromSerial } from "../common/serial";
import { type FileCell, textOf } from "./cell";

/** Five digits are the years 1927 to 2173. Fewer are more likely a year or a slip. */
const SERIAL = /^\d{5}(?:[.,]\d+)?$/;
const COMPACT_DATE = /^(\d{4})(\d\d)(\d\d)$/;
const MONTH_LANGUAGES = ["de", "fr", "es"];
const PLAIN_NUMBER = /^-?\d{1,15}(?:\.\d+)?$/;

export interface CellLocales {
  /** Stands for the column's decimal mark or order of day and month. */
  column: string;
  /** The person's own, for the names of months. */
  asked?: string;
}

/** A date or datetime in words or digits. `type` is the kind of value to give. */
export function readMoment(
  text: string,
  { column, asked }: CellLocales,
  type: "date" | "datetime" = "datetime",
): Reading<string> | undefined {
  // The column decides the order of day and month, and the person's locale the calendar.
  const calendar = asked && otherCalendarOf(asked);
  const others = /\p{L}/u.test(text) ? [...(asked ? [asked] : []), ...MONTH_LANGUAGES] : [];
  for (const locale of [column, ...others]) {
    const tag = calendar && locale !== asked ? `${locale}-u-ca-${calendar}` : locale;
    const parsed = parseEntry({ name: "", type }, text, tag);
    if (parsed.ok && parsed.value !== null)
      return { value: String(parsed.value), assumptions: parsed.assumptions };
  }
  return undefined;
}

/** The datetime of a cell that leaves nothing to a locale: one of Excel's dates or serials, or ISO text. */
function plainMoment(cell: FileCell, text: string, asked?: string): string | undefined {
  if (SERIAL.test(text)) {
    if (typeof cell !== "string" && cell.kind === "number") return fromSerial(cell.serial);
    // A serial in text has too few digits for milliseconds.
    return fromSerial(Math.round(Number(text.replace(",", ".")) * 86_400) / 86_400);
  }
  const isDateCell = typeof cell !== "string" && cell.kind === "date";
  if (asked && otherCalendarOf(asked) && !isDateCell) return undefined;
  return canonicalDatetime(text.replace(COMPACT_DATE, "$1-$2-$3"));
}

function readTemporal(field: FieldDefinition, cell: FileCell, locales: CellLocales): Parsed {
  const type = field.type === "date" ? "date" : "datetime";
  const text = textOf(cell).trim();
  const plain = plainMoment(cell, text, locales.asked);
  // A time of day stays on, so that a date field refuses it and does not drop it.
  if (plain) return checkValue(field, type === "date" ? plain.replace("T00:00:00", "") : plain);
  const reading = readMoment(text, locales, type);
  if (!reading) return { ok: false, problem: { code: "wrong-type", type } };
  return { ...checkValue(field, reading.value), assumptions: reading.assumptions };
}

/** A cell as a checked value of the field. An empty cell is NULL. */
export function readValue(field: FieldDefinition, cell: FileCell, locales: CellLocales): Parsed {
  const { type } = field;
  const text = textOf(cell);
  const kind = typeof cell === "string" ? undefined : cell.kind;
  if (kind === "exact" && type === "text") return checkValue(field, text);
  if (text === "") return checkValue(field, null);
  if (kind === "error") return { ok: false, problem: { code: "wrong-type", type } };
  if (isTemporal(type)) return readTemporal(field, cell, locales);
  if (typeof cell !== "string" && cell.kind === "number" && isNumeric(type)) {
    return checkValue(field, type === "number" ? cell.value : type === "decimal" ? text : Number(text));
  }
  if (isNumeric(type) && PLAIN_NUMBER.test(text) && (!text.includes(".") || locales.column === "en-US")) {
    if (type !== "integer" || !text.includes("."))
      return checkValue(field, type === "decimal" ? text : Number(text));
  }
  return parseEntry(field, text, locales.column);
}
