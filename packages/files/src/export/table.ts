import { LIMITS, type TableView } from "@trexkit/contract";
import { keyOf, ownValue, whyReadOnly } from "@trexkit/dataset";
import type { Actor, Store } from "@trexkit/store";
import { FileError } from "../common/errors";
import { findRecords, holdersAmong } from "../common/holders";
import { badTable, TableKeys } from "../common/table-cells";
import { BookWriter, tooLarge } from "./book-writer";
import { DistinctTexts, withDistinctLabels } from "./labels";
import { startExport } from "./start";
import { describeColumns } from "./table-columns";
import { TableSheet } from "./table-sheet";
import { writeInPieces } from "./whole-file";

/** Writes a table as an xlsx file, with the values of one commit. The cells that `actor` may not change are protected. */
export async function exportTable(
  store: Store,
  actor: Actor,
  datasetId: string,
  path: string,
  asked: TableView,
  { seq, signal }: { seq?: number; signal?: AbortSignal } = {},
): Promise<{ records: number }> {
  const { dataset, access, origin } = await startExport(store, actor, datasetId, { seq });
  if (dataset.mode === "many")
    throw badTable(
      "A cell shows one record, and this dataset holds any number for a key. Export it without a key across.",
    );
  const ownColumns = asked.columns.filter(({ kind }) => kind !== "total").length;
  if (
    asked.rows.length * Math.max(ownColumns, asked.members.length, asked.columns.length / 2) >
    LIMITS.tableCells
  )
    throw tooLarge(`The table has over ${LIMITS.tableCells} cells.`);
  const keys = TableKeys.of(dataset, asked.acrossKeyId);
  const view = keys.check(asked);
  const names = [...dataset.keys, ...dataset.fields].map(({ name }) => name);
  const totalLabel = new DistinctTexts(names).add(view.totalLabel ?? "Total", "Σ");
  const rows = withDistinctLabels(view.rows, [totalLabel]);
  const members = withDistinctLabels(view.members, [totalLabel, ...dataset.keys.map(({ name }) => name)]);
  const columns = describeColumns(dataset, view, totalLabel);

  let records = 0;
  await writeInPieces(path, async (write) => {
    const book = new BookWriter(dataset.name, write);
    const sheet = new TableSheet(book, {
      keys,
      rows,
      members,
      columns,
      totalLabel,
      totalsRow: view.totalsRow,
    });
    await sheet.begin();
    const step = Math.ceil(LIMITS.keysPerQuery / Math.max(members.length, 1));
    for (let start = 0; start < rows.length; start += step) {
      signal?.throwIfAborted();
      const some = rows.slice(start, start + step);
      const wanted = some.map((row) => members.map((member) => keys.join(row.values, member.values)));
      const found = await findRecords(dataset, wanted.flat(), (query) =>
        store.records.query(actor, datasetId, { ...query, seq: origin.seq }),
      );
      const holders = holdersAmong(dataset, access.username, found);
      records += holders.size;
      const lines = some.map((row, index) => {
        const ofMembers = (wanted[index] ?? []).map((values) => {
          const record = holders.get(keyOf(dataset.keys, values));
          return {
            record,
            locked: whyReadOnly(access, dataset.keys, values, record?.username) !== undefined,
          };
        });
        const cells = columns.map((column) => {
          if (column.kind === "total") return undefined;
          if (column.kind === "measure") return { value: column.values[start + index] ?? null, locked: true };
          const { record, locked = true } = ofMembers[column.member] ?? {};
          return { value: (record && ownValue(record.values, column.series.name)) ?? null, locked };
        });
        return sheet.row(row, cells);
      });
      await book.add(lines.join(""));
    }
    // Values are read by name, so a field that was renamed meanwhile would be written as empty.
    if ((await store.datasets.get(actor.site, datasetId)).dataset.revision !== dataset.revision)
      throw new FileError("ERR_DATASET_CHANGED", "The dataset's fields changed just now. Export it again.");
    await book.add(sheet.totals());
    const distinct = (texts: string[]): string[] => [...new Set(texts)];
    const table = {
      acrossKeyId: view.acrossKeyId,
      rows,
      members,
      fieldIds: distinct(columns.flatMap((column) => (column.kind === "entry" ? [column.fieldId] : []))),
      measures: distinct(columns.flatMap(({ kind, series }) => (kind === "measure" ? [series.name] : []))),
      totalLabel,
    };
    await book.end({ ...origin, table }, { protect: true, filter: sheet.filter });
  });
  return { records };
}
