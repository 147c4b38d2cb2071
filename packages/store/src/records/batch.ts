import type { Change } from "@trexkit/contract";
import { Guard } from "../access/guard";
import type { AuditEntry } from "../audit/write";
import type { DatasetWrite } from "../commits/dataset-write";
import { allInOrder, awaitedLater, letOthersRun, SLICE } from "../core/async";
import { StoreError } from "../core/errors";
import { lazyMap } from "../core/sequence";
import { failAs } from "../database/faults";
import { keyHashOf, type PlannedChange, valuesOf } from "../sources/record";
import { changeChecker } from "./check";
import { type CheckedSave, KnownRecords, SavePlan } from "./plan";
import { orRefusal, type Save, type SaveListener, type SaveOutcome } from "./save";

const ACTIONS = { insert: "INSERT_DATA", update: "EDIT_DATA", delete: "DELETE_DATA" } as const;

/** A sign-in takes dozens of round trips, and waits this many checks for each. */
const CHECKS_A_TURN = SLICE / 8;
const QUICK_INSERTS = 20;

/** Reads the records that changes touch, a slice at a time, while the next changes are being checked. */
class Loader {
  private readonly known: KnownRecords;
  private readonly reads: Promise<void>[] = [];
  private ids: string[] = [];
  private keyHashes: string[] = [];

  /** With `username`, only that user's records are looked up by their keys. */
  constructor(
    private readonly write: DatasetWrite,
    private readonly username: string | undefined,
  ) {
    this.known = new KnownRecords(write.entry.dataset);
  }

  want(change: Change, keyHash: string | undefined): void {
    if (change.op !== "insert") this.ids.push(change.id);
    else if (keyHash !== undefined) this.keyHashes.push(keyHash);
  }

  send(): void {
    const { source, tx } = this.write;
    const { ids, keyHashes, known } = this;
    const reads = [
      ...(ids.length > 0 ? [source.newest(tx, ids)] : []),
      ...(keyHashes.length > 0 ? [source.holding(tx, keyHashes, this.username)] : []),
    ];
    for (const read of reads) {
      this.reads.push(
        awaitedLater(
          read.then((records) => {
            for (const record of records) known.add(record);
          }),
        ),
      );
    }
    this.ids = [];
    this.keyHashes = [];
  }

  async finish(): Promise<KnownRecords> {
    this.send();
    await allInOrder(this.reads);
    return this.known;
  }
}

async function check({ entry }: DatasetWrite, save: Save, loader: Loader): Promise<CheckedSave> {
  const checked: CheckedSave = {
    ...save,
    guard: new Guard(entry, save.actor, "write"),
    cells: [],
    keyHashes: [],
  };
  const checker = changeChecker(entry.dataset);
  for (const [index, change] of save.changes.entries()) {
    const cells = change.op === "delete" ? [] : checker.cells(change.values, change.op, index);
    const keyHash =
      change.op === "insert" && entry.dataset.mode !== "many" ? keyHashOf(entry.dataset, cells) : undefined;
    checked.cells.push(cells);
    checked.keyHashes.push(keyHash);
    loader.want(change, keyHash);
    if ((index + 1) % SLICE === 0) loader.send();
    if ((index + 1) % CHECKS_A_TURN === 0) await letOthersRun();
  }
  checker.finish();
  return checked;
}

async function plan(write: DatasetWrite, known: KnownRecords, save: CheckedSave): Promise<PlannedChange[]> {
  const savePlan = new SavePlan(known, save, write);
  for (let index = 0; index < save.changes.length; index++) {
    savePlan.add(index);
    if ((index + 1) % SLICE === 0) await letOthersRun();
  }
  return savePlan.finish();
}

async function persist(write: DatasetWrite, changes: readonly PlannedChange[]): Promise<void> {
  const [first] = changes;
  if (!first) return;
  const storing = write.source.persist(write.tx, changes, write.at).catch(failAs(`ERR_${ACTIONS[first.op]}`));
  // A few inserts are sent at once, and so are ahead of all later statements without being waited for.
  if (changes.length < QUICK_INSERTS && changes.every(({ op }) => op === "insert"))
    write.log.addPending(storing);
  else await storing;
  write.audit(
    lazyMap(
      changes,
      ({ op, number, record, actor }): AuditEntry => ({
        id: op === "delete" ? write.idOf(number) : record.rowKey,
        action: ACTIONS[op],
        params: JSON.stringify(valuesOf(write.entry.dataset, record.cells)),
        rowKey: record.rowKey,
        by: actor,
      }),
    ),
  );
}

export interface BatchOptions {
  listener: SaveListener | undefined;
  /** Leaves the commit open for further saves. Otherwise each save is a commit. */
  continued?: boolean;
}

/**
 * Applies saves to one dataset in three steps: load the records that they touch, plan in memory, and persist in bulk. The
 * number of statements so hardly depends on how many saves there are, or how large.
 */
export async function applyBatch(
  write: DatasetWrite,
  saves: readonly Save[],
  options: BatchOptions,
): Promise<SaveOutcome[]> {
  const { listener, continued } = options;
  const outcomes: SaveOutcome[] = [];
  if (listener?.inspects && saves.length > 1) {
    for (const save of saves) outcomes.push(...(await applyBatch(write, [save], options)));
    return outcomes;
  }

  // Asked now, the question shares a round trip with the loading.
  const outside = write.hasOutsideChanges();
  const usernames = new Set(saves.map(({ actor }) => actor.username));
  const onlyUser =
    write.entry.dataset.mode === "one-per-user" && usernames.size === 1 ? [...usernames][0] : undefined;
  const loader = new Loader(write, onlyUser);
  const checked: (CheckedSave | StoreError)[] = [];
  for (const save of saves) checked.push(await orRefusal(() => check(write, save, loader)));
  const known = await loader.finish();
  if (await outside) {
    await write.adopt();
    return applyBatch(write, saves, options);
  }

  let accepted: PlannedChange[] = [];
  for (const save of checked) {
    const changes = save instanceof StoreError ? save : await orRefusal(() => plan(write, known, save));
    if (changes instanceof StoreError) {
      outcomes.push(changes);
      continue;
    }
    if (save !== checked.at(-1)) known.accept(changes);
    accepted = accepted.concat(changes);
    write.addChanges(changes.length);
    outcomes.push({
      records: changes.map(({ record, version }) => ({ id: record.id, version })),
      seq: write.seq,
    });
    if (!continued) write.endCommit();
  }

  await persist(write, accepted);
  if (listener?.inspects) await write.log.flush();
  if (accepted.length > 0) await listener?.saved(write, accepted);
  return outcomes;
}
