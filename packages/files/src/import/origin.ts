import type { Dataset, Field, ImportRemark, Values } from "@trexkit/contract";
import { covers, keyOf } from "@trexkit/dataset";
import type { Actor, Store } from "@trexkit/store";
import { decodeOrigin, ORIGIN_SHEET, type Origin } from "../common/origin";
import { TableKeys } from "../common/table-cells";
import { textOf } from "../read/cell";
import { isWorkbook } from "../read/source";
import { findSheet } from "../read/xlsx";

/** The export that a file comes from. */
export interface FoundOrigin {
  /** Whatever its source, it tells what the file's labels and columns mean. */
  origin?: Origin;
  /** Why the file cannot be compared with the commit that it names. */
  doubt?: ImportRemark;
}

export async function findOrigin(
  store: Store,
  actor: Actor,
  dataset: Dataset,
  path: string,
): Promise<FoundOrigin> {
  const sheet = (await isWorkbook(path)) && (await findSheet(path, ORIGIN_SHEET));
  if (!sheet) return {};
  const texts: string[] = [];
  for await (const rows of sheet.rows()) for (const { cells } of rows) texts.push(textOf(cells[0]));
  const origin = decodeOrigin(texts);
  if (!origin) return { doubt: { code: "damaged-origin" } };
  if (origin.datasetId !== dataset.id) return { origin, doubt: { code: "other-dataset" } };
  if (origin.committedAt !== (await store.records.commitInstant(actor, dataset.id, origin.seq)))
    return { origin, doubt: { code: "other-history" } };
  // A table of such a dataset shows its viewer's own records.
  if (dataset.mode === "one-per-user" && origin.table && origin.username !== actor.username)
    return { origin, doubt: { code: "other-user", name: origin.username } };
  return { origin };
}

/** Tells which fields of a record an export had cells for. A filter or a row rule may have kept stored values out of it. */
export function exportedFields(dataset: Dataset, origin: Origin): (keys: Values) => readonly Field[] {
  const { table, rowRules } = origin;
  const ids = table?.fieldIds ?? origin.fields.map(({ id }) => id);
  const fields = dataset.fields.filter(({ id }) => ids.includes(id));
  const { down, across } = TableKeys.of(dataset, table?.acrossKeyId);
  const [rows, members] = [table?.rows, table?.members].map(
    (headings) => headings && new Set(headings.map(({ values }) => JSON.stringify(values))),
  );
  return (keys) => {
    if (rows?.has(keyOf(down, keys)) === false || members?.has(keyOf(across ? [across] : [], keys)) === false)
      return [];
    return rowRules.some((where) => covers({ where }, dataset.keys, keys)) ? fields : [];
  };
}
