import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Grant } from "@trexkit/contract";
import { onEachDatabase } from "@trexkit/store/testing";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readSheet } from "read-excel-file/node";
import { expect, test, vi } from "vitest";
import { mergeCell } from "../src/import/merge";
import { AMOUNT, BO, FEB, heading, JAN, lines, MAR, setUpPlan } from "./plan";
import { ANA, scratch } from "./support";
import { typeInto } from "./type-into";

const NOTE = { name: "Note", type: "text" } as const;
const MIA = { ...ANA, username: "mia", role: "member" } as const;
const codes = ({ remarks }) => remarks.map(({ code }) => code);

async function longExport({ save }) {
  const path = join(scratch(), "plan.xlsx");
  await save(path, { format: "xlsx" });
  return readFileSync(path);
}

onEachDatabase((kind) => {
  test("only what was changed in the file is imported, and a cell changed on both sides must be settled", async () => {
    const plan = await setUpPlan({}, kind);
    const file = typeInto(await plan.exported(), { B2: 1, C2: 2, D2: 3, B3: null, C4: 4, C3: 5 });
    await plan.enter("Tent", FEB, 200);
    await plan.enter("Tent", MAR, null);
    await plan.enter("Stove", FEB, 5);
    await plan.enter("Stove", MAR, 220);
    await plan.enter("Rope", MAR, 320);
    const before = await plan.amounts();

    const preview = await plan.load(file, { dryRun: true });
    expect(lines(preview.changes)).toEqual([
      `B2 Tent ${JAN}: 10.00 > 1.00`,
      `B3 Stove ${JAN}: 20.00 > null`,
      `C4 Rope ${FEB}: null > 4.00`,
    ]);
    expect(lines(preview.conflicts)).toEqual([
      `C2 Tent ${FEB}: 200.00 > 2.00`,
      `D2 Tent ${MAR}: null > 3.00`,
    ]);
    expect(preview.conflicts.map(({ username }) => username)).toEqual(["bo", "bo"]);
    expect(lines(preview.newer)).toEqual([
      `D3 Stove ${MAR}: 220.00 > 22.00`,
      `D4 Rope ${MAR}: 320.00 > null`,
    ]);
    await expect(plan.load(file, { mine: ["D2"] })).rejects.toMatchObject({
      code: "ERR_CONFLICT",
      details: { cellConflicts: [{ column: "C", row: 2 }] },
    });
    expect(await plan.amounts()).toEqual(before);

    const report = await plan.load(file, { conflicts: "theirs", mine: ["D2"], seen: preview.seq });
    expect(report).toMatchObject({ inserted: 2, updated: 1, deleted: 1, seq: preview.seq + 1 });
    expect(await plan.amounts()).toEqual({ Tent: [1, 200, 3], Stove: [null, 5, 220], Rope: [30, 4, 320] });
  });

  test("a repeat with an idempotency key gets the first report, even while the first is under way", async () => {
    const plan = await setUpPlan({ mode: "many" }, kind);
    const file = `Product,Month,Amount\nLamp,${JAN},1\n`;
    const [first, second] = await Promise.all([1, 2].map(() => plan.load(file, { idempotencyKey: "k" })));
    expect([second, await plan.load(file, { idempotencyKey: "k" })]).toEqual([first, first]);
    expect(await plan.stored()).toHaveLength(8);
    await expect(plan.load(`${file}Mat,${JAN},1`, { idempotencyKey: "k" })).rejects.toMatchObject({
      code: "ERR_IDEMPOTENCY_KEY_REUSED",
    });
  });
});

test("a saved value is replaced only by a person who saw it, and a value typed in the file is dropped only by their choice", () => {
  const value = fc.constantFrom(null, 1, 2, 3);
  const side = fc.constantFrom(undefined, "mine" as const, "theirs" as const);
  const versions = fc.record({ file: value, saved: value, base: value, seen: value });
  fc.assert(
    fc.property(versions, side, side, ({ file, saved, base, seen }, chosen, general) => {
      const verdict = mergeCell({ file, saved, base, seen }, chosen, general);
      const isOpen = verdict.kind === "conflict" && verdict.open;
      if (verdict.write)
        expect(saved === seen && (saved === base || (chosen ?? general) === "mine")).toBe(true);
      else if (file !== base && file !== saved && !isOpen) expect(chosen ?? general).toBe("theirs");
    }),
    { seed: 17, numRuns: 3000 },
  );
});

test("the sheet has labels, empty cells, totals as formulas and frozen headers", async () => {
  const plan = await setUpPlan();
  const file = await plan.exported();
  expect(await readSheet(file)).toEqual([
    ["Product", "Jan 2026", "Feb 2026", "Mar 2026", "Total"],
    ["Tent", 10, 11, 12, 33],
    ["Stove", 20, 21, 22, 63],
    ["Climbing rope", 30, null, null, 30],
    ["Total", 60, 32, 34, 126],
  ]);
  const parts = unzipSync(file);
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toMatch(
    /topLeftCell="B2" state="frozen".*<f>SUM\(B2:D2\)<.*<f>SUM\(E2:E4\)</,
  );
  expect(strFromU8(parts["xl/styles.xml"])).toContain('formatCode="#,##0.00"');
});

test("no choice covers what a colleague saves after the preview, or while the import waits for the dataset", async () => {
  const plan = await setUpPlan();
  const file = typeInto(await plan.exported(), { B2: 1, C2: 2 });
  await plan.enter("Tent", JAN, 100);
  const { seq: seen } = await plan.load(file, { dryRun: true });
  await plan.enter("Tent", JAN, 101);
  const refusal = (column) => ({ details: { cellConflicts: [{ column, row: 2 }] } });
  await expect(plan.load(file, { seen, conflicts: "mine", mine: ["B2"] })).rejects.toMatchObject(
    refusal("B"),
  );

  const transaction = plan.store.records.transaction.bind(plan.store.records);
  vi.spyOn(plan.store.records, "transaction").mockImplementationOnce(async (...call) => {
    await plan.enter("Tent", FEB, 200);
    return transaction(...call);
  });
  await expect(plan.load(file, { mine: ["B2"] })).rejects.toMatchObject(refusal("C"));
  expect((await plan.amounts()).Tent).toEqual([101, 200, 12]);
});

test("a file without a commit names whose values it replaces, and leaves what they save after the preview", async () => {
  const plan = await setUpPlan();
  await plan.enter("Tent", JAN, 100);
  const file = `Product,Month,Amount\nTent,${JAN},10\nTent,${FEB},11\nTent,${MAR},3\n`;
  const preview = await plan.load(file, { dryRun: true });
  expect(preview.origin).toBeUndefined();
  expect(preview.replaced).toEqual([{ username: "bo", cells: 1, at: expect.any(String) }]);
  await plan.enter("Tent", FEB, 200);
  await plan.load(file, { seen: preview.seq });
  expect((await plan.amounts()).Tent).toEqual([10, 200, 3]);
});

test("a file can be imported twice, changed further, or be one of several copies of an export", async () => {
  const plan = await setUpPlan();
  const exported = await plan.exported();
  const first = typeInto(exported, { B2: 1 });
  await plan.load(first);
  expect(await plan.load(first)).toMatchObject({ changeCount: 0, conflictCount: 0, seq: 2 });
  await plan.load(typeInto(exported, { B3: 2 }));
  expect(await plan.amounts()).toMatchObject({ Tent: [1, 11, 12], Stove: [2, 21, 22] });

  const further = await plan.load(typeInto(first, { B2: 5, C2: 6 }), { conflicts: "mine", mine: ["B3"] });
  expect(further).toMatchObject({
    conflicts: [{ username: "ana", own: true }],
    newer: [{ column: "B", row: 3 }],
  });
  expect(await plan.amounts()).toMatchObject({ Tent: [5, 6, 12], Stove: [20, 21, 22] });

  await plan.enter("Rope", MAR, 9);
  await plan.load(exported, { overwrite: true });
  expect(await plan.amounts()).toEqual({ Tent: [10, 11, 12], Stove: [20, 21, 22], Rope: [30, null, null] });
});

test("a conflict names who wrote the cell, not who last changed another field of its record", async () => {
  const plan = await setUpPlan({ fields: [AMOUNT, NOTE] });
  const file = typeInto(await plan.exported(), { B2: 1, C2: 2, D2: 3 });
  await plan.enter("Tent", JAN, 100, BO);
  await plan.enter("Tent", JAN, { Note: "agreed" }, ANA);
  await plan.enter("Tent", FEB, 200, ANA);
  await plan.enter("Tent", FEB, { Note: "agreed" }, BO);
  await plan.enter("Tent", MAR, null, ANA);
  const { conflicts } = await plan.load(file, { dryRun: true });
  expect(conflicts.map(({ username, own }) => [username, own])).toEqual([
    ["bo", undefined],
    ["ana", true],
    ["ana", true],
  ]);
});

test("values that a filter or a row rule kept out of the file are neither cleared nor replaced unasked", async () => {
  const plan = await setUpPlan();
  const filtered = await plan.exported({ rows: [heading("Rope")] });
  const added = await plan.load(typeInto(filtered, { A7: "Tent", B7: 1 }), { dryRun: true });
  expect([added.changes, lines(added.conflicts)]).toEqual([[], [`B7 Tent ${JAN}: 10.00 > 1.00`]]);
  expect(added.remarks).toContainEqual({ code: "empty-cells", count: 2 });

  const grants: Grant[] = [{ to: "everyone", access: "write", where: [{ key: "Product", in: ["Rope"] }] }];
  await plan.store.rights.set(ANA, plan.id, { grants });
  const narrow = await plan.exported({}, MIA);
  expect((await readSheet(narrow))[1]).toEqual(["Tent", null, null, null, 0]);
  expect(await plan.load(typeInto(narrow, { B4: 3 }))).toMatchObject({
    updated: 1,
    deleted: 0,
    origin: { username: "mia" },
  });
  // Someone with fewer rights learns nothing of the other rows, and changes only their own.
  const theirs = await plan.load(
    typeInto(await plan.exported(), { B4: 4 }),
    { dryRun: true, skipReadOnly: true },
    MIA,
  );
  expect([lines(theirs.changes), theirs.conflicts, theirs.newer]).toEqual([
    [`B4 Rope ${JAN}: 3.00 > 4.00`],
    [],
    [],
  ]);
});

test("a change to a month that was locked after the export is refused, or left out on request", async () => {
  const plan = await setUpPlan();
  const file = typeInto(await plan.exported(), { B2: 1, C2: 2 });
  await plan.store.rights.lock(ANA, plan.id, { reason: "Closed", where: [{ key: "Month", in: [JAN] }] });
  await expect(plan.load(file)).rejects.toMatchObject({
    details: { badCells: [{ row: 2, column: "B", readOnly: { code: "locked" } }] },
  });
  expect((await plan.load(file, { skipReadOnly: true })).remarks).toContainEqual({
    code: "read-only-cells",
    count: 1,
  });
  expect((await plan.amounts()).Tent).toEqual([10, 2, 12]);
});

test("a total that was typed over is named, and changes nothing", async () => {
  const plan = await setUpPlan();
  const report = await plan.load(typeInto(await plan.exported(), { E2: 500, C5: 1, E5: 593 }));
  expect(report).toMatchObject({ changeCount: 0, remarks: [{ code: "typed-totals", names: ["E2", "C5"] }] });
});

test("labels that repeat, or that read as a total or as another value, come back as their own keys", async () => {
  const plan = await setUpPlan();
  const rows = [
    heading("Tent", "Stove"),
    heading("Stove", "Total"),
    heading(null, ""),
    heading("Rope", "stove "),
  ];
  const members = [heading(JAN, "Q1"), heading(FEB, "Q1"), heading(MAR, "01/02/2026")];
  const file = typeInto(await plan.exported({ rows, members }), { B2: 1, C3: 2, D4: 3, D5: 4 });
  expect(lines((await plan.load(file)).changes)).toEqual([
    `B2 Tent ${JAN}: 10.00 > 1.00`,
    `C3 Stove ${FEB}: 21.00 > 2.00`,
    `D4  ${MAR}: null > 3.00`,
    `D5 Rope ${MAR}: null > 4.00`,
  ]);
});

test("a table with a column for each field comes back too, even if a field is called Total", async () => {
  const plan = await setUpPlan({ fields: [AMOUNT, { ...AMOUNT, name: "Total" }] });
  const file = await plan.exported({
    acrossKeyId: undefined,
    rows: [JAN, FEB].map((month) => ({ values: ["Rope", month], labels: ["Rope", `Month ${month[6]}`] })),
    members: [{ values: [], labels: [] }],
    columns: [
      ...plan.dataset.fields.map(({ id }) => ({ kind: "entry" as const, member: 0, fieldId: id })),
      { kind: "total", parts: [0, 1] },
    ],
  });
  const report = await plan.load(typeInto(file, { D3: 5 }));
  expect([lines(report.changes), report.remarks]).toEqual([[`D3 Rope ${FEB}: null > 5.00`], []]);
});

test("fields are followed through renames, and a removed one's figures land nowhere", async () => {
  const plan = await setUpPlan({ fields: [AMOUNT, { ...AMOUNT, name: "Cost" }] });
  const [wide, long] = [
    typeInto(await plan.exported(), { B2: 1 }),
    typeInto(await longExport(plan), { C3: 2 }),
  ];
  const [amount, cost] = plan.dataset.fields;
  await plan.store.datasets.update(ANA, plan.id, { fields: [{ ...amount, name: "Revenue" }, cost] });
  await plan.store.datasets.update(ANA, plan.id, {
    fields: [
      { ...amount, name: "Revenue" },
      { ...cost, name: "Amount" },
    ],
  });
  for (const file of [wide, long])
    expect((await plan.load(file)).changes).toMatchObject([{ field: "Revenue" }]);
  await plan.store.datasets.update(ANA, plan.id, { fields: [{ ...cost, name: "Amount" }] });
  await expect(plan.load(wide)).rejects.toMatchObject({ details: { refusal: { code: "which-field" } } });
});

test("emptying a cell keeps a record that has other values, and a required one only goes with its record", async () => {
  const plan = await setUpPlan({ fields: [{ ...AMOUNT, required: true }, NOTE] });
  const exported = await plan.exported();
  await plan.enter("Tent", FEB, { Note: "keep" });
  await expect(plan.load(typeInto(exported, { C2: null }))).rejects.toMatchObject({
    details: { badCells: [{ row: 2, column: "C", problem: { code: "required" } }] },
  });
  expect(await plan.load(typeInto(exported, { B2: null, C2: 5 }))).toMatchObject({ deleted: 1, updated: 1 });
  expect((await plan.stored())[0]).toEqual(["Tent", FEB, "5.00", "keep"]);
});

test("an export from another dataset, another history or with its sheet altered is compared as any file is", async () => {
  const [plan, other] = [await setUpPlan(), await setUpPlan()];
  const file = typeInto(await plan.exported(), { B2: null });
  await other.enter("Rope", JAN, 300);
  const foreign = await other.load(file, { dryRun: true });
  expect([foreign.origin, lines(foreign.changes), codes(foreign)]).toEqual([
    undefined,
    [`B4 Rope ${JAN}: 300.00 > 30.00`],
    ["other-dataset", "empty-cells"],
  ]);

  const parts = unzipSync(file);
  const origin = "xl/worksheets/sheet2.xml";
  parts[origin] = strToU8(strFromU8(parts[origin]).replace(/(r="A2".*?preserve">.{20})/, "$1x"));
  expect(codes(await plan.load(zipSync(parts), { dryRun: true }))).toContain("damaged-origin");

  await plan.sql(`update trexkit_commit set "AT_UTC" = '2020-01-01 00:00:00.000' where "SEQ" = 1`);
  expect(codes(await plan.load(file, { dryRun: true }))).toContain("other-history");
});

test("in a one-per-user dataset a table holds its exporter's records, and a long export copies nobody's", async () => {
  const plan = await setUpPlan({ mode: "one-per-user" });
  const anas = await plan.exported();
  expect((await readSheet(await plan.exported({}, BO)))[1]).toEqual(["Tent", null, null, null, 0]);
  expect(await plan.load(anas, { dryRun: true }, BO)).toMatchObject({
    inserted: 7,
    remarks: [{ code: "other-user", name: "ana" }],
  });
  await plan.enter("Lamp", JAN, 5);
  expect(await plan.load(typeInto(await longExport(plan), { C2: 1 }))).toMatchObject({
    inserted: 0,
    updated: 1,
    unchanged: 7,
  });
});

test("the long form remembers its commit too, and deletes nothing", async () => {
  const plan = await setUpPlan({ fields: [AMOUNT, NOTE] });
  const file = typeInto(await longExport(plan), { C2: 1, C3: null, A8: null, B8: null, C8: null });
  await plan.enter("Tent", JAN, { Note: "checked" });
  await plan.enter("Tent", MAR, null);
  await plan.enter("Stove", JAN, 200);
  expect((await plan.load(file)).remarks).toEqual([{ code: "missing-rows", count: 1 }]);
  expect(await plan.amounts()).toEqual({
    Tent: [1, null, null],
    Stove: [200, 21, 22],
    Rope: [30, null, null],
  });
  expect((await plan.stored()).slice(0, 2)).toEqual([
    ["Tent", JAN, "1.00", "checked"],
    ["Tent", FEB, null, null],
  ]);

  const comments = await setUpPlan({ mode: "many" });
  const twin = typeInto(await longExport(comments), { A9: "Tent", B9: JAN, C9: 10 });
  expect(await comments.load(twin)).toMatchObject({ inserted: 1, unchanged: 7 });
});

test("a table that points at nothing is refused", async () => {
  const plan = await setUpPlan();
  await expect(plan.exported({ columns: [{ kind: "total", parts: [0] }] })).rejects.toThrow(
    "stand before it",
  );
  await expect(plan.exported({ columns: [{ kind: "entry", member: 0, fieldId: "x" }] })).rejects.toThrow(
    "Reload the table",
  );
  await expect(plan.exported({ members: [heading("soon")] })).rejects.toThrow('"Month" must be');
  await expect(plan.exported({ acrossKeyId: "x" })).rejects.toThrow("not a key");
});
