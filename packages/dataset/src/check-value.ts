import {
  type FieldDefinition,
  type KeyDefinition,
  LIMITS,
  type Problem,
  type Value,
} from "@trexkit/contract";
import { canonicalDatetime, isIsoDate } from "./calendar";
import { compareDigits, readDigits, writeDigits } from "./decimal";

export const DEFAULT_SCALE = 4;

export type Checked = { ok: true; value: Value } | { ok: false; problem: Problem };

const accept = (value: Value): Checked => ({ ok: true, value });
const refuse = (problem: Problem): Checked => ({ ok: false, problem });

// With the u flag a surrogate matches only when it stands alone.
const LONE_SURROGATE = /[\ud800-\udfff]/u;

export function isStorableText(text: string): boolean {
  return !text.includes("\0") && !LONE_SURROGATE.test(text);
}

export function decimalShape(definition: KeyDefinition): { precision: number; scale: number } {
  const precision = definition.precision ?? LIMITS.decimalPrecision;
  return { precision, scale: definition.scale ?? Math.min(DEFAULT_SCALE, precision) };
}

function checkText(field: FieldDefinition, text: string): Checked {
  const maxLength = field.maxLength ?? LIMITS.textLength;
  if (text.length > maxLength) {
    let length = 0;
    for (const _ of text) length++;
    if (length > maxLength) return refuse({ code: "too-long", maxLength, length });
  }
  if (field.required && text.trim() === "") return refuse({ code: "required" });
  return isStorableText(text) ? accept(text) : refuse({ code: "bad-character" });
}

function checkDecimal(field: FieldDefinition, input: string | number): Checked | undefined {
  const digits = readDigits(String(input));
  if (!digits) return undefined;
  const { precision, scale } = decimalShape(field);
  if (digits.fraction.length > scale) return refuse({ code: "too-many-decimals", scale });
  if (digits.whole.length > precision - scale) {
    return refuse({ code: "too-many-digits", digits: precision - scale });
  }
  return accept(writeDigits(digits, scale));
}

/** Undefined when the input is not of the field's type at all. */
function checkType(field: FieldDefinition, input: unknown): Checked | undefined {
  switch (field.type) {
    case "text":
      return typeof input === "string" ? checkText(field, input) : undefined;
    case "choice":
      if (typeof input !== "string") return undefined;
      return field.options?.includes(input) ? accept(input) : refuse({ code: "not-an-option" });
    case "integer":
      if (typeof input !== "number" || !Number.isInteger(input)) return undefined;
      if (input > Number.MAX_SAFE_INTEGER) return refuse({ code: "too-large", max: Number.MAX_SAFE_INTEGER });
      if (input < Number.MIN_SAFE_INTEGER) return refuse({ code: "too-small", min: Number.MIN_SAFE_INTEGER });
      return accept(input || 0);
    case "number":
      // `|| 0` drops the sign of -0, which databases treat differently.
      return typeof input === "number" && Number.isFinite(input) ? accept(input || 0) : undefined;
    case "decimal":
      return typeof input === "string" || typeof input === "number" ? checkDecimal(field, input) : undefined;
    case "boolean":
      return typeof input === "boolean" ? accept(input) : undefined;
    case "date":
      return typeof input === "string" && isIsoDate(input) ? accept(input) : undefined;
    case "datetime": {
      const datetime = typeof input === "string" ? canonicalDatetime(input) : undefined;
      return datetime === undefined ? undefined : accept(datetime);
    }
  }
}

/** Orders two valid values of a number or date field. */
export function compareValues(field: KeyDefinition, a: string | number, b: string | number): number {
  if (field.type === "decimal") {
    const [first, second] = [readDigits(String(a)), readDigits(String(b))];
    return first && second ? compareDigits(first, second) : 0;
  }
  const canonical = (value: string | number): string | number =>
    field.type === "datetime" ? (canonicalDatetime(String(value)) ?? value) : value;
  const [first, second] = [canonical(a), canonical(b)];
  return first < second ? -1 : first > second ? 1 : 0;
}

/** Checks a wire value against its key or field, and gives its canonical form. */
export function checkValue(field: FieldDefinition, input: unknown): Checked {
  if (input === null || input === undefined) {
    return field.required ? refuse({ code: "required" }) : accept(null);
  }
  const checked = checkType(field, input) ?? refuse({ code: "wrong-type", type: field.type });
  if (!checked.ok || checked.value === null || typeof checked.value === "boolean") return checked;
  const { min, max } = field;
  if (min !== undefined && compareValues(field, checked.value, min) < 0) {
    return refuse({ code: "too-small", min });
  }
  if (max !== undefined && compareValues(field, checked.value, max) > 0) {
    return refuse({ code: "too-large", max });
  }
  return checked;
}
