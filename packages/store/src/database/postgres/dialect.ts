import { sql } from "kysely";
import type { Dialect, ReaderAccounts, Sql } from "../dialect";
import { quote } from "../sql-text";
import { names, typedCodec, valueType } from "../values";
import { postgresViews } from "./views";

const IN_OUR_SCHEMA = sql`relnamespace = (select oid from pg_namespace where nspname = current_schema())`;

const columnNames: Dialect["columnNames"] = (db, table) =>
  names(
    db,
    sql`select attname as name from pg_attribute join pg_class on pg_class.oid = attrelid
      where ${IN_OUR_SCHEMA} and relname = ${table} and attnum > 0 and not attisdropped order by attnum`,
  );

const readerAccounts: ReaderAccounts = {
  kind: "postgres",
  place: sql`select current_database() as db, current_schema() as space`,
  statements: ({ database, schema, account, password, objects }) => ({
    create: [`create role ${quote(account)} login password '${password}';`],
    grant: [
      `grant connect on database ${quote(database)} to ${quote(account)};`,
      `grant usage on schema ${quote(schema)} to ${quote(account)};`,
      ...objects.map((name) => `grant select on ${quote(schema)}.${quote(name)} to ${quote(account)};`),
    ],
  }),
};

/** An index entry takes at most 2,704 bytes. */
const indexedText = (text: Sql): Sql => sql`left(${text}, 200)`;

export const postgresDialect: Dialect = {
  transactionalDdl: true,
  partialIndexes: true,
  types: {
    // Ids must sort by their bytes, whatever the database's language.
    name: sql`VARCHAR(255) COLLATE "C"`,
    text: sql`TEXT`,
    integer: sql`BIGINT`,
    flag: sql`SMALLINT`,
    timestamp: sql`TIMESTAMP(3)`,
  },
  extraColumns: {},
  maxParameters: 5_020,
  now: sql`date_trunc('milliseconds', clock_timestamp() at time zone 'UTC')`,
  // A subquery hides the list from the planner, which would otherwise weigh each item and might scan the whole table.
  isIn: (value, json) => sql`${value} = any(array(select json_array_elements_text(${json})))`,
  indexedText,
  textIndexPart: async (_db, _table, column) => indexedText(sql.id(column)),
  // If the table is locked, autovacuum has it, and analyzes it.
  analyze: (table) => sql`analyze (skip_locked) ${sql.id(table)}`,
  views: postgresViews(columnNames),
  procedures: { call: (name, values) => sql`call ${name}(${values})`, raised: /^P0001$/ },
  readerAccounts,
  columnType: valueType({
    text: "TEXT",
    choice: "TEXT",
    integer: "BIGINT",
    number: "DOUBLE PRECISION",
    boolean: "BOOLEAN",
    date: "DATE",
    datetime: "TIMESTAMP(3)",
  }),
  codec: typedCodec,
  objectNames: (db) => names(db, sql`select relname as name from pg_class where ${IN_OUR_SCHEMA}`),
  columnNames,
};
