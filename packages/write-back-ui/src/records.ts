import { type Dataset, type DatasetRecord, LIMITS, type RecordQuery, type Values } from "@trexkit/contract";
import type { Connection } from "@trexkit/editing";

/** Every page of a query. */
export async function readAllRecords(
  connection: Connection,
  dataset: Dataset,
  filter: Omit<RecordQuery, "cursor" | "limit">,
  signal?: AbortSignal,
): Promise<DatasetRecord[]> {
  const records: DatasetRecord[] = [];
  let cursor: string | undefined;
  do {
    const query = { ...filter, cursor, limit: LIMITS.recordsPerPage };
    const page = await connection.call((client) => client.queryRecords(dataset.id, query));
    records.push(...page.records);
    cursor = page.next ?? undefined;
  } while (cursor && !signal?.aborted);
  return records;
}

/** Every current record stored for these keys. */
export async function readRecords(
  connection: Connection,
  dataset: Dataset,
  keys: readonly Values[],
  signal?: AbortSignal,
): Promise<DatasetRecord[]> {
  const records: DatasetRecord[] = [];
  for (let start = 0; start < keys.length && !signal?.aborted; start += LIMITS.keysPerQuery) {
    const chunk = dataset.keys.length > 0 ? keys.slice(start, start + LIMITS.keysPerQuery) : undefined;
    for (const record of await readAllRecords(connection, dataset, { keys: chunk }, signal))
      records.push(record);
  }
  return records;
}

/** An `Idempotency-Key`. Chromium 87 has no `crypto.randomUUID`. */
export function newRequestKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
}
