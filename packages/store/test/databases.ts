import { randomBytes } from "node:crypto";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompiledQuery } from "kysely";
import { describe, onTestFinished } from "vitest";
import { openStore } from "../src";
import type { Database } from "../src/database/database";
import { openDatabase } from "../src/open-database";

export type DatabaseKind = "sqlite" | "postgres" | "mysql" | "mssql";

const SERVERS = {
  postgres: process.env.TREXKIT_TEST_POSTGRES,
  mysql: process.env.TREXKIT_TEST_MYSQL,
  mssql: process.env.TREXKIT_TEST_MSSQL,
};

/** SQLite, and each database whose URL is set. */
export const AVAILABLE = [
  "sqlite",
  ...Object.keys(SERVERS).filter((kind) => SERVERS[kind]),
] as DatabaseKind[];

/** Runs SQL as an admin or Tableau would. Write "UPPER_CASE" names in double quotes. Each row is a list. */
export function sqlOn(database: Database) {
  return async (text: string): Promise<unknown[][]> => {
    const { rows } = await database.read((db) => db.executeQuery<object>(CompiledQuery.raw(text)));
    return rows.map((row) => Object.values(row));
  };
}

/** The kind "mysql" stands for MariaDB too. */
export async function isOracleMysql(kind: DatabaseKind): Promise<boolean> {
  if (kind !== "mysql") return false;
  const admin = await openDatabase(String(SERVERS.mysql));
  const version = await sqlOn(admin)("select version()").finally(() => admin.close());
  return !/mariadb/i.test(String(version));
}

/** The URL of an empty database, which is removed when the test ends. */
export async function emptyDatabase(kind: DatabaseKind): Promise<string> {
  // .ci/run reads this file to see that no database was left out.
  if (process.env.TREXKIT_TEST_RAN) appendFileSync(process.env.TREXKIT_TEST_RAN, `${kind}\n`);
  if (kind === "sqlite") {
    const dir = mkdtempSync(join(tmpdir(), "trexkit-store-"));
    onTestFinished(() => rmSync(dir, { recursive: true }));
    return `sqlite:${join(dir, "trexkit.db")}`;
  }
  const name = `test_${randomBytes(8).toString("hex")}`;
  const url = new URL(String(SERVERS[kind]));
  const admin = await openDatabase(url.href);
  const sql = sqlOn(admin);
  onTestFinished(async () => {
    await sql(kind === "postgres" ? `drop schema if exists ${name} cascade` : `drop database ${name}`);
    await admin.close();
  });
  if (kind === "postgres") url.searchParams.set("schema", name);
  else {
    await sql(`create database ${name}`);
    url.pathname = name;
  }
  return url.href;
}

/** Opens a store for the length of a test, with a second connection (`database`, `sql`) that sees it from outside. */
export async function storeAt(url: string) {
  const store = await openStore({ database: url });
  const database = await openDatabase(url);
  onTestFinished(async () => {
    await database.close();
    await store.close();
  });
  return { url, store, database, sql: sqlOn(database) };
}

export async function newStore(kind: DatabaseKind) {
  return storeAt(await emptyDatabase(kind));
}

/** Declares the tests of `suite` once for each available database. */
export function onEachDatabase(suite: (kind: DatabaseKind) => void): void {
  for (const kind of AVAILABLE) describe(kind, () => suite(kind));
}
