import { perLocale } from "./per-locale";
import type { Era } from "./years";

export function dateFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const fixed = { calendar: "gregory", numberingSystem: "latn", timeZone: "UTC" };
  return new Intl.DateTimeFormat(locale, { ...options, ...fixed });
}

const FILLER = new Set("st nd rd th er º de del of г 年 月 日 년 월 일".split(" "));
const ERA = /(พ\.? ?ศ|\bB\.?E\b)\.?|(?:ค\.? ?ศ|\b(?:A\.?D|C\.?E)\b)\.?/;

const fold = (word: string): string =>
  word
    .toLowerCase()
    .normalize("NFD")
    // Only accents: in Thai a mark is all that tells March from January.
    .replace(/[\u0300-\u036f]/g, "")
    // Taking accents apart also splits Korean syllables.
    .normalize("NFC");

export interface DateParts {
  numbers: string[];
  /** The letters that may name a month, run together: some names have points or spaces inside. */
  name: string;
  era?: Era;
}

function partsOf(text: string): DateParts {
  const era = ERA.exec(text);
  const words = (era ? text.replace(ERA, " ") : text).match(/[\p{L}\p{M}]+/gu) ?? [];
  return {
    numbers: text.match(/\d+/g) ?? [],
    name: words
      .map(fold)
      .filter((word) => !FILLER.has(word))
      .join(""),
    era: era ? (era[1] ? "buddhist" : "common") : undefined,
  };
}

/** Text with a character that no date has gives no parts. */
export function splitDate(plain: string): DateParts {
  return /[^\d\p{L}\p{M}\s.,/'’׳॰-]/u.test(plain) ? { numbers: [], name: "" } : partsOf(plain);
}

/** The "name" of a month that is written as a number beside a word, as in Vietnamese. */
export const NUMBERED = 0;

/** Month numbers by name, in English and the locale's language, alone and as they stand in a date. */
export const monthsOf = perLocale((locale) => {
  const months = new Map<string, number>([["sept", 9]]);
  // Excel's German has no such name as Intl's "Mär".
  if (/^de\b/i.test(locale)) months.set("mrz", 3);
  for (const language of ["en", locale]) {
    for (const month of ["long", "short"] as const) {
      for (const others of [{}, { day: "numeric" }, { day: "numeric", year: "numeric" }] as const) {
        const { format } = dateFormat(language, { month, ...others });
        for (let index = 0; index < 12; index++) {
          const { name, numbers } = partsOf(format(Date.UTC(2001, index, 1)));
          months.set(name, numbers.length > Object.keys(others).length ? NUMBERED : index + 1);
        }
      }
    }
  }
  return months;
});
