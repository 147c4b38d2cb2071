import type { Dataset } from "@trexkit/contract";
import { type Kysely, sql } from "kysely";
import type { Queries, TechnicalType, Transaction } from "../database/database";
import { createIndex } from "../database/ddl";
import { names } from "../database/values";

/** Our columns in every dataset's table. Those after the timestamps are nullable, so that admins can insert by SQL. */
export const ROW_COLUMNS = {
  surrogateKey: "name",
  ISACTIVE: "flag",
  TIMESTAMP_LOCAL: "timestamp",
  TIMESTAMP_UTC: "timestamp",
  RECORD_ID: "name",
  RECORD_VERSION: "integer",
  USERNAME: "name",
  DEACTIVATED_UTC: "timestamp",
  DEACTIVATED_BY: "name",
  KEY_HASH: "name",
} as const satisfies Record<string, TechnicalType>;

/** The query builder for datasets' tables, whose names and columns are known only at run time. */
export function untyped(db: Queries): Kysely<Record<string, Record<string, unknown>>> {
  return db as unknown as Kysely<Record<string, Record<string, unknown>>>;
}

function createView(db: Queries, { table, keys, fields }: Dataset): Promise<void> {
  const values = [...keys, ...fields].map(({ column }) => column);
  const activeRows = untyped(db)
    .selectFrom(table)
    .select(["surrogateKey", ...values, "ISACTIVE", "TIMESTAMP_LOCAL", "TIMESTAMP_UTC"])
    .select(["RECORD_ID", "RECORD_VERSION", "USERNAME"])
    .where("ISACTIVE", "=", sql.lit(1));
  return db.schema.createView(`${table}_current`).as(activeRows).execute();
}

export async function createTable(tx: Transaction, dataset: Dataset): Promise<void> {
  const { db, dialect } = tx;
  const { surrogateKey, ISACTIVE, TIMESTAMP_LOCAL, TIMESTAMP_UTC, ...nullable } = ROW_COLUMNS;
  const index = `trexkit_ix_${dataset.id.replaceAll("-", "")}`;
  let table = db.schema
    .createTable<string>(dataset.table)
    .addColumn<string>("surrogateKey", dialect.types[surrogateKey], (column) => column.notNull())
    .addPrimaryKeyConstraint(`${index}_row`, ["surrogateKey"]);
  for (const value of [...dataset.keys, ...dataset.fields]) {
    table = table.addColumn(value.column, dialect.columnType(value));
  }
  for (const [name, type] of Object.entries({ ISACTIVE, TIMESTAMP_LOCAL, TIMESTAMP_UTC })) {
    table = table.addColumn(name, dialect.types[type], (column) => column.notNull());
  }
  for (const [name, type] of Object.entries({ ...nullable, ...dialect.extraColumns })) {
    table = table.addColumn(name, dialect.types[type]);
  }
  await table.execute();

  await createIndex(tx, dataset.table, ["RECORD_ID", "RECORD_VERSION"], {
    name: `${index}_record`,
    unique: true,
  });
  await createIndex(tx, dataset.table, ["KEY_HASH"], { name: `${index}_key` });
  await createView(db, dataset);
}

export async function dropTable({ db }: Transaction, table: string): Promise<void> {
  await dropView(db, table);
  await db.schema.dropTable(table).ifExists().execute();
}

/** A column whose type changes is renamed to `aside`, and a new one takes its name, so that workbooks keep working. */
export interface ColumnChanges {
  added: string[];
  setAside: { column: string; aside: string }[];
}

function dropView(db: Queries, table: string): Promise<void> {
  return db.schema.dropView(`${table}_current`).ifExists().execute();
}

async function renameColumn(
  { db, dialect }: Transaction,
  table: string,
  from: string,
  to: string,
): Promise<void> {
  // Our names never hold a bracket.
  if (dialect.kind === "mssql")
    await sql`exec sp_rename ${`[${table}].[${from}]`}, ${to}, 'COLUMN'`.execute(db);
  else await db.schema.alterTable(table).renameColumn(from, to).execute();
}

/** Those who would lose their right to read a view when it is dropped. MySQL keeps such rights by name. */
async function viewReaders({ db, dialect }: Transaction, view: string): Promise<string[]> {
  if (dialect.kind !== "postgres" && dialect.kind !== "mssql") return [];
  const schema = dialect.kind === "postgres" ? sql`current_schema()` : sql`schema_name()`;
  return names(
    db,
    sql`select GRANTEE as name from INFORMATION_SCHEMA.TABLE_PRIVILEGES
      where TABLE_SCHEMA = ${schema} and TABLE_NAME = ${view} and PRIVILEGE_TYPE = 'SELECT'`,
  );
}

/** Brings the table and its view in line with a changed dataset. No column that holds data is ever dropped. */
export async function alterTable(
  tx: Transaction,
  dataset: Dataset,
  { added, setAside }: ColumnChanges,
): Promise<void> {
  const { db, dialect } = tx;
  const readers = await viewReaders(tx, `${dataset.table}_current`);
  await dropView(db, dataset.table);
  for (const { column, aside } of setAside) await renameColumn(tx, dataset.table, column, aside);
  const fresh = [...added, ...setAside.map(({ column }) => column)];
  for (const field of dataset.fields.filter(({ column }) => fresh.includes(column))) {
    await db.schema.alterTable(dataset.table).addColumn(field.column, dialect.columnType(field)).execute();
  }
  await createView(db, dataset);
  for (const reader of readers) {
    await sql`grant select on ${sql.id(`${dataset.table}_current`)} to ${reader === "PUBLIC" ? sql`public` : sql.id(reader)}`.execute(
      db,
    );
  }
}

/** Undoes `alterTable`, however far it got. The columns that it added are still empty. */
export async function revertColumns(
  tx: Transaction,
  dataset: Dataset,
  { added, setAside }: ColumnChanges,
): Promise<void> {
  const { db, dialect } = tx;
  const present = await dialect.columnNames(db, dataset.table);
  const moved = setAside.filter(({ aside }) => present.includes(aside));
  await dropView(db, dataset.table);
  for (const column of [...added, ...moved.map(({ column }) => column)]) {
    if (present.includes(column)) await db.schema.alterTable(dataset.table).dropColumn(column).execute();
  }
  for (const { column, aside } of moved) await renameColumn(tx, dataset.table, aside, column);
  await createView(db, dataset);
}
