// biome-ignore-all format: a sheet is easier to see with its rows on one line
import { expect, test } from "vitest";
import { readTable } from "../src/read";
import { formula, workbook } from "./sheets";
import { fileOf, setUp } from "./support";

const HEAD = ["Team", "Item", "Cost"];
const [A, B, C] = [["Ops", "Rent", 10], ["Ops", "Power", 20], ["Lab", "Glass", 40]];
const csv = (...rows) => rows.map((row) => row.join(",")).join("\n");
const COSTS = {
  name: "Costs",
  mode: "one",
  keys: [{ name: "Team", type: "text" }, { name: "Item", type: "text" }],
  fields: [{ name: "Cost", type: "number" }],
};

test.each([
  ["merged keys", workbook({ rows: [HEAD, A, [null, "Power", 20], C], merges: ["A2:A3"] }), [A, B, C], ['in "Team" to all']],
  ["a merged amount, over a value that it hides", workbook({ rows: [HEAD, A, B, C], merges: ["C2:C3"] }), [A, ["Ops", "Power", null], C], ['in "Cost" once']],
  ["a total of filtered rows", workbook({ rows: [HEAD, A, B, C, ["Total", null, 50]], hidden: [3] }), [A, B, C], ["filtered out: 3.", "Left out row 5"]],
  ["a total that averages", workbook({ rows: [HEAD, A, B, ["Total", null, formula("SUBTOTAL(101,Costs[Cost])", 15)]] }), [A, B], ["Left out row 4"]],
  ["a total on top", workbook({ rows: [HEAD, ["Total", null, formula("SUM(C3:C4)", 30)], A, B] }), [A, B], ["Left out row 2"]],
  ["a sum without a label", workbook({ rows: [HEAD, A, B, [null, null, formula("SUM($C$2:C3)", 30)]] }), [A, B], ["Left out row 4"]],
  ["a record that is a sum", workbook({ rows: [HEAD, A, B, ["Ops", "Site", formula("SUM(C2:C3)", 30)]] }), [A, B, ["Ops", "Site", 30]], []],
  ["subtotals", csv(HEAD, A, B, ["Ops Total", "", 30], C, ["", "Subtotal", 40], ["Grand Total", "", 70]), [A, B, C], ["rows 4, 6, 7,"]],
  ["a last total with a longer label, and a footnote", csv(HEAD, A, B, ["Total costs", "", 30], [], ["Source: ledger"]), [A, B], ["table: A6.", "Left out row 4"]],
  ["such a label among other lines", csv(HEAD, A, B, ["Total costs", "x", 30], C), [A, B, ["Total costs", "x", 30], C], []],
  ["a total of rounded amounts", csv(HEAD, ["a", "b", 1000], ["c", "d", 2000], ["Total", "", 3001]), [["a", "b", 1000], ["c", "d", 2000]], ["Left out row 4"]],
  ["remarks beside the table", workbook({ rows: [HEAD, [...A, "ask Jo"], B, C, [null, null, null, null, "old"]] }), [A, B, C], ["table: D2, E5."]],
  ["a remark in a spreadsheet's CSV", csv([...HEAD, ""], [...A, ""], [...B, "ask Jo"]), [A, B], ["table: D3."]],
  ["a remark after a figure in a CSV without padding", csv(HEAD, A, [...B, "ask Jo"], [...C, "", "see page 2"]), [A, B, C], ["table: D3, E4."]],
  ["a sentence that records follow", csv(HEAD, A, [], ["Research and development"], B), [A, ["Research and development", null, null], B], []],
])("%s, in an import and in the workbench", async (_, content, rows, parts) => {
  const expected = { rows, notes: parts.map((part) => expect.stringContaining(part)) };
  expect(await readTable(fileOf(content))).toMatchObject(expected);
  const { load, stored } = await setUp(COSTS);
  const { notes } = await load(content);
  expect({ rows: await stored(), notes }).toEqual(expected);
});

test.each([
  ["a name with a comma", [HEAD, A, C, ["Ops", "Power", "gas", 20]]],
  ["thousands", [HEAD, A, C, ["Ops", "Power", 1, "000 USD"]]],
  ["a currency before the figure", [HEAD, A, C, ["Ops", "Unit", 4, "USD 20"]]],
  ["thousands before a text", [["Team", "Cost", "Item"], ["Ops", 10, "Rent"], ["Lab", 4, 500, "Glass"], ["Ops", 1, "000", "Power"]]],
])("a CSV row that was shifted by %s is refused", async (_, rows) => {
  const { load } = await setUp(COSTS);
  const { badCells } = await load(csv(...rows), { dryRun: true });
  expect(badCells).toContainEqual(expect.objectContaining({ row: 4, column: "D" }));
});

test("a merged number fills its rows where it is a key, in a sheet of many pieces", async () => {
  const rows = Array.from({ length: 3000 }, (_, at) => [`Item ${at}`, at % 2 ? null : at, 1]);
  const merges = rows.flatMap((_, at) => (at % 2 ? [] : [`B${at + 2}:B${at + 3}`]));
  const content = workbook({ rows: [["Item", "Team id", "Cost"], ...rows], merges });
  const filled = rows.map(([item], at) => [item, at - (at % 2), 1]);
  expect((await readTable(fileOf(content))).rows).toEqual(filled);
  const { load, stored } = await setUp({ ...COSTS, keys: [COSTS.keys[1], { name: "Team id", type: "integer" }] });
  await load(content);
  expect(await stored()).toEqual(filled);
});

test.each([
  ["notes as wide as most of the table", [["Plan"], ["By", "Jo", null, "Draft"], ["Rev", 3], [...HEAD, "Year"], [...A, 1], [...B, 2]]],
  ["pairs above a gap", [["Author", "Jo", "Finance"], ["Revision", 3, "final"], [], HEAD, A, B]],
  ["group names", [["Where", "Where", "Where", "Where"], [...HEAD, "Year"], [...A, 1], [...B, 2]]],
  ["remarks in most rows", [HEAD, [...A, "x"], [...B, "y"]]],
  ["a second table below", [HEAD, A, B, C, [], ["Who", "What", "Sum"], A]],
])("the workbench finds the header despite %s", async (_, rows) => {
  const { columns } = await readTable(fileOf(workbook({ rows })));
  expect(columns.slice(0, 3).map(({ name }) => name)).toEqual(HEAD);
});

test("the workbench passes over a cover, but not over data for a larger sheet", async () => {
  const cover = { name: "Cover", rows: [["Title", "Costs"], ["Owner", "Jo"], ["State", "Draft"]] };
  const costs = { name: "Costs", rows: [HEAD, A, B, C] };
  const rates = { name: "Rates", rows: [["Code", "Rate"], ...Array.from({ length: 60 }, (_, at) => [`c${at}`, at])] };
  for (const sheets of [[cover, costs], [costs, rates], [cover, costs, rates]]) {
    expect((await readTable(fileOf(workbook(...sheets)))).rows).toEqual([A, B, C]);
  }
});
