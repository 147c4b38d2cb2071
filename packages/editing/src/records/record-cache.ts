import type { Dataset, DatasetRecord, Value } from "@trexkit/contract";
import { ownValue } from "@trexkit/dataset";

export interface Authorship {
  username: string | null;
  at?: string;
}

/** A large grid is read without ids, versions and times. A save reads those of the records that it changes. */
export interface CachedRecord extends Authorship {
  id?: string;
  version?: number;
  /** By field id, which a rename leaves alone. */
  values: Record<string, Value | undefined>;
}

/** What changed in a record while this page was open, other than by its own saves. */
export interface OutsideChange {
  fieldIds: string[];
  /** Unknown for a record that was found to be gone. */
  by?: Authorship;
  /** By `Date.now()`. */
  noticedAt: number;
}

/** What is known of one record key. */
export interface KnownRecord {
  /** The commit as of which it is known. */
  seq: number;
  /** Absent when there is none, or none that this person may read. */
  record?: CachedRecord;
  /** The record as it last stood, if it has been deleted. */
  deleted?: CachedRecord;
  outsideChange?: OutsideChange;
  /** A row rule has come to hide it, so it is not known to have changed. */
  hidden?: true;
}

export function toCached(
  { fields }: Dataset,
  { values, id, version, username, at }: DatasetRecord,
): CachedRecord {
  const byId = Object.fromEntries(fields.map((field) => [field.id, ownValue(values, field.name)]));
  return { id, version, username, at, values: byId };
}

function differingFields(before: CachedRecord | undefined, after: CachedRecord | undefined): string[] {
  return Object.keys((after ?? before)?.values ?? {}).filter(
    (id) => (before?.values[id] ?? null) !== (after?.values[id] ?? null),
  );
}

/**
 * The stored records by record key. Reads, saves and colleagues' changes arrive in any order, so each names its commit,
 * and an older one never replaces a newer one.
 */
export class RecordCache {
  private readonly known = new Map<string, KnownRecord>();

  get(key: string): KnownRecord | undefined {
    return this.known.get(key);
  }

  record(key: string): CachedRecord | undefined {
    return this.known.get(key)?.record;
  }

  value(key: string, fieldId: string): Value {
    return this.known.get(key)?.record?.values[fieldId] ?? null;
  }

  *records(): Generator<[key: string, record: CachedRecord]> {
    for (const [key, { record }] of this.known) if (record) yield [key, record];
  }

  /** Returns whether it changes anything that was known before. */
  putRead(key: string, seq: number, record: CachedRecord | undefined): boolean {
    const before = this.known.get(key);
    if (before) return this.replace(key, seq, before, record, record);
    this.known.set(key, { seq, record });
    return false;
  }

  /** `record` is as the change left it; for a delete, as it last stood, with the name of who deleted it. */
  putChange(key: string, seq: number, record: CachedRecord, deleted: boolean): boolean {
    return this.replace(key, seq, this.known.get(key), deleted ? undefined : record, record);
  }

  putSaved(key: string, seq: number, record: CachedRecord | undefined): void {
    const before = this.known.get(key);
    if (before && before.seq > seq) return;
    this.known.set(key, { seq, record, deleted: record ? undefined : (before?.record ?? before?.deleted) });
  }

  hide(key: string): void {
    this.known.set(key, { seq: this.known.get(key)?.seq ?? 0, hidden: true });
  }

  /** Lets any answer replace what is known. */
  forgetCommits(): void {
    for (const known of this.known.values()) known.seq = 0;
  }

  private replace(
    key: string,
    seq: number,
    before: KnownRecord | undefined,
    record: CachedRecord | undefined,
    by: Authorship | undefined,
  ): boolean {
    if (before && before.seq > seq) return false;
    const fieldIds = differingFields(before?.record, record);
    const changed = fieldIds.length > 0;
    this.known.set(key, {
      seq,
      record,
      deleted: record ? undefined : (before?.record ?? before?.deleted),
      hidden: record ? undefined : before?.hidden,
      outsideChange: changed ? { fieldIds, by, noticedAt: Date.now() } : before?.outsideChange,
    });
    return changed || before?.record?.username !== record?.username;
  }
}
