import type { Dataset, ReadOnlyReason } from "@trexkit/contract";
import { covers, whyReadOnly } from "@trexkit/dataset";
import type { RecordCache } from "./record-cache";
import { keyValues } from "./record-key";

/** Why the person can't write this record, if that is so. */
export function readOnlyReason(
  dataset: Dataset,
  records: RecordCache,
  key: string,
): ReadOnlyReason | undefined {
  const { access, keys } = dataset;
  if (!access) return undefined;
  // Spares a large paste the test of each cell.
  if (
    access.locks.length === 0 &&
    access.permits.some((permit) => permit.access === "write" && !permit.where)
  )
    return undefined;
  return whyReadOnly(access, keys, keyValues(dataset, key), records.record(key)?.username);
}

/** False where a row rule hides records, so that the cache's "none" says nothing about what is stored. */
export function mayRead(dataset: Dataset, key: string): boolean {
  const { access, keys } = dataset;
  return (
    !access || access.permits.some((permit) => !permit.where || covers(permit, keys, keyValues(dataset, key)))
  );
}
