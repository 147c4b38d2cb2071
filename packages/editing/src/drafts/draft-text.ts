import { isObject } from "@trexkit/api-client/tableau";
import type { Value } from "@trexkit/contract";
import type { Draft, Edit } from "./draft";

// A draft as it is kept on the server and in the tab's storage.
const FORMAT_VERSION = 1;

const isValue = (value: unknown): value is Value =>
  value === null || /^(string|number|boolean)$/.test(typeof value);

function isEdit(edit: unknown): edit is Edit {
  return isObject(edit) && isValue(edit.value) && isValue(edit.base) && typeof (edit.bad ?? "") === "string";
}

/** The cells of a list whose third member passes the test. */
function cellsIn<Item>(list: unknown, isItem: (item: unknown) => item is Item): [string, string, Item][] {
  return (Array.isArray(list) ? list : []).filter(
    (cell) =>
      Array.isArray(cell) && /^\[.*\]/s.test(cell[0]) && typeof cell[1] === "string" && isItem(cell[2]),
  );
}

/** Empty when nothing is unsaved. */
export function draftToText(draft: Draft): string {
  if (draft.size === 0) return "";
  return JSON.stringify({
    version: FORMAT_VERSION,
    saveKey: draft.saveKey,
    edits: Array.from(draft.edits.entries(), ([key, id, edit]) => [key, id, { ...edit, refusal: undefined }]),
    expected: Array.from(draft.expected.entries(), ([key, id, { value }]) => [key, id, value]),
  });
}

/** Fills an empty draft, leaving out damaged cells. Returns false for text that it can't read at all. */
export function fillDraft(draft: Draft, text: string): boolean {
  let kept: unknown;
  try {
    kept = JSON.parse(text);
  } catch {
    return false;
  }
  if (!isObject(kept) || kept.version !== FORMAT_VERSION) return false;
  draft.saveKey = typeof kept.saveKey === "string" ? kept.saveKey : undefined;
  for (const [key, id, edit] of cellsIn(kept.edits, isEdit)) draft.edits.set(key, id, edit);
  for (const [key, id, value] of cellsIn(kept.expected, isValue)) draft.expected.set(key, id, { value });
  return true;
}
