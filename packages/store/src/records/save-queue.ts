import { setImmediate } from "node:timers/promises";
import type { ChangesResult } from "@trexkit/contract";
import { StoreError } from "../errors";
import type { Save } from "./batch";

/** Saves share a transaction up to this many changes; a larger one has its own. */
const GROUP_CHANGES = 1_000;

interface Waiting {
  save: Save;
  resolve(result: ChangesResult): void;
  reject(error: unknown): void;
}

/** Commits all the saves or none, and gives their answers in order. */
type Commit = (datasetId: string, saves: Save[]) => Promise<ChangesResult[]>;

function takeGroup(queue: Waiting[]): Waiting[] {
  let changes = 0;
  const end = queue.findIndex(({ save }) => {
    changes += save.changes.length;
    return changes > GROUP_CHANGES;
  });
  return queue.splice(0, end === -1 ? queue.length : Math.max(end, 1));
}

/**
 * Saves to one dataset that arrive together share a transaction, and so one wait for the disk. Each is answered only
 * after the commit, and exactly as if it had come alone.
 */
export class SaveQueue {
  private readonly queues = new Map<string, Waiting[]>();

  constructor(private readonly commit: Commit) {}

  add(datasetId: string, save: Save): Promise<ChangesResult> {
    return new Promise((resolve, reject) => {
      const name = JSON.stringify([save.actor.site, datasetId]);
      const running = this.queues.get(name);
      if (running) running.push({ save, resolve, reject });
      else void this.drain(name, datasetId, [{ save, resolve, reject }]);
    });
  }

  private async drain(name: string, datasetId: string, queue: Waiting[]): Promise<void> {
    this.queues.set(name, queue);
    while (queue.length > 0) {
      // Requests that are already in the sockets get to join.
      await setImmediate();
      await this.settle(datasetId, takeGroup(queue));
    }
    this.queues.delete(name);
  }

  private async settle(datasetId: string, group: Waiting[]): Promise<void> {
    try {
      const saves = group.map(({ save }) => save);
      const results = await this.commit(datasetId, saves);
      for (const [index, { resolve }] of group.entries()) resolve(results[index] as ChangesResult);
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
