import type { FieldType, Value } from "@trexkit/contract";
import { sql } from "kysely";
import type { Dialect, RowCodec, Sql, SqlValue, ValueColumn, Views } from "../dialect";
import { decodeDatetime, names, valueType } from "../values";

/**
 * SQLite keeps a fraction as a double, and text would sort and compare wrongly. So a decimal's column holds the nearest
 * number, and this one holds, as JSON by column, the digits of those decimals that the number does not give back.
 */
const EXACT = "EXACT_DECIMALS";

const TYPES: Record<Exclude<FieldType, "decimal">, string> = {
  text: "TEXT",
  choice: "TEXT",
  integer: "BIGINT",
  number: "DOUBLE",
  boolean: "BOOLEAN",
  date: "DATE",
  datetime: "DATETIME",
};

function encodeRow(columns: readonly ValueColumn[], values: readonly Value[]): SqlValue[] {
  let exact: Record<string, string> | undefined;
  const row = columns.map(({ type, scale, column }, index): SqlValue => {
    const value = values[index] ?? null;
    if (typeof value === "boolean") return value ? 1 : 0;
    if (typeof value !== "string") return value;
    if (type === "datetime") return value.replace("T", " ");
    if (type !== "decimal") return value;
    const nearest = Number(value);
    if (nearest.toFixed(scale) === value) return nearest;
    exact = { ...exact, [column]: value };
    return scale === 0 ? BigInt(value) : nearest;
  });
  row.push(exact ? JSON.stringify(exact) : null);
  return row;
}

function decodeRow(columns: readonly ValueColumn[], row: Readonly<Record<string, unknown>>): Value[] {
  const exact = row[EXACT] ? (JSON.parse(row[EXACT] as string) as Record<string, unknown>) : undefined;
  return columns.map(({ type, scale, column }): Value => {
    const value = row[column] as string | number | null;
    if (typeof value === "string") return type === "datetime" ? decodeDatetime(value) : value;
    if (value === null) return null;
    if (type === "boolean") return value !== 0;
    if (type !== "decimal") return value;
    const digits = exact?.[column];
    // The digits are stale if someone has changed the number by SQL.
    return typeof digits === "string" && Number(digits) === value ? digits : value.toFixed(scale);
  });
}

const views: Views = {
  async change(db, { view, columns, select }, alterTable) {
    const define = async (query: Sql): Promise<void> => {
      await sql`drop view if exists ${sql.id(view)}`.execute(db);
      await sql`create view ${sql.id(view)} as ${query}`.execute(db);
    };
    // Renaming a column checks every view. Other people's views on ours pass if it still has all its columns meanwhile.
    const meanwhile = new Set([...(await sqliteDialect.columnNames(db, view)), ...columns]);
    await define(sql`select ${sql.join([...meanwhile].map((column) => sql`null as ${sql.id(column)}`))}`);
    await alterTable();
    await define(select(columns));
  },
};

export const sqliteDialect: Dialect = {
  transactionalDdl: true,
  partialIndexes: true,
  datetimesAreText: true,
  types: {
    name: sql`TEXT`,
    text: sql`TEXT`,
    integer: sql`INTEGER`,
    flag: sql`SMALLINT`,
    timestamp: sql`DATETIME`,
  },
  extraColumns: { [EXACT]: "text" },
  // SQLite takes 32,766, but statements this size are reused from the cache and parse faster.
  maxParameters: 1_020,
  now: sql`strftime('%Y-%m-%d %H:%M:%f', 'now')`,
  isIn: (value, json) => sql`${value} in (select value from json_each(${json}))`,
  packing: { items: (json) => sql`json_each(${json})`, pack: (value) => sql`json_group_array(${value})` },
  textIndexPart: async (_db, _table, column) => sql.id(column),
  views,
  columnType: valueType(TYPES),
  codec: (columns): RowCodec => ({
    columns: [...columns.map(({ column }) => column), EXACT],
    encode: (values) => encodeRow(columns, values),
    decode: (row) => decodeRow(columns, row),
  }),
  objectNames: (db) => names(db, sql`select name from sqlite_schema`),
  columnNames: (db, table) => names(db, sql`select name from pragma_table_info(${table})`),
};
