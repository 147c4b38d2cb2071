import { expect, test } from "vitest";
import { toDraft } from "./field-draft";
import { mergeDraft } from "./merge-draft";

const field = (id: string, more = {}) => ({ id, column: id, name: id, type: "integer", ...more });
const dataset = (name: string, fields) => ({ id: "plan", name, mode: "one", keys: [], fields });

test("an author's typing and another author's changes both survive", () => {
  const stored = dataset(
    "Plan",
    ["both", "theirs", "gone", "edited", "dropped"].map((id) => field(id)),
  );
  const [both, theirs, gone, edited] = stored.fields.map((each) => toDraft(each, "en-US"));
  const mine = toDraft({ name: "mine", type: "text" }, "en-US");
  const fields = [{ ...both, help: "Typed" }, theirs, gone, { ...edited, max: "5" }, mine];
  const now = dataset("Budget", [
    field("both", { max: 9 }),
    field("theirs", { name: "Renamed" }),
    field("dropped"),
    field("added"),
  ]);

  const merged = mergeDraft({ stored, name: "Plan", mode: "one", keys: [], fields }, now, "en-US");
  expect(merged).toMatchObject({ stored: now, name: "Budget" });
  expect(merged.fields.map(({ stored, name, max, help }) => [stored?.id, name, max, help])).toEqual([
    ["both", "both", "9", "Typed"],
    ["theirs", "Renamed", "", ""],
    [undefined, "edited", "5", ""],
    [undefined, "mine", "", ""],
    ["added", "added", "", ""],
  ]);
  expect(mergeDraft({ stored, name: "Typed", keys: [], fields }, now, "en-US").name).toBe("Typed");
});
