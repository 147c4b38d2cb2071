import { perLocale } from "./per-locale";
import type { Assumption, Reading } from "./reading";

export type Era = "common" | "buddhist";

/** A two-digit year below this is in the 2000s. */
const CENTURY_PIVOT = 50;
const BUDDHIST_LEAD = 543;
/** A year this near to what another calendar calls 2025 is taken to be of that calendar. */
const NEAR = 150;

/** The locale's usual calendar, by Intl's name for it, unless that is the Gregorian one. */
export const otherCalendarOf = perLocale((locale): string | undefined => {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  if (calendar !== "gregory" && calendar !== "iso8601") return calendar;
  // Browsers disagree on Saudi Arabia's.
  return /-SA$/i.test(locale) ? "islamic-umalqura" : undefined;
});

const year2025In = perLocale((calendar) => {
  const format = new Intl.DateTimeFormat(`en-u-ca-${calendar}`, { year: "numeric" });
  return Number(/\d+/.exec(format.format(Date.UTC(2025, 6, 1)))?.[0]);
});

/** Whether people of this locale would take the year for one of another calendar. */
export function looksNonGregorian(year: number, locale: string): boolean {
  const calendar = otherCalendarOf(locale);
  return calendar !== undefined && Math.abs(year - year2025In(calendar)) <= NEAR;
}

export const withCentury = (twoDigits: number): number =>
  twoDigits + (twoDigits < CENTURY_PIVOT ? 2000 : 1900);

/** The Gregorian year for two or four digits. Undefined for a year of a calendar that we cannot convert. */
export function readYear(digits: string, locale: string, era?: Era): Reading<number> | undefined {
  const isShort = digits.length === 2;
  if (!isShort && digits.length !== 4) return undefined;
  const written = Number(digits);
  const other = otherCalendarOf(locale);
  const isOther = era === undefined && other !== undefined && (isShort || looksNonGregorian(written, locale));
  if (isOther && other !== "buddhist") return undefined;
  const assumptions: Assumption[] = [];
  let year = isShort ? withCentury(written) : written;
  if (isOther || era === "buddhist") {
    year = written + (isShort ? 2500 : 0) - BUDDHIST_LEAD;
    assumptions.push({ code: "buddhist-year" });
  }
  if (isShort) assumptions.push({ code: "century", year });
  return { value: year, assumptions };
}
