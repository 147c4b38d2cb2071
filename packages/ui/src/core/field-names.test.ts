import { setLanguage } from "@trexkit/texts";
import { CATALOGUES } from "@trexkit/texts/catalogues";
import { expect, test } from "vitest";
import { readableName } from "./field-names";

test.each([
  ["en", "SUM(Sales)", undefined, "Sum of Sales"],
  ["en", "MITTELW(Sales)", "[ds].[avg:Sales:qk]", "Average of Sales"],
  ["de", "SUM(Sales)", undefined, "Summe von Sales"],
  ["ja", "月(Day)", "[ds].[tmn:Day:ok]", "Day の月"],
  ["en", "ATTR(Region)", undefined, "Region"],
  ["en", "集計(Ratio)", "[ds].[usr:Calculation_1:qk]", "Ratio"],
  ["en", "MONTH(Month)", undefined, "Month"],
  ["en", "STDEV(Sales)", undefined, "STDEV(Sales)"],
  ["en", "GDP(real)", undefined, "GDP(real)"],
])("in %s, %s (%s) reads as %s", (language, name, id, readable) => {
  setLanguage(language, "en-US", CATALOGUES[language]);
  expect(readableName({ name, id })).toBe(readable);
});
