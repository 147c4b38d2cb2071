import type { BadCell, ImportReport } from "@trexkit/contract";
import { importFile } from "@trexkit/files";
import type { ImportFlags } from "./command";
import { figure } from "./progress";
import { withDataset } from "./session";

function summary({ inserted, updated, unchanged }: ImportReport, dryRun?: boolean): string {
  const [added, changed, same] = [inserted, updated, unchanged].map(figure);
  return dryRun
    ? `Would insert ${added}, update ${changed} and leave ${same} unchanged. Nothing was saved.`
    : `Inserted ${added}, updated ${changed} and left ${same} unchanged.`;
}

export function runImport(
  name: string,
  file: string,
  { dryRun, json, locale, encoding, sheet, ...flags }: ImportFlags,
): Promise<void> {
  return withDataset(name, flags, async ({ store, actor, dataset, progress, watch }) => {
    const onBadCell = ({ message }: BadCell): void => {
      progress.clear();
      console.error(message);
    };
    const options = { dryRun, locale, encoding, sheet, onBadCell, ...watch };
    const report = await importFile(store, actor, dataset.id, file, options);
    progress.clear();
    for (const note of report.notes) console.error(`note: ${note}`);
    if (json) console.log(JSON.stringify(report, undefined, 2));
    else if (dryRun && report.sample.length > 0) console.table(report.sample);
    if (report.badCellCount > 0) {
      throw new Error(`The import would be refused. Bad cells: ${figure(report.badCellCount)}.`);
    }
    if (!json) console.log(summary(report, dryRun));
  });
}
