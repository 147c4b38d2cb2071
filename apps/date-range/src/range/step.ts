import { type Day, firstOfMonth, lastOfMonth, shift, toDate, type Unit } from "./days";
import { isMoving, type Range, type Rule, takesEdge } from "./rule";

const DAY_MS = 86_400_000;

function monthNumber(day: Day): number {
  return Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7));
}

/** The unit of a rule such as "year to date": it begins with a period and ends within it, whatever it counts from. */
function toDateUnit({ start }: Rule, first: Day, last: Day): Unit | undefined {
  return takesEdge(start, "start") && last < shift(first, 1, start.unit) ? start.unit : undefined;
}

/**
 * The range `steps` periods later, or earlier if negative. A period to date moves by its unit, whole months by
 * months, and anything else by its number of days. A range with an open end has no length, and stays.
 */
export function stepRange(range: Range, steps: number, rule?: Rule): Range {
  const { start, end } = range;
  if (start === null || end === null) return range;
  const unit = rule && toDateUnit(rule, start, end);
  const wholeMonths = start === firstOfMonth(start) && end === lastOfMonth(end);
  const by = (count: number, each: Unit): Range => {
    const last = shift(end, steps * count, each);
    const toMonthEnd = wholeMonths && each !== "week";
    return { start: shift(start, steps * count, each), end: toMonthEnd ? lastOfMonth(last) : last };
  };
  if (unit) return by(1, unit);
  // "Last 30 days" keeps its length on the one day when it happens to be a whole month.
  const countsDays = rule && isMoving(rule.start) && rule.start.unit === "day" && rule.start.offset !== 0;
  if (wholeMonths && !countsDays) return by(monthNumber(end) - monthNumber(start) + 1, "month");
  const days = steps * ((toDate(end).getTime() - toDate(start).getTime()) / DAY_MS + 1);
  return { start: shift(start, days, "day"), end: shift(end, days, "day") };
}
