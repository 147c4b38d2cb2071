import { type LimitNode, MysqlQueryCompiler, sql, ValueNode } from "kysely";
import type { Dialect, ReaderAccounts } from "../dialect";
import { names, typedCodec, valueType } from "../values";

export class MysqlCompiler extends MysqlQueryCompiler {
  // The driver binds every number as a double, which MySQL 8 refuses as a limit.
  protected override visitLimit(node: LimitNode): void {
    const { limit } = node;
    super.visitLimit(
      ValueNode.is(limit) ? { ...node, limit: ValueNode.createImmediate(Number(limit.value)) } : node,
    );
  }
}

const backticked = (name: string): string => `\`${name.replaceAll("`", "``")}\``;

const readerAccounts: ReaderAccounts = {
  kind: "mysql",
  place: sql`select database() as db, database() as space`,
  statements: ({ database, account, password, objects }) => ({
    create: [`create user '${account}'@'%' identified by '${password}';`],
    grant: objects.map(
      (name) => `grant select on ${backticked(database)}.${backticked(name)} to '${account}'@'%';`,
    ),
  }),
};

/** Text compares by its bytes: the default collations ignore case, accents and trailing spaces. */
export function mysqlDialect(isMariaDb: boolean): Dialect {
  const collation = `COLLATE ${isMariaDb ? "utf8mb4_nopad_bin" : "utf8mb4_0900_bin"}`;
  const exact = `CHARACTER SET utf8mb4 ${collation}`;
  return {
    transactionalDdl: false,
    partialIndexes: false,
    types: {
      name: sql.raw(`VARCHAR(255) ${exact}`),
      text: sql.raw(`LONGTEXT ${exact}`),
      integer: sql`BIGINT`,
      flag: sql`SMALLINT`,
      timestamp: sql`DATETIME(3)`,
    },
    narrowTypes: { hash: sql`CHAR(32) CHARACTER SET ascii COLLATE ascii_bin`, count: sql`INT UNSIGNED` },
    extraColumns: {},
    // Past 1,000 values MariaDB turns a list into a join.
    maxParameters: 1_000,
    now: sql`utc_timestamp(3)`,
    textIndexPart: async (_db, _table, column) => sql`${sql.id(column)}(191)`,
    views: {
      async change(db, { view, columns, select }, alterTable) {
        await alterTable();
        await sql`create or replace view ${sql.id(view)} as ${select(columns)}`.execute(db);
      },
      // Two columns with different binary collations cannot be compared, but a collation that is spelt out wins.
      textCollation: sql.raw(collation),
    },
    procedures: { call: (name, values) => sql`call ${name}(${values})`, raised: /^1644$/ },
    readerAccounts,
    columnType: valueType({
      text: `MEDIUMTEXT ${exact}`,
      choice: `TEXT ${exact}`,
      integer: "BIGINT",
      number: "DOUBLE",
      boolean: "BOOLEAN",
      date: "DATE",
      datetime: "DATETIME(3)",
    }),
    codec: typedCodec,
    objectNames: (db) =>
      names(
        db,
        sql`select table_name as name from information_schema.tables where table_schema = database()
          union all select distinct index_name from information_schema.statistics where table_schema = database()`,
      ),
    columnNames: (db, table) =>
      names(
        db,
        sql`select column_name as name from information_schema.columns
          where table_schema = database() and table_name = ${table} order by ordinal_position`,
      ),
  };
}
