import type { Field, Value } from "@trexkit/contract";
import { formatEntry } from "@trexkit/dataset";
import { type Draft, defaultOf, type Entry, readEntry, type Write } from "@trexkit/editing";
import { currentLocale } from "@trexkit/ui/core";

// One box stands for one field of all the records that are being edited, whose record keys are `keys`.

/** What a record holds without its edits. A new one starts with the default. */
function unedited(draft: Draft, key: string, field: Field): Value {
  return draft.records.record(key) ? draft.stored(key, field) : defaultOf(field);
}

const isSame = (a: Entry, b: Entry): boolean => a.value === b.value && a.bad === b.bad;

export function storedValuesDiffer(draft: Draft, keys: readonly string[], field: Field): boolean {
  const [first, ...rest] = keys.map((key) => unedited(draft, key, field));
  return rest.some((value) => value !== first);
}

/** Undefined when the records differ. `typed` keeps the person's own spelling, while it still stands for the value. */
export function boxText(
  draft: Draft,
  keys: readonly string[],
  field: Field,
  typed?: string,
): string | undefined {
  const [first, ...rest] = keys.map(
    (key): Entry => draft.edit(key, field) ?? { value: unedited(draft, key, field) },
  );
  if (!first || !rest.every((entry) => isSame(entry, first))) return undefined;
  if (typed !== undefined && isSame(readEntry(field, typed), first)) return typed;
  return first.bad ?? formatEntry(field, first.value, currentLocale());
}

export function boxWrites(keys: readonly string[], field: Field, text: string): Write[] {
  const entry = readEntry(field, text);
  const replacesDefault = entry.value === null && entry.bad === undefined && defaultOf(field) !== null;
  return keys.map((key) => ({
    address: { key, field },
    entry: replacesDefault ? { ...entry, replacesDefault } : entry,
  }));
}

/** A form that shows only defaults has no edits, and saving it must still add its records. */
export function defaultWrites(draft: Draft, keys: readonly string[], fields: readonly Field[]): Write[] {
  const withDefault = fields.filter((field) => defaultOf(field) !== null);
  return keys
    .filter((key) => !draft.records.record(key) && !draft.edits.hasKey(key))
    .flatMap((key) =>
      withDefault.map((field) => ({ address: { key, field }, entry: { value: defaultOf(field) } })),
    );
}
