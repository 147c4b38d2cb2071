import { open } from "node:fs/promises";
import type { Writable } from "node:stream";
import { isDeepStrictEqual } from "node:util";
import type { Dataset, ExportFormat, FileProgress, Value } from "@trexkit/contract";
import type { Actor, Moment, Store } from "@trexkit/store";
import { FileError } from "../common/errors";
import { writeCsv } from "./csv";
import { columnsOf, type Sheet, type Write } from "./sheet";
import { writeWhole } from "./whole-file";
import { writeXlsx } from "./xlsx";

export interface ExportOptions<Format = ExportFormat> extends Moment {
  format: Format;
  /** Adds who wrote each record, and when. */
  authors?: boolean;
  /** The `hyperdPath` setting. */
  hyperdPath?: string;
  onProgress?(progress: FileProgress): void;
  signal?: AbortSignal;
}

const SEPARATORS = { csv: ",", tsv: "\t" };
/** Without it Excel takes UTF-8 for the local code page. */
const BYTE_ORDER_MARK = "\ufeff";

/** Hands `write` the dataset as a sheet, and gives the number of records that it read. */
async function withSheet(
  store: Store,
  actor: Actor,
  datasetId: string,
  { authors = false, asOf, seq, onProgress, signal }: ExportOptions,
  write: (sheet: Sheet) => Promise<void>,
): Promise<{ records: number }> {
  const { dataset } = await store.datasets.get(actor.site, datasetId);
  let records = 0;
  const columns = columnsOf(dataset, authors);
  const scan: Sheet["scan"] = (onRows) => {
    const onPage = async (rows: Value[][], current: Dataset): Promise<void> => {
      signal?.throwIfAborted();
      if (!isDeepStrictEqual(columnsOf(current, authors), columns)) {
        throw new FileError("ERR_DATASET_CHANGED", "The dataset's fields changed just now. Export it again.");
      }
      if (authors) for (const row of rows) row.push(String(row.pop()).replace("Z", ""));
      await onRows(rows);
      records += rows.length;
      onProgress?.({ phase: "writing", done: records });
    };
    return store.records.scan(actor, datasetId, onPage, { authors, asOf, seq });
  };
  await write({ name: dataset.name, columns, scan });
  return { records };
}

/** Writes a dataset's records to a file, whole or not at all. An older file stays until then. */
export function exportToFile(
  store: Store,
  actor: Actor,
  datasetId: string,
  path: string,
  options: ExportOptions,
): Promise<{ records: number }> {
  const { format, hyperdPath } = options;
  return withSheet(store, actor, datasetId, options, (sheet) =>
    writeWhole(path, async (draft) => {
      if (format === "hyper") return (await import("./hyper")).writeHyper(sheet, draft, hyperdPath);
      const file = await open(draft, "wx");
      const write: Write = (data) => file.appendFile(data);
      try {
        if (format === "xlsx") return await writeXlsx(sheet, write);
        await write(BYTE_ORDER_MARK);
        await writeCsv(sheet, SEPARATORS[format], write);
      } finally {
        await file.close();
      }
    }),
  );
}

/** For a pipe: it has no byte-order mark, and the stream stays open. */
export function exportToStream(
  store: Store,
  actor: Actor,
  datasetId: string,
  stream: Writable,
  options: ExportOptions<"csv" | "tsv">,
): Promise<{ records: number }> {
  const write: Write = (data) =>
    new Promise((resolve, reject) => stream.write(data, (error) => (error ? reject(error) : resolve())));
  return withSheet(store, actor, datasetId, options, (sheet) =>
    writeCsv(sheet, SEPARATORS[options.format], write),
  );
}
