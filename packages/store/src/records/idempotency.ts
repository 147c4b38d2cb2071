import { hash } from "node:crypto";
import type { Change, ChangesResult } from "@trexkit/contract";
import { parameterChunks, type SqlValue, type Transaction } from "../database/database";
import { StoreError } from "../errors";
import { digest } from "../ids";
import { stamp, toSqlTime } from "../time";
import type { Save } from "./batch";

const KEPT_DAYS = 30;
const COLUMNS = ["ID", "REQUESTHASH", "WIDGETCONFIGURATION_ID", "RESPONSE", "CREATED_UTC"];

/** The same for two requests that differ only in the order of their properties. */
function requestHash(changes: readonly Change[]): string {
  let names: string[] = [];
  let sorted: string[] = [];
  const canonical: unknown[] = [];
  for (const change of changes) {
    canonical.push(change.op === "insert" ? change.op : [change.op, change.id, change.version]);
    if (change.op === "delete") continue;
    // Most changes name the same fields as the one before, so the names are sorted and listed only when they differ.
    const own = Object.keys(change.values);
    if (own.length !== names.length || own.some((name, index) => name !== names[index])) {
      names = own;
      const next = [...own].sort();
      if (JSON.stringify(next) !== JSON.stringify(sorted)) canonical.push({ names: next });
      sorted = next;
    }
    for (const name of sorted) canonical.push(change.values[name]);
  }
  return hash("sha256", JSON.stringify(canonical));
}

/** Passes to `write` the saves whose user has not yet used their key on this dataset. Answers commit with the write. */
export async function writeOnce(
  { db, dialect, insertRows }: Transaction,
  datasetId: string,
  saves: readonly Save[],
  write: (saves: Save[]) => Promise<ChangesResult[]>,
): Promise<ChangesResult[]> {
  const keyed = new Map<string, { save: Save; request: string }>();
  for (const save of saves) {
    if (save.idempotencyKey === undefined) continue;
    const id = digest(JSON.stringify([datasetId, save.actor.username, save.idempotencyKey]));
    if (keyed.has(id)) throw new Error("A save and its repeat must commit one after the other.");
    keyed.set(id, { save, request: requestHash(save.changes) });
  }

  const answers = new Map<Save, ChangesResult>();
  for (const ids of parameterChunks(dialect, [...keyed.keys()])) {
    const earlier = db.selectFrom("trexkit_idempotency").select(["ID", "REQUESTHASH", "RESPONSE"]);
    for (const { ID, REQUESTHASH, RESPONSE } of await earlier.where("ID", "in", ids).execute()) {
      const repeat = keyed.get(ID);
      if (repeat?.request !== REQUESTHASH) {
        const message =
          "This Idempotency-Key has already saved different changes. Send these with a new key.";
        throw new StoreError("invalid", "ERR_IDEMPOTENCY_KEY_REUSED", message);
      }
      answers.set(repeat.save, JSON.parse(RESPONSE) as ChangesResult);
      keyed.delete(ID);
    }
  }

  const fresh = saves.filter((save) => !answers.has(save));
  for (const [index, result] of (await write(fresh)).entries()) answers.set(fresh[index] as Save, result);
  const { utc } = stamp();
  const rows = [...keyed].map(([id, { save, request }]): SqlValue[] => [
    id,
    request,
    datasetId,
    JSON.stringify(answers.get(save)),
    utc,
  ]);
  await insertRows("trexkit_idempotency", COLUMNS, rows);
  return saves.map((save) => answers.get(save) as ChangesResult);
}

export async function pruneAnswers({ db }: Transaction): Promise<void> {
  const oldest = toSqlTime(new Date(Date.now() - KEPT_DAYS * 86_400_000));
  await db.deleteFrom("trexkit_idempotency").where("CREATED_UTC", "<", oldest).execute();
}
