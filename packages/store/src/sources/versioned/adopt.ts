import { sql } from "kysely";
import type { Reader, Transaction } from "../../database/database";
import { type Queries, type SqlValue, untyped } from "../../database/dialect";
import { lookUp } from "../../database/look-up";
import { keyHashOf } from "../record";
import { ENDED, MADE, ORDER } from "./columns";
import { IS_INACTIVE, type Row, type RowQuery, type Rows } from "./rows";

const PAGE_SIZE = 2_000;

// Ordering by the tested column makes each planner take its index.
const inserted = (query: RowQuery): RowQuery => query.where(MADE, "is", null).orderBy(MADE);
const deactivated = (query: RowQuery): RowQuery =>
  query.where(IS_INACTIVE).where(ENDED, "is", null).orderBy(ENDED);

/** Builds once the test for rows that have been inserted or deactivated by SQL. */
export function outsideChangeTest(table: string): (reader: Reader) => Promise<boolean> {
  const first = (db: Queries, narrow: (query: RowQuery) => RowQuery): RowQuery =>
    narrow(untyped(db).selectFrom(table).select(sql.lit(1).as("found"))).limit(sql.lit(1));
  const find = lookUp(({ db }) =>
    untyped(db).selectNoFrom([first(db, inserted).as("inserted"), first(db, deactivated).as("deactivated")]),
  );
  return async (reader) =>
    (await find(reader)).some((row) => row.inserted !== null || row.deactivated !== null);
}

const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** The rows of each record that one of `fresh` belongs to, oldest version first. */
async function recordsOf(tx: Transaction, rows: Rows, fresh: Row[]): Promise<Row[][]> {
  const records = new Map<string, Row[]>();
  fresh.sort((a, b) => byText(a.writtenUtc, b.writtenUtc) || byText(a.rowKey, b.rowKey));
  for (const row of fresh) records.set(row.id ?? row.rowKey, row.id === null ? [row] : []);
  const named = fresh.flatMap(({ id }) => id ?? []);
  for (const row of await rows.lookUpBy("RECORD_ID")(tx, [...new Set(named)])) records.get(row.id)?.push(row);
  // What has been numbered is history by now, so a new row comes after it whatever version it claims.
  const place = ({ madeBy }: Row): number => madeBy ?? Number.MAX_SAFE_INTEGER;
  const version = (row: Row): number => row.version ?? Number.MAX_SAFE_INTEGER;
  return [...records.values()].map((versions) =>
    versions.sort((a, b) => place(a) - place(b) || version(a) - version(b)),
  );
}

/**
 * Numbers what was done by SQL. An inserted row is the first version of a record whose id is its surrogateKey, or the
 * next version of the record that it names. A row that was only deactivated is a delete.
 */
export async function adoptRows(tx: Transaction, rows: Rows, lastChange: number): Promise<number> {
  const { dataset } = rows;
  const page = (narrow: (query: RowQuery) => RowQuery): Promise<Row[]> =>
    rows.select(tx, (query) => narrow(query).limit(PAGE_SIZE));
  const end = (ends: SqlValue[][]): Promise<void> =>
    tx.updateRows(dataset.table, ["surrogateKey", "ISACTIVE", ENDED], ends);
  let number = lastChange;

  for (let fresh = await page(inserted); fresh.length > 0; fresh = await page(inserted)) {
    const made: SqlValue[][] = [];
    const ends: SqlValue[][] = [];
    for (const versions of await recordsOf(tx, rows, fresh)) {
      for (const [index, row] of versions.entries()) {
        if (row.madeBy !== null) continue;
        const before = versions[index - 1];
        row.madeBy = ++number;
        row.order = before?.order ?? number;
        row.version ??= (before?.version ?? 0) + (before?.endedBy ? 2 : 1);
        if (before?.endedBy === null) ends.push([before.rowKey, 0, number]);
        made.push([
          row.rowKey,
          row.id ?? row.rowKey,
          row.version,
          keyHashOf(dataset, row.cells),
          number,
          row.order,
          null,
        ]);
        row.endedBy = null;
      }
    }
    await tx.updateRows(
      dataset.table,
      ["surrogateKey", "RECORD_ID", "RECORD_VERSION", "KEY_HASH", MADE, ORDER, ENDED],
      made,
    );
    await end(ends);
  }

  for (let gone = await page(deactivated); gone.length > 0; gone = await page(deactivated)) {
    await end(gone.map(({ rowKey }) => [rowKey, 0, ++number]));
  }
  return number - lastChange;
}
