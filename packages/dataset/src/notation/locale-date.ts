import { isIsoDate } from "./calendar";
import { plainCharacters } from "./characters";
import { type DateParts, dateFormat, monthsOf, NUMBERED, splitDate } from "./date-words";
import { perLocale } from "./per-locale";
import type { Reading } from "./reading";
import { looksNonGregorian, readYear } from "./years";

type Part = "year" | "month" | "day";
/** A date's digits as they were written. A month has no day. */
type Written = Partial<Record<Part, string>>;

export const LONGEST_DATE = 100;

const patternOf = perLocale((locale) =>
  dateFormat(locale, { year: "numeric", month: "2-digit", day: "2-digit" }).formatToParts(0),
);

const spelledFormatOf = perLocale((locale) =>
  dateFormat(locale, { year: "numeric", month: "short", day: "numeric" }),
);

function isPart(type: string): type is Part {
  return type === "year" || type === "month" || type === "day";
}

const orderOf = perLocale((locale) =>
  patternOf(locale)
    .map((part) => part.type)
    .filter(isPart),
);

// Eight digits in another order never fit: their month would be the century, 19 or 20.
const UNSEPARATED = /^([12]\d{3})(\d\d)(\d\d)$/;

function inDigits(numbers: string[], locale: string): Written | undefined {
  const [first = "", second = "", third] = numbers;
  if (numbers.length > 3) return undefined;
  if (first.length === 4) return { year: first, month: second, day: third };
  // 01/26 may be a month or a day, so a month in digits needs its whole year.
  if (third === undefined) return second.length === 4 ? { year: second, month: first } : undefined;
  const part = (name: Part): string | undefined => numbers[orderOf(locale).indexOf(name)];
  return { year: part("year"), month: part("month"), day: part("day") };
}

/** Whether the two digits beside a month's name are its year, as in Jan-26, and not a day, as in 26 Jan. */
function isShortYear(plain: string, digits: string, locale: string): boolean {
  if (/['’]\d\d$/.test(plain) || Number(digits) > 31) return true;
  if (!plain.endsWith(digits)) return false;
  // Where the month comes before the day, "Jan 26" is how people write the 26th.
  const order = orderOf(locale);
  return /[-/]\d\d$/.test(plain) || order.indexOf("day") < order.indexOf("month");
}

function arrange(plain: string, { numbers, name }: DateParts, locale: string): Written | undefined {
  const named = name === "" ? NUMBERED : monthsOf(locale).get(name);
  if (named === NUMBERED) return inDigits(numbers, locale);
  const [first = "", second] = numbers;
  if (named === undefined || numbers.length > 2) return undefined;
  const month = String(named);
  if (first.length === 4) return { year: first, month, day: second };
  if (second !== undefined) return { year: second, month, day: first };
  return isShortYear(plain, first, locale) ? { year: first, month } : undefined;
}

/** Reads a date in the locale's order, year first, or with the month's name, as `YYYY-MM-DD`. A month gives its first day. */
export function readDate(text: string, locale: string): Reading<string> | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  const plain = plainCharacters(text).replace(UNSEPARATED, "$1-$2-$3");
  const parts = splitDate(plain);
  const { year: digits = "", month = "", day } = arrange(plain, parts, locale) ?? {};
  // An English month goes with a Gregorian year, also in Thailand.
  const era = parts.era ?? (digits.length === 2 && /^[a-z]/.test(parts.name) ? "common" : undefined);
  const year = readYear(digits, locale, era);
  if (!year) return undefined;
  const value = `${String(year.value).padStart(4, "0")}-${month.padStart(2, "0")}-${(day ?? "1").padStart(2, "0")}`;
  const { assumptions = [] } = year;
  if (day === undefined) assumptions.push({ code: "month" });
  return isIsoDate(value) ? { value, assumptions } : undefined;
}

/** `readDate` without what it assumed. */
export function parseDate(text: string, locale: string): string | undefined {
  return readDate(text, locale)?.value;
}

/** Adds the time, if any, and the era to a year that would be taken for one of the locale's own calendar. */
function complete(date: string, iso: string, locale: string): string {
  const era = looksNonGregorian(Number(iso.slice(0, 4)), locale) ? " AD" : "";
  const time = iso.slice(11).replace(/^(\d\d:\d\d):00$/, "$1");
  return `${date}${era}${time && " "}${time}`;
}

/** An ISO date or datetime in digits, in the locale's order; `readDate` and `readDatetime` read it back. */
export function formatDate(iso: string, locale: string): string {
  const parts = { year: iso.slice(0, 4), month: iso.slice(5, 7), day: iso.slice(8, 10) };
  const date = patternOf(locale).map(({ type, value }) => (isPart(type) ? parts[type] : value));
  return complete(date.join(""), iso, locale);
}

/** An ISO date or datetime with the month's name, so that day and month cannot be mistaken. It is read back too. */
export function spellDate(iso: string, locale: string): string {
  const day = new Date(`${iso.slice(0, 10)}T00:00:00Z`);
  const format = spelledFormatOf(locale);
  if (!iso.startsWith("0")) return complete(format.format(day), iso, locale);
  // The year 26 needs its zeros, or it would come back as 2026.
  const parts = format
    .formatToParts(day)
    .map(({ type, value }) => (type === "year" ? iso.slice(0, 4) : value));
  return complete(parts.join(""), iso, locale);
}
