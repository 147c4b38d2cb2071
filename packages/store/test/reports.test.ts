import { expect, test } from "vitest";
import { mssqlDialect } from "../src/database/mssql/dialect";
import { mysqlDialect } from "../src/database/mysql/dialect";
import { postgresDialect } from "../src/database/postgres/dialect";
import { ana, ben, insert, onEachDatabase, PLAN, setUp } from "./support";

onEachDatabase((kind) => {
  test("records are searched, sorted and paged alike on every database", async () => {
    const fields = [
      { name: "Plan", type: "decimal" },
      { name: "Due", type: "date" },
    ];
    const { store, dataset, apply, sql } = await setUp(kind, { fields });
    const rows = [
      ["west", "10", "2026-03-01"],
      ["East", "9.5", null],
      ["50%_[x]!", "-2", "2026-02-01"],
      [null, "100", null],
      ["'; drop table sales_plan; --", null, null],
    ];
    const [west, east] = await apply(
      rows.map(([Region, Plan, Due]) => ({ op: "insert", values: { Region, Plan, Due } })),
    );
    const browse = (query) => store.reports.browse(ana, dataset.id, query);
    const found = async (query) =>
      (await browse(query)).records.map(({ values }) => rows.findIndex(([name]) => name === values.Region));
    const plan = dataset.fields[0].id;

    expect(await found({ sort: plan })).toEqual([2, 1, 0, 3, 4]);
    expect(await found({ sort: plan, descending: true })).toEqual([3, 0, 1, 2, 4]);
    expect(await found({ sort: dataset.keys[0].id, start: 2, length: 2 })).toEqual([1, 0]);
    const searches = {
      ST: [0, 1],
      "%": [2],
      "_[x]!": [2],
      "'; drop": [4],
      "9.5": [1],
      "2026-02-01": [2],
      "\0": [],
      [east.id]: [1],
    };
    for (const [search, expected] of Object.entries(searches))
      expect(await found({ search }), search).toEqual(expected);
    expect(await browse({ search: "st", length: 1 })).toMatchObject({ total: 5, matching: 2 });
    await expect(browse({ sort: "1; drop table sales_plan" })).rejects.toThrow("no key or field");

    await apply([{ op: "update", ...east, values: { Plan: "1" } }]);
    await apply([{ op: "delete", ...west }], ben);
    expect(await browse({ deleted: true })).toMatchObject({
      total: 1,
      records: [{ id: west.id, username: "ben" }],
    });
    await store.records.restore(ana, dataset.id, west.id, { version: 1, currentVersion: 2 });
    expect((await browse({ deleted: true })).total).toBe(0);
    expect(await sql("select count(*) from sales_plan_current").then(Number)).toBe(5);
  });

  test("summaries and activity count only what they are asked for", async () => {
    const { store, dataset, apply } = await setUp(kind);
    await store.datasets.create(ben, { ...PLAN, name: "Other" });
    await store.datasets.create({ ...ana, site: "emea" }, PLAN);
    const [east, west] = await apply([insert("East"), insert("West"), insert("North")]);
    await apply([{ op: "update", ...east, values: { Plan: 2 } }]);
    await apply([{ op: "delete", ...west }], ben);
    expect(await store.reports.summaries("default", { owner: "ana" })).toEqual([
      { id: dataset.id, name: "Sales Plan", table: "sales_plan", owner: "ana", records: 2, locks: 0 },
    ]);

    // A year of days, of which the 300th has now in its middle.
    const edges = Array.from({ length: 367 }, (_, n) =>
      new Date(Date.now() + (n - 299.5) * 86_400_000).toISOString(),
    );
    const none = { added: 0, changed: 0, deleted: 0, other: 0 };
    const activity = (filter) => store.reports.activity("default", { edges, ...filter });
    expect(await activity({})).toEqual(
      Array(366).fill(none).with(299, { added: 3, changed: 1, deleted: 1, other: 2 }),
    );
    expect((await activity({ username: "ben", datasetId: dataset.id }))[299]).toEqual({
      ...none,
      deleted: 1,
    });
    await expect(activity({ edges: edges.toReversed() })).rejects.toThrow("each later");
    for (const account of ["public", "a'b", ""])
      await expect(store.reports.readerSql("default", account)).rejects.toThrow("Name the account");
  });
});

test("the reader's SQL quotes a database's and a schema's name", () => {
  const target = { database: 'a"`]b', schema: 'a"`]b', account: "tableau", password: "p", objects: ["plan"] };
  const dialects = { postgres: postgresDialect, mysql: mysqlDialect(false), mssql: mssqlDialect };
  const last = (kind) => dialects[kind].readerAccounts.statements(target).grant.at(-1);
  expect(last("postgres")).toContain('"a""`]b"."plan"');
  expect(last("mysql")).toContain('`a"``]b`.`plan`');
  expect(last("mssql")).toContain('[a"`]]b].[plan]');
});
