import type { Draft } from "./draft";

/** What a draft has entered for a record, in a form that can be compared. */
function entriesOf({ edits, expected }: Draft, key: string): string {
  const entered = [
    ...Array.from(edits.entries([key]), ([, id, { value, bad }]) => JSON.stringify([id, value, bad ?? null])),
    ...Array.from(expected.entries([key]), ([, id, { value }]) => JSON.stringify([id, value, null])),
  ];
  return entered.sort().join();
}

/**
 * Adds another draft's cells, and returns true; or, if both have entered a record differently, adds nothing. A mixture of
 * two comments, or of two rankings, would be something that nobody typed.
 */
export function mergeDraft(draft: Draft, other: Draft): boolean {
  if (other.size === 0) return true;
  const has = (key: string): boolean => draft.edits.hasKey(key) || draft.expected.hasKey(key);
  const keys = other.keys();
  if (keys.some((key) => has(key) && entriesOf(draft, key) !== entriesOf(other, key))) return false;
  const added = keys.filter((key) => !has(key));
  for (const [key, fieldId, edit] of other.edits.entries(added)) draft.edits.set(key, fieldId, edit);
  for (const [key, fieldId, value] of other.expected.entries(added)) draft.expected.set(key, fieldId, value);
  return true;
}
