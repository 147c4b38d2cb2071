import {
  type Dataset,
  type DatasetRecord,
  LIMITS,
  type RecordPage,
  type RecordQuery,
  type Values,
} from "@trexkit/contract";
import { keyOf, ownValue } from "@trexkit/dataset";
import type { Entry } from "./entries";

export type SoundRow = Pick<Entry, "row" | "values">;

export type Query = (query: RecordQuery) => Promise<RecordPage>;

async function findHolders(
  { keys, mode }: Dataset,
  username: string,
  entries: SoundRow[],
  query: Query,
): Promise<Map<string, DatasetRecord>> {
  const holders = new Map<string, DatasetRecord>();
  const wanted = entries.map(
    ({ values }): Values => Object.fromEntries(keys.map(({ name }) => [name, values[name] ?? null])),
  );
  let cursor: string | undefined;
  do {
    const page = await query({ keys: wanted, cursor, limit: LIMITS.recordsPerPage });
    for (const record of page.records) {
      if (mode === "one" || record.username === username) holders.set(keyOf(keys, record.values), record);
    }
    cursor = page.next ?? undefined;
  } while (cursor);
  return holders;
}

/** A change without its values, which are the row's. `writer` wrote the version that it replaces. */
export type PlannedChange =
  { op: "insert"; writer?: undefined } | { op: "update"; id: string; version: number; writer: string | null };

/** The change that each entry makes, or undefined where the stored record has its values already. */
export async function planChanges(
  dataset: Dataset,
  username: string,
  entries: SoundRow[],
  query: Query,
): Promise<(PlannedChange | undefined)[]> {
  if (dataset.mode === "many" || entries.length === 0) return entries.map(() => ({ op: "insert" }));
  const holders = await findHolders(dataset, username, entries, query);
  return entries.map(({ values }) => {
    const holder = holders.get(keyOf(dataset.keys, values));
    if (!holder) return { op: "insert" };
    const isSame = Object.entries(values).every(([name, value]) => ownValue(holder.values, name) === value);
    return isSame
      ? undefined
      : { op: "update", id: holder.id, version: holder.version, writer: holder.username };
  });
}
