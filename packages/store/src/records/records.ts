import type {
  Change,
  ChangesResult,
  Dataset,
  RecordHistory,
  RecordPage,
  RecordQuery,
  RecordVersion,
  RestoreRequest,
  Value,
} from "@trexkit/contract";
import { withActions } from "../actions/on-save";
import type { Actor } from "../actor";
import type { Database, Queries, Transaction } from "../database/database";
import type { Catalog } from "../datasets/catalog";
import { StoreError } from "../errors";
import { Guard } from "../rights/guard";
import { Batch, type Save } from "./batch";
import { writeOnce } from "./idempotency";
import { readHistory, readPage } from "./read";
import { restoration } from "./restore";
import { RowTable } from "./rows";
import { SaveQueue } from "./save-queue";
import { scanRecords } from "./scan";

/** One dataset within one transaction. A query sees what has been applied. */
export interface RecordTransaction {
  apply(changes: readonly Change[]): Promise<ChangesResult>;
  query(query: RecordQuery): Promise<RecordPage>;
}

/** Every read and write takes its actor, and is held to the dataset's grants, row rules and locks. */
export class Records {
  private readonly queue = new SaveQueue((datasetId, saves) =>
    this.write((saves[0] as Save).actor.site, datasetId, (tx, table) =>
      writeOnce(tx, datasetId, saves, (fresh) => this.save(tx, table, fresh)),
    ),
  );

  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
  ) {}

  /** Checks the values, then commits the rows, their audit rows and the idempotency key together or not at all. */
  apply(
    actor: Actor,
    datasetId: string,
    changes: readonly Change[],
    options: Omit<Save, "actor" | "changes"> = {},
  ): Promise<ChangesResult> {
    return this.queue.add(datasetId, { ...options, actor, changes });
  }

  /** Any number of batches, all or none. Every other write waits until `work` ends. */
  transaction<T>(actor: Actor, datasetId: string, work: (tx: RecordTransaction) => Promise<T>): Promise<T> {
    return this.write(actor.site, datasetId, (tx, table) =>
      work({
        apply: async (changes) => (await this.save(tx, table, [{ actor, changes }]))[0] as ChangesResult,
        query: (query) => readPage(table, new Guard(table.entry, actor, "read"), query),
      }),
    );
  }

  /** Adds a version with an old one's values. Nothing in the history changes. */
  restore(
    actor: Actor,
    datasetId: string,
    recordId: string,
    request: RestoreRequest,
  ): Promise<RecordVersion> {
    return this.write(actor.site, datasetId, async (tx, table) => {
      const [result] = await this.save(tx, table, [await restoration(table, actor, recordId, request)]);
      return result?.records[0] as RecordVersion;
    });
  }

  /**
   * Every current record as of one moment, in pages, while others go on writing. A record is its keys, then its
   * fields, then with `authors` its username and the instant of its writing.
   */
  async scan(
    actor: Actor,
    datasetId: string,
    onPage: (records: Value[][], dataset: Dataset) => Promise<void> | void,
    { authors = false } = {},
  ): Promise<void> {
    await this.guarded(actor, datasetId, async () => {});
    await this.database.snapshot(async (db) => {
      const table = await this.table(db, actor.site, datasetId);
      const guard = new Guard(table.entry, actor, "read");
      await scanRecords(table, guard, authors, (records) => onPage(records, table.dataset));
    });
  }

  /** Oldest record first. */
  query(actor: Actor, datasetId: string, query: RecordQuery = {}): Promise<RecordPage> {
    return this.guarded(actor, datasetId, (table, guard) => readPage(table, guard, query));
  }

  history(actor: Actor, datasetId: string, recordId: string): Promise<RecordHistory> {
    return this.guarded(actor, datasetId, async (table, guard) => ({
      history: await readHistory(table, guard, recordId),
    }));
  }

  /** The bare table, which knows no row rules. So it is only for someone who may read every record. */
  read<T>(actor: Actor, datasetId: string, work: (table: RowTable) => Promise<T>): Promise<T> {
    return this.guarded(actor, datasetId, (table, { seesAll }) => {
      if (seesAll) return work(table);
      const message = "This needs the right to read every record of the dataset. Ask its owner.";
      throw new StoreError("forbidden", "ERR_FORBIDDEN", message);
    });
  }

  /** Reads a dataset's table, in which rows that were inserted by SQL have become records. */
  private guarded<T>(
    actor: Actor,
    datasetId: string,
    work: (table: RowTable, guard: Guard) => Promise<T>,
  ): Promise<T> {
    return this.database.read(async (db) => {
      const table = await this.table(db, actor.site, datasetId);
      const guard = new Guard(table.entry, actor, "read");
      if (await table.hasStrays()) await this.write(actor.site, datasetId, async () => {});
      return work(table, guard);
    });
  }

  /** Writes to a dataset's table, in which rows that were inserted by SQL have become records. */
  private write<T>(
    site: string,
    datasetId: string,
    work: (tx: Transaction, table: RowTable) => Promise<T>,
  ): Promise<T> {
    return this.database.write(async (tx) => {
      const table = await this.table(tx.db, site, datasetId);
      await table.adopt(tx);
      return work(tx, table);
    });
  }

  /** Every change of a record passes here. After a throw the saves may come again, in smaller groups. */
  private save(tx: Transaction, table: RowTable, saves: readonly Save[]): Promise<ChangesResult[]> {
    return withActions(tx, table, saves, (part) => new Batch(tx, table).apply(part));
  }

  private async table(db: Queries, site: string, datasetId: string): Promise<RowTable> {
    return new RowTable(db, this.database.dialect, await this.catalog.get(db, site, datasetId));
  }
}
