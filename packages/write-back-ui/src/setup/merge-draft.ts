import type { Dataset, Field } from "@trexkit/contract";
import { type FieldDraft, isUntouched, toDraft } from "./field-draft";
import { isRestored } from "./removed-fields";
import type { DatasetDraft } from "./setup";

/** The field as it is now, with the inputs that the author has changed. */
function mergeField(draft: FieldDraft, before: Field, now: Field, locale: string): FieldDraft {
  const untouched = new Map(Object.entries(toDraft(before, locale)));
  const typed = Object.entries(draft).filter(([input, text]) => text !== untouched.get(input));
  return { ...toDraft(now, locale), ...Object.fromEntries(typed) };
}

/** Carries an author's unsaved changes over to the dataset as someone else has left it. */
export function mergeDraft(draft: DatasetDraft, now: Dataset, locale: string): DatasetDraft {
  const kept = draft.fields.flatMap((field): FieldDraft[] => {
    const { stored } = field;
    if (!stored) return [field];
    const current = now.fields.find(({ id }) => id === stored.id);
    if (current) return [mergeField(field, stored, current, locale)];
    if (isRestored(field, draft)) return [field];
    // It has been removed. What the author typed for it stays, as a new field.
    return isUntouched(field, locale) ? [] : [{ ...field, stored: undefined }];
  });
  const known = [...(draft.stored?.fields ?? []), ...kept.map(({ stored }) => stored)];
  const added = now.fields.filter(({ id }) => !known.some((field) => field?.id === id));
  return {
    ...draft,
    stored: now,
    name: draft.name === draft.stored?.name ? now.name : draft.name,
    fields: [...kept, ...added.map((field) => toDraft(field, locale))],
  };
}
