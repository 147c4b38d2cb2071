import type { FieldType } from "@trexkit/contract";
import {
  isNumeric,
  isTemporal,
  looksNonGregorian,
  parseDate,
  parseDatetime,
  parseNumber,
  plainCharacters,
  spellDate,
  writeDigits,
} from "@trexkit/dataset";
import { FileError, quote } from "../common/errors";
import { ShortMonths } from "./short-months";
import type { Source } from "./source";
import { readMoment } from "./value";

/** A way of writing that locales disagree on, with a locale that stands for each side. */
interface Question {
  locales: readonly [string, string];
  /** The side that the text proves, "both" if each gives it another meaning, or undefined if it shows nothing. */
  vote(text: string): 0 | 1 | "both" | undefined;
  meaning(text: string, locale: string): string;
}

const PLAIN_INTEGER = /^-?\d*$/;
const PLAIN_DECIMAL = /^-?\d+\.(?:\d\d?|\d{4,})$/;
const YEAR_LAST = /^\d{1,2} ?[./-] ?\d{1,2} ?[./-] ?(?:\d{4}|\d\d)(?!\d)/;
const ALL_SHORT = /^\d\d[./-]\d\d?[./-]\d\d(?!\d)/;

function compare(first?: string, second?: string): ReturnType<Question["vote"]> {
  if (first === second) return undefined;
  return first === undefined ? 1 : second === undefined ? 0 : "both";
}

function numberIn(text: string, locale: string): string | undefined {
  const digits = parseNumber(text, locale);
  return digits && writeDigits(digits);
}

const dateIn = (text: string, locale: string): string | undefined =>
  parseDate(YEAR_LAST.exec(plainCharacters(text))?.[0] ?? "", locale);

const DECIMAL_MARK: Question = {
  locales: ["en-US", "de-DE"],
  vote(text) {
    if (PLAIN_INTEGER.test(text)) return undefined;
    return PLAIN_DECIMAL.test(text) ? 0 : compare(numberIn(text, "en-US"), numberIn(text, "de-DE"));
  },
  meaning: (text, locale) => numberIn(text, locale) ?? text,
};

const DATE_ORDER: Question = {
  locales: ["en-US", "en-GB"],
  vote: (text) => (/^\d{4}/.test(text) ? undefined : compare(dateIn(text, "en-US"), dateIn(text, "en-GB"))),
  meaning: (text, locale) => spellDate(dateIn(text, locale) ?? text, "en-GB"),
};

/** A column of the file, and the type to read it as. */
export interface TypedColumn {
  index: number;
  name: string;
  type: FieldType;
}

interface Place {
  row: number;
  text: string;
}

interface Tally {
  column: TypedColumn;
  question: Question;
  votes: [number, number];
  /** The first cell that can be read both ways. */
  open?: Place;
  /** A date such as 26/01/15, which some locales begin with the year. */
  mayLeadWithYear?: boolean;
  /** A cell such as 1,234 in a column of whole numbers. */
  groupsWithComma?: boolean;
  /** The first date such as 15/10/2569, whose year is today's in Thailand. */
  buddhist?: Place;
  months: ShortMonths;
}

function looksBuddhist(text: string): boolean {
  const year = /[./ -](2[4-7]\d\d)(?: |$)/.exec(plainCharacters(text))?.[1];
  if (year === undefined || !looksNonGregorian(Number(year), "th-TH")) return false;
  return parseDatetime(text, "th-TH") !== undefined;
}

function count(tally: Tally, text: string, row: number): void {
  const vote = tally.question.vote(text);
  if (tally.question === DATE_ORDER && !/^\d{4}/.test(text)) {
    tally.mayLeadWithYear ||= ALL_SHORT.test(text);
    tally.months.add(text, row);
    if (!tally.buddhist && looksBuddhist(text)) tally.buddhist = { row, text };
  }
  if (vote === undefined) return;
  if (vote !== "both") tally.votes[vote]++;
  else {
    tally.open ??= { row, text };
    tally.groupsWithComma ||= tally.column.type === "integer" && /,(?!000)\d{3}/.test(text);
  }
}

function ambiguity(
  { column }: Tally,
  { row, text }: Place,
  what: string,
  locales: readonly string[],
  meaningIn: (locale: string) => string,
): FileError {
  const readings = locales.map((locale) => ({ locale, meaning: meaningIn(locale) }));
  const ways = readings.map(({ locale, meaning }) => `--locale ${locale} for ${meaning}`);
  if (ways.length === 1) ways.push("write the dates in full");
  const message = `Row ${row}, column ${quote(column.name)}: ${quote(text)} is ambiguous, as the file does not show ${what}. Use ${ways.join(", or ")}.`;
  return new FileError("ERR_FILE_AMBIGUOUS", message, {
    ambiguity: { row, field: column.name, text, readings },
  });
}

function refuseUnclearYears(tally: Tally): void {
  const refuse = (place: Place, what: string, locales: string[]): never => {
    throw ambiguity(tally, place, what, locales, (locale) => {
      const moment = readMoment(place.text, { column: locale })?.value;
      return moment ? spellDate(moment.slice(0, 10), "en-GB") : place.text;
    });
  };
  if (tally.buddhist) refuse(tally.buddhist, "which calendar it uses", ["th-TH", "en-GB"]);
  const unclear = tally.months.firstUnclear();
  if (unclear) refuse(unclear, "whether the number is a year or a day", ["en-GB"]);
}

function decide(tally: Tally, all: Tally[], { separator }: Source, asked?: string): string {
  const { question, votes, open } = tally;
  const [first, second] = question.locales;
  if (!asked) refuseUnclearYears(tally);
  if (asked && question === DATE_ORDER && (open || tally.mayLeadWithYear)) return asked;
  if (asked && open) return numberIn("1,5", asked) === "1.5" ? second : first;
  if (!open) return votes[1] > votes[0] ? second : first;

  const witnesses = votes[0] + votes[1] > 0 ? [tally] : all.filter((other) => other.question === question);
  const [forFirst, forSecond] = [0, 1].map((side) => witnesses.some((witness) => witness.votes[side]));
  if (forFirst !== forSecond) return forFirst ? first : second;
  if (!forFirst) {
    // No locale writes month.day.year, and one with a decimal comma does not separate cells by commas.
    if (question === DATE_ORDER && /^\d+\./.test(open.text)) return second;
    const hasPoint = !open.text.includes(",") && tally.column.type !== "integer";
    if (question === DECIMAL_MARK && separator === "," && (hasPoint || tally.groupsWithComma)) return first;
  }
  const what =
    question === DATE_ORDER ? "whether the day or the month is first" : "which mark is the decimal one";
  throw ambiguity(tally, open, what, question.locales, (locale) => question.meaning(open.text, locale));
}

/**
 * Reads the whole table to learn how each column writes its numbers or dates, and gives a locale for each.
 * A cell that reads two ways follows `asked`, else its own column, else the other columns, else it is refused.
 */
export async function learnConventions(
  source: Source,
  columns: readonly TypedColumn[],
  asked?: string,
  onRows?: (rows: number) => void,
): Promise<{ locales: Map<number, string>; rows: number }> {
  const tallies = columns
    .filter(({ type }) => isNumeric(type) || isTemporal(type))
    .map(
      (column): Tally => ({
        column,
        question: isNumeric(column.type) ? DECIMAL_MARK : DATE_ORDER,
        votes: [0, 0],
        months: new ShortMonths(),
      }),
    );
  let rows = 0;
  for await (const batch of source.rows()) {
    for (const { number, cells } of batch) {
      for (const tally of tallies) {
        const cell = cells[tally.column.index] ?? "";
        if (typeof cell === "string") count(tally, cell, number);
        else if (cell.kind === "exact") count(tally, cell.text.trim(), number);
      }
    }
    rows += batch.length;
    onRows?.(rows);
  }
  const locales = new Map(
    tallies.map((tally) => [tally.column.index, decide(tally, tallies, source, asked)]),
  );
  return { locales, rows };
}
