import { readDigits, writeDigits } from "../notation/decimal";
import { formatNumber, parseNumber } from "../notation/locale-number";
import { accept, type Behavior, comparePlainly } from "./behavior";

export const number: Behavior = {
  // `|| 0` drops the sign of -0, which databases treat differently.
  check: (input) => (typeof input === "number" && Number.isFinite(input) ? accept(input || 0) : undefined),
  parse(text, locale) {
    const digits = parseNumber(text, locale);
    return digits && { value: Number(writeDigits(digits)) };
  },
  format(value, locale) {
    const digits = readDigits(String(value));
    return digits ? formatNumber(digits, locale) : String(value);
  },
  compare: comparePlainly,
};
