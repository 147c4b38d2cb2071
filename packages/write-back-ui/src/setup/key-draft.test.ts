import { expect, test } from "vitest";
import { columnNamed, dimensionsOf, keysFor } from "./key-draft";

const column = (name, local, type = "string") => ({ name, id: `[ds].[${local}]`, type });
const names = (keys) => keys.map(({ definition }) => definition.name);

const REGION = column("Region", "none:Region:nk");
const ORDERED = column("JAHR(Ordered)", "yr:Ordered:ok", "int");
const SHIPPED = column("JAHR(Shipped)", "yr:Shipped:ok", "int");

test("neither a measure nor Measure Names is suggested, and names are plain", () => {
  const columns = [
    REGION,
    ORDERED,
    column("MONAT(Month)", "tmn:Month:ok", "date"),
    column("Kennzahlennamen", ":Measure Names"),
    column("Kennzahlwerte", "Multiple Values", "float"),
    column("SUMME(Umsatz)", "sum:Umsatz:qk", "float"),
    column("STDEV(Sales)", "std:Sales:qk", "float"),
  ];
  expect(names(keysFor(dimensionsOf(columns)))).toEqual(["Region", "Year", "Month"]);
});

test.each([
  [
    [ORDERED, SHIPPED],
    ["Year of Ordered", "Year of Shipped"],
  ],
  [
    [column("Year", "none:Year:nk"), ORDERED],
    ["Year", "Year of Ordered"],
  ],
  [
    [REGION, column("ATTR(Region)", "attr:Region:nk")],
    ["Region", "ATTR(Region)"],
  ],
  [
    [column("MONTH(Day)", "mn:Day:ok"), column("MONTH(Day)", "tmn:Day:ok")],
    ["MONTH(Day)", "MONTH(Day) 2"],
  ],
])("names that would be the same are told apart: %j", (columns, expected) => {
  expect(names(keysFor(columns))).toEqual(expected);
});

test("a typed name stays when other keys are ticked, and is not suggested again", () => {
  const [key] = keysFor([REGION]);
  const typed = [{ ...key, definition: { ...key.definition, name: "Year" }, named: true }];
  expect(names(keysFor([REGION, ORDERED], typed))).toEqual(["Year", "Year of Ordered"]);
});

test("a stored key finds the column that it was named after, if only one fits", () => {
  for (const name of ["Year", "Year of Ordered", "YEAR(Ordered)"])
    expect(columnNamed([REGION, ORDERED], name)).toBe(ORDERED);
  expect(columnNamed([ORDERED, SHIPPED], "Year")).toBeUndefined();
});
