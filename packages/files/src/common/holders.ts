import {
  type Dataset,
  type DatasetRecord,
  LIMITS,
  type RecordPage,
  type RecordQuery,
  type Values,
} from "@trexkit/contract";
import { keyOf, ownValue } from "@trexkit/dataset";

export type Query = (query: RecordQuery) => Promise<RecordPage>;

/** The values of the keys alone. */
export const keysIn = ({ keys }: Dataset, values: Values): Values =>
  Object.fromEntries(keys.map(({ name }) => [name, ownValue(values, name) ?? null]));

/** Every record with the keys of one of `wanted`. */
export async function findRecords(
  dataset: Dataset,
  wanted: readonly Values[],
  query: Query,
): Promise<DatasetRecord[]> {
  let records: DatasetRecord[] = [];
  for (let start = 0; start < wanted.length; start += LIMITS.keysPerQuery) {
    const keys = wanted.slice(start, start + LIMITS.keysPerQuery).map((values) => keysIn(dataset, values));
    let cursor: string | undefined;
    do {
      const page = await query({ keys, cursor, limit: LIMITS.recordsPerPage });
      records = records.concat(page.records);
      cursor = page.next ?? undefined;
    } while (cursor);
  }
  return records;
}

/** The records that a user's cells show, by `keyOf`. In a `one-per-user` dataset they are that user's own. */
export function holdersAmong(
  { keys, mode }: Dataset,
  username: string,
  records: readonly DatasetRecord[],
): Map<string, DatasetRecord> {
  const held = records.filter((record) => mode === "one" || record.username === username);
  return new Map(held.map((record) => [keyOf(keys, record.values), record]));
}
