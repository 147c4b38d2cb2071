import type { Writable } from "node:stream";
import { isDeepStrictEqual } from "node:util";
import type { Dataset, ExportFormat, FileProgress, Value } from "@trexkit/contract";
import { type Actor, invalidInput, type Moment, type Store } from "@trexkit/store";
import { FileError } from "../common/errors";
import { writeCsv } from "./csv";
import { columnsOf, type Sheet, type Write } from "./sheet";
import { startExport } from "./start";
import { exportTable } from "./table";
import { viewAcross } from "./view-across";
import { writeInPieces, writeWhole } from "./whole-file";
import { writeXlsx } from "./xlsx";

export interface ExportOptions<Format = ExportFormat> extends Moment {
  format: Format;
  /** Adds who wrote each record, and when. */
  authors?: boolean;
  /** For xlsx: the name of the key whose values become columns. */
  across?: string;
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
  { authors = false, asOf, seq: asked, onProgress, signal }: ExportOptions,
  write: (sheet: Sheet) => Promise<void>,
): Promise<{ records: number }> {
  const { dataset, origin } = await startExport(store, actor, datasetId, { asOf, seq: asked });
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
    return store.records.scan(actor, datasetId, onPage, { authors, seq: origin.seq });
  };
  await write({ name: dataset.name, columns, scan, origin });
  return { records };
}

/** Writes a dataset's records to a file, whole or not at all. An older file stays until then. */
export async function exportToFile(
  store: Store,
  actor: Actor,
  datasetId: string,
  path: string,
  options: ExportOptions,
): Promise<{ records: number }> {
  const { format, across, authors, hyperdPath } = options;
  if (across !== undefined) {
    if (format !== "xlsx" || authors)
      throw invalidInput([{ message: "Only an xlsx file without authors can have a key across." }]);
    const { view, seq } = await viewAcross(store, actor, datasetId, across, options);
    return exportTable(store, actor, datasetId, path, view, { seq, signal: options.signal });
  }
  return withSheet(store, actor, datasetId, options, (sheet) => {
    if (format === "hyper")
      return writeWhole(path, async (draft) =>
        (await import("./hyper")).writeHyper(sheet, draft, hyperdPath),
      );
    return writeInPieces(path, async (write) => {
      if (format === "xlsx") return writeXlsx(sheet, write);
      await write(BYTE_ORDER_MARK);
      await writeCsv(sheet, SEPARATORS[format], write);
    });
  });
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
