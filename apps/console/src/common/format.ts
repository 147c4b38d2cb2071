import { currentLocale } from "@trexkit/ui/core";

export const NONE = "–";

export const numberText = (count: number): string => count.toLocaleString(currentLocale());

export const counted = (count: number, noun: string): string =>
  `${numberText(count)} ${noun}${count === 1 ? "" : "s"}`;

/** By the reader's clock. */
export function timeText(instant: string | null, timeStyle: "short" | "medium" = "short"): string {
  return instant === null
    ? NONE
    : new Date(instant).toLocaleString(currentLocale(), { dateStyle: "medium", timeStyle });
}

/** Leaves out the date while it is today's. */
export function soonText(instant: string): string {
  const time = new Date(instant);
  return time.toDateString() === new Date().toDateString()
    ? time.toLocaleTimeString(currentLocale())
    : timeText(instant);
}

/** A long text's start, for a cell. */
export function shortened(text: string, length = 200): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\uD800-\uDBFF]$/, "")}…` : text;
}

export function optionsOf<Value extends string>(
  labels: Record<Value, string>,
): { value: Value; label: string }[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}
