import { expect, test } from "vitest";
import { matchRows, toEncodings, tupleIdOf } from "./viz";

const table = (names, rows) => ({
  columns: names.map((name) => ({ name, id: name, type: "string" })),
  rows: rows.map((row) => row.map((value) => ({ value, label: String(value) }))),
});

test("tuple ids count from 1 and run on across pages", () => {
  expect([0, 9_999, 10_000, 24_999].map(tupleIdOf)).toEqual([1, 10_000, 10_001, 25_000]);
});

test("the active Marks card is read, and the extension's own while none is active", () => {
  const card = (primitiveType, ...names) => ({
    primitiveType,
    encodings: names.map((name) => ({ id: "value", field: { name, fieldId: `[${name}]` } })),
  });
  const marksSpecifications = [card("bar", "Other"), card("viz-extension", "Sales", "Costs")];
  const names = (activeMarksSpecificationIndex) =>
    toEncodings({ marksSpecifications, activeMarksSpecificationIndex }).value.map(({ name }) => name);
  expect(names(1)).toEqual(["Sales", "Costs"]);
  expect(names(-1)).toEqual(["Sales", "Costs"]);
  expect(names(0)).toEqual(["Other"]);
  expect(toEncodings({ marksSpecifications: [], activeMarksSpecificationIndex: -1 })).toEqual({});
});

test("every table of a selection is matched, whatever its columns", () => {
  const summary = table(
    ["Region", "Sales", "Profit"],
    [
      ["East", 1, 5],
      ["null", 2, 6],
      [null, 2, 6],
      ["West", 3, 7],
    ],
  );
  const selection = [
    table(["Sales", "Region"], [[2, null]]),
    table(["Region", "Profit", "Tooltip"], [["West", 7, "x"]]),
    table(["Unrelated"], [["East"]]),
    table([], []),
  ];
  expect([...matchRows(summary, selection)]).toEqual([2, 3]);
});
