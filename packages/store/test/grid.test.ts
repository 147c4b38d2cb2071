import type { Change, GridPage, GridQuery, Value } from "@trexkit/contract";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ana, ben, holdOpen, insert, onEachDatabase, remove, setUp, signedIn, update } from "./support";

const BY_MONTH = {
  keys: [
    { name: "Month", type: "date" },
    { name: "Region", type: "text" },
  ],
  fields: [{ name: "Plan", type: "decimal", scale: 2 }],
} as const;
const [JAN, FEB] = ["2027-01-01", "2027-02-01"];
const plan = (Region: Value, Month: string, Plan: string): Change => ({
  op: "insert",
  values: { Region, Month, Plan },
});
const writersOf = ({ writer, writers }: GridPage) =>
  writer.map((index) => (index < 0 ? "-" : writers[index]));

onEachDatabase((kind) => {
  test("places are read row by row, with the newest version of each record", async () => {
    const { store, dataset, apply } = await setUp(kind, BY_MONTH);
    const [west, gone] = await apply([plan("West", JAN, "1"), plan("West", FEB, "2"), plan(null, FEB, "3")]);
    await apply([update(west, { Plan: "4" }), remove(gone), plan("", JAN, "5")], ben);
    const rows = [["West"], [null], [""], ["west"], ["West"]];
    const query = { rows, across: { key: "Month", members: [JAN, FEB] } };

    const page = await store.records.grid(ana, dataset.id, query);
    expect(page).toEqual({
      seq: 2,
      fields: [dataset.fields[0].id],
      values: [["4.00", null, null, "3.00", "5.00", null, null, null, "4.00", null]],
      writers: ["ben", "ana"],
      writer: [0, -1, -1, 1, 0, -1, -1, -1, 0, -1],
    });
    const [stored] = (await store.records.query(ana, dataset.id)).records;
    expect(
      await store.records.grid(ana, dataset.id, {
        rows: [
          [FEB, "West"],
          [JAN, "West"],
        ],
        versions: true,
      }),
    ).toMatchObject({ ids: ["", west.id], versions: [0, 2], at: ["", stored.at] });
    const byRegion = { rows: [[FEB]], across: { key: "Region", members: ["West", null] } };
    expect((await store.records.grid(ana, dataset.id, byRegion)).values).toEqual([[null, "3.00"]]);
  });

  test("values of every type are those that a page of records gives, across slices", async () => {
    const { store, dataset, apply } = await setUp(kind, {
      keys: [{ name: "N", type: "decimal", scale: 1 }],
      fields: [
        // The look-up on SQLite has columns of these two names itself.
        { name: "key", type: "text" },
        { name: "value", type: "number" },
        { name: "Exact", type: "decimal", scale: 4 },
        { name: "Whole", type: "decimal", scale: 0 },
        { name: "Units", type: "integer" },
        { name: "Agreed", type: "boolean" },
        { name: "Due", type: "date" },
        { name: "Seen", type: "datetime" },
      ],
    });
    const digits = fc.bigInt(0n, 10n ** 18n - 1n).map(String);
    const samples = fc.sample(
      fc.record(
        {
          key: fc.oneof(fc.string({ unit: "grapheme" }), fc.constantFrom("[1]", "null", '"\\\n\u0001')),
          value: fc.double({ noNaN: true, noDefaultInfinity: true }),
          Exact: digits.map((text) => text.padStart(5, "0").replace(/\d{4}$/, ".$&")),
          Whole: digits,
          Units: fc.maxSafeInteger(),
          Agreed: fc.boolean(),
          Due: fc.constant("2028-02-29"),
          Seen: fc.constantFrom("2027-03-28T02:30:00.001", "2027-03-28T02:30:00"),
        },
        { requiredKeys: [] },
      ),
      { seed: 16, numRuns: 4_100 },
    );
    await apply(samples.map((values, N) => ({ op: "insert", values: { N, ...values } })));
    const { records } = await store.records.query(ana, dataset.id, { limit: 10_000 });
    const page = await store.records.grid(ana, dataset.id, { rows: samples.map((_, N) => [N]) });
    expect(page.values).toEqual(dataset.fields.map(({ name }) => records.map(({ values }) => values[name])));
  });

  test("row rules hide places, and one-per-user shows the caller's own", async () => {
    const { store, dataset, apply } = await setUp(kind, { mode: "one-per-user" });
    const mia = await signedIn(store, "mia");
    const grant = (regions: string[]) =>
      store.rights.set(ana, dataset.id, {
        grants: [{ to: "user", id: mia.id, access: "write", where: [{ key: "Region", in: regions }] }],
      });
    await grant(["West", "East", "North"]);
    await apply([insert("West", 1), insert("East", 2)], mia);
    await apply([insert("West", 3), insert("North", 4)]);
    await grant(["West", "North"]);
    const read = (actor) => store.records.grid(actor, dataset.id, { rows: [["West"], ["East"], ["North"]] });
    const page = await read(mia);
    expect([page.values[0], writersOf(page)]).toEqual([
      [1, null, null],
      ["mia", "-", "-"],
    ]);
    expect((await read(ana)).values[0]).toEqual([3, null, 4]);
    await expect(read(await signedIn(store, "zoe"))).rejects.toMatchObject({ code: "ERR_FORBIDDEN" });
  });

  test("a grid shows one commit while others write, and follows a change of type", async () => {
    const { store, dataset, apply } = await setUp(kind);
    let saved = await apply([insert("First", 1), insert("Last", 1)]);
    const rows = [["First"], ...Array.from({ length: 10_000 }, () => ["None"]), ["Last"]];
    const read = async () => {
      const { seq, values } = await store.records.grid(ana, dataset.id, { rows });
      return { seq, ends: [values[0][0], values[0].at(-1)] };
    };
    let writing = true;
    const writes = (async () => {
      for (let Plan = 2; writing; Plan++)
        saved = await apply(saved.map((record) => update(record, { Plan })));
    })();
    const seen = [await read(), await read(), await read()];
    writing = false;
    await writes;
    expect(seen).toEqual(seen.map(({ seq }) => ({ seq, ends: [seq, seq] })));

    const held = await holdOpen(store, dataset.id, [update(saved[0], { Plan: 0 })]);
    const { seq, ends } = await read();
    expect(ends).toEqual([seq, seq]);
    await held.finish();
    const [{ id, name }, note] = dataset.fields;
    await store.datasets.update(ana, dataset.id, { fields: [{ id, name, type: "text" }, note] });
    expect((await read()).ends).toEqual(["0", String(seq)]);
  });
});

test("a key that no record can have has none, and a wrong question is refused", async () => {
  const { store, dataset, apply } = await setUp("sqlite", {
    ...BY_MONTH,
    fields: [{ name: "Plan", type: "text" }],
  });
  await apply([plan("West", JAN, "x".repeat(100_000))]);
  const read = (query: GridQuery, id = dataset.id) => store.records.grid(ana, id, query);
  const odd = [
    ["soon", "West"],
    [JAN, 7],
    [JAN, "West\0"],
    [JAN, "\ud800"],
    [true, null],
  ];
  expect((await read({ rows: odd })).writer).toEqual(odd.map(() => -1));
  expect(await read({ rows: [] })).toMatchObject({ values: [[]], writer: [] });

  const across = (count: number, key = "Month") => ({ key, members: Array(count).fill(JAN) });
  await expect(read({ rows: [[JAN, "West"], [JAN]] })).rejects.toThrow(
    'rows[1] must have a value for each of the keys ["Month","Region"]',
  );
  await expect(read({ rows: [["West"]], across: across(1, "Plan") })).rejects.toThrow('"Plan" is not a key');
  await expect(read({ rows: [["a"], ["b"]], across: across(25_001) })).rejects.toThrow(
    "at most 50000 places",
  );
  expect((await read({ rows: [["a"], ["b"]], across: across(25_000) })).writer).toHaveLength(50_000);
  await expect(read({ rows: [["West"]], across: across(50_000) })).rejects.toMatchObject({
    code: "ERR_TOO_LARGE",
  });
  const many = await store.datasets.create(ana, { ...BY_MONTH, name: "Notes", mode: "many" });
  await expect(read({ rows: [] }, many.id)).rejects.toThrow("has no grid");
});
