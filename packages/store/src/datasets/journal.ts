import { deleteActions } from "../actions/rows";
import { readEntry } from "../catalog/catalog";
import { newId } from "../core/ids";
import { type Database, datasetScope, type Transaction } from "../database/database";
import { deleteDraftsOf } from "../drafts/rows";
import { type ColumnChanges, dropTable, revertColumns } from "../sources/versioned/layout";
import { deleteFields } from "./fields";

// MySQL commits at each change of a table. So a dataset's row first notes what is about to be done, and the note is
// cleared in the transaction that ends the change. A note that outlives its dataset's lock marks an interrupted change.

export type Pending = { kind: "create" } | { kind: "purge" } | ({ kind: "alter" } & ColumnChanges);

export async function note({ db }: Transaction, id: string, pending: Pending | null): Promise<void> {
  await db
    .updateTable("widget_config")
    .set({ PENDING: pending && JSON.stringify(pending), REVISION: newId() })
    .where("ID", "=", id)
    .execute();
}

/** The row in widget_config stays, since the audit trail refers to it; its table's name becomes free. */
export async function finishPurge(tx: Transaction, id: string, table: string): Promise<void> {
  await dropTable(tx, table);
  await deleteFields(tx, id);
  await deleteActions(tx, id);
  await deleteDraftsOf(tx, id);
  await tx.db
    .updateTable("historical_audit")
    .set({ ACTIONPARAMS: null })
    .where((where) =>
      where.or([
        where("IDWIDGETCONFIGURATION", "=", id),
        where("IDWIDGETCONFIGURATION", "is", null).and("DATASET", "=", table),
      ]),
    )
    .where("ACTIONNAME", "in", ["INSERT_DATA", "EDIT_DATA", "DELETE_DATA"])
    .execute();
  await tx.db.deleteFrom("trexkit_commit").where("DATASET_ID", "=", id).execute();
  await tx.db
    .updateTable("widget_config")
    .set({ PURGED: 1, DBDATASETNAME: `purged ${id}` })
    .where("ID", "=", id)
    .execute();
  await note(tx, id, null);
}

async function settle(tx: Transaction, id: string): Promise<void> {
  // The change may have been in progress on another server, which has ended it by now.
  const config = await tx.db.selectFrom("widget_config").selectAll().where("ID", "=", id).executeTakeFirst();
  if (!config?.PENDING) return;
  const pending = JSON.parse(config.PENDING) as Pending;
  if (pending.kind === "purge") {
    await finishPurge(tx, id, config.DBDATASETNAME);
  } else if (pending.kind === "alter") {
    await revertColumns(tx, (await readEntry(tx.db, config)).dataset, pending);
    await note(tx, id, null);
  } else {
    await dropTable(tx, config.DBDATASETNAME);
    await deleteFields(tx, id);
    await tx.db.deleteFrom("widget_config").where("ID", "=", id).execute();
  }
}

export function settleDataset(database: Database, id: string): Promise<void> {
  return database.write(datasetScope(id), (tx) => settle(tx, id));
}

/** Undoes each interrupted create or alter, and finishes each interrupted purge. It can itself be interrupted. */
export async function settlePending(database: Database): Promise<void> {
  const pending = await database.read((db) =>
    db.selectFrom("widget_config").select("ID").where("PENDING", "is not", null).execute(),
  );
  for (const { ID } of pending) await settleDataset(database, ID);
}
