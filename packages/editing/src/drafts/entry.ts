import type { Field, Value } from "@trexkit/contract";
import { checkValue, formatEntry, parseEntry } from "@trexkit/dataset";
import { currentLocale } from "@trexkit/ui/core";

/** What a cell holds. Text that can't be stored is kept in `bad`, and the value is then NULL. */
export interface Entry {
  value: Value;
  bad?: string;
  /** On a NULL that a new record is to get in place of its field's default. */
  replacesDefault?: boolean;
}

/** Blank text is NULL, and never bad by itself: whether it is required depends on the rest of its record. */
export function readEntry(field: Field, text: string): Entry {
  if (text.trim() === "") return { value: null };
  const checked = parseEntry(field, text, currentLocale());
  return checked.ok ? { value: checked.value } : { value: null, bad: text };
}

/** An earlier entry, under the field's rules as they are now. */
export function recheckEntry(field: Field, { value, bad }: Entry): Entry {
  if (bad !== undefined) return readEntry(field, bad);
  const checked = value === null ? undefined : checkValue(field, value);
  if (!checked || checked.ok) return { value: checked ? checked.value : null };
  return { value: null, bad: formatEntry(field, value, currentLocale()) };
}

export function defaultOf(field: Field): Value {
  const checked = checkValue(field, field.default ?? null);
  return checked.ok ? checked.value : null;
}
