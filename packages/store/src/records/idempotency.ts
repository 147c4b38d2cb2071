import { hash } from "node:crypto";
import type { Change, ChangesResult, SaveSettlement } from "@trexkit/contract";
import type { DatasetWrite } from "../commits/dataset-write";
import type { Actor } from "../core/actor";
import { letOthersRun, SLICE } from "../core/async";
import { StoreError } from "../core/errors";
import { digest } from "../core/ids";
import { stamp, toSqlTime } from "../core/time";
import type { Reader, Transaction } from "../database/database";
import type { SqlValue } from "../database/dialect";
import { listLookUp } from "../database/look-up";
import type { Save, SaveOutcome } from "./save";

const KEPT_DAYS = 30;
const COLUMNS = ["ID", "REQUESTHASH", "WIDGETCONFIGURATION_ID", "RESPONSE", "CREATED_UTC"];

/** Stands for the request's hash once a key has been settled without a save. */
const WITHDRAWN = "withdrawn";

export const answerId = (datasetId: string, { username }: Actor, key: string): string =>
  digest(JSON.stringify([datasetId, username, key]));

/** The refusal of a key that is stored with another request's hash. */
function usedKey(storedHash: string): StoreError {
  if (storedHash === WITHDRAWN) {
    const message = "This save was settled as not stored before it arrived. Send it again with a new key.";
    return new StoreError("conflict", "ERR_SAVE_WITHDRAWN", message);
  }
  const message = "This Idempotency-Key has already saved different changes. Send these with a new key.";
  return new StoreError("invalid", "ERR_IDEMPOTENCY_KEY_REUSED", message);
}

const storedAnswers = listLookUp(({ db, isListed }) =>
  db.selectFrom("trexkit_idempotency").select(["ID", "REQUESTHASH", "RESPONSE"]).where(isListed("ID")),
);

/** The hash of one JSON array, which is the same for two requests that differ only in the order of their properties. */
async function requestHash(changes: readonly Change[]): Promise<string> {
  const parts: string[] = [];
  let names: string[] = [];
  let sorted: string[] = [];
  for (let start = 0; start < changes.length; start += SLICE) {
    if (start > 0) await letOthersRun();
    const canonical: unknown[] = [];
    for (const change of changes.slice(start, start + SLICE)) {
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
    parts.push(JSON.stringify(canonical).slice(1, -1));
  }
  return hash("sha256", `[${parts}]`);
}

/** Whether one save may be a repeat of the other. Such saves must commit one after the other. */
export const shareKey = (a: Save, b: Save): boolean =>
  a.idempotencyKey !== undefined &&
  a.idempotencyKey === b.idempotencyKey &&
  a.actor.username === b.actor.username;

/** The answers to the saves of one transaction that have an idempotency key. They commit with what they tell of. */
export class Answers {
  private readonly keyed = new Map<Save, { id: string; request: string }>();
  private readonly earlier = new Map<string, { REQUESTHASH: string; RESPONSE: string }>();
  private readonly rows: SqlValue[][] = [];

  private constructor(private readonly tx: Transaction) {}

  static async load(
    tx: Transaction,
    groups: Iterable<[datasetId: string, saves: readonly Save[]]>,
  ): Promise<Answers> {
    const answers = new Answers(tx);
    for (const [datasetId, saves] of groups) {
      for (const save of saves) {
        if (save.idempotencyKey === undefined) continue;
        const id = answerId(datasetId, save.actor, save.idempotencyKey);
        answers.keyed.set(save, { id, request: await requestHash(save.changes) });
      }
    }
    const ids = Array.from(answers.keyed.values(), ({ id }) => id);
    for (const row of await storedAnswers(tx, ids)) answers.earlier.set(row.ID, row);
    return answers;
  }

  /** What to answer in place of saving, if the save's user has used its key on this dataset before. */
  repeated(write: DatasetWrite, save: Save): SaveOutcome | undefined {
    const key = this.keyed.get(save);
    const earlier = key && this.earlier.get(key.id);
    if (!earlier) return undefined;
    // An answer from before commits had numbers gets the newest, by which its changes had been made.
    if (earlier.REQUESTHASH === key.request) return { seq: write.seq, ...JSON.parse(earlier.RESPONSE) };
    return usedKey(earlier.REQUESTHASH);
  }

  add({ entry, at }: DatasetWrite, save: Save, result: ChangesResult): void {
    const key = this.keyed.get(save);
    if (key) this.rows.push([key.id, key.request, entry.dataset.id, JSON.stringify(result), at.utc]);
  }

  write(): Promise<void> {
    return this.tx.insertRows("trexkit_idempotency", COLUMNS, this.rows);
  }
}

/** What became of a key, if that is known. `newest` stands in for the commit of an answer from before they had numbers. */
export async function findSettlement(
  reader: Reader,
  id: string,
  newest: number,
): Promise<SaveSettlement | undefined> {
  const [row] = await storedAnswers(reader, [id]);
  if (!row) return undefined;
  if (row.REQUESTHASH === WITHDRAWN) return { saved: false };
  return { saved: true, seq: (JSON.parse(row.RESPONSE) as Partial<ChangesResult>).seq ?? newest };
}

/** Uses up a key that has saved nothing. `tx` must hold the dataset. */
export function withdraw(tx: Transaction, datasetId: string, id: string): Promise<void> {
  return tx.insertRows("trexkit_idempotency", COLUMNS, [[id, WITHDRAWN, datasetId, "{}", stamp().utc]]);
}

/** Makes work other than a save safe to repeat. `request` is a hash of all that was asked. */
export interface Once {
  idempotencyKey: string;
  request: string;
}

/** The answer that the actor's earlier work with this key got. */
export async function findAnswer<Answer>(
  reader: Reader,
  datasetId: string,
  actor: Actor,
  { idempotencyKey, request }: Once,
): Promise<Answer | undefined> {
  const [row] = await storedAnswers(reader, [answerId(datasetId, actor, idempotencyKey)]);
  if (!row) return undefined;
  if (row.REQUESTHASH === request) return JSON.parse(row.RESPONSE);
  throw usedKey(row.REQUESTHASH);
}

export function keepAnswer(
  { tx, entry: { dataset }, at }: DatasetWrite,
  actor: Actor,
  { idempotencyKey, request }: Once,
  answer: unknown,
): Promise<void> {
  const id = answerId(dataset.id, actor, idempotencyKey);
  return tx.insertRows("trexkit_idempotency", COLUMNS, [
    [id, request, dataset.id, JSON.stringify(answer), at.utc],
  ]);
}

export async function pruneAnswers({ db }: Transaction): Promise<void> {
  const oldest = toSqlTime(new Date(Date.now() - KEPT_DAYS * 86_400_000));
  await db.deleteFrom("trexkit_idempotency").where("CREATED_UTC", "<", oldest).execute();
}
