import type { Worksheet } from "@tableau/extensions-api-types";
import { callTableau, TableauFailure } from "./failure";
import { createQueue } from "./queue";
import { extensions } from "./start";
import { type Column, type Table, toColumns, toTable } from "./table";

const PAGE_ROWS = 10_000;
export const DEFAULT_ROW_LIMIT = 500_000;

// Tableau keeps one summary reader open at a time.
const enqueueRead = createQueue();

function worksheets(): Worksheet[] {
  const { dashboardContent, worksheetContent } = extensions();
  return worksheetContent ? [worksheetContent.worksheet] : (dashboardContent?.dashboard.worksheets ?? []);
}

/** The dashboard's sheets, or a viz extension's own sheet. */
export function sheetNames(): string[] {
  return [...new Set(worksheets().map((sheet) => sheet.name))];
}

let namesSeenLater: readonly string[] = [];

/** Tableau may leave a page's list of sheets stale until the page is reloaded. This takes a fresher list. */
export function learnSheetNames(names: readonly string[]): void {
  namesSeenLater = names;
}

/** Sheets that are on the dashboard, and that this page can't reach until it is reloaded. */
export function unlistedSheets(): string[] {
  const listed = sheetNames();
  return namesSeenLater.filter((name) => !listed.includes(name));
}

export function sheetFailure(name: string): TableauFailure {
  return unlistedSheets().includes(name)
    ? new TableauFailure("unlisted-sheet", `Reload the extension to use the sheet "${name}".`, name)
    : new TableauFailure("missing-sheet", `The sheet "${name}" is not on this dashboard.`, name);
}

export function findSheet(name: string): Worksheet {
  const sheet = worksheets().find((candidate) => candidate.name === name);
  if (!sheet) throw sheetFailure(name);
  return sheet;
}

/** A sheet without rows may report no columns either. */
export function readColumns(sheet: string): Promise<Column[]> {
  return callTableau(async () => toColumns(await findSheet(sheet).getSummaryColumnsInfoAsync()));
}

/** The selected marks. A dual axis gives several tables, with different columns. */
export function readSelection(sheet: string): Promise<Table[]> {
  return callTableau(async () => (await findSheet(sheet).getSelectedMarksAsync()).data.map(toTable));
}

export interface SummaryOptions {
  /** More rows than this are refused before any is read. */
  rowLimit?: number;
  /** Stops between pages. The rows read so far are returned, for a caller that no longer wants them. */
  signal?: AbortSignal;
  /** Labels follow the sheet's own number and date formats, not only the fields' defaults. */
  applyWorksheetFormatting?: boolean;
}

/** All of a sheet's summary data, whatever is selected, in the order that Tableau gives it, a page at a time. */
export function readSummaryPages(
  sheet: string,
  onPage: (page: Table) => void,
  options: SummaryOptions = {},
): Promise<void> {
  const { rowLimit = DEFAULT_ROW_LIMIT, signal, applyWorksheetFormatting } = options;
  return enqueueRead(() =>
    callTableau(async () => {
      if (signal?.aborted) return;
      const reader = await findSheet(sheet).getSummaryDataReaderAsync(PAGE_ROWS, {
        ignoreSelection: true,
        applyWorksheetFormatting,
      });
      try {
        if (reader.totalRowCount > rowLimit) {
          const message = `The sheet "${sheet}" has ${reader.totalRowCount} rows; the limit is ${rowLimit}.`;
          throw new TableauFailure("too-many-rows", message, String(rowLimit));
        }
        let asked = reader.pageCount > 0 && !signal?.aborted ? reader.getPageAsync(0) : undefined;
        for (let next = 1; asked; next++) {
          const page = await asked;
          // Tableau prepares the next page while this one is taken in.
          asked = next < reader.pageCount && !signal?.aborted ? reader.getPageAsync(next) : undefined;
          try {
            onPage(toTable(page));
          } catch (error) {
            await asked?.catch(() => undefined);
            throw error;
          }
        }
      } finally {
        // A failed release must hide neither the rows nor the error that came first.
        await reader.releaseAsync().catch(() => undefined);
      }
    }),
  );
}

/** The same as one table. */
export async function readSummary(sheet: string, options: SummaryOptions = {}): Promise<Table> {
  const summary: Table = { columns: [], rows: [] };
  const add = ({ columns, rows }: Table): void => {
    summary.columns = columns;
    summary.rows.push(...rows);
  };
  await readSummaryPages(sheet, add, options);
  return summary;
}

export type SheetEvent = "selection" | "filter" | "data";

/** Returns the way to stop listening. `data` needs Tableau 2024.1; before that it never fires. */
export function onSheetEvent(sheet: string, event: SheetEvent, listener: () => void): () => void {
  const { MarkSelectionChanged, FilterChanged, SummaryDataChanged } = tableau.TableauEventType;
  const type = { selection: MarkSelectionChanged, filter: FilterChanged, data: SummaryDataChanged }[event];
  return findSheet(sheet).addEventListener(type, listener);
}
