import { LIMITS, type Values } from "@trexkit/contract";
import { expect, onTestFinished, test, vi } from "vitest";
import { openStore } from "../src";
import { parseAddress } from "../src/database/address";
import { addColumn, createIndex, createTable } from "../src/database/ddl";
import { firstTables } from "../src/migrations/001-first-tables";
import { emptyDatabase, isOracleMysql, newStore, storeAt } from "./databases";
import { ana, insert, onEachDatabase, PLAN, setUp } from "./support";

const inserts = (rows: Values[]) => rows.map((values) => ({ op: "insert" as const, values }));
const texts = (prefix: string, length: number) =>
  Array.from({ length }, (_, n) => ({ name: `${prefix}${n}`, type: "text" as const }));

/** MySQL refuses a table whose rows might not fit; MariaDB waits for a row that does not. */
const MYSQL_TEXT_COLUMNS = 191;

onEachDatabase((kind) => {
  test("keys that differ only in case, accent, width or a trailing space are different keys", async () => {
    const { apply, values, sql } = await setUp(kind);
    const regions = ["sao", "Sao", "são", "sa\u0303o", "sao ", "ｓａｏ", "😀", "😁", "", " ", null, "null"];
    await apply(regions.map((region, index) => insert(region, index)));
    for (const [Plan, Region] of regions.entries()) {
      expect(await values({ keys: [{ Region }] })).toMatchObject([{ Region, Plan }]);
    }
    // Tableau groups by the column itself.
    if (kind !== "mssql")
      expect(await sql("select region from sales_plan_current group by region")).toHaveLength(12);
  });

  test.each([
    ["Asia/Kolkata", 330],
    ["Pacific/Kiritimati", 14 * 60],
    ["Pacific/Marquesas", -570],
    ["Europe/Berlin", undefined],
  ])("dates and times do not move on a server in %s", async (zone, minutesAhead) => {
    vi.stubEnv("TZ", zone);
    onTestFinished(() => void vi.unstubAllEnvs());
    const { apply, store, dataset, sql } = await setUp(kind, {
      keys: [{ name: "Day", type: "date" }],
      fields: [{ name: "At", type: "datetime" }],
    });
    // Kiritimati skipped that day, and Berlin skips that hour.
    const values = { Day: "1994-12-31", At: "2027-03-28T02:30:00" };
    const before = new Date().toISOString();
    await apply(inserts([values]));
    const after = new Date().toISOString();
    const { records } = await store.records.query(ana, dataset.id);
    expect(records).toMatchObject([{ values, at: expect.toSatisfy((at) => before <= at && at <= after) }]);
    const at = new Date(records[0].at);
    const [[local]] = await sql(`select "TIMESTAMP_LOCAL" from sales_plan`);
    expect(Date.parse(`${local}Z`) - at.getTime()).toBe((minutesAhead ?? -at.getTimezoneOffset()) * 60_000);
  });

  test("names that are reserved, long, non-Latin or nearly equal each hold their own values", async () => {
    const long = "予算".repeat(60);
    const names = [
      "order",
      "USER",
      "xmin",
      "DB_ROW_ID",
      "FTS_DOC_ID",
      "Record ID",
      "1e3",
      "__proto__",
      "🙂",
      "🙃",
    ];
    names.push(
      `a"b`,
      "a`b",
      "a]b",
      "a?b",
      "résumé",
      "resume",
      "かな",
      "カナ",
      "İ",
      "ı",
      "i",
      "σ",
      "ς",
      "ß",
      "ss",
    );
    names.push("Выручка", "الإيرادات", `${long}1`, `${long}2`, "x".repeat(255));
    const { apply, values } = await setUp(kind, {
      name: long,
      mode: "many",
      keys: [{ name: "group", type: "integer" }],
      fields: names.map((name) => ({ name, type: "text" })),
    });
    const rows = Array(20).fill(Object.fromEntries([["group", 1], ...names.map((name) => [name, name])]));
    await apply(inserts(rows));
    expect((await values()).map(Object.entries)).toEqual(rows.map(Object.entries));
  });

  test("the widest dataset and the longest text fit", async () => {
    const keys = texts("k", LIMITS.keys);
    const fields = texts("f", (await isOracleMysql(kind)) ? MYSQL_TEXT_COLUMNS - LIMITS.keys : LIMITS.fields);
    const { apply, values } = await setUp(kind, { keys, fields });
    const row = Object.fromEntries([...keys, ...fields].map(({ name }) => [name, `the text of ${name}`]));
    row.k0 = row.f0 = "😀".repeat(LIMITS.textLength);
    await apply(inserts([row]));
    expect(await values()).toEqual([row]);
  });

  test("an id that no database could hold is the caller's fault", async () => {
    const { apply, store } = await setUp(kind);
    for (const id of ["a\0", "\ud800", "x".repeat(300)]) {
      await expect(apply([{ op: "delete", id, version: 1 }])).rejects.toMatchObject({
        code: "ERR_RECORD_NOT_FOUND",
      });
      await expect(store.records.query(ana, id)).rejects.toMatchObject({
        kind: expect.stringMatching(/not-found|invalid/),
      });
    }
  });

  if (kind === "mysql") {
    test("what passes InnoDB's row limit is refused as too large, and leaves nothing behind", async () => {
      const keys = texts("k", LIMITS.keys);
      if (await isOracleMysql(kind)) {
        const { store, sql } = await newStore(kind);
        const tables = await sql("show tables");
        const fields = texts("f", MYSQL_TEXT_COLUMNS - LIMITS.keys + 1);
        await expect(store.datasets.create(ana, { ...PLAN, keys, fields })).rejects.toMatchObject({
          code: "ERR_TOO_LARGE",
          message: expect.stringContaining("split the dataset"),
        });
        expect(await sql("show tables")).toEqual(tables);
        await store.datasets.create(ana, PLAN);
      } else {
        const fields = texts("f", LIMITS.fields);
        const { apply, values } = await setUp(kind, { keys, fields });
        const row = Object.fromEntries([...keys, ...fields].map(({ name }) => [name, "x".repeat(40)]));
        await expect(apply(inserts([row]))).rejects.toMatchObject({ code: "ERR_TOO_LARGE" });
        expect(await values()).toEqual([]);
      }
    });
  }

  if (kind === "postgres") {
    test("the settings that hosted services put into their URLs are taken", async () => {
      const hosted =
        "channel_binding=prefer&connect_timeout=15&application_name=plans&options=-c%20work_mem%3D7MB&connection_limit=1&pool_timeout=0&supa=base-pooler.x&gssencmode=disable&ssl=false&pgbouncer=true";
      const { store, sql } = await storeAt(`${await emptyDatabase(kind)}&${hosted}`);
      await store.datasets.create(ana, PLAN);
      expect(
        await sql("select current_setting('application_name') as a, current_setting('work_mem') as b"),
      ).toEqual([["plans", "7MB"]]);
    });
  }

  test("many rows, and a few, each get their own values in a table of any name", async () => {
    const { database, sql } = await newStore(kind);
    await database.write("schema", (tx) =>
      createTable(tx, "date", {
        ID: { type: "name", primary: true },
        N: { type: "integer", nullable: true },
        T: { type: "text", nullable: true },
      }),
    );
    const ids = Array.from({ length: 2_203 }, (_, n) => `id ${String(n).padStart(4, "0")}`);
    await database.write("schema", (tx) =>
      tx.insertRows(
        "date",
        ["ID"],
        ids.map((id) => [id]),
      ),
    );
    for (const count of [1, 3, ids.length]) {
      const rows = ids
        .slice(0, count)
        .map((id, n) => [id, n % 5 ? 2 ** 53 - n - count : null, `"é\\${n} ${count}😀 `]);
      await database.write("schema", (tx) => tx.updateRows("date", ["ID", "N", "T"], rows));
      expect(await sql(`select * from "date" where "T" is not null order by 1`)).toEqual(rows);
    }
  });

  test("table changes can run twice, and their keys are real", async () => {
    const { database, sql } = await newStore(kind);
    for (const _ of ["interrupted", "again"]) {
      await database.write("schema", async (tx) => {
        await firstTables(tx);
        await createTable(tx, "note", {
          ID: { type: "name", primary: true },
          OWNER: { type: "name", nullable: true, references: "trexkit_user" },
        });
        await addColumn(tx, "note", "SLUG", { type: "name", nullable: true });
        await createIndex(tx, "note", ["SLUG"], { unique: true });
      });
    }
    await sql("insert into note values ('a', null, null), ('A', null, null), ('b', null, 'taken')");
    for (const row of ["'a', null, null", "'c', 'nobody', null", "'d', null, 'taken'"]) {
      await expect(sql(`insert into note values (${row})`)).rejects.toMatchObject({
        code: "ERR_GENERAL_EXCEPTION",
      });
    }
  });

  test("a failure that the work ignores still undoes the transaction", async () => {
    const { database, sql } = await newStore(kind);
    await sql("create table numbers (n int primary key)");
    const write = database.write("schema", async (tx) => {
      await tx.insertRows("numbers", ["n"], [[1]]);
      await tx.insertRows("numbers", ["n"], Array(20).fill([2])).catch(() => {});
    });
    await expect(write).rejects.toMatchObject({ fault: "refused" });
    await database.write("schema", (tx) => tx.insertRows("numbers", ["n"], [[3]]));
    expect(await sql("select n from numbers")).toEqual([[3]]);
  });
});

test("a URL is decoded, and gets checked TLS unless it is on this machine or says otherwise", () => {
  expect(parseAddress("postgres://a%40b:p%23%2F@[::1]:6432/my%20db?schema=Plans", ["schema"])).toEqual({
    host: "::1",
    port: 6432,
    user: "a@b",
    password: "p#/",
    database: "my db",
    settings: new URLSearchParams({ schema: "Plans" }),
    tls: undefined,
  });
  expect(parseAddress("mysql://a@db.example.com/d").tls).toMatchObject({
    rejectUnauthorized: true,
    checksName: true,
  });
  expect(parseAddress("mysql://a@db.example.com/d?sslmode=disable").tls).toBeUndefined();
});

test.each([
  ["oracle://a:secret@localhost/d", "is not supported"],
  ["postgres://a:secret@localhost", "needs a user, a host and a database"],
  ["postgres://a:secret#1@localhost/d", "Percent-encode"],
  ["postgres://a:secret%@localhost/d", "Percent-encode"],
  ["postgres://a:secret@localhost/d?sslmode=prefer", "unknown sslmode"],
  ["postgres://a:secret@localhost/d?schema=", "schema name"],
  ["postgres://a:secret@localhost/d?channel_binding=require", "needs TLS"],
  ["postgres://a:secret@localhost/d?channel_binding=yes", "channel_binding that cannot be used"],
  ["postgres://a:secret@localhost/d?connect_timeout=soon", "whole number of seconds"],
  ["mysql://a:secret@localhost/d?schema=x", "unknown setting"],
  ["mssql://a:secret@localhost/d?sslrootcert=missing.pem", "missing.pem as sslrootcert"],
])("%s is refused without showing its password", async (database, advice) => {
  const { message } = await openStore({ database }).catch((error) => error);
  expect(message).toContain(advice);
  expect(message).not.toContain("secret");
});
