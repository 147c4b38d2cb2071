import { canonicalDatetime, isIsoDate } from "./calendar";
import { plainCharacters } from "./locale-number";
import { perLocale } from "./per-locale";

type Part = "year" | "month" | "day";

function dateFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const fixed = { calendar: "gregory", numberingSystem: "latn", timeZone: "UTC" };
  return new Intl.DateTimeFormat(locale, { ...options, ...fixed });
}

const patternOf = perLocale((locale) =>
  dateFormat(locale, { year: "numeric", month: "2-digit", day: "2-digit" }).formatToParts(0),
);

const spelledFormatOf = perLocale((locale) =>
  dateFormat(locale, { year: "numeric", month: "short", day: "numeric" }),
);

function isPart(type: string): type is Part {
  return type === "year" || type === "month" || type === "day";
}

const fold = (word: string): string =>
  word
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\p{M}.]/gu, "")
    // Taking accents apart also splits Korean syllables.
    .normalize("NFC");

/** Month numbers by name, in English and the locale's language, alone and as inflected in a date. */
const monthsOf = perLocale((locale) => {
  const months = new Map<string, number>([["sept", 9]]);
  for (const language of ["en", locale]) {
    for (const month of ["long", "short"] as const) {
      for (const format of [
        dateFormat(language, { month }),
        dateFormat(language, { month, day: "numeric" }),
      ]) {
        for (let index = 0; index < 12; index++) {
          const name = format.formatToParts(Date.UTC(2001, index, 1)).find((part) => part.type === "month");
          if (name) months.set(fold(name.value), index + 1);
        }
      }
    }
  }
  return months;
});

const FILLER = new Set([
  "st",
  "nd",
  "rd",
  "th",
  "er",
  "de",
  "del",
  "of",
  "г",
  "年",
  "月",
  "日",
  "년",
  "월",
  "일",
]);
/** A two-digit year below this is in the 2000s. */
const CENTURY_PIVOT = 50;

function isoDate(year = "", month = "", day = ""): string | undefined {
  const century = year.length === 2 ? (Number(year) < CENTURY_PIVOT ? "20" : "19") : "";
  const date = `${century}${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  return isIsoDate(date) ? date : undefined;
}

function split(plain: string): { numbers: string[]; words: string[] } {
  if (/[^\d\p{L}\p{M}\s.,/-]/u.test(plain)) return { numbers: [], words: [] };
  return {
    numbers: plain.match(/\d+/g) ?? [],
    words: (plain.match(/[\p{L}\p{M}]+/gu) ?? []).map(fold).filter((word) => !FILLER.has(word)),
  };
}

// Eight digits in another order never fit: their month would be the century, 19 or 20.
const UNSEPARATED = /^([12]\d{3})(\d\d)(\d\d)$/;

/** Reads a date in the locale's order, year first, or with the month's name. Gives `YYYY-MM-DD`. */
export function parseDate(text: string, locale: string): string | undefined {
  const { numbers, words } = split(plainCharacters(text).replace(UNSEPARATED, "$1-$2-$3"));
  const [first = "", second, third] = numbers;
  const yearFirst = first.length === 4;

  if (words.length === 1 && numbers.length === 2) {
    const month = String(monthsOf(locale).get(words[0] ?? "") ?? "");
    return yearFirst ? isoDate(first, month, second) : isoDate(second, month, first);
  }
  if (words.length > 0 || numbers.length !== 3) return undefined;
  if (yearFirst) return isoDate(first, second, third);
  const order = patternOf(locale)
    .map((part) => part.type)
    .filter(isPart);
  const part = (name: Part): string | undefined => numbers[order.indexOf(name)];
  return isoDate(part("year"), part("month"), part("day"));
}

// `T` is for trimestre.
const QUARTER = /\b[qt]([1-4])(?!\d)|第?([1-4]) ?四半期/i;
/** The year of a month or quarter that names none. It sorts before any other. */
const NO_YEAR = "0001";

/** The start of a date, month or quarter as a sheet labels it: "Jan 00", "04/2026", "2026年4月", "Q1 FY27", "May". */
export function parsePeriod(text: string, locale: string): string | undefined {
  const plain = plainCharacters(text).replace(/['’]|\bFY ?(?=\d)/gi, " ");
  const quarter = QUARTER.exec(plain);
  const { numbers, words } = split(plain.replace(QUARTER, " "));
  const [first, second = ""] = numbers;
  if (quarter) {
    if (words.length > 0 || numbers.length > 1 || /[^\d\s.,/年-]/.test(plain.replace(QUARTER, "")))
      return undefined;
    return isoDate(first ?? NO_YEAR, String(3 * Number(quarter[1] ?? quarter[2]) - 2), "1");
  }
  if (words.length === 1 && numbers.length < 2)
    return isoDate(first ?? NO_YEAR, String(monthsOf(locale).get(words[0] ?? "") ?? ""), "1");
  if (words.length > 0 || numbers.length !== 2) return parseDatetime(plain, locale);
  if (first?.length === 4) return isoDate(first, second, "1");
  return second.length === 4 ? isoDate(second, first, "1") : undefined;
}

const TIME = /[T ](\d{1,2}):(\d{2})(?::(\d{2})(?:[.,](\d+))?)? ?(?:([ap])\.? ?m\.?)?$/i;

/** A date as `parseDate` reads it, then an optional time on the 24-hour or the 12-hour clock. */
export function parseDatetime(text: string, locale: string): string | undefined {
  const plain = plainCharacters(text);
  const time = TIME.exec(plain);
  const date = parseDate(time ? plain.slice(0, time.index) : plain, locale);
  if (!date || !time) return date && canonicalDatetime(date);
  const [, hourText, minutes, seconds = "00", fraction = "0", half] = time;
  if (half && Number(hourText) > 12) return undefined;
  const hours = half ? (Number(hourText) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hourText);
  return canonicalDatetime(`${date}T${String(hours).padStart(2, "0")}:${minutes}:${seconds}.${fraction}`);
}

function withTime(dateText: string, iso: string): string {
  const time = iso.slice(11).replace(/^(\d\d:\d\d):00$/, "$1");
  return time ? `${dateText} ${time}` : dateText;
}

/** An ISO date or datetime in digits, in the locale's order; `parseDate` and `parseDatetime` read it back. */
export function formatDate(iso: string, locale: string): string {
  const parts = { year: iso.slice(0, 4), month: iso.slice(5, 7), day: iso.slice(8, 10) };
  const date = patternOf(locale).map(({ type, value }) => (isPart(type) ? parts[type] : value));
  return withTime(date.join(""), iso);
}

/** An ISO date or datetime with the month's name, so that day and month cannot be mistaken. */
export function spellDate(iso: string, locale: string): string {
  return withTime(spelledFormatOf(locale).format(new Date(`${iso.slice(0, 10)}T00:00:00Z`)), iso);
}
