import { type KeyDefinition, LIMITS } from "@trexkit/contract";
import { compareDigits, readDigits, writeDigits } from "../notation/decimal";
import { formatNumber, parseNumber } from "../notation/locale-number";
import { accept, type Behavior, refuse } from "./behavior";

export const DEFAULT_SCALE = 4;

export function decimalShape(definition: KeyDefinition): { precision: number; scale: number } {
  const precision = definition.precision ?? LIMITS.decimalPrecision;
  return { precision, scale: definition.scale ?? Math.min(DEFAULT_SCALE, precision) };
}

export const decimal: Behavior = {
  check(input, field) {
    const digits =
      typeof input === "string" || typeof input === "number" ? readDigits(String(input)) : undefined;
    if (!digits) return undefined;
    const { precision, scale } = decimalShape(field);
    if (digits.fraction.length > scale) return refuse({ code: "too-many-decimals", scale });
    if (digits.whole.length > precision - scale) {
      return refuse({ code: "too-many-digits", digits: precision - scale });
    }
    return accept(writeDigits(digits, scale));
  },
  parse(text, locale) {
    const digits = parseNumber(text, locale);
    return digits && { value: writeDigits(digits) };
  },
  format(value, locale, field) {
    const digits = readDigits(String(value));
    if (!digits) return String(value);
    // 1,200.50 rather than 1,200.5, but not 1,200.5000, nor 1,200.00.
    return formatNumber(digits, locale, digits.fraction ? Math.min(2, decimalShape(field).scale) : 0);
  },
  compare(a, b) {
    const [first, second] = [readDigits(String(a)), readDigits(String(b))];
    return first && second ? compareDigits(first, second) : 0;
  },
};
