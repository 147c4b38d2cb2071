import { formatDate, spellDate } from "@trexkit/dataset";
import { currentLocale, presetText } from "@trexkit/ui/core";
import type { Day } from "./range/days";
import type { Range } from "./range/rule";
import type { DateStyle } from "./settings";
import { t } from "./texts";

export function dayText(day: Day, style: DateStyle = "spelled"): string {
  if (style === "iso") return day;
  return (style === "digits" ? formatDate : spellDate)(day, currentLocale());
}

/** Always with the month's name, so that day and month cannot be mistaken. */
export function rangeText({ start, end }: Range): string {
  if (start === null) return end === null ? presetText("allDates") : t("until", { date: dayText(end) });
  if (end === null) return t("from", { date: dayText(start) });
  return start === end ? dayText(start) : `${dayText(start)} – ${dayText(end)}`;
}

export function backwardsText({ start, end }: { start: Day; end: Day }): string {
  return t("backwards", { start: dayText(start), end: dayText(end) });
}

/** Writes the names of months and weekdays in the viewer's locale. */
export function dateNames(
  options: Intl.DateTimeFormatOptions,
  locale = currentLocale(),
): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, calendar: "gregory", timeZone: "UTC" });
}
