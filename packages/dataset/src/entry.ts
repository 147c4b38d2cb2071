import type { FieldDefinition, Value } from "@trexkit/contract";
import { checkValue } from "./check-value";
import { BEHAVIORS } from "./field-types";
import { type Checked, refuse } from "./field-types/behavior";
import type { Assumption } from "./notation/reading";

/** A checked value, with what was assumed in reading it, if anything was. */
export type Parsed = Checked & { assumptions?: Assumption[] };

/** Reads what a person typed for a field, in their locale, and checks it. An empty box is NULL. */
export function parseEntry(field: FieldDefinition, text: string, locale: string): Parsed {
  const { type } = field;
  if ((type === "text" ? text : text.trim()) === "") return checkValue(field, null);
  const reading = BEHAVIORS[type].parse(text, locale, field);
  if (!reading) return refuse({ code: "wrong-type", type });
  const checked = checkValue(field, reading.value);
  return reading.assumptions?.length ? { ...checked, assumptions: reading.assumptions } : checked;
}

/** A stored value as text to edit; `parseEntry` reads it back unchanged, but for empty text, which is NULL. */
export function formatEntry(field: FieldDefinition, value: Value, locale: string): string {
  return value === null ? "" : BEHAVIORS[field.type].format(value, locale, field);
}
