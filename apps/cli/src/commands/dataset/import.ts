import type { BadCell } from "@trexkit/contract";
import { importFile } from "@trexkit/files";
import { StoreError } from "@trexkit/store";
import type { ImportFlags } from "./command";
import { changeLines, conflictLine, summary, warningLines } from "./import-report";
import { figure } from "./progress";
import { withDataset } from "./session";

export function runImport(name: string, file: string, flags: ImportFlags): Promise<void> {
  const { json, dryRun, locale, encoding, sheet, across, field, year, ...rest } = flags;
  const { since, seen, conflicts, overwrite, skipUnmatched, skipReadOnly, idempotencyKey, ...session } = rest;
  const reading = { locale, encoding, sheet, across, field, year };
  const merging = { since, seen, conflicts, overwrite, skipUnmatched, skipReadOnly, idempotencyKey };
  return withDataset(name, session, async ({ store, actor, dataset, progress, watch }) => {
    const tell = (line: string): void => {
      progress.clear();
      console.error(line);
    };
    const onBadCell = ({ message }: BadCell): void => tell(message);
    const options = { ...reading, ...merging, dryRun, onBadCell, ...watch };
    const report = await importFile(store, actor, dataset.id, file, options).catch((error: unknown) => {
      if (error instanceof StoreError)
        for (const cell of error.details?.cellConflicts ?? []) tell(conflictLine(cell));
      throw error;
    });
    progress.clear();
    for (const line of [...report.notes.map((note) => `note: ${note}`), ...warningLines(report)]) tell(line);
    if (json) console.log(JSON.stringify(report, undefined, 2));
    else if (dryRun) for (const line of changeLines(report)) console.log(line);
    if (report.badCellCount > 0)
      throw new Error(`The import would be refused. Bad cells: ${figure(report.badCellCount)}.`);
    if (dryRun && report.conflictCount > 0 && !conflicts) {
      throw new Error(
        `The import would be refused. Conflicts: ${figure(report.conflictCount)}. Give --conflicts mine or theirs.`,
      );
    }
    if (!json) console.log(summary(report, dryRun));
  });
}
