import type { Dataset } from "@trexkit/contract";
import { sql } from "kysely";
import { StoreError } from "../../core/errors";
import type { Reader, Transaction } from "../../database/database";
import { createIndex } from "../../database/ddl";
import type { Dialect, ViewChange } from "../../database/dialect";
import { isText } from "../../database/values";
import { ENDED, MADE, narrowColumns, ORDER, ROW_COLUMNS } from "./columns";

/** A column whose type changes is renamed to `aside`, and a new one takes its name, so that workbooks keep working. */
export interface ColumnChanges {
  added: string[];
  setAside: { column: string; aside: string }[];
}

export const indexPrefix = ({ id }: Pick<Dataset, "id">): string => `trexkit_ix_${id.replaceAll("-", "")}`;

const viewOf = (table: string): string => `${table}_current`;

function currentView(
  { views }: Dialect,
  { table, keys, fields }: Dataset,
  retyped: string[] = [],
): ViewChange {
  const values = [...keys, ...fields];
  const texts = ["USERNAME", ...values.filter(({ type }) => isText(type)).map(({ column }) => column)];
  const own = ["ISACTIVE", "TIMESTAMP_LOCAL", "TIMESTAMP_UTC", "RECORD_ID", "RECORD_VERSION", "USERNAME"];
  return {
    table,
    view: viewOf(table),
    columns: ["surrogateKey", ...values.map(({ column }) => column), ...own],
    retyped,
    select(columns) {
      const list = columns.map((column) =>
        views.textCollation && texts.includes(column)
          ? sql`${sql.id(column)} ${views.textCollation} as ${sql.id(column)}`
          : sql.id(column),
      );
      return sql`select ${sql.join(list)} from ${sql.id(table)} where ${sql.id("ISACTIVE")} = 1`;
    },
  };
}

/** Makes the view of the current records, or brings it up to date. */
export function defineView({ db, dialect }: Transaction, dataset: Dataset): Promise<void> {
  return dialect.views.change(db, currentView(dialect, dataset), async () => {});
}

export async function indexChanges(tx: Transaction, dataset: Pick<Dataset, "id" | "table">): Promise<void> {
  const [{ table }, prefix] = [dataset, indexPrefix(dataset)];
  await createIndex(tx, table, [ORDER], { name: `${prefix}_order` });
  await createIndex(tx, table, [MADE], { name: `${prefix}_made` });
  await createIndex(tx, table, [ENDED], { name: `${prefix}_ended`, onlyWhere: ["ISACTIVE", 0] });
}

export async function createTable(tx: Transaction, dataset: Dataset): Promise<void> {
  const { db, dialect } = tx;
  const { surrogateKey, ISACTIVE, TIMESTAMP_LOCAL, TIMESTAMP_UTC, ...nullable } = ROW_COLUMNS;
  const prefix = indexPrefix(dataset);
  let table = db.schema
    .createTable<string>(dataset.table)
    .addColumn<string>("surrogateKey", dialect.types[surrogateKey], (column) => column.notNull())
    .addPrimaryKeyConstraint(`${prefix}_row`, ["surrogateKey"]);
  for (const value of [...dataset.keys, ...dataset.fields]) {
    table = table.addColumn(value.column, dialect.columnType(value));
  }
  for (const [name, type] of Object.entries({ ISACTIVE, TIMESTAMP_LOCAL, TIMESTAMP_UTC })) {
    table = table.addColumn(name, dialect.types[type], (column) => column.notNull());
  }
  const narrow = narrowColumns(dialect, dataset.keys.length + dataset.fields.length);
  for (const [name, type] of Object.entries({ ...nullable, ...dialect.extraColumns })) {
    table = table.addColumn(name, narrow[name] ?? dialect.types[type]);
  }
  await table.execute();

  await createIndex(tx, dataset.table, ["RECORD_ID", "RECORD_VERSION"], {
    name: `${prefix}_record`,
    unique: true,
  });
  await createIndex(tx, dataset.table, ["KEY_HASH"], { name: `${prefix}_key` });
  await indexChanges(tx, dataset);
  await defineView(tx, dataset);
}

async function refuseIfBlocked({ db, dialect }: Reader, change: Omit<ViewChange, "select">): Promise<void> {
  const blockers = (await dialect.views.blockers?.(db, change)) ?? [];
  if (blockers.length === 0) return;
  const [views, them] = blockers.length === 1 ? ["view", "it"] : ["views", "them"];
  const message = `This change would break the database ${views} ${blockers.join(", ")}. Have the database's admin drop ${them}, make the change, then create ${them} again.`;
  throw new StoreError("conflict", "ERR_VIEW_IN_USE", message);
}

export async function dropTable(tx: Transaction, table: string): Promise<void> {
  await refuseIfBlocked(tx, { table, view: viewOf(table), columns: [], retyped: [] });
  await tx.db.schema.dropView(viewOf(table)).ifExists().execute();
  await tx.db.schema.dropTable(table).ifExists().execute();
}

const retypedColumns = ({ setAside }: ColumnChanges): string[] => setAside.map(({ column }) => column);

/** Throws, naming them, if other people's views keep the table from being altered so. */
export function checkViews(reader: Reader, dataset: Dataset, changes: ColumnChanges): Promise<void> {
  return refuseIfBlocked(reader, currentView(reader.dialect, dataset, retypedColumns(changes)));
}

async function renameColumn(
  { db, dialect }: Transaction,
  table: string,
  from: string,
  to: string,
): Promise<void> {
  if (dialect.renameColumn) await dialect.renameColumn(table, from, to).execute(db);
  else await db.schema.alterTable(table).renameColumn(from, to).execute();
}

/** Brings the table and its view in line with a changed dataset. No column that holds data is ever dropped. */
export function alterTable(tx: Transaction, dataset: Dataset, changes: ColumnChanges): Promise<void> {
  const { db, dialect } = tx;
  const retyped = retypedColumns(changes);
  return dialect.views.change(db, currentView(dialect, dataset, retyped), async () => {
    for (const { column, aside } of changes.setAside) await renameColumn(tx, dataset.table, column, aside);
    for (const field of dataset.fields) {
      if (![...changes.added, ...retyped].includes(field.column)) continue;
      await db.schema.alterTable(dataset.table).addColumn(field.column, dialect.columnType(field)).execute();
    }
  });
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
  for (const column of [...added, ...moved.map(({ column }) => column)]) {
    if (present.includes(column)) await db.schema.alterTable(dataset.table).dropColumn(column).execute();
  }
  for (const { column, aside } of moved) await renameColumn(tx, dataset.table, aside, column);
  await defineView(tx, dataset);
}
