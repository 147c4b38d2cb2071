import type { BrowsePage, BrowseQuery, Condition, Value } from "@trexkit/contract";
import type { Stamp } from "../core/time";
import type { Reader, Transaction } from "../database/database";
import type { PlannedChange, RecordEvent, StoredRecord } from "./record";

/** Narrows a read to the records that may meet all conditions of one rule. It may let others through: test them again. */
export type RowRules = readonly (readonly Condition[])[] | undefined;

export interface PageRequest {
  /** The records as they stood after the change with this number. */
  through: number;
  /** Only the records whose `order` is greater. */
  after: number;
  limit: number;
  rowRules?: RowRules;
  keyHashes?: readonly string[];
  /** Only the records whose version this user wrote. */
  username?: string;
  /** Only the versions made after the change with this number. */
  madeAfter?: number;
}

export interface FieldsRequest {
  /** The records as they stood after the change with this number. */
  through: number;
  keyHashes: readonly string[];
  /** Only the records whose version this user wrote. */
  username?: string;
  /** Whether `id`, `version` and `writtenUtc` are needed. */
  versions: boolean;
}

/** A record without its keys, which the caller has. `index` is that of its hash in the request. */
export interface FoundFields
  extends Pick<StoredRecord, "username">,
    Partial<Pick<StoredRecord, "id" | "version" | "writtenUtc">> {
  index: number;
  fields: Value[];
}

/** Where a dataset's records live. Its callers know records and changes, and nothing of how they are kept. */
export interface RecordSource {
  /** The newest version of each record that has one of the ids, also of a deleted one. */
  newest(reader: Reader, ids: readonly string[]): Promise<StoredRecord[]>;
  /** The current records with these keys. With `username`, those of other users may be left out. */
  holding(reader: Reader, keyHashes: readonly string[], username?: string): Promise<StoredRecord[]>;
  persist(tx: Transaction, changes: readonly PlannedChange[], at: Stamp): Promise<void>;

  /** Whether someone has added or deleted records by SQL, which `adopt` has not yet numbered. */
  hasOutsideChanges(reader: Reader): Promise<boolean>;
  /** Numbers those changes, going on from `lastChange`, and gives their count. */
  adopt(tx: Transaction, lastChange: number): Promise<number>;
  /** Called as a write ends that took the dataset from one count of changes to another. */
  grown(tx: Transaction, from: number, to: number): Promise<void>;
  /** Makes reads under these rules quick. On some databases this commits what `tx` has written. */
  prepareFor(tx: Transaction, rowRules: RowRules): Promise<void>;

  /** By `order`. */
  page(reader: Reader, request: PageRequest): Promise<StoredRecord[]>;
  /** The same, faster, with only the keys and fields, then perhaps the writer and the instant. */
  pageOfCells(
    reader: Reader,
    request: PageRequest,
    authors: boolean,
  ): Promise<{ cells: Value[][]; lastOrder: number }>;
  /** The quickest way to the records with many given keys; in any order. */
  fieldsByKey(reader: Reader, request: FieldsRequest): Promise<FoundFields[]>;
  /** The changes with numbers over `after`, up to `through`, in order. */
  changes(reader: Reader, after: number, through: number, rowRules: RowRules): Promise<RecordEvent[]>;
  /** One record's changes, in order. */
  history(reader: Reader, id: string): Promise<RecordEvent[]>;
  /** The versions of these records from `oldest` on, in any order. */
  versions(reader: Reader, ids: readonly string[], oldest: number): Promise<StoredRecord[]>;
  /** A numbered page, for people. Unlike pages by `order`, these shift when others write. */
  browse(reader: Reader, query: BrowseQuery): Promise<BrowsePage>;
  /** Of the current records. */
  count(reader: Reader): Promise<number>;
}
