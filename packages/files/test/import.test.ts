import type { DatasetDefinition } from "@trexkit/contract";
import { invalidInput } from "@trexkit/store";
import { onEachDatabase } from "@trexkit/store/testing";
import { expect, test, vi } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { ANA, setUp } from "./support";

const PLAN: DatasetDefinition = {
  name: "Plan",
  mode: "one",
  keys: [
    { name: "Sales Region", type: "text" },
    { name: "Month", type: "date" },
  ],
  fields: [
    { name: "Amount", type: "decimal", scale: 2, required: true },
    { name: "Units", type: "integer" },
    { name: "Note", type: "text" },
  ],
};
const BO = { ...ANA, username: "bo", role: "admin" } as const;
const HEADER = "Sales Region,Month,Amount,Units,Note\n";
const many = (count: number) =>
  Array.from({ length: count }, (_, index) => `R${index},2026-01-01,1,,\n`).join("");

onEachDatabase((kind) => {
  test("inserts, updates by key and leaves the rest, as its preview said, with an audit row for each change", async () => {
    const { load, stored, sql } = await setUp(PLAN, [], kind);
    await load(`${HEADER}East,2026-01-01,1,5,keep\nWest,2026-01-01,2,6,\n,2026-01-01,3,7,\n`);
    const before = await stored();
    const file =
      "AMOUNT,month,sales_region,Colour\n10,2026-01-01,East,red\n2.0,2026-01-01,West,\n3,2026-01-01,,\n4,2026-02-01,East,\n";
    const preview = await load(file, { dryRun: true });
    expect(preview).toMatchObject({ inserted: 1, updated: 1, unchanged: 2, badCellCount: 0 });
    expect(preview.notes).toEqual([
      expect.stringContaining('"Colour"'),
      expect.stringContaining('"Units", "Note"'),
    ]);
    expect(await stored()).toEqual(before);
    expect(await load(file, {}, BO)).toEqual({
      ...preview,
      seq: 2,
      replaced: [expect.objectContaining({ username: "ana" })],
    });
    expect(await stored()).toEqual([
      ["East", "2026-01-01", "10.00", 5, "keep"],
      before[1],
      before[2],
      ["East", "2026-02-01", "4.00", null, null],
    ]);
    const audit = await sql(`select "ACTIONNAME" from historical_audit where "USERNAME" = 'bo' order by 1`);
    expect(audit.flat()).toEqual(["EDIT_DATA", "INSERT_DATA"]);
  });

  test("what a colleague saves between the check and the saving is compared again, and the import is one commit", async () => {
    const { load, stored, store, id } = await setUp(PLAN, [], kind);
    const transaction = store.records.transaction.bind(store.records);
    vi.spyOn(store.records, "transaction").mockImplementationOnce(async (...call) => {
      await load(`${HEADER}R0,2026-01-01,1,,\nR1050,2026-01-01,9,,\n`, {}, BO);
      return transaction(...call);
    });
    expect(await load(HEADER + many(1100))).toMatchObject({ inserted: 1098, updated: 1, unchanged: 1 });
    expect((await stored()).map(([, , amount]) => amount)).toEqual(Array(1100).fill("1.00"));
    expect((await store.records.query(ANA, id, { limit: 1 })).seq).toBe(2);
  });

  test("a stop after some batches were written leaves nothing", async () => {
    const { load, stored } = await setUp(PLAN, [], kind);
    const stop = new AbortController();
    const onProgress = ({ phase, done }) =>
      phase === "saving" && done > 1000 && stop.abort(new Error("Stop"));
    await expect(load(HEADER + many(1100), { onProgress, signal: stop.signal })).rejects.toThrow("Stop");
    expect(await stored()).toEqual([]);
  });
});

test.each([
  [
    "German Excel",
    "Plan 2026;;;;\r\n;;;;\r\nsales region ;MONTH;Amount;Units;Note\r\nEast;04.03.2026;1.234,50 €;1.200;007\r\nSumme;;1.234,50 €;;\r\n",
  ],
  ["a serial", `${HEADER}East,46085,1234.5,1200.0,007`],
  ["a compact date and grouped thousands", `${HEADER}East,20260304,"1,234.50","1,200",007`],
  ["only whole thousands", `${HEADER}East,"March 4, 2026",1.2345E+03,"1,200", 007 `],
  ["a date with midnight", `${HEADER}East,2026/03/04 00:00,1 234.5,１２００,007`],
])("%s gives the clean record", async (_, file) => {
  const { load, stored } = await setUp(PLAN);
  await load(file);
  expect(await stored()).toEqual([["East", "2026-03-04", "1234.50", 1200, "007"]]);
});

test("a refusal by the store names the file's rows, not places in a batch", async () => {
  const unchanged = { "Sales Region": "R0", Month: "2026-01-01", Amount: "1" };
  const { store, load } = await setUp(PLAN, [unchanged]);
  const problems = [
    { record: 0, field: "Amount", message: "Too much." },
    { record: 2, otherRecord: 1, message: "Two changes have the same keys." },
  ];
  const transaction = store.records.transaction.bind(store.records);
  vi.spyOn(store.records, "transaction").mockImplementation((actor, id, work) =>
    transaction(actor, id, (tx) => work({ ...tx, apply: () => Promise.reject(invalidInput(problems)) })),
  );
  await expect(load(HEADER + many(4))).rejects.toMatchObject({
    message: "Row 3: Too much.",
    details: {
      badCells: [
        { row: 3, field: "Amount" },
        { row: 5, message: "Rows 4 and 5: Two changes have the same keys." },
      ],
    },
  });
});

test("a workbook gives what Excel shows, from the sheet that has the columns", async () => {
  const { load, stored } = await setUp(PLAN);
  const data = [HEADER.trim().split(","), ["East", 46085, 0.1 + 0.2, 1200, { value: 7, format: "000" }]];
  const other = [
    ["A", "Month"],
    [1, 2],
  ];
  await load(
    await writeExcelFile([
      { sheet: "Other", data: other },
      { sheet: "Plan", data },
    ]).toBuffer(),
  );
  expect(await stored()).toEqual([["East", "2026-03-04", "0.30", 1200, "007"]]);
});

test("every bad cell is listed by row and column, and nothing is saved", async () => {
  const { load, stored } = await setUp(PLAN);
  const file = `${HEADER}${many(1500)}\nA,2026-02-30,,1.5,\nB,2026-01-01 10:00,0.001,,"two\nlines"\nR3,1 Jan 2026,1,,\nC,2026-01-01,1,234,5,x\n`;
  const error = await load(file).catch((thrown) => thrown);
  expect(error.details.badCells.map(({ row, column = "" }) => column + row)).toEqual([
    "B1503",
    "C1503",
    "D1503",
    "B1504",
    "C1504",
    "1505",
    "F1506",
  ]);
  expect(error.details.badCells[2].message).toBe(
    'Row 1503, column D ("Units"): "1.5" must be a whole number, such as 42.',
  );
  expect(error.details.badCells[5].message).toContain("same keys as row 5");
  expect(await stored()).toEqual([]);

  let heard = 0;
  const preview = await load(HEADER + many(1200).replaceAll(",1,", ",x,"), {
    dryRun: true,
    onBadCell: () => heard++,
  });
  expect([preview.badCells.length, preview.badCellCount, heard]).toEqual([1000, 1200, 1200]);
});

test("a date far down settles those above it, and a locale settles the rest", async () => {
  const { load } = await setUp(PLAN);
  const file = `${HEADER}East,03/04/2026,1,,\n${many(4000)}`;
  const month = async (content, locale?) => (await load(content, { dryRun: true, locale })).sample[0].Month;
  await expect(month(file)).rejects.toMatchObject({
    code: "ERR_FILE_AMBIGUOUS",
    details: { ambiguity: { row: 2, field: "Month" } },
  });
  expect(await month(`${file}West,13/04/2026,1,,`)).toBe("2026-04-03");
  expect(await month(`${HEADER}East,03/04/2026,1,,`, "en-US")).toBe("2026-03-04");
  expect(await month(`${HEADER}East,26/03/04,1,,`, "ja")).toBe("2026-03-04");
});

test.each([
  ["Month,Amount\n2026-01-01,1", 'no column for "Sales Region"'],
  ["Sales Region,Month,Sum\nEast,2026-01-01,1", 'any of "Amount"'],
  ["Sales Region,Month,Amount,amount\nEast,2026-01-01,1,2", "Columns C and D"],
  ["Sales Region,Month,Note\nEast,2026-01-01,x", "1 bad cell"],
  [`${HEADER}East,2026-01-01,"1,234",,`, "--locale en-US for 1234"],
  [`${HEADER}East,2026-01-01,1,1.200,`, "--locale de-DE for 1200"],
])("%j is refused", async (file, message) => {
  await expect((await setUp(PLAN)).load(file)).rejects.toThrow(message);
});

test("a record called Total is kept unless it holds the sums", async () => {
  const { load } = await setUp(PLAN);
  expect(await load(`${HEADER}East,,1,,\nWest,,2,,\nTotal,,9,,`)).toMatchObject({
    inserted: 3,
    remarks: [{ code: "total-kept", row: 4 }],
  });
});

test("`many` adds every row, and `one-per-user` touches only the importer's records", async () => {
  const file = `${HEADER}East,2026-01-01,1,,\n`;
  const comments = await setUp({ ...PLAN, mode: "many" });
  expect(await comments.load(`${file}East,2026-01-01,1,,`)).toMatchObject({ inserted: 2 });
  const votes = await setUp({ ...PLAN, mode: "one-per-user" });
  await votes.load(file);
  expect(await votes.load(file, {}, BO)).toMatchObject({ inserted: 1 });
  expect(await votes.load(file.replace(",1,", ",2,"))).toMatchObject({ updated: 1 });
  expect((await votes.stored()).map((row) => row[2])).toEqual(["2.00", "1.00"]);
});
