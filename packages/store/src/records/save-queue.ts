import type { ChangesResult } from "@trexkit/contract";
import { StoreError } from "../core/errors";
import { DatabaseError } from "../database/faults";
import { shareKey } from "./idempotency";
import type { Save } from "./save";
import { CHANGES_A_SMALL_GROUP, countChanges, type Outcomes, type Saver } from "./saver";

/** Saves to one dataset share a transaction up to this many changes; a larger one has its own. */
const CHANGES_A_GROUP = 1_000;
/** The most datasets in all shared transactions together. */
const SHARING_DATASETS = 50;

interface Waiting {
  save: Save;
  resolve(result: ChangesResult): void;
  reject(error: unknown): void;
}

const savesOf = (group: readonly Waiting[]): Save[] => group.map(({ save }) => save);

/** Takes at least one save, and stops before a repeat. */
function takeGroup(queue: Waiting[], limit: number): Waiting[] {
  let changes = 0;
  const end = queue.findIndex(({ save }, index) => {
    changes += Math.max(save.changes.length, 1);
    return changes > limit || queue.some((other, place) => place < index && shareKey(save, other.save));
  });
  return queue.splice(0, end === -1 ? queue.length : Math.max(end, 1));
}

/** Gives those that have no outcome. */
function answer(group: readonly Waiting[], outcomes: Outcomes): Waiting[] {
  return group.filter(({ save, resolve, reject }) => {
    const outcome = outcomes.get(save);
    if (outcome instanceof StoreError) reject(outcome);
    else if (outcome) resolve(outcome);
    return !outcome;
  });
}

/**
 * Saves that arrive together share a transaction, and so one wait for the disk. Each is answered only after the commit,
 * and exactly as if it had come alone. A dataset's saves keep their order.
 */
export class SaveQueue {
  private readonly queues = new Map<string, Waiting[]>();
  /** The datasets that have a group in progress. */
  private readonly busy = new Set<string>();
  private shared = 0;
  private scheduled = false;

  constructor(private readonly saver: Saver) {}

  add(datasetId: string, save: Save): Promise<ChangesResult> {
    return new Promise((resolve, reject) => {
      const queue = this.queues.get(datasetId) ?? [];
      queue.push({ save, resolve, reject });
      this.queues.set(datasetId, queue);
      this.schedule();
    });
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    // Requests that are already in the sockets get to join.
    setImmediate(() => {
      this.scheduled = false;
      this.startGroups();
    });
  }

  private startGroups(): void {
    const { sharedAtOnce } = this.saver;
    const room = SHARING_DATASETS / sharedAtOnce;
    // Beside a transaction in progress, another is worth its round trips only once it can be filled.
    const mayShare = this.shared === 0 || (this.shared < sharedAtOnce && this.queues.size >= room);
    const small = new Map<string, Waiting[]>();
    for (const [id, queue] of this.queues) {
      if (this.busy.has(id)) continue;
      const shares =
        this.saver.sharesTransactions(id) && countChanges(savesOf(queue)) <= CHANGES_A_SMALL_GROUP;
      if (shares && (!mayShare || small.size >= room)) continue;
      const group = takeGroup(queue, CHANGES_A_GROUP);
      if (queue.length === 0) this.queues.delete(id);
      this.busy.add(id);
      if (shares) small.set(id, group);
      else void this.saveAlone(id, group);
    }
    if (small.size > 0) void this.saveTogether(small);
    if (small.size >= room) this.schedule();
  }

  private async saveTogether(groups: Map<string, Waiting[]>): Promise<void> {
    this.shared++;
    let outcomes: Outcomes = new Map();
    try {
      outcomes = await this.saver.toSeveral(
        new Map(Array.from(groups, ([id, group]) => [id, savesOf(group)])),
      );
    } catch (error) {
      // Any other failure may be one dataset's, so each then tries by itself.
      if (error instanceof DatabaseError && error.concernsAll) {
        outcomes = new Map([...groups.values()].flat().map(({ save }) => [save, error]));
      }
    }
    this.shared--;
    for (const [id, group] of groups) {
      const left = answer(group, outcomes);
      if (left.length > 0) void this.saveAlone(id, left);
      else this.busy.delete(id);
    }
    this.schedule();
  }

  private async saveAlone(datasetId: string, group: Waiting[]): Promise<void> {
    await this.settle(datasetId, group);
    this.busy.delete(datasetId);
    this.schedule();
  }

  private async settle(datasetId: string, group: Waiting[]): Promise<void> {
    try {
      answer(group, await this.saver.toOne(datasetId, savesOf(group)));
    } catch (error) {
      // A connection that was lost during the commit may have saved everything, so that is never tried again.
      if (group.length === 1 || (error instanceof StoreError && error.kind === "unavailable")) {
        for (const { reject } of group) reject(error);
        return;
      }
      // Halving finds the save that is at fault, and keeps the others' order.
      const half = Math.ceil(group.length / 2);
      await this.settle(datasetId, group.slice(0, half));
      await this.settle(datasetId, group.slice(half));
    }
  }
}
