import type { Actor } from "../core/actor";
import type { Stamp } from "../core/time";
import type { Rows, Transaction } from "../database/database";
import type { SqlValue } from "../database/dialect";

export type AccountAction =
  `${"CREATE" | "ALTER"}_${"USER" | "GROUP"}` | `DELETE_${"GROUP" | "TOKEN"}` | "CREATE_TOKEN";

export interface AuditEntry {
  /** Orders the entries of one instant. */
  id: string;
  action:
    | AccountAction
    | "ALTER_RIGHTS"
    | `${"CREATE" | "DELETE"}_LOCK`
    | `${"CREATE" | "ALTER" | "DELETE" | "RESTORE" | "PURGE"}_DATASET`
    | `${"INSERT" | "EDIT" | "DELETE"}_DATA`;
  params: string | null;
  /** The surrogateKey of the row that was written or deactivated. */
  rowKey?: string;
  by: Actor;
}

const COLUMNS = [
  "ID",
  "ACTIONDATE_LOCAL",
  "ACTIONDATE_UTC",
  "ACTIONNAME",
  "ACTIONPARAMS",
  "DATASET",
  "DATASETKEY",
  "SYSTEM",
  "USERNAME",
  "IDWIDGETCONFIGURATION",
  "SITE",
];

export function auditRow(
  dataset: { id: string | null; table: string | null },
  at: Stamp,
  { id, action, params, rowKey, by }: AuditEntry,
): SqlValue[] {
  return [
    id,
    at.local,
    at.utc,
    action,
    params,
    dataset.table,
    rowKey ?? null,
    by.system,
    by.username,
    dataset.id,
    by.site,
  ];
}

export function writeAudit(tx: Transaction, rows: Rows): Promise<void> {
  return tx.insertRows("historical_audit", COLUMNS, rows);
}
