import type { Activity, ActivityQuery } from "@trexkit/contract";
import { type RawBuilder, sql } from "kysely";
import { invalidInput } from "../core/errors";
import { parseInstant } from "../core/paging";
import type { Queries } from "../database/dialect";
import { auditRows } from "./trail";

const KINDS = new Map<string, keyof Activity>([
  ["INSERT_DATA", "added"],
  ["EDIT_DATA", "changed"],
  ["DELETE_DATA", "deleted"],
]);

/** The number of a row's period. Splitting the edges in twenties keeps within SQL Server's ten nested CASEs. */
function periodOf(edges: readonly string[], first: number, end: number): RawBuilder<number> {
  if (end - first === 1) return sql.lit(first);
  const step = Math.ceil((end - first) / 20);
  const branches: RawBuilder<unknown>[] = [];
  for (let from = first; from < end; from += step) {
    const to = Math.min(from + step, end);
    branches.push(sql`when ${sql.id("ACTIONDATE_UTC")} < ${edges[to]} then ${periodOf(edges, from, to)}`);
  }
  return sql`case ${sql.join(branches, sql` `)} end`;
}

export async function countActivity(db: Queries, site: string, query: ActivityQuery): Promise<Activity[]> {
  const edges = query.edges.map((edge) => parseInstant(edge, "Each edge"));
  if (edges.length < 2 || edges.some((edge, index) => edge <= (edges[index - 1] ?? ""))) {
    throw invalidInput([{ message: "Give at least two edges, each later than the one before." }]);
  }
  const periods = edges.slice(1).map((): Activity => ({ added: 0, changed: 0, deleted: 0, other: 0 }));
  for (const part of auditRows(db, site, { ...query, from: query.edges[0], to: query.edges.at(-1) })) {
    const rows = part.select(["ACTIONNAME", periodOf(edges, 0, edges.length - 1).as("slot")]);
    const counts = await db
      .selectFrom(rows.as("entries"))
      .select(({ fn }) => ["slot", "ACTIONNAME", fn.countAll().as("count")])
      .groupBy(["slot", "ACTIONNAME"])
      .execute();
    for (const { slot, ACTIONNAME, count } of counts) {
      (periods[Number(slot)] as Activity)[KINDS.get(ACTIONNAME) ?? "other"] += Number(count);
    }
  }
  return periods;
}
