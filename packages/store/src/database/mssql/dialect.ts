import {
  FetchNode,
  MssqlQueryCompiler,
  RawNode,
  type SelectQueryNode,
  sql,
  TopNode,
  ValueNode,
} from "kysely";
import { digest } from "../../core/ids";
import type { Dialect, ReaderAccounts, Sql } from "../dialect";
import { names, typedCodec, valueType } from "../values";

export class MssqlCompiler extends MssqlQueryCompiler {
  // SQL Server has no LIMIT.
  protected override visitSelectQuery(node: SelectQueryNode): void {
    const { limit, ...rest } = node;
    // `sql.lit` wraps its value.
    const given = limit && (RawNode.is(limit.limit) ? limit.limit.parameters[0] : limit.limit);
    const count = given && ValueNode.is(given) ? Number(given.value) : undefined;
    if (count === undefined) super.visitSelectQuery(node);
    else if (node.offset) super.visitSelectQuery({ ...rest, fetch: FetchNode.create(count, "only") });
    else super.visitSelectQuery({ ...rest, top: TopNode.create(count) });
  }
}

/** Tells case and accents apart. No collation sees trailing spaces, but keys are compared by KEY_HASH. */
export const EXACT = "COLLATE Latin1_General_100_BIN2";

const OUR_OBJECTS = sql`sys.objects where schema_id = schema_id()`;

const bracketed = (name: string): string => `[${name.replaceAll("]", "]]")}]`;

const readerAccounts: ReaderAccounts = {
  kind: "mssql",
  place: sql`select db_name() as db, schema_name() as space`,
  statements: ({ database, schema, account, password, objects }) => ({
    create: [
      `create login [${account}] with password = '${password}';`,
      `use ${bracketed(database)};`,
      `create user [${account}] for login [${account}];`,
    ],
    grant: [
      `use ${bracketed(database)};`,
      ...objects.map((name) => `grant select on ${bracketed(schema)}.${bracketed(name)} to [${account}];`),
    ],
  }),
};

/** NVARCHAR(MAX) cannot be indexed. A computed column can, and a query that has its expression uses that index. */
const indexedText = (text: Sql): Sql => sql`convert(nvarchar(200), ${text})`;

export const mssqlDialect: Dialect = {
  transactionalDdl: true,
  partialIndexes: true,
  uniqueCountsNulls: true,
  types: {
    name: sql.raw(`NVARCHAR(255) ${EXACT}`),
    text: sql.raw(`NVARCHAR(MAX) ${EXACT}`),
    integer: sql`BIGINT`,
    flag: sql`SMALLINT`,
    timestamp: sql`DATETIME2(3)`,
  },
  extraColumns: {},
  // A call takes 2,100 parameters, of which sp_executesql uses two itself.
  maxParameters: 2_098,
  now: sql`convert(varchar(23), sysutcdatetime(), 121)`,
  indexedText,
  async textIndexPart(db, table, column) {
    const computed = sql.id(`START$${digest(column).slice(0, 8)}`);
    await sql`alter table ${sql.id(table)} add ${computed} as ${indexedText(sql.id(column))}`.execute(db);
    return computed;
  },
  renameColumn: (table, from, to) =>
    sql`exec sp_rename ${`${bracketed(table)}.${bracketed(from)}`}, ${to}, 'COLUMN'`,
  views: {
    // Dropping the view would lose its grants, and an account sees only those that concern itself.
    async change(db, { view, columns, select }, alterTable) {
      await alterTable();
      await sql`create or alter view ${sql.id(view)} as ${select(columns)}`.execute(db);
    },
    // A column's collation passes through a view, and two columns that differ in it cannot be compared.
    textCollation: sql`COLLATE DATABASE_DEFAULT`,
  },
  // THROW and RAISERROR take numbers from 50,000.
  procedures: { call: (name, values) => sql`exec ${name} ${values}`, raised: /^([5-9]\d{4}|\d{6,})$/ },
  readerAccounts,
  columnType: valueType({
    text: `NVARCHAR(MAX) ${EXACT}`,
    choice: `NVARCHAR(2000) ${EXACT}`,
    integer: "BIGINT",
    number: "FLOAT(53)",
    boolean: "BIT",
    date: "DATE",
    datetime: "DATETIME2(3)",
  }),
  codec: (columns) => ({
    ...typedCodec(columns),
    // The driver would read a decimal as a double.
    selections: columns.map(({ type, column }) =>
      type === "decimal" ? sql`convert(varchar(40), ${sql.id(column)})`.as(column) : column,
    ),
  }),
  objectNames: (db) =>
    names(
      db,
      sql`select name from ${OUR_OBJECTS}
        union all select name from sys.indexes where name is not null and object_id in (select object_id from ${OUR_OBJECTS})`,
    ),
  columnNames: (db, table) =>
    names(
      db,
      sql`select name from sys.columns
        where object_id = (select object_id from ${OUR_OBJECTS} and name = ${table}) order by column_id`,
    ),
};
