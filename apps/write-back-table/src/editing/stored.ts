import { type Dataset, type DatasetRecord, LIMITS } from "@trexkit/contract";
import { keyOf } from "@trexkit/dataset";
import type { Connection } from "@trexkit/editing";
import { readRecords } from "@trexkit/write-back-ui";
import { keyValues } from "../model/changes";

/** For each key that was asked for, its record if it has one. */
export type Stored = Map<string, DatasetRecord | undefined>;

/** Undefined when the dataset turns out to hold more than `most` records. */
async function readAll(
  connection: Connection,
  dataset: Dataset,
  most: number,
  signal?: AbortSignal,
): Promise<DatasetRecord[] | undefined> {
  const records: DatasetRecord[] = [];
  let cursor: string | undefined;
  do {
    if (records.length > most || signal?.aborted) return undefined;
    const query = { cursor, limit: LIMITS.recordsPerPage };
    const page = await connection.call((client) => client.listRecords(dataset.id, query));
    records.push(...page.records);
    cursor = page.next ?? undefined;
  } while (cursor);
  return records;
}

/** In a one-per-user dataset, only this person's records. */
export async function readStored(
  connection: Connection,
  dataset: Dataset,
  username: string,
  keys: readonly string[],
  signal?: AbortSignal,
): Promise<Stored> {
  // A large grid usually shows most of its dataset, and a page holds ten times as much as a query by key.
  const all =
    keys.length >= LIMITS.recordsPerPage
      ? await readAll(connection, dataset, keys.length, signal)
      : undefined;
  const records =
    all ??
    (await readRecords(
      connection,
      dataset,
      keys.map((key) => keyValues(dataset, key)),
      signal,
    ));
  const stored: Stored = new Map(keys.map((key) => [key, undefined]));
  for (const record of records) {
    const key = keyOf(dataset.keys, record.values);
    if (stored.has(key) && (dataset.mode === "one" || record.username === username)) stored.set(key, record);
  }
  return stored;
}
