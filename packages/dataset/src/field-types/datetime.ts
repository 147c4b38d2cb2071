import { canonicalDatetime } from "../notation/calendar";
import { formatDate } from "../notation/locale-date";
import { readDatetime } from "../notation/locale-datetime";
import { accept, type Behavior, comparePlainly } from "./behavior";

export const datetime: Behavior = {
  check(input) {
    const canonical = typeof input === "string" ? canonicalDatetime(input) : undefined;
    return canonical === undefined ? undefined : accept(canonical);
  },
  parse: readDatetime,
  format: (value, locale) => formatDate(String(value), locale),
  compare: (a, b) => comparePlainly(canonicalDatetime(String(a)) ?? a, canonicalDatetime(String(b)) ?? b),
};
