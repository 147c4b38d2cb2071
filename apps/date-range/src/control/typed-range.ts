import { readDate } from "@trexkit/dataset";
import { currentLocale } from "@trexkit/ui/core";
import { type Day, lastOfMonth, today } from "../range/days";
import { isBackwards, type Range } from "../range/rule";
import { SIDES, type Side } from "../sync/bounds";
import { t } from "../texts";
import { backwardsText, dayText } from "../words";

/** The text of each end that the viewer has edited. */
export type Drafts = Partial<Record<Side, string>>;

export interface TypingError {
  side: Side;
  message: string;
}

export function unreadableText(text: string): string {
  return t("unreadable", { text, example: dayText(`${today().slice(0, 4)}-12-31`, "digits") });
}

/** A month starts the range on its first day, and ends it on its last. */
function typedDay(text: string, side: Side): Day | undefined {
  const reading = readDate(text, currentLocale());
  const isMonth = reading?.assumptions?.some(({ code }) => code === "month");
  return reading && isMonth && side === "end" ? lastOfMonth(reading.value) : reading?.value;
}

/** Names the years that two digits were taken for. */
export function centuryNote(drafts: Drafts): string | undefined {
  const years = SIDES.flatMap(
    (side) => readDate(drafts[side] ?? "", currentLocale())?.assumptions ?? [],
  ).flatMap((assumption) => (assumption.code === "century" ? [assumption.year] : []));
  return years.length > 0 ? t("century", { years: [...new Set(years)].join(", ") }) : undefined;
}

/** The range with the typed ends put in. An empty end is open. */
export function readTyped(drafts: Drafts, shown: Range): Range | TypingError {
  const range = { ...shown };
  for (const side of SIDES) {
    const text = drafts[side]?.trim();
    if (text === undefined) continue;
    const day = text === "" ? null : typedDay(text, side);
    if (day === undefined) return { side, message: unreadableText(text) };
    range[side] = day;
  }
  if (!isBackwards(range)) return range;
  return { side: drafts.end === undefined ? "start" : "end", message: backwardsText(range) };
}
