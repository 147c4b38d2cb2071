import type { Transaction } from "../database/database";
import { addColumn, createIndex, createTable } from "../database/ddl";

/** The shared tables. Each dataset's own table follows in 006-histories.ts, once this has shut older servers out. */
export async function commits(tx: Transaction): Promise<void> {
  await addColumn(tx, "widget_config", "DEFINITION_REVISION", { type: "integer", default: 1 });
  await createTable(tx, "trexkit_commit", {
    DATASET_ID: { type: "name", primary: true },
    SEQ: { type: "integer", primary: true },
    LAST_CHANGE: { type: "integer" },
    AT_UTC: { type: "timestamp" },
  });
  await createTable(tx, "trexkit_head", {
    DATASET_ID: { type: "name", primary: true },
    SEQ: { type: "integer" },
    LAST_CHANGE: { type: "integer" },
    EARLIEST_UTC: { type: "timestamp" },
  });
  await createIndex(tx, "historical_audit", ["IDWIDGETCONFIGURATION", "ACTIONDATE_UTC", "ID"]);
}
