import { expect, test } from "vitest";
import {
  describeField,
  findField,
  findSharedField,
  hasGone,
  isAdditive,
  isMeasure,
  parseReference,
} from "./index";

const column = (name, local, type = "float", source = "federated.1") => ({
  name,
  id: `[${source}].[${local}]`,
  type,
});

/** One sheet's ids, with their captions in English, German, French and Japanese. */
const SHEET = [
  ["none:Region:nk", "Region", "Region", "Region", "Region"],
  ["none:Weight (kg):ok", "Weight (kg)", "Weight (kg)", "Weight (kg)", "Weight (kg)"],
  ["yr:Day:ok", "YEAR(Day)", "JAHR(Day)", "ANNÉE(Day)", "年(Day)"],
  ["tmn:Day:qk", "MONTH(Day)", "MONAT(Day)", "MOIS(Day)", "月(Day)"],
  ["mn:Shipped:ok", "MONTH(Shipped)", "MONAT(Shipped)", "MOIS(Shipped)", "月（Shipped）"],
  ["sum:Sales:qk", "SUM(Sales)", "SUMME(Sales)", "SOMME(Sales)", "合計(Sales)"],
  ["avg:Sales:qk", "AVG(Sales)", "MITTELW(Sales)", "MOY(Sales)", "平均(Sales)"],
  ["sum:a:b]]:qk", "SUM(a:b])", "SUMME(a:b])", "SOMME(a:b])", "合計(a:b])"],
  ["usr:Calculation_17:qk", "AGG(Gap)", "AGG(Gap)", "AGG(Gap)", "集計(Gap)"],
  [":Measure Names", "Measure Names", "Kennzahlennamen", "Noms de mesures", "メジャー ネーム"],
  ["Multiple Values", "Measure Values", "Kennzahlwerte", "Valeurs de mesures", "メジャー バリュー"],
];
const LANGUAGES = [1, 2, 3, 4];
const sheetIn = (language, source) => SHEET.map((row) => column(row[language], row[0], "float", source));

test("a reference saved in any language finds its column in any other, with an id or without", () => {
  for (const author of LANGUAGES) {
    for (const viewer of LANGUAGES) {
      const columns = sheetIn(viewer, "sqlproxy.2");
      for (const [at, { name, id }] of sheetIn(author).entries()) {
        expect(findField(columns, { name, id }), id).toBe(columns[at]);
        expect(findField(columns, { name }), name).toBe(columns[at]);
      }
    }
  }
});

test("the id wins over the caption, and the caption serves when the id has gone", () => {
  const columns = [column("Region", "none:Zone:nk"), column("Area", "none:Region:nk")];
  expect(findField(columns, column("Region", "none:Region:nk", "string", "old"))).toBe(columns[1]);
  expect(findField(columns, column("Region", "none:Land:nk"))).toBe(columns[0]);
  expect(findField([column("JAHR(Datum)", "yr:Day:qk")], column("YEAR(Day)", "yr:Day:ok"))?.name).toBe(
    "JAHR(Datum)",
  );
  expect(findField([column("SUMME(Umsatz)", "sum:Sales:qk")], { name: "SUM(Sales)" })?.name).toBe(
    "SUMME(Umsatz)",
  );
});

test("ids tell apart what captions can't", () => {
  const months = [column("MONAT(Day)", "mn:Day:ok"), column("MONAT(Day)", "tmn:Day:ok")];
  expect(findField(months, column("MONTH(Day)", "tmn:Day:ok", "date", "old"))).toBe(months[1]);
  const blend = [
    column("SUM(Sales)", "sum:Sales:qk"),
    column("SUM(Sales)", "sum:Sales:qk", "float", "second"),
  ];
  expect(findField(blend, blend[1])).toBe(blend[1]);
});

test.each([
  ["QUARTER(Day)"],
  ["MAX(Sales)"],
  ["YEAR(Shipped)"],
  ["Sales"],
  ["SUM(Region)"],
  // The sheet has two columns made from Day, and this word does not say which.
  ["ปี(Day)"],
])("%s is not mistaken for another column", (name) => {
  expect(hasGone(sheetIn(2), { name })).toBe(true);
  expect(hasGone([], { name })).toBe(false);
});

test("an unknown word finds the only column made from its field, unless that one's word is as unknown", () => {
  expect(findField(sheetIn(1), { name: "เดือน(Shipped)" })?.name).toBe("MONTH(Shipped)");
  expect(findField([column("ปี(Shipped)", "yr:Shipped:ok")], { name: "เดือน(Shipped)" })).toBeUndefined();
});

test("a percent of the total is neither the sum nor additive", () => {
  const share = column("SUMME(Sales)", "pcto:sum:Sales:qk:2");
  expect(findField([share], column("SUM(Sales)", "sum:Sales:qk"))).toBeUndefined();
  expect([share, ...sheetIn(4)].filter(isAdditive).map(({ name }) => name)).toEqual([
    "合計(Sales)",
    "合計(a:b])",
  ]);
});

test("a field sought on all sheets is known by its id only in its own source", () => {
  const wanted = column("Order Date", "none:Date:qk", "date");
  expect(findSharedField([column("Hired", "Date", "date", "staff")], wanted)).toBeUndefined();
  expect(findSharedField([column("Order Date", "Day", "date", "staff")], wanted)?.name).toBe("Order Date");
  expect(findSharedField([column("Ordered", "Date", "date")], wanted)?.name).toBe("Ordered");
});

test.each([
  [column("SUMME(Umsatz)", "sum:Umsatz:qk"), true],
  [column("STDEV(Sales)", "std:Sales:qk"), true],
  [column("PCT90(Sales)", "pct90:Sales:qk"), true],
  [column("Anzahl von Orders", "cnt:Orders:ok", "int"), true],
  [column("ATTR(Region)", "attr:Region:nk", "string"), true],
  [column("Sales", "none:Sales:qk"), true],
  [column("Kennzahlwerte", "Multiple Values"), true],
  [column("Breitengrad (generiert)", "Latitude (generated)"), true],
  [column("JAHR(Day)", "yr:Day:qk", "int"), false],
  [column("Day", "none:Day:qk", "date"), false],
  [column("SUM(parts)", "none:SUM(parts):ok", "int"), false],
  [column("IN/OUT(Top)", "io:Top:nk", "bool"), false],
])("%j is a measure: %s", (field, expected) => {
  expect(isMeasure(field)).toBe(expected);
});

test("aggregation and date part come from the id, whatever the caption's word", () => {
  expect(describeField(column("ปี(Day)", "tyr:Day:qk"))).toMatchObject({ base: "Day", datePart: "year" });
  expect(describeField(column("x(Sales)", "ctd:Sales:qk"))).toMatchObject({ aggregation: "distinct-count" });
});

test("stored references of both versions are read", () => {
  const stored = ["YEAR(Day)", { name: "A", id: "[a]", type: "int" }, { id: "[a]" }, 7];
  expect(stored.map(parseReference)).toEqual([
    { name: "YEAR(Day)" },
    { name: "A", id: "[a]" },
    undefined,
    undefined,
  ]);
});
