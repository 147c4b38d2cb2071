import type { HistoryEntry, RecordPage, RecordQuery } from "@trexkit/contract";
import { StoreError } from "../errors";
import { decodeCursor, encodeCursor, parseInstant } from "../paging";
import type { View } from "../rights/guard";
import { fromSqlTime } from "../time";
import { checkKeyFilter } from "./check";
import type { Row, RowQuery, RowTable } from "./rows";

const DEFAULT_PAGE_SIZE = 1_000;

function activeAt(query: RowQuery, utc: string | undefined): RowQuery {
  if (utc === undefined) return query.where("ISACTIVE", "=", 1);
  return query
    .where("TIMESTAMP_UTC", "<=", utc)
    .where((where) => where.or([where("ISACTIVE", "=", 1), where("DEACTIVATED_UTC", ">", utc)]));
}

/** Pages follow record ids, which an edit keeps, so no record is missed or repeated while others write. */
export async function readPage(table: RowTable, view: View, query: RecordQuery): Promise<RecordPage> {
  const { limit = DEFAULT_PAGE_SIZE } = query;
  let after = query.cursor === undefined ? undefined : decodeCursor(query.cursor);
  const asOf = query.asOf === undefined ? undefined : parseInstant(query.asOf, "asOf");
  const hashes =
    query.keys &&
    checkKeyFilter(table.dataset, query.keys).map((cells) => table.keyHash(table.valuesOf(cells)));
  if (hashes?.length === 0) return { records: [], next: null };

  // Row rules are tested here and not in SQL, where a collation could take "west" for "West".
  const size = view.seesAll ? limit + 1 : Math.max(limit + 1, DEFAULT_PAGE_SIZE);
  const narrow = (all: RowQuery): RowQuery => {
    let select = activeAt(all, asOf);
    if (hashes) select = select.where("KEY_HASH", "in", hashes);
    if (query.username !== undefined) select = select.where("USERNAME", "=", query.username);
    if (after !== undefined) select = select.where("RECORD_ID", ">", after);
    return select.orderBy("RECORD_ID").limit(size);
  };
  const rows: Row[] = [];
  while (rows.length <= limit) {
    const read = await table.select(narrow);
    for (const row of read) if (view.sees(row.cells)) rows.push(row);
    if (read.length < size) break;
    after = read.at(-1)?.id;
  }
  const records = rows.slice(0, limit).map((row) => table.toRecord(row));
  const last = records.at(-1);
  return { records, next: last && rows.length > limit ? encodeCursor(last.id) : null };
}

export async function readHistory(table: RowTable, view: View, recordId: string): Promise<HistoryEntry[]> {
  const versions = await table.select((query) =>
    query.where("RECORD_ID", "=", recordId).orderBy("RECORD_VERSION"),
  );
  const rows = versions.filter((row) => view.sees(row.cells));
  if (rows.length === 0) {
    const message = `This dataset has no record with the id "${recordId}". Read the records to find it.`;
    throw new StoreError("not-found", "ERR_RECORD_NOT_FOUND", message);
  }
  const history: HistoryEntry[] = [];
  for (const [index, row] of rows.entries()) {
    const { version, values, username, at } = table.toRecord(row);
    history.push({
      version,
      action: rows[index - 1]?.version === version - 1 ? "update" : "insert",
      values,
      username,
      at,
    });
    // A delete uses up a version without writing a row.
    if (!row.active && rows[index + 1]?.version !== version + 1) {
      const deletedAt = fromSqlTime(row.deactivatedUtc ?? row.writtenUtc);
      history.push({
        version: version + 1,
        action: "delete",
        values,
        username: row.deactivatedBy,
        at: deletedAt,
      });
    }
  }
  return history;
}
