import {
  type Change,
  type Dataset,
  type DatasetRecord,
  LIMITS,
  type RecordPage,
  type RecordQuery,
  type Values,
} from "@trexkit/contract";
import { keyOf, ownValue } from "@trexkit/dataset";
import type { Entry } from "./entries";

export type Query = (query: RecordQuery) => Promise<RecordPage>;

async function findHolders(
  { keys, mode }: Dataset,
  username: string,
  entries: Entry[],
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

/** With who wrote the version that it replaces. */
export type PlannedChange = Change & { writer?: string | null };

/** The change that each entry makes, or undefined where the stored record has its values already. */
export async function planChanges(
  dataset: Dataset,
  username: string,
  entries: Entry[],
  query: Query,
): Promise<(PlannedChange | undefined)[]> {
  if (dataset.mode === "many" || entries.length === 0)
    return entries.map(({ values }) => ({ op: "insert", values }));
  const holders = await findHolders(dataset, username, entries, query);
  return entries.map(({ values }) => {
    const holder = holders.get(keyOf(dataset.keys, values));
    if (!holder) return { op: "insert", values };
    const isSame = Object.entries(values).every(([name, value]) => ownValue(holder.values, name) === value);
    return isSame
      ? undefined
      : { op: "update", id: holder.id, version: holder.version, values, writer: holder.username };
  });
}
