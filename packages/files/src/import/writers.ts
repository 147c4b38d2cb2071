import type { CellChange, Dataset, HistoryEntry, RecordHistory, Value } from "@trexkit/contract";
import { ownValue } from "@trexkit/dataset";
import type { Tally } from "./tally";

/** Each takes a query of its own. */
const MOST_HISTORIES = 100;

/** The version that gave a field the value that it has in the last one. */
function lastWrite(history: readonly HistoryEntry[], field: string): HistoryEntry | undefined {
  const valueIn = (entry?: HistoryEntry): Value =>
    entry && entry.action !== "delete" ? (ownValue(entry.values, field) ?? null) : null;
  return history.findLast((entry, at) => valueIn(entry) !== valueIn(history[at - 1]));
}

/**
 * A record names only its last writer, who may have changed another field, and a deleted one names nobody. This finds who
 * wrote the listed cells themselves, and marks the conflicts that `username` has with their own values.
 */
export async function nameWriters(
  dataset: Dataset,
  username: string,
  { cells: { conflicts, newer }, records }: Tally,
  historyOf: (recordId: string) => Promise<RecordHistory>,
): Promise<void> {
  const histories = new Map<string, HistoryEntry[]>();
  /** False if the cell's writer stays unknown. */
  async function name(cell: CellChange): Promise<boolean> {
    const record = records.get(cell);
    if (!record) return false;
    if (record.version !== undefined && dataset.fields.length === 1) return true;
    if (!histories.has(record.id) && histories.size < MOST_HISTORIES)
      histories.set(record.id, (await historyOf(record.id)).history);
    const compared = histories
      .get(record.id)
      ?.filter(({ version }) => version <= (record.version ?? version));
    const write = compared && lastWrite(compared, cell.field);
    if (write) Object.assign(cell, { username: write.username, at: write.at });
    return write !== undefined;
  }
  for (const cell of conflicts) if ((await name(cell)) && cell.username === username) cell.own = true;
  for (const cell of newer) await name(cell);
}
