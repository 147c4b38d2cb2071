import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { TableColumn } from "@trexkit/contract";
import { readSheet } from "read-excel-file/node";
import { expect, test } from "vitest";
import { editInCalc, HAS_LIBREOFFICE } from "./libreoffice";
import { AMOUNT, FEB, JAN, lines, MAR, setUpPlan } from "./plan";
import { ANA, awkwardRecords, EVERY_TYPE, scratch, setUp } from "./support";

if (!HAS_LIBREOFFICE)
  process.stderr.write(
    "Left out: the round trip through LibreOffice. Install it, with soffice on the PATH.\n",
  );

/** Calc itself changes a text that reads like a twice-escaped character. */
const survivesCalc = (values) => !JSON.stringify(values).includes("_x005F_");

test.runIf(HAS_LIBREOFFICE)(
  "exports that LibreOffice has opened, changed and saved import with exactly those changes",
  { timeout: 120_000 },
  async () => {
    const folder = scratch();
    const [simple, series, long, across] = ["simple", "series", "long", "across"].map((name) =>
      join(folder, `${name}.xlsx`),
    );

    const plan = await setUpPlan();
    writeFileSync(simple, await plan.exported());

    const wide = await setUpPlan({ fields: [AMOUNT, { name: "Note", type: "text" }] });
    await wide.store.rights.lock(ANA, wide.id, { reason: "Closed", where: [{ key: "Month", in: [JAN] }] });
    const columns = [0, 1, 2].flatMap((member): TableColumn[] => [
      {
        kind: "measure",
        member,
        name: "Amount",
        additive: true,
        decimals: 0,
        before: "$",
        values: [1, 2, member],
      },
      ...wide.dataset.fields.map(({ id }) => ({ kind: "entry" as const, member, fieldId: id })),
    ]);
    columns.push({ kind: "total", parts: [0, 3, 6] }, { kind: "total", parts: [1, 4, 7] });
    writeFileSync(series, await wide.exported({ columns }));

    const awkward = await setUp(
      { ...EVERY_TYPE, keys: [...EVERY_TYPE.keys, { name: "Name", type: "text" }] },
      awkwardRecords(200)
        .filter(survivesCalc)
        .map((values, at) => ({ ...values, Name: ["a", " a", "e\u0301", "", null][at % 5] })),
    );
    await awkward.save(long, { format: "xlsx" });
    const awkwardKeys = await setUp(
      {
        ...EVERY_TYPE,
        keys: [EVERY_TYPE.fields[0], { name: "Id", type: "integer" }],
        fields: EVERY_TYPE.fields.slice(1),
      },
      awkwardRecords(70)
        .filter(survivesCalc)
        .slice(0, 60)
        .map((values, Id) => ({ ...values, Id: Id % 3 ? Id : -Id })),
    );
    await awkwardKeys.save(across, { format: "xlsx", across: "Id" });

    await editInCalc({
      [simple]: `
        Cell("C2").Formula = "=B2*1.5"
        Cell("D3").String = ""
        Cell("C4").Value = 1234.5
        sheet.unprotect("")
        Sort("A2:E4", 1)
        sheet.Rows.insertByIndex(2, 1)
        Cell("A3").String = "Lamp"
        Cell("B3").Value = 7
        sheet.Columns.insertByIndex(3, 1)
        Cell("D1").String = "April 2026"
        Cell("D5").Value = 13
        Cell("H2").String = "ask Bo about this"`,
      [series]: `
        Cell("C3").Value = 99
        Cell("B3").Value = 99
        Cell("F3").Value = 5
        Cell("G3").String = "=not a formula"
        Cell("M1").String = Cell("C3").CellProtection.IsLocked & " " & Cell("F3").CellProtection.IsLocked & " " & Cell("L3").CellProtection.IsLocked & " " & sheet.isProtected()
        sheet.unprotect("")
        Cell("C3").Value = 10
        Cell("B3").Value = 1
        sheet.Rows.removeByIndex(3, 1)
        sheet.Columns.removeByIndex(7, 3)`,
      [long]: 'Cell("D2").Value = 4.25',
      [across]: "",
    });

    await plan.enter("Tent", JAN, 100);
    const report = await plan.load(readFileSync(simple));
    expect(lines(report.changes)).toEqual([
      `C2 Rope ${FEB}: null > 1234.50`,
      `B3 Lamp ${JAN}: null > 7.00`,
      `E4 Stove ${MAR}: 22.00 > null`,
      `C5 Tent ${FEB}: 11.00 > 15.00`,
      "D5 Tent 2026-04-01: null > 13.00",
    ]);
    expect(report.remarks.map(({ code }) => code)).toEqual(["beside-table"]);
    expect(await plan.amounts()).toEqual({
      Tent: [100, 15, 12, 13],
      Stove: [20, 21, null],
      Rope: [30, 1234.5, null],
      Lamp: [7, null, null],
    });

    // The totals are Calc's own, after a row and a month were deleted.
    expect(await readSheet(series)).toEqual([
      [
        null,
        "Jan 2026",
        "Jan 2026",
        "Jan 2026",
        "Feb 2026",
        "Feb 2026",
        "Feb 2026",
        "Total",
        "Total",
        "True False True True",
      ],
      [
        "Product",
        "Amount (Tableau)",
        "Amount",
        "Note",
        "Amount (Tableau)",
        "Amount",
        "Note",
        "Amount (Tableau)",
        "Amount",
        null,
      ],
      ["Tent", 1, 10, null, 1, 5, "=not a formula", 2, 15, null],
      ["Climbing rope", 0, 30, null, 1, null, null, 1, 30, null],
      ["Total", 1, 40, null, 2, 5, null, 3, 45, null],
    ]);
    const ofSeries = await wide.load(readFileSync(series));
    expect(lines(ofSeries.changes)).toEqual([
      `F3 Tent ${FEB}: 11.00 > 5.00`,
      `G3 Tent ${FEB}: null > =not a formula`,
    ]);
    expect(ofSeries).toMatchObject({
      updated: 1,
      deleted: 0,
      remarks: expect.arrayContaining([{ code: "missing-rows", count: 1 }]),
    });

    const ofLong = await awkward.load(readFileSync(long), { dryRun: true });
    expect([...ofLong.badCells, ...ofLong.changes]).toMatchObject([{ row: 2, column: "D", value: "4.250" }]);
    const ofAcross = await awkwardKeys.load(readFileSync(across), { dryRun: true });
    expect([...ofAcross.badCells, ...ofAcross.changes, ...ofAcross.remarks]).toEqual([]);
    expect(ofAcross.unchanged).toBe(60);
  },
);
