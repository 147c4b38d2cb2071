import { expect, test } from "vitest";
import { barsOf } from "./support";

const field = (name, local) => ({ name, id: `[ds].[${local}]` });
const [SALES, MEAN] = [field("SUMME(Sales)", "sum:Sales:qk"), field("MITTELW(Sales)", "avg:Sales:qk")];
const NAMES = field("Kennzahlennamen", ":Measure Names");
const VALUES = field("Kennzahlwerte", "Multiple Values");
const named = (label, { id }) => ({ value: label, label, measureId: id });
const FOLDED = [
  [named("Sales", SALES), 30],
  [named("Durchschn. Sales", MEAN), 10],
];
const valuesOf = (source) => barsOf(source).map(([, value]) => value);
const manual = (...manualSteps) => ({ order: "manual", manualSteps, total: "none", subtotal: "none" });

test.each([["AVG(Sales)"], ["平均(Sales)"], ["Avg. Sales"], ["avg:Sales"]])(
  "a manual order that puts %s first holds for a German viewer",
  (key) => {
    const settings = manual(key);
    expect(valuesOf({ value: [SALES, MEAN], rows: [[30, 10]], settings })).toEqual([10, 30]);
    expect(valuesOf({ step: [NAMES], value: [VALUES], rows: FOLDED, settings })).toEqual([10, 30]);
  },
);

test("so does one of members joined with measures", () => {
  const source = { step: ["Region", "Size"], value: [SALES, MEAN], rows: [["East", "S/M", 30, 10]] };
  expect(valuesOf({ ...source, settings: manual("S/M/AVG(Sales)") })).toEqual([10, 30]);
});

test("a tile's measure is found among translated rows of Measure Names by its id", () => {
  const rows = FOLDED.map((row) => ["East", ...row]);
  const source = { columns: ["Region", NAMES, VALUES], step: ["Region"], rows, settings: { total: "none" } };
  expect(valuesOf({ ...source, value: [MEAN] })).toEqual([10]);
  expect(valuesOf({ ...source, value: [SALES] })).toEqual([30]);
});
