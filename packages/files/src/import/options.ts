import type { BadCell, FileProgress, ImportExtras, ImportQuery } from "@trexkit/contract";

export interface ImportOptions extends Omit<ImportQuery, "extraBytes">, ImportExtras {
  /** Checks and counts, changes nothing, and reports bad cells and conflicts where an import throws. */
  dryRun?: boolean;
  /** A repeat with this key gets the first report, and saves nothing. */
  idempotencyKey?: string;
  /** Hears of every bad cell; a report and an error hold only the first 1,000. */
  onBadCell?(cell: BadCell): void;
  onProgress?(progress: FileProgress): void;
  /** Rolls the import back. */
  signal?: AbortSignal;
}
