import type { FieldDefinition } from "@trexkit/contract";
import { type Checked, canonicalDatetime, checkValue, parseDatetime, parseEntry } from "@trexkit/dataset";
import { fromSerial } from "../common/serial";
import { type Cell, textOf } from "./cell";
import { isNumeric, isTemporal } from "./conventions";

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

/** A date or datetime in words or digits, as a datetime. */
export function readDatetime(text: string, { column, asked }: CellLocales): string | undefined {
  const plain = canonicalDatetime(text) ?? parseDatetime(text.replace(/ ?(?:Z|UTC|\+00:?00)$/, ""), column);
  if (plain || !/\p{L}{3}/u.test(text)) return plain;
  for (const language of asked ? [asked, ...MONTH_LANGUAGES] : MONTH_LANGUAGES) {
    const spelled = parseDatetime(text, language);
    if (spelled) return spelled;
  }
  return undefined;
}

function readMoment(cell: Cell, locales: CellLocales): string | undefined {
  const text = textOf(cell).trim();
  if (COMPACT_DATE.test(text)) return canonicalDatetime(text.replace(COMPACT_DATE, "$1-$2-$3"));
  if (!SERIAL.test(text)) return readDatetime(text, locales);
  if (typeof cell !== "string" && cell.kind === "number") return fromSerial(cell.serial);
  // A serial in text has too few digits for milliseconds.
  return fromSerial(Math.round(Number(text.replace(",", ".")) * 86_400) / 86_400);
}

/** A cell as a checked value of the field. An empty cell is NULL. */
export function readValue(field: FieldDefinition, cell: Cell, locales: CellLocales): Checked {
  const { type } = field;
  const text = textOf(cell);
  const kind = typeof cell === "string" ? undefined : cell.kind;
  if (kind === "exact" && type === "text") return checkValue(field, text);
  if (text === "") return checkValue(field, null);
  if (kind === "error") return { ok: false, problem: { code: "wrong-type", type } };
  if (isTemporal(type)) {
    const moment = readMoment(cell, locales);
    // A time of day stays on, so that a date field refuses it and does not drop it.
    return checkValue(field, type === "date" ? (moment?.replace("T00:00:00", "") ?? text) : (moment ?? text));
  }
  if (typeof cell !== "string" && cell.kind === "number" && isNumeric(type)) {
    return checkValue(field, type === "number" ? cell.value : type === "decimal" ? text : Number(text));
  }
  if (isNumeric(type) && PLAIN_NUMBER.test(text) && (!text.includes(".") || locales.column === "en-US")) {
    if (type !== "integer" || !text.includes("."))
      return checkValue(field, type === "decimal" ? text : Number(text));
  }
  return parseEntry(field, text, locales.column);
}
