import type { ActionDefinition, SavedChange } from "@trexkit/contract";
import { runsDuringWrite } from "@trexkit/dataset";
import type { DatasetEntry } from "../catalog/catalog";
import type { DatasetWrite } from "../commits/dataset-write";
import { fromSqlTime } from "../core/time";
import type { Transaction } from "../database/database";
import type { FindListener, SaveListener } from "../records/save";
import { type PlannedChange, valuesOf } from "../sources/record";
import type { ChangeRef } from "./changes";
import { callProcedure } from "./procedure";
import { carriesChanges, delayOf, pack, rowsOf, setRow, timeIn, unpack } from "./rows";

/** The most changes in a row of the outbox, and in a delivery. */
export const CHANGES_A_DELIVERY = 500;

async function enqueue(
  tx: Transaction,
  id: string,
  action: ActionDefinition,
  refs: ChangeRef[],
): Promise<void> {
  const { QUEUED, DUE_UTC } = await tx.db
    .selectFrom("trexkit_action")
    .select(["QUEUED", "DUE_UTC"])
    .where("ID", "=", id)
    .executeTakeFirstOrThrow();
  await setRow(tx, id, { QUEUED: QUEUED + refs.length, DUE_UTC: DUE_UTC ?? timeIn(delayOf(action)) });
  if (!carriesChanges(action)) return;
  const rows: [string, number, string][] = [];
  for (let start = 0; start < refs.length; start += CHANGES_A_DELIVERY) {
    const part = refs.slice(start, start + CHANGES_A_DELIVERY);
    rows.push([id, QUEUED + start + part.length, pack(part)]);
  }
  await tx.insertRows("trexkit_outbox", ["ACTION_ID", "SEQ", "CHANGES"], rows);
}

function listenerOf(actions: Map<string, ActionDefinition>): SaveListener {
  const checks = [...actions.values()].filter(runsDuringWrite);
  return {
    inspects: checks.length > 0,
    async saved({ tx, entry: { site, dataset }, at }: DatasetWrite, changes: readonly PlannedChange[]) {
      const instant = fromSqlTime(at.utc);
      const described = ({ op, record, version, actor }: PlannedChange): SavedChange => {
        const values = valuesOf(dataset, record.cells);
        return { op, id: record.id, version, values, username: actor.username, at: instant };
      };
      for (const action of checks)
        await callProcedure({ reader: tx, site, dataset, action }, changes.map(described));
      const refs = changes.map(
        ({ op, record, version, actor }): ChangeRef => [op, record.id, version, actor.username, instant],
      );
      for (const [id, action] of actions) if (!runsDuringWrite(action)) await enqueue(tx, id, action, refs);
    },
  };
}

/** A change of a dataset's actions gives it a new entry, so a save needs no query to know them. */
const known = new WeakMap<DatasetEntry, SaveListener | undefined>();

/** Calls the procedures that may refuse a save, and queues the other actions, all within the save's transaction. */
export const actionListener: FindListener = async (db, entry) => {
  if (!known.has(entry)) {
    const rows = (await rowsOf(db, entry.dataset.id)).filter(({ ENABLED }) => ENABLED);
    const actions = new Map(rows.map(({ ID, DEFINITION }) => [ID, unpack<ActionDefinition>(DEFINITION)]));
    known.set(entry, actions.size > 0 ? listenerOf(actions) : undefined);
  }
  return known.get(entry);
};
