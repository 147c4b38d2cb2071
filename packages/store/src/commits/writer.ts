import { isDeepStrictEqual } from "node:util";
import { accessOf, demand } from "../access/guard";
import { type ConfirmActor, confirmActors } from "../accounts/bearers";
import { auditRow, writeAudit } from "../audit/write";
import type { Catalog, DatasetEntry } from "../catalog/catalog";
import type { Actor } from "../core/actor";
import { allInOrder } from "../core/async";
import { StoreError } from "../core/errors";
import { changeIds } from "../core/ids";
import { parseSqlTime, type Stamp } from "../core/time";
import { type Database, datasetScope, type Transaction } from "../database/database";
import { DatasetWrite } from "./dataset-write";
import { CommitLog } from "./log";

/** Starts a new dataset's history with its commit 0. */
export async function commitCreation(
  tx: Transaction,
  by: Actor,
  { dataset }: DatasetEntry,
  at: Stamp,
): Promise<void> {
  const start = { DATASET_ID: dataset.id, SEQ: 0, LAST_CHANGE: 0 };
  await tx.db
    .insertInto("trexkit_commit")
    .values({ ...start, AT_UTC: at.utc })
    .execute();
  await tx.db
    .insertInto("trexkit_head")
    .values({ ...start, EARLIEST_UTC: at.utc })
    .execute();
  const id = changeIds(parseSqlTime(at.utc))(0);
  await writeAudit(tx, [auditRow(dataset, at, { id, action: "CREATE_DATASET", params: null, by })]);
}

/** A long write must not outlast its callers' rights. Those who were refused from the start have written nothing. */
async function checkUnchanged(write: DatasetWrite, confirmed: readonly Actor[]): Promise<void> {
  const confirm = await confirmActors(write.tx, confirmed);
  for (const actor of confirmed) {
    if (isDeepStrictEqual(accessOf(write.entry, confirm(actor)), accessOf(write.entry, actor))) continue;
    const message = "Your rights changed while this was being saved, so nothing was. Try again.";
    throw new StoreError("forbidden", "ERR_FORBIDDEN", message);
  }
}

/** Every change of a dataset passes here: it takes the dataset's scope, checks the callers, and records the commits. */
export class DatasetWriter {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
  ) {}

  /** How many calls of `writeTogether` are worth having in progress; 0 where the database has no such thing. */
  get sharedAtOnce(): number {
    return this.database.shortWritesAtOnce;
  }

  /** `work` gets the actor as they are once the dataset is locked. With `archived`, an archived dataset is found too. */
  write<T>(
    actor: Actor,
    datasetId: string,
    work: (write: DatasetWrite, actor: Actor) => Promise<T>,
    options?: { archived?: boolean },
  ): Promise<T> {
    return this.writeFor([actor], datasetId, (write, confirm) => work(write, confirm(actor)), options);
  }

  /** For someone who may manage the dataset. */
  manage<T>(
    caller: Actor,
    datasetId: string,
    options: { archived?: boolean },
    work: (write: DatasetWrite) => Promise<T>,
  ): Promise<T> {
    const allowed = (write: DatasetWrite, actor: Actor): Promise<T> => {
      demand(write.entry, actor, "manage");
      return work(write);
    };
    return this.write(caller, datasetId, allowed, options);
  }

  /** For several actors of the first one's site. */
  writeFor<T>(
    actors: readonly Actor[],
    datasetId: string,
    work: (write: DatasetWrite, confirm: ConfirmActor) => Promise<T>,
    options?: { archived?: boolean },
  ): Promise<T> {
    return this.database.write(datasetScope(datasetId), async (tx) => {
      const [state, confirm] = await allInOrder([
        this.catalog.state(tx.db, (actors[0] as Actor).site, datasetId, options),
        confirmActors(tx, actors),
      ]);
      const write = new DatasetWrite(tx, new CommitLog(tx), state);
      const confirmed: Actor[] = [];
      const result = await work(write, (actor) => {
        confirmed.push(confirm(actor));
        return confirmed.at(-1) as Actor;
      });
      write.endCommit();
      await write.log.flush();
      if (!state.entry.dataset.archived)
        await write.source.grown(tx, state.head.lastChange, write.lastChange);
      await checkUnchanged(write, confirmed);
      return result;
    });
  }

  /**
   * One short transaction for those of the datasets that are in use and free right now. `prepare` may read the shared
   * tables along with their states.
   */
  async writeTogether<Prepared, T>(
    actors: readonly Actor[],
    datasetIds: readonly string[],
    prepare: (tx: Transaction) => Promise<Prepared>,
    work: (writes: DatasetWrite[], confirm: ConfirmActor, prepared: Prepared) => Promise<T>,
  ): Promise<T> {
    if (!this.database.writeToFree) throw new Error("This database writes to one dataset at a time.");
    return this.database.writeToFree(datasetIds.map(datasetScope), async (tx, locking) => {
      const [held, states, confirm, prepared] = await allInOrder([
        locking,
        this.catalog.statesInUse(tx.db, datasetIds),
        confirmActors(tx, actors),
        prepare(tx),
      ]);
      const log = new CommitLog(tx);
      const locked = states.filter(({ entry }) => held.includes(datasetScope(entry.dataset.id)));
      const result = await work(
        locked.map((state) => new DatasetWrite(tx, log, state, true)),
        confirm,
        prepared,
      );
      await log.flush();
      return result;
    });
  }
}
