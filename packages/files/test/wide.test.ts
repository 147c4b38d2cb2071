import { expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { AMOUNT, FEB, JAN, lines, MAR, PLAN, setUpPlan } from "./plan";
import { setUp } from "./support";

const UNITS = { name: "Units", type: "integer" } as const;
const BY_TEXT = { ...PLAN, keys: [PLAN.keys[0], { name: "Month", type: "text" } as const] };

test.each([
  ["ISO dates", `Product,${JAN},${FEB}\nTent,1,2\nStove,,4`],
  [
    "short months, with totals",
    "Product,Jan-26,Feb-26,Q1 2026,Total\nTent,1,2,3,3\nStove,,4,4,4\nTotal,1,6,7,7",
  ],
  [
    "a title, German and a comment",
    "Plan 2026;;;\n;;;\nproduct;Januar 2026;Februar 2026;Comment\nTent;1,00;2,00;ok\nStove;;4;",
  ],
  ["the year above", ",2026,\nProduct,Jan,Feb\nTent,1,2\nStove,,4"],
  [
    "Tableau's crosstab",
    "\tMonth\tMonth\nProduct\tJanuary 2026\tFebruary 2026\nTent\t1\t2\nStove\t\t4\nGrand Total\t1\t6",
  ],
  ["the key last, and a footnote", `${FEB},${JAN},Product\n2,1,Tent\n4,,Stove\n\n,,Source: our own guess`],
  ["an empty corner", "Our plan\n\n,Jan-26,Feb-26\nTent,1,2\nStove,,4"],
  ["a total with a longer label", "Product,Jan-26,Feb-26\nTent,1,2\nStove,,4\nTotal sales,1,6"],
  ["serials", "Product,46023,46054\nTent,1,2\nStove,,4"],
])("months across with %s", async (_, file) => {
  const { load, stored } = await setUp(PLAN);
  expect((await load(file)).remarks).toContainEqual({ code: "across", key: "Month", fields: ["Amount"] });
  expect((await stored()).sort()).toEqual([
    ["Stove", FEB, "4.00"],
    ["Tent", JAN, "1.00"],
    ["Tent", FEB, "2.00"],
  ]);
});

test.each([
  [
    "months above fields",
    ",Jan 2026,,Feb 2026,,Total,\nProduct,Amount,Units,Amount,Units,Amount,Units\nTent,1,2,3,4,4,6",
  ],
  [
    "the key's name in the upper row",
    "Product,Jan 2026,Jan 2026,Feb 2026,Feb 2026\n,Amount,Units,Amount,Units\nTent,1,2,3,4",
  ],
  ["fields above months", ",Amount,,Units,\nProduct,Jan 2026,Feb 2026,Jan 2026,Feb 2026\nTent,1,3,2,4"],
  [
    "both in one cell",
    "Product,Jan 2026 Amount,Units: Jan 2026,amount Feb 2026,Feb 2026 Units\nTent,1,2,3,4",
  ],
])("several fields: %s", async (_, file) => {
  const { load, stored } = await setUp({ ...PLAN, fields: [AMOUNT, UNITS] });
  await load(file);
  expect(await stored()).toEqual([
    ["Tent", JAN, "1.00", 2],
    ["Tent", FEB, "3.00", 4],
  ]);
});

test("a pivot table's groups, subtotals and date cells", async () => {
  const { load, stored } = await setUp({ ...PLAN, keys: [{ name: "Region", type: "text" }, ...PLAN.keys] });
  const month = (iso) => ({ value: new Date(iso), format: "mmm-yy" });
  const rows = [
    ["Region", "Product", month(JAN), month(FEB)],
    ["East", "Tent", 1, 2],
    [null, "Total Care", 3, null],
    ["East Total", null, 4, 2],
    ["West", null, null, null],
    [null, "Tent", null, 5],
    [null, null, 4, 7],
  ];
  const { remarks } = await load(await writeExcelFile(rows).toBuffer());
  expect((await stored()).map((values) => values.join(" "))).toEqual([
    `East Tent ${JAN} 1.00`,
    `East Tent ${FEB} 2.00`,
    `East Total Care ${JAN} 3.00`,
    `West Tent ${FEB} 5.00`,
  ]);
  expect(remarks).toEqual(
    expect.arrayContaining([
      { code: "totals-row", row: 4 },
      { code: "unnamed-rows", names: ["A7"] },
      { code: "carried-keys", names: ["A3", "A6"] },
    ]),
  );
});

test("what is unclear is asked, and the answer is taken", async () => {
  const { load } = await setUp({ ...PLAN, fields: [AMOUNT, UNITS] });
  const file = "Product,01/02/2026,01/03/2026\nTent,1,2";
  await expect(load(file)).rejects.toMatchObject({ code: "ERR_FILE_AMBIGUOUS" });
  await expect(load(file, { locale: "en-GB" })).rejects.toThrow('--field one of "Amount", "Units"');
  expect(lines((await load(file, { locale: "en-GB", field: "units" })).changes)).toEqual([
    `B2 Tent ${FEB}: null > 1`,
    `C2 Tent ${MAR}: null > 2`,
  ]);
});

test.each([
  ["Product,Jan,Feb\nTent,1,2", "have no year"],
  [`Product,${JAN},Jan-26\nTent,1,2`, "Columns B and C are both"],
  [`Product,${JAN},${FEB}\nTent,1,2\nTent,3,4`, "1 bad cell"],
  [`Product,${JAN},${FEB}\nTent,1,lots`, "1 bad cell"],
  [`Product,${JAN},${FEB}\nTent,1,234,5`, "1 bad cell"],
])("%j is refused", async (file, message) => {
  await expect((await setUpPlan()).load(file)).rejects.toThrow(message);
});

test("a text key takes months and the values in use for members, and other headings only on request", async () => {
  const { load } = await setUp(BY_TEXT, [{ Product: "Tent", Month: "January", Amount: 1 }]);
  const file = "Product,Jan,February,Stretch\nTent,2,3,4";
  const report = await load(file, { dryRun: true });
  expect(lines(report.changes)).toEqual(["B2 Tent January: 1.00 > 2.00", "C2 Tent February: null > 3.00"]);
  expect(report.remarks).toContainEqual({ code: "unknown-columns", names: ["Stretch"] });
  expect(await load(file, { dryRun: true, across: "month" })).toMatchObject({ changeCount: 3 });
});

test("a table lends its labels and its year, and an empty cell in one's own file clears nothing", async () => {
  const { load, table } = await setUpPlan();
  const report = await load("Product,Jan,Feb 2026\nClimbing rope,1,2\nTent,,11", { table });
  expect(lines(report.changes)).toEqual([`B2 Rope ${JAN}: 30.00 > 1.00`, `C2 Rope ${FEB}: null > 2.00`]);
  expect(report).toMatchObject({ unmatched: [], deleted: 0 });
  expect(report.remarks).toContainEqual({ code: "empty-cells", count: 1 });
});

test("a file that spells a new key in two ways is warned of", async () => {
  const { unmatched } = await (await setUp(PLAN)).load(`Product,${JAN}\nTent,1\nTENT.,2\nStove,3`);
  expect(unmatched).toEqual([{ row: 3, column: "A", keys: { Product: "TENT." }, suggestion: "Tent" }]);
});

test("new records that match no cell are named with what was probably meant, and can be left out", async () => {
  const { load, table, amounts } = await setUpPlan();
  const file = `Product,Month,Amount\ntent,${JAN},1\ntent,${FEB},1\nRope,2026-02-28,2\nLamp,${JAN},3\nRope,${MAR},4`;
  const near = [
    { row: 2, column: "A", keys: { Product: "tent" }, suggestion: "Tent" },
    { row: 4, column: "B", keys: { Month: "2026-02-28" }, suggestion: FEB },
  ];
  expect((await load(file, { dryRun: true })).unmatched).toEqual(near);
  const report = await load(file, { table, skipUnmatched: true });
  expect(report.unmatched).toEqual([...near, { row: 5, column: "A", keys: { Product: "Lamp" } }]);
  expect(report).toMatchObject({ unmatchedCount: 4, inserted: 1 });
  expect(await amounts()).toEqual({ Tent: [10, 11, 12], Stove: [20, 21, 22], Rope: [30, null, 4] });
});

test("months without a year are asked about, and run on into the next year in each series", async () => {
  const { load, stored } = await setUp({ ...PLAN, fields: [AMOUNT, UNITS] });
  const file = "Budget\n,Amount,,Units,\nProduct,December,Jan,Dec,Jan\nTent,1,3,2,4";
  await expect(load(file)).rejects.toMatchObject({
    message: expect.stringContaining("--year"),
    details: { refusal: { code: "which-year" } },
  });
  await load(file, { year: 2025 });
  expect(await stored()).toEqual([
    ["Tent", "2025-12-01", "1.00", 2],
    ["Tent", JAN, "3.00", 4],
  ]);
});

test("where the key holds months, headings are read so that each is the first of one", async () => {
  const plan = await setUpPlan();
  for (const months of ["2/1/2026,3/1/2026", "1/2/2026,1/3/2026"]) {
    const { sample } = await plan.load(`Product,${months}\nTent,1,2`, { dryRun: true });
    expect(sample.map(({ Month }) => Month)).toEqual([FEB, MAR]);
  }
  await expect(plan.load("Product,2/3/2026,3/4/2026\nTent,1,2")).rejects.toMatchObject({
    code: "ERR_FILE_AMBIGUOUS",
  });
});

test("a century that was guessed for a new month is named", async () => {
  const plan = await setUpPlan();
  const { remarks } = await plan.load("Product,Jan-26,Feb-49\nTent,1,2", { dryRun: true });
  expect(remarks).toContainEqual({ code: "centuries", name: "Month", years: ["2049"] });
});

test("a last row that is in use stays, even with a total's label and sum", async () => {
  const { load, stored } = await setUp(PLAN, [{ Product: "Total Care", Month: JAN, Amount: 9 }]);
  await load("Product,Jan-26\nTent,1\nStove,2\nTotal Care,3");
  expect(await stored()).toContainEqual(["Total Care", JAN, "3.00"]);
});
