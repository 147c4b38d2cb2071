import type { FieldType, KeyDefinition, Value } from "@trexkit/contract";
import { checkValue } from "./check-value";
import type { Checked } from "./field-types/behavior";
import { readDigits, writeDigits } from "./notation/decimal";

const TRUTHS = new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

function toNumber(text: string): number | undefined {
  const digits = readDigits(text);
  if (!digits) return undefined;
  const number = Number(writeDigits(digits));
  const kept = readDigits(String(number));
  return kept && writeDigits(kept) === writeDigits(digits) ? number : undefined;
}

function recast(text: string, type: FieldType): Value | undefined {
  switch (type) {
    case "integer":
    case "number":
      return toNumber(text);
    case "boolean":
      return TRUTHS.get(String(toNumber(text) ?? text.toLowerCase()));
    case "date":
      return text.replace(/[T ]00:00:00$/, "");
    case "datetime":
      return text.includes(":") ? text : `${text}T00:00:00`;
    default:
      return text;
  }
}

/**
 * A wire value of any type as one of this type, if nothing is lost: no rounding, no time of day cut off, and no guess
 * at a locale. Blank text is NULL in every type but text.
 */
export function convertValue(
  value: Value,
  { name, type, precision, scale, options }: KeyDefinition,
): Checked {
  const shape = { name, type, precision, scale, options };
  if (value === null || type === "text") return checkValue(shape, value === null ? null : String(value));
  const text = String(typeof value === "boolean" && type !== "choice" ? Number(value) : value);
  if (text.trim() === "") return checkValue(shape, null);
  const converted = type === "choice" ? text : recast(text.trim(), type);
  return converted === undefined
    ? { ok: false, problem: { code: "wrong-type", type } }
    : checkValue(shape, converted);
}
