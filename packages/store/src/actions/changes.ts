import type { Change, SavedChange } from "@trexkit/contract";
import type { DatasetEntry } from "../catalog/catalog";
import type { Reader } from "../database/database";
import { valuesOf } from "../sources/record";
import { sourceOf } from "../sources/versioned/table";

/** Rows are never overwritten, so this is enough to read a change's values at any later time. */
export type ChangeRef = [op: Change["op"], id: string, version: number, username: string, at: string];

/** A delete adds no row. */
const rowVersion = ([op, , version]: ChangeRef): number => (op === "delete" ? version - 1 : version);

/** A row that has since been removed by SQL has no values. */
export async function readChanges(
  reader: Reader,
  entry: DatasetEntry,
  refs: readonly ChangeRef[],
): Promise<SavedChange[]> {
  const oldest = refs.reduce((least, ref) => Math.min(least, rowVersion(ref)), Number.MAX_SAFE_INTEGER);
  const ids = new Set(refs.map(([, id]) => id));
  const rows = await sourceOf(reader.dialect, entry).versions(reader, [...ids], oldest);
  const cells = new Map(rows.map((row) => [`${row.version} ${row.id}`, row.cells]));
  return refs.map((ref) => {
    const [op, id, version, username, at] = ref;
    const found = cells.get(`${rowVersion(ref)} ${id}`);
    return { op, id, version, values: found ? valuesOf(entry.dataset, found) : {}, username, at };
  });
}
