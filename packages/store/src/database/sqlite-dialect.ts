import type { FieldType, Value } from "@trexkit/contract";
import { sql } from "kysely";
import type { Dialect, RowCodec, SqlValue, ValueColumn } from "./database";
import { decodeDatetime, names, valueType } from "./values";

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

export const sqliteDialect: Dialect = {
  kind: "sqlite",
  transactionalDdl: true,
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
  isIn: (column, texts) => sql`${sql.id(column)} in (select value from json_each(${JSON.stringify(texts)}))`,
  columnType: valueType(TYPES),
  codec: (columns): RowCodec => ({
    columns: [...columns.map(({ column }) => column), EXACT],
    encode: (values) => encodeRow(columns, values),
    decode: (row) => decodeRow(columns, row),
  }),
  objectNames: (db) => names(db, sql`select name from sqlite_schema`),
  columnNames: (db, table) => names(db, sql`select name from pragma_table_info(${table})`),
};
