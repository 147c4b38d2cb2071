import { sql } from "kysely";
import type { Reader } from "../../database/database";
import type { PageRequest } from "../source";
import { ENDED, MADE, ORDER } from "./columns";
import { rowRuleTest } from "./row-rules";
import type { AnyRow, RowQuery, Rows } from "./rows";

/** Sorts as the order does, but keeps the planner from walking the order's index to find a few rows. */
const ORDER_UNINDEXED = sql`${sql.id(ORDER)} + 0`;

/**
 * Left alone, a planner walks the whole order and tests each row, or fetches every row that meets the rules and sorts
 * them. Within a stretch of the order, it takes from the key's index just the rows that are needed. The rows found so far
 * say how long the next stretch must be.
 */
async function inStretches(select: RowQuery, { after, through, limit }: PageRequest): Promise<AnyRow[]> {
  const found: AnyRow[] = [];
  for (let from = after, length = 4 * limit; from < through && found.length < limit; ) {
    const to = Math.min(through, from + length);
    const stretch = select.where(ORDER, ">", from).where(ORDER, "<=", to);
    found.push(
      ...(await stretch
        .orderBy(ORDER_UNINDEXED)
        .limit(limit - found.length)
        .execute()),
    );
    const needed = found.length > 0 ? (1.2 * (limit - found.length)) / found.length : 8;
    length = Math.max(limit, Math.ceil((to - after) * needed));
    from = to;
  }
  return found;
}

/** The rows of a page, with the values and these of our own columns. */
export function selectPage(
  { db, dialect }: Reader,
  rows: Rows,
  request: PageRequest,
  own?: string[],
): Promise<AnyRow[]> {
  const { through, after, limit, rowRules, keyHashes, username, madeAfter } = request;
  const [made, ended] = [sql.id(MADE), sql.id(ENDED)];
  // A planner that saw into this test would misjudge it after a bulk load, and sort the whole table for each page.
  let select = rows
    .query(db, own)
    .where(
      sql<boolean>`case when ${made} <= ${through} and (${ended} is null or ${ended} > ${through}) then 1 else 0 end <> 0`,
    );
  if (madeAfter !== undefined) select = select.where(MADE, ">", madeAfter);
  if (username !== undefined) select = select.where("USERNAME", "=", username);
  // Keys find few rows, so there the rules are left to the caller.
  if (rowRules && !keyHashes)
    return inStretches(select.where(rowRuleTest(dialect, rows.dataset, rowRules)), request);
  if (after > 0) select = select.where(ORDER, ">", after);
  select = keyHashes
    ? select.where("KEY_HASH", "in", keyHashes).orderBy(ORDER_UNINDEXED)
    : select.orderBy(ORDER);
  return select.limit(limit).execute();
}
