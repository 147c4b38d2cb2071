import { Draft, RecordCache } from "@trexkit/editing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { consensusOf } from "./consensus";
import { moveItem, readItems, toItem } from "./items";
import { draftRanking, rankingWrites } from "./votes";

const item = (label) => toItem(label, label);
const votesOf = (rankings) =>
  rankings.flatMap((ranking, voter) =>
    [...ranking].map((label, index) => ({ username: `u${voter}`, item: item(label), rank: index + 1 })),
  );
const labels = (items) => items.map(({ label }) => label);
const table = (names, rows) => ({
  columns: names.map((name) => ({ name, id: name, type: "string" })),
  rows: rows.map((row) =>
    row.map((cell) => (typeof cell === "object" ? cell : { value: cell, label: String(cell) })),
  ),
});
const TEXT = { id: "f", column: "f", name: "Item", type: "text" };
const read = (tables, settings = {}, field = TEXT) =>
  readItems(
    tables,
    field,
    { item: { name: "Month" }, columns: [], startOrder: "natural", ...settings },
    "en-US",
  );

test("partial rankings and ties count as the docs say", () => {
  const { voters, standings } = consensusOf(votesOf(["ABC", "BA", "D"]));
  expect(voters).toBe(3);
  expect(standings.map((s) => [s.place, s.item.label, s.points, s.meanRank, s.votes])).toEqual([
    [1, "A", 5, 1.5, 2],
    [1, "B", 5, 1.5, 2],
    [3, "D", 3, 1, 1],
    [4, "C", 1, 3, 1],
  ]);
});

test("on full rankings an item's points are one for each voter plus one for each item that it beats", () => {
  const ranking = fc.shuffledSubarray([..."ABCDE"], { minLength: 5 });
  fc.assert(
    fc.property(fc.array(ranking, { minLength: 1 }), (rankings) => {
      for (const {
        item: { label },
        points,
      } of consensusOf(votesOf(rankings)).standings) {
        expect(points).toBe(rankings.flatMap((order) => order.slice(order.indexOf(label))).length);
      }
    }),
    { seed: 1 },
  );
});

test("months that arrive backwards start in the order that the author set", () => {
  const months = [table(["Month"], [["December"], ["April"], ["May"], ["January"]])];
  expect(labels(read(months).items)).toEqual(["January", "April", "May", "December"]);
  expect(labels(read(months, { startOrder: "data" }).items)).toEqual(["December", "April", "May", "January"]);
  expect(labels(read(months, { startOrder: "reversed" }).items)).toEqual([
    "January",
    "May",
    "April",
    "December",
  ]);
  const numbered = [
    table(
      ["Month"],
      [[{ value: 10, label: "a" }], [{ value: null, label: "Null" }], [{ value: 2, label: "z" }]],
    ),
  ];
  expect(read(numbered, {}, { ...TEXT, type: "integer" }).items.map(({ value }) => value)).toEqual([
    2,
    10,
    null,
  ]);
});

test("the tables of a dual axis merge into one row for each item", () => {
  const tables = [
    table(
      ["Month", "Sales"],
      [
        ["May", 1],
        ["June", 2],
        ["June", 3],
      ],
    ),
    table(["Profit", "Month"], [[9, "May"]]),
  ];
  expect([...read(tables, { columns: [{ name: "Sales" }, { name: "Profit" }] }).details.values()]).toEqual([
    ["1", "9"],
    ["*", ""],
  ]);
  expect(() => read(tables, { item: { name: "Region" } })).toThrow('"Region" is not on the sheet');
});

test("a move shifts the items between, and stops at either end", () => {
  const items = [..."ABCD"].map(item);
  expect(
    [
      [0, 2],
      [3, -5],
      [1, 99],
    ].map(([from, to]) => labels(moveItem(items, from, to)).join("")),
  ).toEqual(["BCAD", "DABC", "ACDB"]);
});

test("a shorter ranking empties the ranks after it, and does not take in those that another page adds", () => {
  const fields = ["Item", "Label"].map((name) => ({ id: name, name, type: "text" }));
  const layout = { dataset: { fields }, item: fields[0], label: fields[1] };
  const draft = new Draft(new RecordCache());
  const store = (labels, seq) => {
    for (const [index, Label] of [...labels].entries())
      draft.records.putRead(`[${index + 1}]`, seq, { username: "ann", values: { Item: Label, Label } });
    draft.compareWithStored(layout.dataset);
  };
  store("ABC", 1);
  for (const { address, entry } of rankingWrites([item("A"), toItem(null, "Null")], draft, layout))
    draft.write(address, entry);
  expect(draft.edits.keys()).toEqual(["[2]", "[3]"]);
  store("XBCDE", 2);
  expect(draftRanking(draft, layout).map(({ value }) => value)).toEqual(["A", null]);
  expect(draft.inConflict("[1]", layout.item)).toBe(true);
});
