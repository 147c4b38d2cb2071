import { extname } from "node:path";
import { EXPORT_FORMATS } from "@trexkit/contract";
import { exportToFile, exportToStream } from "@trexkit/files";
import { UsageError } from "../../errors";
import type { ExportFlags } from "./command";
import { figure } from "./progress";
import { withDataset } from "./session";

export function runExport(
  name: string,
  { format: asked, out, authors, across, asOf, seq, ...flags }: ExportFlags,
): Promise<void> {
  const implied = EXPORT_FORMATS.find((format) => `.${format}` === extname(out ?? "").toLowerCase());
  if (asked && implied && asked !== implied) {
    throw new UsageError(`--format ${asked} does not go with a file named ${out}. Change one of them.`);
  }
  const format = asked ?? implied ?? (across === undefined ? "csv" : "xlsx");
  if (across !== undefined && (format !== "xlsx" || authors))
    throw new UsageError("--across writes xlsx, without --authors. Change the format, or leave one out.");
  const isText = format === "csv" || format === "tsv";
  if (out === "-" && !isText)
    throw new UsageError(`Only csv and tsv go to standard output. Give --out a file.`);

  return withDataset(name, flags, async ({ store, config, actor, dataset, progress, watch }) => {
    if (isText && (out ?? "-") === "-") {
      const options = {
        format,
        authors,
        asOf,
        seq,
        ...(process.stdout.isTTY ? { signal: watch.signal } : watch),
      };
      await exportToStream(store, actor, dataset.id, process.stdout, options).catch((error) => {
        if (error.code !== "EPIPE") throw error;
      });
      return;
    }
    const path = out ?? `${dataset.table}.${format}`;
    const options = { format, authors, across, asOf, seq, hyperdPath: config.hyperdPath, ...watch };
    const { records } = await exportToFile(store, actor, dataset.id, path, options);
    progress.clear();
    console.log(`Wrote ${figure(records)} ${records === 1 ? "record" : "records"} to ${path}.`);
  });
}
