import { createQueue } from "@trexkit/api-client/tableau";
import {
  type Dataset,
  type DatasetRecord,
  type GridQuery,
  LIMITS,
  type RecordQuery,
} from "@trexkit/contract";
import type { Call } from "../connection/connection";
import { type CachedRecord, type RecordCache, toCached } from "./record-cache";
import { keyList, keyValues, NEW_RECORD, recordKeyOf, withoutId } from "./record-key";
import { mayRead } from "./rights";

/** A commit with more changes is not downloaded; what is shown is read again. */
const MOST_CHANGES = 5_000;

export interface LoaderContext {
  call: Call;
  username: string;
  records: RecordCache;
  dataset(): Dataset;
  /** After each answer, with the record keys whose known state it changed. */
  onLoaded(changed: string[]): void;
  /** The cache has missed changes. */
  onOutdated(): void;
}

function* slices<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** Fills the cache from the server, and keeps it up with later commits. Each method rejects when a request fails. */
export class RecordLoader {
  /** The cache has every change up to this commit. Undefined until something has been read. */
  private seq: number | undefined;
  /** The newest commit that is known to exist. */
  private newest = 0;
  private readonly inTurn = createQueue();

  constructor(private readonly context: LoaderContext) {}

  get isBehind(): boolean {
    return this.seq !== undefined && this.seq < this.newest;
  }

  /** Returns false for one that is older than is known, which calls for `checkForRestore`. */
  noteHead(seq: number): boolean {
    this.newest = Math.max(this.newest, seq);
    return seq === this.newest;
  }

  /** A database that is restored from a backup numbers its commits anew. */
  async checkForRestore(): Promise<void> {
    const { call, dataset, records, onOutdated } = this.context;
    const known = this.newest;
    const { seq } = await call((client) => client.datasetHead(dataset().id));
    if (seq >= known) return;
    this.seq = this.newest = seq;
    records.forgetCommits();
    onOutdated();
  }

  /** The answer to a save is in the cache, so its commit need not be downloaded. */
  noteSaved(seq: number): void {
    if (this.seq === seq - 1) this.seq = seq;
    this.noteHead(seq);
  }

  /** The person's sole record for each place of a grid. `keys` are the places' record keys, in the answer's order. */
  async readGrid(query: GridQuery, keys: readonly string[]): Promise<void> {
    const { call, dataset, records } = this.context;
    const page = await call((client) => client.queryGrid(dataset().id, query));
    const { fields, values, writers, writer, ids, versions, at } = page;
    const changed = keys.filter((key, place) => {
      const username = writers[writer[place] ?? -1];
      if (username === undefined) return records.putRead(key, page.seq, undefined);
      const record: CachedRecord = {
        values: {},
        username,
        id: ids?.[place],
        version: versions?.[place],
        at: at?.[place],
      };
      for (let index = 0; index < fields.length; index++)
        record.values[fields[index] as string] = values[index]?.[place];
      return records.putRead(key, page.seq, record);
    });
    this.finishRead(page.seq, changed);
  }

  /** Everybody's records that have the key values of these record keys. */
  async readEveryones(keys: readonly string[]): Promise<void> {
    const dataset = this.context.dataset();
    for (const slice of slices([...new Set(keys.map(withoutId))], LIMITS.keysPerQuery)) {
      const wanted = new Set(slice);
      const filter = dataset.keys.length > 0 ? slice.map((key) => keyValues(dataset, key)) : undefined;
      await this.readMatching(filter, (key) => wanted.has(withoutId(key)), [
        ...slice,
        ...keys.filter((key) => wanted.has(withoutId(key))),
      ]);
    }
  }

  readAll(): Promise<void> {
    return this.readMatching(undefined, () => true, []);
  }

  /** These records, with their ids, versions and times. Nothing is stored for `NEW_RECORD`, so it is passed over. */
  async readRecords(wanted: readonly string[]): Promise<void> {
    const keys = wanted.filter((key) => key !== NEW_RECORD);
    if (this.context.dataset().mode === "many") return this.readEveryones(keys);
    for (const slice of slices(keys, LIMITS.placesPerGrid))
      await this.readGrid({ rows: slice.map(keyList), versions: true }, slice);
  }

  /** Brings in every commit made before this call. Resolves with false if one was too large for that. */
  catchUp(): Promise<boolean> {
    return this.inTurn(() => this.readChanges());
  }

  private async readChanges(): Promise<boolean> {
    const { call, dataset, records, username, onLoaded, onOutdated } = this.context;
    let complete = true;
    for (let more = true; more && this.seq !== undefined; ) {
      const [since, known] = [this.seq, this.newest];
      const page = await call((client) => client.listChanges(dataset().id, { since, most: MOST_CHANGES }));
      const changed = page.changes.flatMap((change) => {
        const key = recordKeyOf(dataset(), username, change);
        return records.putChange(key, change.seq, toCached(dataset(), change), change.op === "delete")
          ? [key]
          : [];
      });
      // A slow read may have set it back meanwhile, and a save forward.
      if (this.seq >= since) this.seq = Math.max(this.seq, page.seq);
      this.noteHead(page.seq);
      more = page.more || this.seq < page.seq;
      onLoaded(changed);
      if (!page.more && page.seq < known) await this.checkForRestore();
      if (page.skipped) {
        complete = false;
        onOutdated();
      }
    }
    return complete;
  }

  /** Records that are `covered`, or `asked` for, and not in the answer are gone. */
  private async readMatching(
    keys: RecordQuery["keys"],
    covered: (key: string) => boolean,
    asked: readonly string[],
  ): Promise<void> {
    const { call, dataset, records, username } = this.context;
    const found = new Map<string, DatasetRecord | undefined>(asked.map((key) => [key, undefined]));
    let seq: number | undefined;
    let cursor: string | undefined;
    do {
      const query = { keys, cursor, seq, limit: LIMITS.recordsPerPage };
      const page = await call((client) => client.queryRecords(dataset().id, query));
      for (const record of page.records) found.set(recordKeyOf(dataset(), username, record), record);
      seq = page.seq;
      cursor = page.next ?? undefined;
    } while (cursor);
    for (const [key] of records.records()) if (!found.has(key) && covered(key)) found.set(key, undefined);
    const changed: string[] = [];
    for (const [key, record] of found)
      if (records.putRead(key, seq, record && toCached(dataset(), record))) changed.push(key);
    this.finishRead(seq, changed);
  }

  /** A read may be older than changes that were passed over as too many, or that the cache began after. */
  private finishRead(seq: number, changed: string[]): void {
    this.seq = Math.min(this.seq ?? seq, seq);
    this.noteHead(seq);
    const { dataset, records, onLoaded } = this.context;
    for (const key of changed) if (!records.record(key) && !mayRead(dataset(), key)) records.hide(key);
    onLoaded(changed);
  }
}
