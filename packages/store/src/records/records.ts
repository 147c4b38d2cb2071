import { isDeepStrictEqual } from "node:util";
import type {
  BrowsePage,
  BrowseQuery,
  Change,
  ChangesQuery,
  ChangesResult,
  CommittedChange,
  Dataset,
  GridPage,
  GridQuery,
  RecordHistory,
  RecordPage,
  RecordQuery,
  RecordVersion,
  RestoreRequest,
  RestoreResult,
  SaveSettlement,
  Value,
} from "@trexkit/contract";
import { demandReach, EVERY_RECORD, Guard, type Need, type Sight } from "../access/guard";
import type { Catalog, DatasetEntry, DatasetState } from "../catalog/catalog";
import type { DatasetWrite } from "../commits/dataset-write";
import { CommitHistory, type Moment } from "../commits/history";
import type { DatasetWriter } from "../commits/writer";
import type { Actor } from "../core/actor";
import { StoreError } from "../core/errors";
import { type Database, datasetScope } from "../database/database";
import { DatabaseError } from "../database/faults";
import { sourceOf } from "../sources/versioned/table";
import { applyBatch } from "./batch";
import { type ChangeFeed, DEFAULT_FEED_SIZE, readChanges } from "./feed";
import { readGrid } from "./grid";
import { answerId, findAnswer, findSettlement, keepAnswer, type Once, withdraw } from "./idempotency";
import { type Reading, readHistory, readPage, scanRecords } from "./read";
import { restoration } from "./restore";
import type { FindListener, Save } from "./save";
import { SaveQueue } from "./save-queue";
import { Saver } from "./saver";
import { feedWithin, SHORT_FEED, type ShortFeed, ShortFeeds } from "./short-feeds";

/** One dataset within one commit. A query sees what has been applied. */
export interface RecordTransaction {
  /** The newest commit before this one. */
  seq: number;
  apply(changes: readonly Change[]): Promise<ChangesResult>;
  query(query: Omit<RecordQuery, keyof Moment>): Promise<RecordPage>;
}

interface OpenReading extends Reading, DatasetState {
  /** Throws if what has been read so far may have come from columns of other types than the dataset's. */
  confirm(): Promise<void>;
}

/** A change of type sets the old column aside, among the removed fields. */
const isReadAlike = (a: DatasetEntry, b: DatasetEntry): boolean =>
  a === b || isDeepStrictEqual(a.removed, b.removed);

const readingIn = ({ tx, entry, source }: DatasetWrite, actor: Actor, need: Need): Reading => ({
  reader: tx,
  dataset: entry.dataset,
  source,
  sight: new Guard(entry, actor, need),
});

/** Every read and write takes its actor, and is held to the dataset's grants, row rules and locks. */
export class Records {
  private readonly queue: SaveQueue;
  private readonly commits: CommitHistory;
  private readonly shortFeeds = new ShortFeeds();

  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly writer: DatasetWriter,
    private readonly findListener: FindListener,
  ) {
    this.queue = new SaveQueue(new Saver(writer, findListener));
    this.commits = new CommitHistory(database, catalog);
  }

  /** Checks the values, then commits the records, their audit rows and the idempotency key together or not at all. */
  apply(
    actor: Actor,
    datasetId: string,
    changes: readonly Change[],
    { idempotencyKey }: Pick<Save, "idempotencyKey"> = {},
  ): Promise<ChangesResult> {
    return this.queue.add(datasetId, { actor, changes, idempotencyKey });
  }

  /** Whether the actor's save with this key was stored; if not, it never will be. It needs no right to the dataset. */
  async settle(actor: Actor, datasetId: string, idempotencyKey: string): Promise<SaveSettlement> {
    const { database, catalog } = this;
    const { head } = await database.read((db) =>
      catalog.state(db, actor.site, datasetId, { archived: true }),
    );
    demandReach(actor, datasetId);
    const id = answerId(datasetId, actor, idempotencyKey);
    const known = await database.read((db) =>
      findSettlement({ db, dialect: database.dialect }, id, head.seq),
    );
    if (known) return known;
    // A save looks its key up under this lock, so it has either ended by now, or will find the key withdrawn.
    return database.write(datasetScope(datasetId), async (tx) => {
      const settlement = await findSettlement(tx, id, head.seq);
      if (!settlement) await withdraw(tx, datasetId, id);
      return settlement ?? { saved: false };
    });
  }

  /**
   * Any number of batches as one commit, all or none. Other writes to the dataset wait until `work` ends. With `once`, its
   * result is kept as JSON, and a repeat gets that instead.
   */
  transaction<T>(
    caller: Actor,
    datasetId: string,
    work: (tx: RecordTransaction) => Promise<T>,
    once?: Once,
  ): Promise<T> {
    return this.writer.write(caller, datasetId, async (write, actor) => {
      const earlier = once && (await findAnswer<T>(write.tx, datasetId, actor, once));
      if (earlier) return earlier;
      await write.adopt();
      const result = await work({
        seq: write.seq,
        apply: (changes) => this.applyIn(write, { actor, changes }),
        query: (query) => readPage(readingIn(write, actor, "read"), write, query),
      });
      if (once) await keepAnswer(write, actor, once, result);
      return result;
    });
  }

  /** The result of the actor's `transaction` with this key, if it has been committed. */
  earlierResult<T>(actor: Actor, datasetId: string, once: Once): Promise<T | undefined> {
    const { dialect } = this.database;
    return this.database.read((db) => findAnswer<T>({ db, dialect }, datasetId, actor, once));
  }

  /** Adds a version with an old one's values. Nothing in the history changes. */
  restore(
    caller: Actor,
    datasetId: string,
    recordId: string,
    request: RestoreRequest,
  ): Promise<RestoreResult> {
    return this.writer.write(caller, datasetId, async (write, actor) => {
      await write.adopt();
      const save = await restoration(readingIn(write, actor, "write"), actor, recordId, request);
      const { records, seq } = await this.applyIn(write, save);
      return { ...(records[0] as RecordVersion), seq };
    });
  }

  /** Oldest record first, and exactly as of the commit that the page names. */
  query(actor: Actor, datasetId: string, query: RecordQuery = {}): Promise<RecordPage> {
    return this.read(actor, datasetId, async (reading) =>
      readPage(reading, await this.commits.find(actor.site, datasetId, reading.head, query), query),
    );
  }

  /** The records of a table's cells, as of the newest commit. */
  grid(actor: Actor, datasetId: string, query: GridQuery): Promise<GridPage> {
    return this.read(actor, datasetId, (reading) => readGrid(reading, reading.head, actor.username, query));
  }

  /**
   * Every record as of one commit, in pages, while others go on writing. A record is its keys, then its fields, then with
   * `authors` its username and the instant of its writing.
   */
  async scan(
    actor: Actor,
    datasetId: string,
    onPage: (records: Value[][], dataset: Dataset) => Promise<void> | void,
    { authors = false, ...moment }: Moment & { authors?: boolean } = {},
  ): Promise<void> {
    const reading = await this.open(actor, datasetId);
    const commit = await this.commits.find(actor.site, datasetId, reading.head, moment);
    await scanRecords(reading, commit, authors, async (records) => {
      await reading.confirm();
      await onPage(records, reading.dataset);
    });
  }

  /** When a commit was made, which tells it from a namesake in a restored backup. Undefined if there is none. */
  async commitInstant(actor: Actor, datasetId: string, seq: number): Promise<string | undefined> {
    return this.commits.instantOf(datasetId, (await this.open(actor, datasetId)).head, seq);
  }

  /**
   * What the commits after `since` did, in order. They are whole commits with up to `limit` changes, but at least one,
   * which is skipped if it has more than `most`.
   */
  async changes(actor: Actor, datasetId: string, query: ChangesQuery): Promise<ChangeFeed> {
    const state = await this.stateOf(actor, datasetId);
    const shared = this.shortFeeds.find(state, query);
    if (shared) return feedWithin(shared, state.entry, new Guard(state.entry, actor, "read"));

    const { since, limit = DEFAULT_FEED_SIZE, most = Number.POSITIVE_INFINITY } = query;
    const reading = await this.open(actor, datasetId, { state });
    const from = await this.commits.numbered(datasetId, reading.head, since, "since");
    const commits = await this.commits.following(datasetId, from, reading.head, Math.min(limit, most));
    const { seq, lastChange } = commits.at(-1) ?? from;
    const [count, more] = [lastChange - from.lastChange, seq < reading.head.seq];
    if (count > most) return { seq, more, skipped: true, pages: [] };
    async function* pagesFor(sight: Sight): AsyncGenerator<CommittedChange[]> {
      for await (const page of readChanges({ ...reading, sight }, from, commits)) {
        await reading.confirm();
        yield page;
      }
    }
    // An answer without commits is not shared, so a caller who has caught up always adopts what was done by SQL.
    if (count === 0 || count > SHORT_FEED) return { seq, more, pages: pagesFor(reading.sight) };
    const feed: ShortFeed = { seq, more, changes: [] };
    for await (const page of pagesFor(EVERY_RECORD)) feed.changes.push(...page);
    this.shortFeeds.keep(reading, query, feed);
    return feedWithin(feed, reading.entry, reading.sight);
  }

  history(actor: Actor, datasetId: string, recordId: string): Promise<RecordHistory> {
    return this.read(actor, datasetId, async (reading) => ({
      history: await readHistory(reading, recordId),
    }));
  }

  /** It knows no row rules, so it is only for someone who may read every record. */
  browse(actor: Actor, datasetId: string, query: BrowseQuery): Promise<BrowsePage> {
    return this.read(actor, datasetId, ({ reader, source, sight }) => {
      if (sight.seesAll) return source.browse(reader, query);
      const message = "This needs the right to read every record of the dataset. Ask its owner.";
      throw new StoreError("forbidden", "ERR_FORBIDDEN", message);
    });
  }

  private async applyIn(write: DatasetWrite, save: Save): Promise<ChangesResult> {
    const listener = await this.findListener(write.tx.db, write.entry);
    const [outcome] = await applyBatch(write, [save], { listener, continued: true });
    if (outcome instanceof StoreError) throw outcome;
    // An import must not keep all its audit rows in memory.
    await write.log.flush();
    return outcome as ChangesResult;
  }

  /** A read that a change of type came in between starts again. */
  private async read<T>(
    actor: Actor,
    datasetId: string,
    work: (reading: OpenReading) => Promise<T>,
  ): Promise<T> {
    for (;;) {
      const reading = await this.open(actor, datasetId);
      const [outcome] = await Promise.allSettled([work(reading)]);
      if (
        outcome.status === "rejected" &&
        outcome.reason instanceof DatabaseError &&
        outcome.reason.concernsAll
      )
        throw outcome.reason;
      try {
        await reading.confirm();
      } catch (error) {
        if (error instanceof StoreError && error.code === "ERR_DATASET_CHANGED") continue;
        throw error;
      }
      if (outcome.status === "rejected") throw outcome.reason;
      return outcome.value;
    }
  }

  private stateOf({ site }: Actor, datasetId: string): Promise<DatasetState> {
    return this.database.read((db) => this.catalog.state(db, site, datasetId));
  }

  /** Adopts first what has been done by SQL. `state` is one that has just been read. */
  private async open(
    actor: Actor,
    datasetId: string,
    { state, adopted = false }: { state?: DatasetState; adopted?: boolean } = {},
  ): Promise<OpenReading> {
    const { database, catalog } = this;
    const { entry, head } = state ?? (await this.stateOf(actor, datasetId));
    const sight = new Guard(entry, actor, "read");
    const reader = database.readerOf(datasetScope(datasetId));
    const source = sourceOf(reader.dialect, entry);
    if (!adopted && (await source.hasOutsideChanges(reader))) {
      await this.writer.write(actor, datasetId, (write) => write.adopt());
      return this.open(actor, datasetId, { adopted: true });
    }
    async function confirm(): Promise<void> {
      if (isReadAlike(entry, await database.read((db) => catalog.get(db, actor.site, datasetId)))) return;
      throw new StoreError(
        "conflict",
        "ERR_DATASET_CHANGED",
        "The dataset's fields changed just now. Try again.",
      );
    }
    return { reader, dataset: entry.dataset, source, sight, entry, head, confirm };
  }
}
