import { readFileSync } from "node:fs";
import { CompiledQuery } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import type { Store } from "../src";
import { openDatabase } from "../src/open-database";
import { storeOn } from "../src/store";
import { type DatabaseKind, emptyDatabase, isOracleMysql, sqlOn, storeAt } from "./databases";
import { dyingAfter } from "./dying";
import { ANA, contents } from "./fixtures/contents";
import { byId, changesOf, onEachDatabase, replay } from "./support";

/** A database as release 0.1.0 left it, which no store has opened, and what that release read from it. */
async function releasedDatabase(kind: DatabaseKind) {
  const name = kind === "mysql" && !(await isOracleMysql(kind)) ? "mariadb" : kind;
  const read = (ending: string) =>
    readFileSync(new URL(`fixtures/before-commits/${name}.${ending}`, import.meta.url), "utf8");
  const url = await emptyDatabase(kind);
  const database = await openDatabase(url);
  onTestFinished(() => database.close());
  await database.write("schema", async ({ db }) => {
    for (const statement of read("sql").split(";\n").filter(Boolean))
      await db.executeQuery(CompiledQuery.raw(statement));
  });
  return { url, database, expected: JSON.parse(read("expected")) };
}

async function checkWhole(store: Store, expected) {
  const { records, audit } = store;
  const [, plan, skewed] = expected.datasets.map(({ dataset }) => dataset.id);
  expect((await audit.query(ANA.site)).entries).toEqual(expected.audit);
  for (const [asOf, then] of Object.entries(expected.asOf))
    expect((await records.query(ANA, plan, { asOf })).records).toEqual(then);

  const now = await contents(store);
  expect([now[1].records.pop().id, now[1].histories.pop().history.length]).toEqual(["unseen", 1]);
  expect(now).toMatchObject(expected.datasets);

  const feed = async (id: string) =>
    (await changesOf(store, ANA, id, { since: 0 })).changes.map(
      ({ seq, op, values }) => `${seq} ${op} ${values.Region}`,
    );
  expect(await feed(plan)).toEqual([
    ...["1 insert West", "1 insert East", "1 insert null", "2 update West", "2 delete East"],
    ...[
      "3 update null",
      "3 delete null",
      "3 insert null",
      "4 insert East",
      "5 insert typed in",
      "6 insert unseen",
    ],
  ]);
  expect(await feed(skewed)).toEqual(["1 insert North", "2 update North", "2 update North"]);
  // The release gave this record twice.
  expect((await records.query(ANA, skewed, { asOf: "2026-03-01T10:00:21.500Z" })).records).toMatchObject([
    { version: 1 },
  ]);
  for (const id of [plan, skewed]) {
    const replayed = new Map();
    await replay(store, ANA, id, replayed);
    expect(replayed).toEqual(byId((await records.query(ANA, id)).records));
  }
  return plan;
}

onEachDatabase((kind) => {
  // No database of that release exists for SQL Server.
  if (kind === "mssql") return;

  test("a database from before commits gets its history numbered, reads as it did, and takes changes", async () => {
    const { url, expected } = await releasedDatabase(kind);
    const [{ store, sql }] = await Promise.all([storeAt(url), storeAt(url)]);
    const plan = await checkWhole(store, expected);
    const { records, datasets, outbox } = store;

    const delivery = await outbox.claim(expected.datasets[1].actions[0].id, 60_000);
    expect(await outbox.changes(delivery)).toHaveLength(9);
    const first = [
      ["West", 1],
      ["East", 2],
      [null, 3],
    ].map(([Region, Amount]) => ({ op: "insert" as const, values: { Region, Amount } }));
    const repeat = await records.apply(ANA, plan, first, { idempotencyKey: "first" });
    const [west] = repeat.records;
    expect(
      await records.apply(ANA, plan, [{ op: "update", id: west.id, version: 2, values: { Amount: "9" } }]),
    ).toMatchObject({ seq: 7 });
    expect((await records.query({ ...ANA, username: "mia" }, plan)).records).toMatchObject([
      { id: west.id, version: 3 },
    ]);
    expect(await sql("select count(*) as n from plan_current")).toEqual([[5]]);

    const [archived] = await datasets.list(ANA.site, { archived: true });
    await datasets.restore(ANA, archived.id);
    expect((await records.query(ANA, archived.id)).records).toMatchObject([{ values: { Region: "South" } }]);
  });

  test("an upgrade that dies again and again, wherever it is, ends whole", { timeout: 180_000 }, async () => {
    const { database, expected } = await releasedDatabase(kind);
    let store: Store | undefined;
    let deaths = 0;
    // Each start gets one statement further, until a dataset is done; then the count begins anew.
    for (let statements = 0, done = -1; !store; statements++) {
      const dying = { ...dyingAfter(database, statements), close: async () => {} };
      store = await storeOn(dying).catch((error) => void expect(error.message).toBe("died"));
      const [[heads]] = await sqlOn(database)("select count(*) as n from trexkit_head").catch(() => [[-1]]);
      if (heads !== done) [done, statements] = [Number(heads), -1];
      deaths++;
    }
    expect(deaths).toBeGreaterThan(50);
    await checkWhole(await storeOn(database), expected);
  });

  if (kind === "mysql") {
    test("a table that has no room for one more byte is upgraded too", async () => {
      const { url, database, expected } = await releasedDatabase(kind);
      const sql = sqlOn(database);
      const add = (columns: string[]) =>
        sql(`alter table "plan" ${columns.map((column) => `add ${column}`)}, algorithm = copy`);
      await add(Array.from({ length: 188 }, (_, n) => `text${n} mediumtext character set utf8mb4`));
      // MariaDB takes any number of these.
      const fits = (column: string) =>
        add([column]).then(
          () => true,
          () => false,
        );
      for (const [type, most] of [
        ["mediumtext", 3],
        ["bigint", 6],
        ["tinyint", 9],
      ] as const) {
        for (let n = 0; n < most && (await fits(`${type}${n} ${type}`)); ) n++;
      }
      expect(await fits("one_more tinyint")).toBe(!(await isOracleMysql(kind)));
      await checkWhole((await storeAt(url)).store, expected);
    });
  }

  test("a history longer than a page is numbered in the order of its instants", async () => {
    const { url, database, expected } = await releasedDatabase(kind);
    const time = (second: number) =>
      new Date(Date.UTC(2026, 0, 1, 0, 0, second)).toISOString().slice(0, -1).replace("T", " ");
    // Three versions each, so that records lie across the ends of pages. Ids run against time.
    const rows = Array.from({ length: 3 * 1_750 }, (_, n) => {
      const [record, version] = [Math.floor(n / 3), (n % 3) + 1];
      return [
        `row ${n}`,
        `id ${9_999 - record}`,
        version,
        `hash ${record}`,
        record,
        version === 3 ? 1 : 0,
        time(record + version),
        time(record + version),
      ];
    });
    const columns = [
      "surrogateKey",
      "RECORD_ID",
      "RECORD_VERSION",
      "KEY_HASH",
      "amount",
      "ISACTIVE",
      "TIMESTAMP_UTC",
      "TIMESTAMP_LOCAL",
    ];
    await database.write("schema", (tx) => tx.insertRows("empty", columns, rows));
    const { store } = await storeAt(url);
    const { id } = expected.datasets[0].dataset;
    const { records } = await store.records.query(ANA, id, { limit: 2_000 });
    expect(records.map(({ version, values }) => [version, values.Amount])).toEqual(
      Array.from({ length: 1_750 }, (_, n) => [3, n]),
    );
    const replayed = new Map();
    expect(await replay(store, ANA, id, replayed)).toBe(1_752);
    expect(replayed).toEqual(byId(records));
  });
});
