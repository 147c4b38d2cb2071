import type { Dataset, DatasetRecord, Value, Values } from "@trexkit/contract";
import { keyOf } from "@trexkit/dataset";

// A record key names the place of one record in the cache and in a draft. Where a person has one record for their key
// values, it is the `keyOf` of those, so a cell can be edited before its record exists. Any other record adds its id.

/** Holds what is typed for records that have no key values yet. */
export const NEW_RECORD = "[]#new";

/** `username` is the person who is editing. */
export function recordKeyOf(
  dataset: Dataset,
  username: string,
  record: Pick<DatasetRecord, "id" | "values" | "username">,
): string {
  const key = keyOf(dataset.keys, record.values);
  const sole = dataset.mode === "one" || (dataset.mode === "one-per-user" && record.username === username);
  return sole ? key : `${key}#${record.id}`;
}

/** The `keyOf` within a record key. */
export function withoutId(key: string): string {
  return key.slice(0, key.lastIndexOf("]") + 1);
}

export function hasRecordId(key: string): boolean {
  return key !== NEW_RECORD && !key.endsWith("]");
}

/** In the order of the dataset's keys. */
export function keyList(key: string): Value[] {
  return JSON.parse(withoutId(key));
}

export function keyValues(dataset: Dataset, key: string): Values {
  const values = keyList(key);
  return Object.fromEntries(dataset.keys.map(({ name }, at) => [name, values[at] ?? null]));
}
