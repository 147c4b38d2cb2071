import { type ColumnDefinitionBuilder, type CreateTableBuilder, sql } from "kysely";
import { digest } from "../core/ids";
import type { Transaction } from "./database";
import type { TechnicalType } from "./dialect";

// Table changes that work on every database. Each does nothing when its work is there already, so a series of them that
// was interrupted can run again.

export interface Column {
  type: TechnicalType;
  /** Columns are NOT NULL unless they say so. */
  nullable?: boolean;
  /** Not for `text`. */
  default?: string | number;
  /** Several primary columns make one key. */
  primary?: boolean;
  unique?: boolean;
  /** The table whose `ID` this holds. */
  references?: string;
}

/** Within every database's limit, and never the name of a dataset's table. */
function objectName(kind: "pk" | "fk" | "ix", table: string, columns: readonly string[]): string {
  const short = table.replace(/^trexkit_|\W/g, "").slice(0, 36);
  return `trexkit_${kind}_${short}_${digest(JSON.stringify([table, columns])).slice(0, 8)}`;
}

const constrain =
  ({ nullable, default: fallback }: Column) =>
  (builder: ColumnDefinitionBuilder): ColumnDefinitionBuilder => {
    const column = nullable ? builder : builder.notNull();
    return fallback === undefined ? column : column.defaultTo(fallback);
  };

export async function createTable(
  tx: Transaction,
  table: string,
  columns: Record<string, Column>,
): Promise<void> {
  const { db, dialect } = tx;
  const entries = Object.entries(columns);
  if ((await dialect.columnNames(db, table)).length === 0) {
    const key = entries.flatMap(([name, { primary }]) => (primary ? [name] : []));
    let statement: CreateTableBuilder<string, string> = db.schema.createTable(table);
    for (const [name, column] of entries) {
      statement = statement.addColumn(name, dialect.types[column.type], constrain(column));
      if (!column.references) continue;
      // MySQL ignores a reference that stands in the column's own definition.
      const constraint = objectName("fk", table, [name]);
      statement = statement.addForeignKeyConstraint(constraint, [name], column.references, ["ID"]);
    }
    await statement.addPrimaryKeyConstraint(objectName("pk", table, key), key).execute();
  }
  for (const [name, { unique }] of entries) if (unique) await createIndex(tx, table, [name], { unique });
}

/** The column must be nullable or have a default. */
export async function addColumn(
  { db, dialect }: Transaction,
  table: string,
  name: string,
  column: Pick<Column, "type" | "nullable" | "default">,
): Promise<void> {
  if ((await dialect.columnNames(db, table)).includes(name)) return;
  await db.schema.alterTable(table).addColumn(name, dialect.types[column.type], constrain(column)).execute();
}

interface IndexOptions {
  unique?: boolean;
  name?: string;
  /** Only the rows with this value in this column need to be found. */
  onlyWhere?: [column: string, value: number];
}

/** Takes at most three `name` columns, and no `text`. A unique index ignores rows that have a NULL in it. */
export async function createIndex(
  { db, dialect }: Transaction,
  table: string,
  columns: readonly string[],
  { unique = false, name = objectName("ix", table, columns), onlyWhere }: IndexOptions = {},
): Promise<void> {
  if ((await dialect.objectNames(db)).includes(name)) return;
  let statement = db.schema
    .createIndex(name)
    .on(table)
    .columns(onlyWhere && !dialect.partialIndexes ? [onlyWhere[0], ...columns] : [...columns]);
  if (onlyWhere && dialect.partialIndexes)
    statement = statement.where(sql.id(onlyWhere[0]), "=", onlyWhere[1]);
  if (unique) statement = statement.unique();
  if (unique && dialect.uniqueCountsNulls) {
    for (const column of columns) statement = statement.where(sql.id(column), "is not", null);
  }
  await statement.execute();
}
