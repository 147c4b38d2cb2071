import { type Calendar, type Day, FIRST_DAY, shift } from "./days";
import { isBackwards, mend, type Range, type Rule, resolveEnds } from "./rule";

/** A day on which a rule's ends cross, and the range that it gives then. */
export interface Crossing {
  day: Day;
  range: Range;
  /** The end that is counted from the other. */
  moved: "start" | "end";
}

const DAYS_AHEAD = 366;

/** The next such day within a year, if the data is one day behind and parameters follow the clock. */
export async function nextCrossing(
  rule: Rule,
  calendar: Calendar,
  today: Day,
): Promise<Crossing | undefined> {
  for (let ahead = 0; ahead <= DAYS_AHEAD; ahead++) {
    const day = shift(today, ahead, "day");
    const anchors = { today: day, parameter: day, earliest: FIRST_DAY, latest: shift(day, -1, "day") };
    const ends = await resolveEnds(rule, calendar, ({ anchor }) => anchors[anchor]);
    const range = mend(ends, rule, calendar);
    if (isBackwards(ends) && !isBackwards(range))
      return { day, range, moved: range.end === ends.end ? "start" : "end" };
  }
  return undefined;
}
