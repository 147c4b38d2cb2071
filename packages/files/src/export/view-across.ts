import {
  type Key,
  LIMITS,
  type TableColumn,
  type TableHeading,
  type TableView,
  type Value,
} from "@trexkit/contract";
import { compareValues, isNumeric } from "@trexkit/dataset";
import type { Actor, Moment, Store } from "@trexkit/store";
import { badTable, keyNamed } from "../common/table-cells";
import { tooLarge } from "./book-writer";

/** Texts keep the order in which they were first saved, which is that of a calendar more often than the alphabet's is. */
function arranged(key: Key, members: TableHeading[]): TableHeading[] {
  if (key.type === "text" || key.type === "boolean") return members;
  return members.sort(({ values: [a = null] }, { values: [b = null] }) => {
    if (a === null || b === null) return a === null ? 1 : -1;
    if (key.options) return key.options.indexOf(String(a)) - key.options.indexOf(String(b));
    return compareValues(key, a as string | number, b as string | number);
  });
}

/** The table that has a row and a column for each key value of a dataset's records, and the commit that it was read at. */
export async function viewAcross(
  store: Store,
  actor: Actor,
  datasetId: string,
  acrossName: string,
  moment: Moment,
): Promise<{ view: TableView; seq: number }> {
  const { seq } = await store.records.query(actor, datasetId, {
    keys: [],
    asOf: moment.asOf,
    seq: moment.seq,
  });
  const { dataset } = await store.datasets.get(actor.site, datasetId);
  const { keys, fields } = dataset;
  const across = keyNamed(keys, acrossName, "key");
  const acrossAt = keys.indexOf(across);
  const [rows, members] = [new Map<string, TableHeading>(), new Map<string, TableHeading>()];
  const note = (headings: Map<string, TableHeading>, values: Value[]): void => {
    const id = JSON.stringify(values);
    if (!headings.has(id))
      headings.set(id, { values, labels: values.map((value) => String(value ?? "Null")) });
  };
  const onPage = (records: Value[][]): void => {
    for (const record of records) {
      const values = record.slice(0, keys.length);
      note(members, values.splice(acrossAt, 1));
      note(rows, values);
    }
    if (rows.size > LIMITS.tableRows || members.size * fields.length > LIMITS.tableColumns)
      throw tooLarge(`The table would have over ${LIMITS.tableRows} rows or ${LIMITS.tableColumns} columns.`);
  };
  await store.records.scan(actor, datasetId, onPage, { seq });

  const sorted = arranged(across, [...members.values()]);
  if (sorted.length === 0)
    throw badTable("The dataset has no records, so no columns. Export it without a key across.");
  const entries = sorted.flatMap((_, member) =>
    fields.map(({ id }): TableColumn => ({ kind: "entry", member, fieldId: id })),
  );
  const totals = fields.flatMap(({ type }, at): TableColumn[] =>
    isNumeric(type) ? [{ kind: "total", parts: sorted.map((_, member) => member * fields.length + at) }] : [],
  );
  const columns = [...entries, ...totals];
  const view = { acrossKeyId: across.id, rows: [...rows.values()], members: sorted, columns };
  return { view: { ...view, totalsRow: totals.length > 0 }, seq };
}
