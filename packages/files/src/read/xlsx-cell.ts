import { DAYS_TO_1904, fromSerial } from "../common/serial";
import { tidy } from "../common/text";
import type { FileCell } from "./cell";
import { type Book, type CellStyle, unescapeText } from "./xlsx-book";
import { type Attributes, damaged } from "./zip";

/** A time format on more days than this hides a date. */
const MOST_DAYS_IN_A_TIME = 10_000;

const dateCell = (iso: string): FileCell => ({
  kind: "date",
  text: iso.replace(/T00:00:00(?:\.0+)?Z?$/, ""),
});

const padded = (part: number, digits = 2): string => String(Math.floor(part)).padStart(digits, "0");

/** Days as hours, minutes and seconds. Hours go on past 24, so that all of a column is read alike. */
function timeText(days: number, { shows, showsSeconds, showsMilliseconds }: CellStyle): string {
  const steps = showsMilliseconds ? 1000 : 1;
  const seconds = Math.round(Math.abs(days) * 86_400 * steps) / steps;
  const isClock = shows === "time";
  const parts = [padded(seconds / 3600, isClock ? 2 : 1), padded((seconds / 60) % 60)];
  if (isClock || showsSeconds || seconds % 60 !== 0) parts.push(padded(seconds % 60));
  const fraction = showsMilliseconds ? `.${padded(Math.round(seconds * 1000) % 1000, 3)}` : "";
  return `${days < 0 ? "-" : ""}${parts.join(":")}${fraction}`;
}

function numberCell(value: number, style: CellStyle | undefined, book: Book): FileCell {
  const serial = value + (book.countsFrom1904 ? DAYS_TO_1904 : 0);
  if (style && style.shows !== "number") {
    const isTime = style.shows === "duration" || (style.shows === "time" && value < MOST_DAYS_IN_A_TIME);
    if (isTime) return timeText(value, style);
    const iso = fromSerial(serial);
    if (iso) return dateCell(iso);
  }
  // Excel shows 15 digits, and so 0.3 for the 0.30000000000000004 that it stores.
  const text = Number.isInteger(value)
    ? String(value).padStart(value < 0 ? 0 : (style?.digits ?? 0), "0")
    : String(Number(value.toPrecision(15)));
  return { kind: "number", text, value, serial };
}

export function toCell(
  { t: type = "n", s }: Attributes,
  content: string,
  hasFormula: boolean,
  book: Book,
): FileCell {
  const style = book.styles[Number(s ?? 0)];
  if (type === "s" || type === "str" || type === "inlineStr") {
    const text = type === "s" && content !== "" ? book.strings[Number(content)] : unescapeText(content);
    if (text === undefined) throw damaged("a cell's text is missing");
    return style?.exact || book.exactTexts?.has(text) ? { kind: "exact", text } : tidy(text);
  }
  if (content === "") return hasFormula ? { kind: "error", text: "a formula without its result" } : "";
  if (type === "b") return content === "1" || content === "true" ? "true" : "false";
  // Strict Open XML writes times and durations with this type too.
  if (type === "d") return /^\d{4}-/.test(content) ? dateCell(content) : content;
  const value = Number(content);
  return type === "n" && Number.isFinite(value)
    ? numberCell(value, style, book)
    : { kind: "error", text: content };
}
