import type { Command, Verbs } from "../protocol/command";
import { openReader, wholeTable } from "../protocol/tables";
import { type Summary, summarize } from "../query/summary";
import { requireSummaryData } from "./permissions";

/** Unless told to ignore it, Tableau gives only the selection when there is one. */
function readSummary(command: Command): Summary {
  const { host, session, sheet, locale } = command;
  requireSummaryData(command);
  const view = host.lag.view(sheet);
  if (view.marks.length === 0 && host.quirks.noColumnsWhenEmpty) return { columns: [], marks: [] };
  const selection = session.selection(sheet);
  const onlySelected = !command.flag("ignore-selection") && selection.size > 0;
  const marks = command
    .order(view)
    .arrange(onlySelected ? view.marks.filter(({ key }) => selection.has(key)) : view.marks);
  const summary = summarize(view, marks, { locale, ignoreAliases: command.flag("ignore-aliases") });
  const wanted = command.list<string>("columns-to-include-by-id");
  if (wanted.length === 0) return summary;
  return { ...summary, columns: summary.columns.filter(({ field }) => wanted.includes(field.id)) };
}

export const summaryDataVerbs: Verbs = {
  "get-summary-data": (command) => wholeTable(command, readSummary(command), true),
  // The library knows a summary reader by its empty id, so a page has only one.
  "get-summary-data-reader": (command) => openReader(command, readSummary(command), ""),
  "get-data-table-reader-page": (command) => {
    const reader = command.frame.readers.get(command.text("view-data-table-id"));
    if (!reader)
      throw new Error("The reader has been released. Only one summary reader can be open at a time.");
    return reader.page(command.number("data-row-index"));
  },
  "release-data-table-reader": (command) => {
    command.frame.readers.delete(command.text("view-data-table-id"));
  },
};
