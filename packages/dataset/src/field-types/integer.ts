import { writeDigits } from "../notation/decimal";
import { parseNumber } from "../notation/locale-number";
import { accept, type Behavior, comparePlainly, refuse } from "./behavior";
import { number } from "./number";

export const integer: Behavior = {
  check(input) {
    if (typeof input !== "number" || !Number.isInteger(input)) return undefined;
    if (input > Number.MAX_SAFE_INTEGER) return refuse({ code: "too-large", max: Number.MAX_SAFE_INTEGER });
    if (input < Number.MIN_SAFE_INTEGER) return refuse({ code: "too-small", min: Number.MIN_SAFE_INTEGER });
    return accept(input || 0);
  },
  parse(text, locale) {
    const digits = parseNumber(text, locale);
    return digits?.fraction === "" ? { value: Number(writeDigits(digits)) } : undefined;
  },
  format: (value, locale, field) => number.format(value, locale, field),
  compare: comparePlainly,
};
