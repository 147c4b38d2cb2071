import type { Change, SavedChange } from "@trexkit/contract";
import type { RowTable } from "../records/rows";

/** Rows are never overwritten, so this is enough to read a change's values at any later time. */
export type ChangeRef = [op: Change["op"], id: string, version: number, username: string, at: string];

/** A delete adds no row. */
const rowVersion = ([op, , version]: ChangeRef): number => (op === "delete" ? version - 1 : version);

/** A row that has since been removed by SQL has no values. */
export async function readChanges(table: RowTable, refs: readonly ChangeRef[]): Promise<SavedChange[]> {
  const oldest = refs.reduce((least, ref) => Math.min(least, rowVersion(ref)), Number.MAX_SAFE_INTEGER);
  const rows = await table.selectIn(
    "RECORD_ID",
    refs.map(([, id]) => id),
    (query) => query.where("RECORD_VERSION", ">=", oldest),
  );
  const cells = new Map(rows.map((row) => [`${row.version} ${row.id}`, row.cells]));
  return refs.map((ref) => {
    const [op, id, version, username, at] = ref;
    const found = cells.get(`${rowVersion(ref)} ${id}`);
    return { op, id, version, values: found ? table.valuesOf(found) : {}, username, at };
  });
}
