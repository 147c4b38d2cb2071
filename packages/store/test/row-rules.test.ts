import type { Condition, KeyDefinition, Value } from "@trexkit/contract";
import { covers } from "@trexkit/dataset";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sourceOf } from "../src/sources/versioned/table";
import { ana, byId, onEachDatabase, replay, setUp } from "./support";

const mia = { ...ana, username: "mia" };
// It does not compress, and is longer than an index entry may be.
const LONG = Array.from({ length: 3_000 }, (_, n) =>
  String.fromCodePoint(0x4e00 + ((n * n * 7919) % 20_000)),
).join("");

const SAMPLES: [KeyDefinition, Value[]][] = [
  [{ name: "Text", type: "text" }, ["West", "west", "West ", "", "O'Hare", `${LONG}a`, `${LONG}b`]],
  [{ name: "Choice", type: "choice", options: ["1", "01"] }, ["1", "01"]],
  [{ name: "Flag", type: "boolean" }, [true, false]],
  [{ name: "Whole", type: "integer" }, [-1, 9, 10, Number.MAX_SAFE_INTEGER]],
  [
    { name: "Exact", type: "decimal", scale: 2 },
    ["-0.10", "9.00", "10.00", "9999999999999999.98", "9999999999999999.99"],
  ],
  [{ name: "Share", type: "number" }, [0.1 + 0.2, 1e300]],
  [{ name: "Day", type: "date" }, ["2026-12-31", "2027-01-01"]],
  [
    { name: "At", type: "datetime" },
    ["2027-01-01T00:00:00", "2027-01-01T00:00:00.001", "2027-01-02T09:00:00"],
  ],
];

const condition = fc.oneof(
  ...SAMPLES.flatMap(([{ name: key, type }, values]): fc.Arbitrary<Condition>[] => {
    const listed = fc.subarray([...values, null], { minLength: 1 }).map((list) => ({ key, in: list }));
    if (["text", "choice", "boolean"].includes(type)) return [listed];
    const bounds = fc.subarray(values as (string | number)[], { minLength: 1, maxLength: 2 });
    return [
      listed,
      fc
        .tuple(bounds, fc.boolean())
        .map(([[a, b], open]) => (open ? { key, to: a } : { key, from: a, to: b })),
    ];
  }),
);

onEachDatabase((kind) => {
  test("pages, scans and the feed show exactly the records that a rule covers", {
    timeout: 120_000,
  }, async () => {
    const { store, dataset, apply } = await setUp(kind, { mode: "many", keys: SAMPLES.map(([key]) => key) });
    const row = fc.record(
      Object.fromEntries(SAMPLES.map(([{ name }, values]) => [name, fc.constantFrom(null, ...values)])),
    );
    await apply(fc.sample(row, { seed: 1, numRuns: 60 }).map((values) => ({ op: "insert", values })));
    const { records: all } = await store.records.query(ana, dataset.id);
    const rules = fc.array(fc.array(condition, { minLength: 1, maxLength: 2 }), {
      minLength: 1,
      maxLength: 3,
    });
    const manyValues = [[{ key: "Text", in: ["West", ...Array.from({ length: 3_000 }, (_, n) => `t${n}`)] }]];
    const manyRules = Array.from({ length: 300 }, (_, n) => [
      { key: "Whole", from: n, to: n },
      { key: "Flag", in: [true] },
    ]);

    for (const wheres of [...fc.sample(rules, { seed: 2, numRuns: 40 }), manyValues, manyRules]) {
      const grants = wheres.map((where) => ({ to: "everyone" as const, access: "read" as const, where }));
      await store.rights.set(ana, dataset.id, { grants });
      const covered = all.filter(({ values }) => grants.some((grant) => covers(grant, dataset.keys, values)));
      const paged = [];
      for (let cursor: string | null | undefined; cursor !== null; ) {
        const page = await store.records.query(mia, dataset.id, { limit: 13, cursor });
        paged.push(...page.records);
        cursor = page.next;
      }
      expect(paged, JSON.stringify(wheres).replaceAll(LONG, "…")).toEqual(covered);
      let scanned = 0;
      await store.records.scan(mia, dataset.id, (page) => {
        scanned += page.length;
      });
      expect(scanned).toBe(covered.length);
      const replayed = new Map();
      await replay(store, mia, dataset.id, replayed);
      expect(replayed).toEqual(byId(covered));
    }
  });

  test("the database leaves out the other records itself, by an index that the first rule on a key makes", async () => {
    const { store, database, dataset, apply } = await setUp(kind);
    await apply(["West", "East", "North"].map((Region) => ({ op: "insert", values: { Region } })));
    const objects = () => database.read((db) => database.dialect.objectNames(db));
    const before = await objects();
    const where = [{ key: "Region", in: ["East"] }];
    for (const access of ["read", "write"] as const)
      await store.rights.set(ana, dataset.id, { grants: [{ to: "everyone", access, where }] });
    expect(await objects()).toHaveLength(before.length + 1);
    const source = sourceOf(database.dialect, await store.datasets.get("default", dataset.id));
    const read = await source.page(database.readerOf("schema"), {
      through: 3,
      after: 0,
      limit: 10,
      rowRules: [where],
    });
    expect(read.map(({ cells }) => cells[0])).toEqual(["East"]);
  });
});
