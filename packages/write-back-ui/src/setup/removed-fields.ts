import type { Field } from "@trexkit/contract";
import type { FieldDraft } from "./field-draft";
import type { DatasetDraft } from "./setup";

/**
 * The field whose values a new one of the same name could take up: one that was removed in this dialog, or else the
 * latest of those that were removed before.
 */
export function removedNamesake(
  field: FieldDraft,
  draft: DatasetDraft,
  removed: readonly Field[],
): Field | undefined {
  if (field.stored) return undefined;
  const name = field.name.trim().toLowerCase();
  return [...removed, ...(draft.stored?.fields ?? [])]
    .filter(({ id }) => !draft.fields.some(({ stored }) => stored?.id === id))
    .reverse()
    .find((each) => each.name.toLowerCase() === name);
}

/** Whether the draft brings back a field that its dataset no longer has. */
export function isRestored({ stored }: FieldDraft, draft: DatasetDraft): boolean {
  return stored !== undefined && !draft.stored?.fields.some(({ id }) => id === stored.id);
}

export function restoredIds(draft: DatasetDraft): string[] {
  return draft.fields.flatMap((field) => (field.stored && isRestored(field, draft) ? [field.stored.id] : []));
}
