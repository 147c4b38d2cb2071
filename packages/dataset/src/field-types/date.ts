import { isIsoDate } from "../notation/calendar";
import { formatDate } from "../notation/locale-date";
import { readDay } from "../notation/locale-datetime";
import { accept, type Behavior, comparePlainly } from "./behavior";

export const date: Behavior = {
  check: (input) => (typeof input === "string" && isIsoDate(input) ? accept(input) : undefined),
  parse: readDay,
  format: (value, locale) => formatDate(String(value), locale),
  compare: comparePlainly,
};
