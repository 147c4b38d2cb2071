import type { BrowsePage, BrowseQuery, Dataset, DatasetRecord, FieldType } from "@trexkit/contract";
import { isStorableText, parseEntry } from "@trexkit/dataset";
import { type RawBuilder, sql } from "kysely";
import type { DatabaseKind, Queries } from "../database/database";
import { untyped } from "../datasets/table";
import { invalidInput } from "../errors";
import type { Row, RowTable } from "../records/rows";

type Test = RawBuilder<boolean>;

const isText = (type: FieldType): boolean => type === "text" || type === "choice";
const MATCHED_WHOLE: readonly FieldType[] = ["integer", "decimal", "number", "date"];

export const IS_CURRENT: Test = sql`${sql.id("ISACTIVE")} = 1`;

/** A deleted record is one whose last row is not active. */
function isDeleted({ table }: Dataset): Test {
  // No dataset's table has this name.
  const later = "trexkit_later";
  return sql`${sql.id("ISACTIVE")} = 0 and not exists (select 1 from ${sql.id(table)} as ${sql.id(later)}
    where ${sql.id(later, "RECORD_ID")} = ${sql.id(table, "RECORD_ID")}
    and ${sql.id(later, "RECORD_VERSION")} > ${sql.id(table, "RECORD_VERSION")})`;
}

function matches({ keys, fields }: Dataset, search: string, userColumn: string): Test {
  if (!isStorableText(search)) return sql`1 = 0`;
  // SQL Server reads "[" as a wildcard too.
  const pattern = `%${search.replace(/[!%_[]/g, "!$&")}%`;
  const contains = (column: string): Test => sql`lower(${sql.id(column)}) like lower(${pattern}) escape '!'`;
  const tests: Test[] = [sql`${sql.id("RECORD_ID")} = ${search}`, contains(userColumn)];
  for (const { name, type, precision, scale, column } of [...keys, ...fields]) {
    if (isText(type)) tests.push(contains(column));
    if (!MATCHED_WHOLE.includes(type)) continue;
    const parsed = parseEntry({ name, type, precision, scale }, search, "en-US");
    if (parsed.ok) tests.push(sql`${sql.id(column)} = ${parsed.value}`);
  }
  return sql`(${sql.join(tests, sql` or `)})`;
}

function sortColumn({ keys, fields }: Dataset, sort: string, own: OwnColumns): RawBuilder<unknown> {
  if (sort === "at") return sql.id(own.at);
  if (sort === "username") return sql`lower(${sql.id(own.username)})`;
  const found = [...keys, ...fields].find(({ id }) => id === sort);
  if (!found) {
    const message = `This dataset has no key or field with the id "${sort}". Sort by one that it has, by "username" or by "at".`;
    throw invalidInput([{ message }]);
  }
  return isText(found.type) ? sql`lower(${sql.id(found.column)})` : sql.id(found.column);
}

interface OwnColumns {
  username: string;
  at: string;
}
const WRITTEN: OwnColumns = { username: "USERNAME", at: "TIMESTAMP_UTC" };
const DEACTIVATED: OwnColumns = { username: "DEACTIVATED_BY", at: "DEACTIVATED_UTC" };

export async function countRows(db: Queries, table: string, test: Test): Promise<number> {
  const { count } = await untyped(db)
    .selectFrom(table)
    .select(({ fn }) => fn.countAll().as("count"))
    .where(test)
    .executeTakeFirstOrThrow();
  return Number(count);
}

/** A numbered page, for people. Unlike a cursor's pages, these shift when others write. */
export async function browse(
  db: Queries,
  kind: DatabaseKind,
  table: RowTable,
  { start = 0, length = 25, sort, descending, search = "", deleted }: BrowseQuery,
): Promise<BrowsePage> {
  const { dataset } = table;
  const own = deleted ? DEACTIVATED : WRITTEN;
  const order = sort === undefined ? undefined : sortColumn(dataset, sort, own);
  const direction = descending ? "desc" : "asc";
  const all = deleted ? isDeleted(dataset) : IS_CURRENT;
  const term = search.trim();
  const wanted: Test = term === "" ? all : sql`${all} and ${matches(dataset, term, own.username)}`;

  const rows = await table.select((query) => {
    let select = query.where(wanted);
    // The databases differ in where they put NULL.
    if (order)
      select = select.orderBy(sql`case when ${order} is null then 1 else 0 end`).orderBy(order, direction);
    select = select.orderBy("RECORD_ID", direction).offset(sql.lit(start));
    return kind === "mssql" ? select.fetch(length) : select.limit(length);
  });
  const toRecord = (row: Row): DatasetRecord =>
    table.toRecord(
      deleted
        ? { ...row, username: row.deactivatedBy, writtenUtc: row.deactivatedUtc ?? row.writtenUtc }
        : row,
    );
  const total = await countRows(db, dataset.table, all);
  const matching = term === "" ? total : await countRows(db, dataset.table, wanted);
  return { records: rows.map(toRecord), total, matching };
}
