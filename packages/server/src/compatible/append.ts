import {
  type AppendCell,
  type AppendRequest,
  type Change,
  type Dataset,
  type DatasetRecord,
  LIMITS,
  type Values,
} from "@trexkit/contract";
import { convertValue, describeProblem, keyOf, ownValue } from "@trexkit/dataset";
import { type Actor, invalidInput, type RecordTransaction, type Store } from "@trexkit/store";
import { Slices } from "../requests/slices";

/** A mark is its rows of cells, or the cells of its one row. */
type Mark = AppendRequest["records"][number];

function toValues({ keys, fields }: Dataset, cells: readonly AppendCell[], place: string): Values {
  const refuse = (message: string, field?: string): Error =>
    invalidInput([{ field, message: `${place}: ${message}.` }]);
  const columns = [...keys, ...fields];
  const entries = cells.map(({ field, value }) => {
    const column = columns.find(({ name }) => name === field);
    if (!column)
      throw refuse(
        `"${field}" is not a key or field of this dataset; use a display name, with the same case`,
        field,
      );
    const converted = convertValue(value, column);
    if (!converted.ok) throw refuse(`"${field}" ${describeProblem(converted.problem)}`, field);
    return [field, converted.value];
  });
  const values: Values = Object.fromEntries(entries);
  const isGiven = ({ name }: { name: string }): boolean => ownValue(values, name) !== undefined;
  const missing = keys.find((key) => !isGiven(key));
  if (missing) throw refuse(`the key "${missing.name}" is missing; a row needs every key`, missing.name);
  if (!fields.some(isGiven)) throw refuse("a row needs at least one field besides its keys");
  return values;
}

const hasRows = (mark: Mark): mark is AppendCell[][] => Array.isArray(mark[0]);

async function toRows(dataset: Dataset, marks: readonly Mark[]): Promise<Values[]> {
  if (marks.reduce((count, mark) => count + (hasRows(mark) ? mark.length : 1), 0) > LIMITS.changesPerBatch)
    throw invalidInput([{ message: `Send at most ${LIMITS.changesPerBatch} rows in a call.` }]);
  const slices = new Slices();
  const rows: Values[] = [];
  for (const [index, mark] of marks.entries()) {
    // The schema has refused a mark that mixes rows and cells.
    for (const [row, cells] of (hasRows(mark) ? mark : [mark as AppendCell[]]).entries()) {
      rows.push(toValues(dataset, cells, `records[${index}]${hasRows(mark) ? `[${row}]` : ""}`));
      if (slices.isOver()) await slices.next();
    }
  }
  return rows;
}

/** Rows with the same keys become one change of that key's record; of two values for a field, the later wins. */
async function mergedChanges(
  tx: RecordTransaction,
  { keys, mode }: Dataset,
  rows: readonly Values[],
  { username }: Actor,
): Promise<Change[]> {
  const slices = new Slices();
  const merged = new Map<string, Values>();
  const wanted: Values[] = [];
  for (const row of rows) {
    const key = keyOf(keys, row);
    const earlier = merged.get(key);
    merged.set(key, earlier ? { ...earlier, ...row } : row);
    if (!earlier)
      wanted.push(Object.fromEntries(keys.map(({ name }) => [name, ownValue(row, name) ?? null])));
    if (slices.isOver()) await slices.next();
  }
  const stored = new Map<string, DatasetRecord>();
  for (let start = 0; start < wanted.length; start += LIMITS.keysPerQuery) {
    const { records } = await tx.query({
      keys: wanted.slice(start, start + LIMITS.keysPerQuery),
      username: mode === "one-per-user" ? username : undefined,
      limit: LIMITS.recordsPerPage,
    });
    for (const record of records) stored.set(keyOf(keys, record.values), record);
  }
  return Array.from(merged, ([key, values]): Change => {
    const record = stored.get(key);
    return record
      ? { op: "update", id: record.id, version: record.version, values }
      : { op: "insert", values };
  });
}

/** Writes all of the rows or none, and gives the number of records written. */
export async function appendData(
  store: Store,
  actor: Actor,
  datasetId: string,
  marks: readonly Mark[],
): Promise<number> {
  const { dataset } = await store.datasets.get(actor.site, datasetId);
  const rows = await toRows(dataset, marks);
  const { records } = await store.records.transaction(actor, datasetId, async (tx) =>
    tx.apply(
      dataset.mode === "many"
        ? rows.map((values) => ({ op: "insert", values }))
        : await mergedChanges(tx, dataset, rows, actor),
    ),
  );
  return records.length;
}
