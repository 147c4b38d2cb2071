import type { Change, Dataset, DatasetRecord, Value, Values } from "@trexkit/contract";
import type { Actor } from "../core/actor";
import { digest } from "../core/ids";
import { fromSqlTime } from "../core/time";

/** One version of a record. */
export interface StoredRecord {
  id: string;
  version: number;
  /** In column order: keys, fields, removed fields. */
  cells: Value[];
  /** The same for all records with the same keys. A new record of a `many` dataset gets it only as it is stored. */
  keyHash: string | undefined;
  /** Its place among the dataset's records: the number of the change that first made it. */
  order: number;
  /** Names this version in the audit trail. */
  rowKey: string;
  username: string | null;
  writtenUtc: string;
  /** Whether a later change has replaced or deleted it. */
  ended: boolean;
}

/** What happened to one record. A delete uses up a version too, and has the record as it last stood. */
export interface RecordEvent {
  op: Change["op"];
  /** Counts all changes of the dataset, in commit order. */
  number: number;
  version: number;
  record: StoredRecord;
  username: string | null;
  atUtc: string;
}

/** A change that has been allowed and numbered, and is yet to be stored. */
export interface PlannedChange extends RecordEvent {
  actor: Actor;
  /** The version that it ends. */
  replaces?: StoredRecord;
}

/** It is stored, so it must never change for given keys. */
export function keyHashOf({ keys }: Dataset, cells: readonly (Value | undefined)[]): string {
  return digest(JSON.stringify(cells.slice(0, keys.length)));
}

export function valuesOf({ keys, fields }: Dataset, cells: readonly Value[]): Values {
  const values: Values = {};
  for (let index = 0; index < keys.length + fields.length; index++) {
    const { name } = (keys[index] ?? fields[index - keys.length]) as { name: string };
    const value = cells[index] ?? null;
    // Assigning to this one name would set the prototype instead.
    if (name === "__proto__") Object.defineProperty(values, name, { value, enumerable: true });
    else values[name] = value;
  }
  return values;
}

export function toRecord(
  dataset: Dataset,
  { id, version, cells, username, writtenUtc }: StoredRecord,
): DatasetRecord {
  return { id, version, values: valuesOf(dataset, cells), username, at: fromSqlTime(writtenUtc) };
}

/** The record as the event left it, with who caused the event and when. */
export function describeEvent(
  dataset: Dataset,
  { op, version, record, username, atUtc }: RecordEvent,
): DatasetRecord & Pick<RecordEvent, "op"> {
  return {
    op,
    id: record.id,
    version,
    values: valuesOf(dataset, record.cells),
    username,
    at: fromSqlTime(atUtc),
  };
}
