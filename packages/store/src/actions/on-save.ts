import type { ActionDefinition, ChangesResult, Dataset, RecordVersion } from "@trexkit/contract";
import { runsDuringWrite } from "@trexkit/dataset";
import type { Transaction } from "../database/database";
import type { Save } from "../records/batch";
import type { RowTable } from "../records/rows";
import { type ChangeRef, readChanges } from "./changes";
import { callProcedure } from "./procedure";
import { carriesChanges, delayOf, pack, rowsOf, setRow, timeIn, unpack } from "./rows";

/** The most changes in a row of the outbox, and in a delivery. */
export const CHANGES_A_DELIVERY = 500;

type Apply = (saves: readonly Save[]) => Promise<ChangesResult[]>;

/** A change of a dataset's actions gives it a new revision, and so a new object. A save needs no query to know them. */
const known = new WeakMap<Dataset, Map<string, ActionDefinition>>();

async function load(tx: Transaction, dataset: Dataset): Promise<Map<string, ActionDefinition>> {
  const rows = (await rowsOf(tx.db, dataset.id)).filter(({ ENABLED }) => ENABLED);
  const actions = new Map(rows.map(({ ID, DEFINITION }) => [ID, unpack<ActionDefinition>(DEFINITION)]));
  known.set(dataset, actions);
  return actions;
}

function refsOf(saves: readonly Save[], results: readonly ChangesResult[]): ChangeRef[] {
  const at = new Date().toISOString();
  return saves.flatMap(({ actor, changes }, save) =>
    changes.map(({ op }, index): ChangeRef => {
      const { id, version } = (results[save] as ChangesResult).records[index] as RecordVersion;
      return [op, id, version, actor.username, at];
    }),
  );
}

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

/** Applies the saves, calls the procedures that may refuse them, and queues the other actions, all within `tx`. */
export async function withActions(
  tx: Transaction,
  table: RowTable,
  saves: readonly Save[],
  apply: Apply,
): Promise<ChangesResult[]> {
  const { dataset } = table;
  const actions = known.get(dataset) ?? (await load(tx, dataset));
  if (actions.size === 0) return apply(saves);

  const checks = [...actions.values()].filter(runsDuringWrite);
  const results: ChangesResult[] = checks.length === 0 ? await apply(saves) : [];
  // One at a time: a procedure must not see the rows of a later save that shares the transaction.
  for (const save of checks.length === 0 ? [] : saves) {
    const result = await apply([save]);
    const changes = await readChanges(table, refsOf([save], result));
    for (const action of checks) {
      await callProcedure(
        { db: tx.db, kind: tx.dialect.kind, site: save.actor.site, dataset, action },
        changes,
      );
    }
    results.push(...result);
  }

  const refs = refsOf(saves, results);
  for (const [id, action] of actions) {
    if (refs.length > 0 && !runsDuringWrite(action)) await enqueue(tx, id, action, refs);
  }
  return results;
}
