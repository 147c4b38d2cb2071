import type { AuditPage, AuditQuery } from "@trexkit/contract";
import type { SelectQueryBuilder } from "kysely";
import { decodeCursor, encodeCursor, parseInstant } from "../core/paging";
import { fromSqlTime } from "../core/time";
import type { Database } from "../database/database";
import type { Queries } from "../database/dialect";
import type { Tables } from "../database/tables";

const DEFAULT_PAGE_SIZE = 100;

type AuditRows = SelectQueryBuilder<Tables, "historical_audit", object>;

/**
 * The site's audit rows that pass the filter, as queries that share no row. Each can follow an index, which one query with
 * an OR could not: it would read through every other dataset's rows.
 */
export function auditRows(
  db: Queries,
  site: string,
  { datasetId, username, action, from, to }: AuditQuery,
): AuditRows[] {
  let select = db.selectFrom("historical_audit").where("SITE", "=", site);
  if (username !== undefined) select = select.where("USERNAME", "=", username);
  if (action !== undefined) select = select.where("ACTIONNAME", "=", action);
  if (from !== undefined) select = select.where("ACTIONDATE_UTC", ">=", parseInstant(from, "from"));
  if (to !== undefined) select = select.where("ACTIONDATE_UTC", "<", parseInstant(to, "to"));
  if (datasetId === undefined) return [select];
  // A row that an admin added by SQL may name only the table.
  const table = db.selectFrom("widget_config").select("DBDATASETNAME").where("ID", "=", datasetId);
  return [
    select.where("IDWIDGETCONFIGURATION", "=", datasetId),
    select.where("IDWIDGETCONFIGURATION", "is", null).where("DATASET", "=", table),
  ];
}

/** The rows that come after the one with this id. */
function olderThan(db: Queries, id: string, select: AuditRows): AuditRows {
  // The time is read from the row, since a row made by SQL may spell it in its own way.
  const at = db
    .selectFrom("historical_audit as last")
    .select("last.ACTIONDATE_UTC")
    .where("last.ID", "=", id);
  return select
    .where("ACTIONDATE_UTC", "<=", at)
    .where((where) => where("ACTIONDATE_UTC", "<", at).or("ID", "<", id));
}

const descending = (a: string, b: string): number => (a < b ? 1 : a > b ? -1 : 0);

export class AuditTrail {
  constructor(private readonly database: Database) {}

  /** Newest first. A dataset's entries have the instants of its commits, which never run backwards. */
  async query(
    site: string,
    { cursor, limit = DEFAULT_PAGE_SIZE, ...filter }: AuditQuery = {},
  ): Promise<AuditPage> {
    const { db } = this.database.readerOf("audit");
    const rows: Tables["historical_audit"][] = [];
    const parts = auditRows(db, site, filter);
    for (const part of parts) {
      let select = cursor === undefined ? part : olderThan(db, decodeCursor(cursor), part);
      // Sorting by the whole of the dataset's index keeps the planner from the index of all datasets.
      if (filter.datasetId !== undefined) select = select.orderBy("IDWIDGETCONFIGURATION", "desc");
      const newestFirst = select.orderBy("ACTIONDATE_UTC", "desc").orderBy("ID", "desc");
      rows.push(
        ...(await newestFirst
          .selectAll()
          .limit(limit + 1)
          .execute()),
      );
    }
    if (parts.length > 1)
      rows.sort((a, b) => descending(a.ACTIONDATE_UTC, b.ACTIONDATE_UTC) || descending(a.ID, b.ID));
    const entries = rows.slice(0, limit).map((row) => ({
      id: row.ID,
      at: fromSqlTime(row.ACTIONDATE_UTC),
      action: row.ACTIONNAME,
      params: row.ACTIONPARAMS,
      datasetId: row.IDWIDGETCONFIGURATION,
      table: row.DATASET,
      rowKey: row.DATASETKEY,
      system: row.SYSTEM,
      username: row.USERNAME,
    }));
    const last = entries.at(-1);
    return { entries, next: last && rows.length > limit ? encodeCursor(last.id) : null };
  }
}
