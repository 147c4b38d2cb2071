import { isIsoDate } from "./calendar";
import { plainCharacters } from "./characters";
import { monthsOf, splitDate } from "./date-words";
import { parseDatetime } from "./locale-datetime";
import { withCentury } from "./years";

// `T` is for trimestre.
const QUARTER = /\b[qt]([1-4])(?!\d)|第?([1-4]) ?四半期/i;
/** The year of a month or quarter that names none. It sorts before any other. */
const NO_YEAR = "0001";

function firstDay(year = NO_YEAR, month: string | number = ""): string | undefined {
  const date = `${year.length === 2 ? withCentury(Number(year)) : year}-${String(month).padStart(2, "0")}-01`;
  return isIsoDate(date) ? date : undefined;
}

/**
 * The start of a date, month or quarter as a sheet labels it: "Jan 00", "04/2026", "2026年4月", "Q1 FY27", "May".
 * It is for putting labels in order, and so guesses more than `readDate` does.
 */
export function parsePeriod(text: string, locale: string): string | undefined {
  const plain = plainCharacters(text).replace(/['’]|\bFY ?(?=\d)/gi, " ");
  const quarter = QUARTER.exec(plain);
  const { numbers, name } = splitDate(plain.replace(QUARTER, " "));
  const [first, second = ""] = numbers;
  if (quarter) {
    if (numbers.length > 1 || /[^\d\s.,/年-]/.test(plain.replace(QUARTER, ""))) return undefined;
    return firstDay(first, 3 * Number(quarter[1] ?? quarter[2]) - 2);
  }
  if (name !== "" && numbers.length < 2) return firstDay(first, monthsOf(locale).get(name));
  if (name !== "" || numbers.length !== 2) return parseDatetime(plain, locale);
  if (first?.length === 4) return firstDay(first, second);
  return second.length === 4 ? firstDay(second, first) : undefined;
}
