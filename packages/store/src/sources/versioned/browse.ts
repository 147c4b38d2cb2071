import type { BrowsePage, BrowseQuery, Dataset, DatasetRecord, FieldType } from "@trexkit/contract";
import { isStorableText, parseEntry } from "@trexkit/dataset";
import { type RawBuilder, sql } from "kysely";
import { invalidInput } from "../../core/errors";
import type { Reader } from "../../database/database";
import { untyped } from "../../database/dialect";
import { isText } from "../../database/values";
import { toRecord } from "../record";
import { ORDER } from "./columns";
import type { Row, Rows } from "./rows";

type Test = RawBuilder<boolean>;

const MATCHED_WHOLE: readonly FieldType[] = ["integer", "decimal", "number", "date"];

const IS_CURRENT: Test = sql`${sql.id("ISACTIVE")} = 1`;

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

function sortColumn({ table, keys, fields }: Dataset, sort: string, own: OwnColumns): RawBuilder<unknown> {
  if (sort === "at") return sql.id(own.at);
  if (sort === "username") return sql`lower(${sql.id(own.username)})`;
  const found = [...keys, ...fields].find(({ id }) => id === sort);
  if (!found) {
    const message = `This dataset has no key or field with the id "${sort}". Sort by one that it has, by "username" or by "at".`;
    throw invalidInput([{ message }]);
  }
  // Without its table's name, the column's would mean what is selected under it, which for a decimal can be text.
  const column = sql.id(table, found.column);
  return isText(found.type) ? sql`lower(${column})` : column;
}

interface OwnColumns {
  username: string;
  at: string;
}
const WRITTEN: OwnColumns = { username: "USERNAME", at: "TIMESTAMP_UTC" };
const DEACTIVATED: OwnColumns = { username: "DEACTIVATED_BY", at: "DEACTIVATED_UTC" };

async function countRows({ db }: Reader, table: string, test: Test): Promise<number> {
  const { count } = await untyped(db)
    .selectFrom(table)
    .select(({ fn }) => fn.countAll().as("count"))
    .where(test)
    .executeTakeFirstOrThrow();
  return Number(count);
}

export const countCurrent = (reader: Reader, { table }: Dataset): Promise<number> =>
  countRows(reader, table, IS_CURRENT);

export async function browse(
  reader: Reader,
  table: Rows,
  { start = 0, length = 25, sort, descending, search = "", deleted }: BrowseQuery,
): Promise<BrowsePage> {
  const { dataset } = table;
  const own = deleted ? DEACTIVATED : WRITTEN;
  const order = sort === undefined ? undefined : sortColumn(dataset, sort, own);
  const direction = descending ? "desc" : "asc";
  const all = deleted ? isDeleted(dataset) : IS_CURRENT;
  const term = search.trim();
  const wanted: Test = term === "" ? all : sql`${all} and ${matches(dataset, term, own.username)}`;

  const rows = await table.select(reader, (query) => {
    let select = query.where(wanted);
    // The databases differ in where they put NULL.
    if (order)
      select = select.orderBy(sql`case when ${order} is null then 1 else 0 end`).orderBy(order, direction);
    return select.orderBy(ORDER, direction).offset(sql.lit(start)).limit(length);
  });
  const shown = (row: Row): DatasetRecord =>
    toRecord(
      dataset,
      deleted
        ? { ...row, username: row.deactivatedBy, writtenUtc: row.deactivatedUtc ?? row.writtenUtc }
        : row,
    );
  const total = await countRows(reader, dataset.table, all);
  const matching = term === "" ? total : await countRows(reader, dataset.table, wanted);
  return { records: rows.map(shown), total, matching };
}
