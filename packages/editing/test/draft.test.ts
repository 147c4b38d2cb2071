import { expect, test } from "vitest";
import { Draft, RecordCache, readEntry } from "../src";
import { draftToText, fillDraft } from "../src/drafts/draft-text";

const AMOUNT = { id: "a", name: "Amount", type: "decimal", scale: 2 };

test("a kept draft meets the rules as they are now, and damaged entries are left out", () => {
  const draft = new Draft(new RecordCache());
  draft.records.putRead("[3]", 1, { username: "ann", values: { a: "1.00" } });
  for (const [index, text] of ["500", "1.234", "2"].entries())
    draft.write({ key: `[${index + 1}]`, field: AMOUNT }, readEntry(AMOUNT, text));
  const kept = JSON.parse(draftToText(draft));
  kept.edits.push(null, ["x", "a", {}], ["[4]", "a", { value: {}, base: null }]);
  const restored = new Draft(new RecordCache());
  expect(fillDraft(restored, JSON.stringify(kept))).toBe(true);
  restored.recheck({ fields: [{ ...AMOUNT, scale: 3, max: "100" }] });
  expect(Array.from(restored.edits.entries(), ([, , { value, bad, base }]) => [value, bad, base])).toEqual([
    [null, "500", null],
    ["1.234", undefined, null],
    ["2.000", undefined, "1.000"],
  ]);
  expect(["", "[]", '{"version":2}'].map((text) => fillDraft(restored, text))).toEqual([false, false, false]);
});

test("text of only spaces is no value", () => {
  expect(readEntry({ id: "n", name: "Note", type: "text" }, " \n\u3000")).toEqual({ value: null });
});

test("an answer that is older than what the cache has does not replace it", () => {
  const records = new RecordCache();
  const record = (value) => ({ username: "bob", values: { a: value } });
  records.putChange("[1]", 7, record(7), false);
  records.putRead("[1]", 5, undefined);
  records.putSaved("[1]", 6, record(6));
  expect(records.value("[1]", "a")).toBe(7);
});
