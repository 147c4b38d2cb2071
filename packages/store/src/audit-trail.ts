import type { AuditPage, AuditQuery } from "@trexkit/contract";
import type { SelectQueryBuilder } from "kysely";
import type { Database, Queries } from "./database/database";
import type { Tables } from "./database/tables";
import { decodeCursor, encodeCursor, parseInstant } from "./paging";
import { fromSqlTime } from "./time";

const DEFAULT_PAGE_SIZE = 100;

/** The site's audit rows that pass the filter. */
export function auditRows(
  db: Queries,
  site: string,
  { datasetId, username, action, from, to }: AuditQuery,
): SelectQueryBuilder<Tables, "historical_audit", object> {
  let select = db.selectFrom("historical_audit").where("SITE", "=", site);
  if (datasetId !== undefined) {
    // A row that an admin added by SQL may name only the table.
    const table = db.selectFrom("widget_config").select("DBDATASETNAME").where("ID", "=", datasetId);
    select = select.where((where) =>
      where.or([
        where("IDWIDGETCONFIGURATION", "=", datasetId),
        where("IDWIDGETCONFIGURATION", "is", null).and("DATASET", "in", table),
      ]),
    );
  }
  if (username !== undefined) select = select.where("USERNAME", "=", username);
  if (action !== undefined) select = select.where("ACTIONNAME", "=", action);
  if (from !== undefined) select = select.where("ACTIONDATE_UTC", ">=", parseInstant(from, "from"));
  if (to !== undefined) select = select.where("ACTIONDATE_UTC", "<", parseInstant(to, "to"));
  return select;
}

export class AuditTrail {
  constructor(private readonly database: Database) {}

  /** Newest first. */
  query(site: string, { cursor, limit = DEFAULT_PAGE_SIZE, ...filter }: AuditQuery = {}): Promise<AuditPage> {
    return this.database.read(async (db) => {
      let select = auditRows(db, site, filter).selectAll();
      if (cursor !== undefined) {
        // The time is read from the row, since a row made by SQL may spell it in its own way.
        const id = decodeCursor(cursor);
        const at = db
          .selectFrom("historical_audit as last")
          .select("last.ACTIONDATE_UTC")
          .where("last.ID", "=", id);
        select = select
          .where("ACTIONDATE_UTC", "<=", at)
          .where((where) => where("ACTIONDATE_UTC", "<", at).or("ID", "<", id));
      }
      const rows = await select
        .orderBy("ACTIONDATE_UTC", "desc")
        .orderBy("ID", "desc")
        .limit(limit + 1)
        .execute();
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
    });
  }
}
