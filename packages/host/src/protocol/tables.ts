import type { Summary } from "../query/summary";
import type { Command } from "./command";
import { wireTable } from "./wire";

const MAX_PAGE_ROWS = 10_000;

function rowsOf<Row>(command: Command, table: Summary<Row>, first: number, count: number): object {
  const marks = table.marks.slice(first, first + count);
  return wireTable({ ...table, marks }, command.language, command.text("show-data-table-format", ""));
}

/** The answer to a verb that reads a table at once. */
export function wholeTable<Row>(command: Command, table: Summary<Row>, isSummary: boolean): object {
  return {
    isSummary,
    data: rowsOf(command, table, 0, command.number("max-rows") || Number.POSITIVE_INFINITY),
  };
}

/** The answer to a verb that opens a reader. One with the same id takes the other's place. */
export function openReader<Row>(command: Command, table: Summary<Row>, id: string): object {
  const pageRows = command.number("page-row-count") || MAX_PAGE_ROWS;
  command.frame.readers.set(id, { page: (first) => rowsOf(command, table, first, pageRows) });
  return { id, totalRowCount: table.marks.length };
}
