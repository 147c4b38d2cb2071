import { parsePeriod } from "@trexkit/dataset";
import { LANGUAGES } from "@trexkit/texts";

// Numbers such as 2026.5 and outlines such as 1.2.10 could be read as dates too.
const DOTTED_NUMBER = /^(\d{4}\.\d+|(\d\.\d+|\d+\.\d)\.\d\d)$/;

const weekdaysByLocale = new Map<string, Map<string, number>>();

const plain = (name: string): string => name.trim().toLowerCase().replace(/\.$/, "");

function weekdays(locale: string): Map<string, number> {
  const known = weekdaysByLocale.get(locale);
  if (known) return known;
  const ranks = new Map<string, number>();
  for (const language of [...LANGUAGES, locale]) {
    for (const weekday of ["long", "short"] as const) {
      const { format } = new Intl.DateTimeFormat(language, { weekday, timeZone: "UTC" });
      // 2024 began on a Monday.
      for (let rank = 0; rank < 7; rank++) ranks.set(plain(format(Date.UTC(2024, 0, rank + 1))), rank);
    }
  }
  weekdaysByLocale.set(locale, ranks);
  return ranks;
}

function dateRank(text: string, locale: string): number | undefined {
  const start = DOTTED_NUMBER.test(text) ? undefined : parsePeriod(text, locale);
  return start === undefined ? undefined : Date.parse(start.includes("T") ? `${start}Z` : start);
}

function rankAll(
  texts: readonly string[],
  rankOf: (text: string) => number | undefined,
): number[] | undefined {
  const ranks: number[] = [];
  for (const text of texts) {
    const rank = rankOf(text);
    if (rank === undefined) return undefined;
    ranks.push(rank);
  }
  return ranks;
}

/** Numbers that put the texts in calendar order, if all are dates, months or quarters, or all are weekdays. */
export function calendarRanks(texts: readonly string[], locale: string): number[] | undefined {
  // Text in the data keeps its author's language and order, whoever views it. One reading must fit all of it.
  for (const reading of [locale, ...LANGUAGES]) {
    const ranks = rankAll(texts, (text) => dateRank(text, reading));
    if (ranks) return ranks;
  }
  return rankAll(texts, (text) => weekdays(locale).get(plain(text)));
}
