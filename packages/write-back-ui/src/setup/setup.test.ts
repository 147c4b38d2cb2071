import { expect, test } from "vitest";
import { toDraft } from "./field-draft";
import { mergeDraft } from "./merge-draft";
import { removedNamesake, restoredIds } from "./removed-fields";
import { checkDraft, storedDataset } from "./setup";

const field = (id: string, name = id) => ({ id, column: id, name, type: "text" });
const typed = (inputs) => ({ ...toDraft({ name: "Status", type: "text" }, "en-US"), ...inputs });
const dataset = (fields, keys = []) => ({ id: "plan", name: "Plan", mode: "one", keys, fields });

test.each([
  [{ type: "choice", options: "" }, ["options"]],
  [{ type: "choice", options: "Open\nOpen" }, ["options"]],
  [{ type: "decimal", scale: "19" }, ["scale"]],
  [{ maxLength: "0" }, ["maxLength"]],
  [{ type: "integer", min: "5", max: "1" }, ["min"]],
  [{ help: "?".repeat(100_000) }, ["help"]],
  [{ name: " " }, ["name"]],
  [{ name: "", type: "choice" }, ["name", "options"]],
])("an error marks the box that holds its cause: %#", (inputs, marked) => {
  const draft = typed(inputs);
  const { fieldErrors, refusal } = checkDraft(
    { name: "Plan", mode: "one", keys: [], fields: [draft] },
    [],
    "en-US",
  );
  expect(Object.keys(fieldErrors.get(draft.handle))).toEqual(marked);
  expect(refusal).toBeDefined();
});

test("another dataset's keys are mapped as their namesakes were", () => {
  const earlier = [{ definition: field("a", "Territory"), field: { name: "Region" } }];
  const { keys } = storedDataset(dataset([], [field("b", "Territory")]), [], [], "en-US", earlier);
  expect(keys.map(({ field }) => field)).toEqual([{ name: "Region" }]);
});

test("a new field is offered the latest removed field of its name that is not in use", () => {
  const removed = [field("first", "Status"), field("second", "Status"), field("other")];
  const added = typed({ name: " status" });
  const offered = (stored, fields) =>
    removedNamesake(added, { stored: dataset(stored), fields }, removed)?.id;
  expect(offered([], [added])).toBe("second");
  expect(offered([field("unsaved", "Status")], [added])).toBe("unsaved");
  expect(offered([], [toDraft(removed[1], "en-US"), added])).toBe("first");
  expect(removedNamesake(typed({ name: "New" }), { fields: [] }, removed)).toBeUndefined();
});

test("a field that is being brought back outlasts another author's change, even the same one", () => {
  const back = field("back");
  const draft = { stored: dataset([]), name: "Plan", keys: [], fields: [toDraft(back, "en-US")] };
  const merged = (fields) => mergeDraft(draft, dataset(fields), "en-US");
  expect(restoredIds(merged([field("theirs")]))).toEqual(["back"]);
  expect(merged([back]).fields).toHaveLength(1);
  expect(restoredIds(merged([back]))).toEqual([]);
});
