import type { FieldDefinition, KeyDefinition } from "@trexkit/contract";
import { BEHAVIORS } from "./field-types";
import { accept, type Checked, type Present, refuse } from "./field-types/behavior";

/** Orders two valid values of a key or field. */
export function compareValues(field: KeyDefinition, a: Present, b: Present): number {
  return BEHAVIORS[field.type].compare(a, b);
}

/** Checks a wire value against its key or field, and gives its canonical form. */
export function checkValue(field: FieldDefinition, input: unknown): Checked {
  if (input === null || input === undefined) {
    return field.required ? refuse({ code: "required" }) : accept(null);
  }
  const { type, min, max } = field;
  const checked = BEHAVIORS[type].check(input, field) ?? refuse({ code: "wrong-type", type });
  if (!checked.ok || checked.value === null) return checked;
  if (min !== undefined && compareValues(field, checked.value, min) < 0) {
    return refuse({ code: "too-small", min });
  }
  if (max !== undefined && compareValues(field, checked.value, max) > 0) {
    return refuse({ code: "too-large", max });
  }
  return checked;
}
