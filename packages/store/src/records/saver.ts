import type { ConfirmActor } from "../accounts/bearers";
import { unknownDataset } from "../catalog/catalog";
import type { DatasetWrite } from "../commits/dataset-write";
import type { DatasetWriter } from "../commits/writer";
import { allInOrder } from "../core/async";
import { StoreError } from "../core/errors";
import { SHORT_WRITE_MS } from "../database/database";
import { applyBatch } from "./batch";
import { Answers } from "./idempotency";
import { type FindListener, orRefusal, type Save, type SaveListener, type SaveOutcome } from "./save";

interface DatasetSaves {
  write: DatasetWrite;
  saves: readonly Save[];
  listener: SaveListener | undefined;
}

/** Up to this many changes, a dataset's saves share a transaction with other datasets. */
export const CHANGES_A_SMALL_GROUP = 100;

export const countChanges = (saves: readonly Save[]): number =>
  saves.reduce((sum, { changes }) => sum + changes.length, 0);

export type Outcomes = Map<Save, SaveOutcome>;

async function saveAll(
  parts: readonly DatasetSaves[],
  confirm: ConfirmActor,
  answers: Answers,
): Promise<Outcomes> {
  const outcomes: Outcomes = new Map();

  async function saveToOne({ write, saves, listener }: DatasetSaves): Promise<void> {
    const { site, dataset } = write.entry;
    const fresh = new Map<Save, Save>();
    for (const save of saves) {
      const actor =
        save.actor.site === site
          ? await orRefusal(() => confirm(save.actor))
          : unknownDataset(save.actor.site, dataset.id);
      const outcome = actor instanceof StoreError ? actor : answers.repeated(write, save);
      if (outcome) outcomes.set(save, outcome);
      else if (!(actor instanceof StoreError)) fresh.set(save, { ...save, actor });
    }
    const results = await applyBatch(write, [...fresh.values()], { listener });
    for (const [index, save] of [...fresh.keys()].entries()) {
      const outcome = results[index] as SaveOutcome;
      outcomes.set(save, outcome);
      if (!(outcome instanceof StoreError)) answers.add(write, save, outcome);
    }
  }

  // The datasets take each step side by side, so that their statements share round trips.
  await allInOrder(parts.map(saveToOne));
  await allInOrder([parts[0]?.write.log.flush(), answers.write()]);
  return outcomes;
}

/** Commits groups of saves, each with its audit rows and its idempotency key. If a call throws, nothing is saved. */
export class Saver {
  /** Datasets whose last save would have held up others: for a procedure, or for a slow trigger. */
  private readonly slow = new Set<string>();

  constructor(
    private readonly writer: DatasetWriter,
    private readonly findListener: FindListener,
  ) {}

  get sharedAtOnce(): number {
    return this.writer.sharedAtOnce;
  }

  /** Whether the dataset's small saves may go to `toSeveral`. */
  sharesTransactions(datasetId: string): boolean {
    return this.sharedAtOnce > 0 && !this.slow.has(datasetId);
  }

  /** Waits for the dataset, however long that takes. */
  toOne(datasetId: string, saves: readonly Save[]): Promise<Outcomes> {
    const actors = saves.map(({ actor }) => actor);
    return this.writer.writeFor(actors, datasetId, async (write, confirm) => {
      const start = performance.now();
      const listener = await this.findListener(write.tx.db, write.entry);
      const answers = await Answers.load(write.tx, [[datasetId, saves]]);
      const outcomes = await saveAll([{ write, saves, listener }], confirm, answers);
      const isSlow =
        countChanges(saves) <= CHANGES_A_SMALL_GROUP && performance.now() - start > SHORT_WRITE_MS;
      if (isSlow || listener?.inspects) this.slow.add(datasetId);
      else this.slow.delete(datasetId);
      return outcomes;
    });
  }

  /** Waits for no dataset. The saves of one that is not free, or needs more than a quick write, get no outcome. */
  toSeveral(groups: ReadonlyMap<string, readonly Save[]>): Promise<Outcomes> {
    const actors = [...groups.values()].flat().map(({ actor }) => actor);
    return this.writer.writeTogether(
      actors,
      [...groups.keys()],
      (tx) => Answers.load(tx, groups),
      async (writes, confirm, answers) => {
        const listeners = await allInOrder(writes.map(({ tx, entry }) => this.findListener(tx.db, entry)));
        const parts = writes.map((write, index) => ({
          write,
          saves: groups.get(write.entry.dataset.id) ?? [],
          listener: listeners[index],
        }));
        return saveAll(
          parts.filter(({ listener }) => !listener?.inspects),
          confirm,
          answers,
        );
      },
    );
  }
}
