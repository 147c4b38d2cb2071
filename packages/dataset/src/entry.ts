import type { FieldDefinition, Value } from "@trexkit/contract";
import { type Checked, checkValue, decimalShape } from "./check-value";
import { readDigits, writeDigits } from "./decimal";
import { formatDate, parseDate, parseDatetime } from "./locale-date";
import { formatNumber, parseNumber } from "./locale-number";

const TRUE_WORDS = ["true", "yes", "y", "1", "wahr", "ja", "vrai", "oui", "verdadero", "sí", "si", "はい"];
const FALSE_WORDS = ["false", "no", "n", "0", "falsch", "nein", "faux", "non", "falso", "いいえ"];

function matchOption(options: readonly string[], text: string): string {
  if (options.includes(text)) return text;
  const loose = (option: string): string => option.trim().toLowerCase();
  const matches = options.filter((option) => loose(option) === loose(text));
  return matches.length === 1 ? (matches[0] ?? text) : text;
}

function toWire(field: FieldDefinition, text: string, locale: string): Value | undefined {
  switch (field.type) {
    case "text":
      return text;
    case "choice":
      return matchOption(field.options ?? [], text);
    case "boolean": {
      const word = text.trim().toLowerCase();
      return TRUE_WORDS.includes(word) ? true : FALSE_WORDS.includes(word) ? false : undefined;
    }
    case "date":
      return parseDate(text, locale);
    case "datetime":
      return parseDatetime(text, locale);
    case "integer":
    case "number":
    case "decimal": {
      const digits = parseNumber(text, locale);
      if (!digits || (field.type === "integer" && digits.fraction !== "")) return undefined;
      return field.type === "decimal" ? writeDigits(digits) : Number(writeDigits(digits));
    }
  }
}

/** Reads what a person typed for a field, in their locale, and checks it. An empty box is NULL. */
export function parseEntry(field: FieldDefinition, text: string, locale: string): Checked {
  if ((field.type === "text" ? text : text.trim()) === "") return checkValue(field, null);
  const value = toWire(field, text, locale);
  if (value === undefined) return { ok: false, problem: { code: "wrong-type", type: field.type } };
  return checkValue(field, value);
}

/** A stored value as text to edit; `parseEntry` reads it back unchanged, but for empty text, which is NULL. */
export function formatEntry(field: FieldDefinition, value: Value, locale: string): string {
  if (value === null) return "";
  const text = String(value);
  if (field.type === "date" || field.type === "datetime") return formatDate(text, locale);
  const numeric = field.type === "decimal" || field.type === "integer" || field.type === "number";
  const digits = numeric ? readDigits(text) : undefined;
  if (!digits) return text;
  // 1,200.50 rather than 1,200.5, but not 1,200.5000, nor 1,200.00.
  const cents = field.type === "decimal" && digits.fraction ? Math.min(2, decimalShape(field).scale) : 0;
  return formatNumber(digits, locale, cents);
}
