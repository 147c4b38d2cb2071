import type { Command, Verbs } from "../protocol/command";
import { openReader, wholeTable } from "../protocol/tables";
import { findField, requireField, type ShelfField, sourceId } from "../query/fields";
import { labeller } from "../query/labels";
import type { Summary } from "../query/summary";
import type { Table } from "../query/table";
import type { DataSource } from "../workbook/format";
import { sourceFields } from "../workbook/source-fields";
import { requireSummaryData } from "./permissions";

const tableId = (source: DataSource): string => `${source.name}_${sourceId(source).split(".")[1]}`;
const connectionId = (source: DataSource): string => sourceId(source).replace("federated", "textscan");
const logicalTables = (source: DataSource): object[] => [{ id: tableId(source), caption: source.name }];

function tableIn(command: Command): Table {
  const id = command.text("data-source-id");
  const source = command.session.workbook.dataSources.find((each) => sourceId(each) === id);
  if (!source) throw new Error(`There is no data source ${id}.`);
  return command.session.sourceTable(source.name);
}

/** The columns that the command names, by name or id; otherwise those that `byDefault` picks. */
function tableOf(
  command: Command,
  table: Table,
  rows: number[],
  byDefault: (field: ShelfField) => boolean,
): Summary<number> {
  const { source } = table;
  const id = command.text("logical-table-id", tableId(source));
  if (id !== tableId(source)) {
    throw new Error(`"${source.name}" has no logical table ${id}. Its only one is ${tableId(source)}.`);
  }
  const wanted = [...command.list("columns-to-include"), ...command.list("columns-to-include-by-id")];
  const isWanted = ({ name, id }: ShelfField): boolean =>
    [name, `[${name}]`, id].some((each) => wanted.includes(each));
  const columns = sourceFields(source)
    .map(({ name }) => requireField(source, name))
    .filter(wanted.length > 0 ? isWanted : byDefault)
    .map((field) => {
      const values = table.values(field);
      const label = labeller(field, command.locale, command.flag("ignore-aliases"));
      return {
        field,
        value: (row: number) => values[row] ?? null,
        label: (row: number) => label(values[row] ?? null),
      };
    });
  return { columns, marks: rows };
}

function sourceRows(command: Command): Summary<number> {
  const table = tableIn(command);
  return tableOf(command, table, [...Array(table.rowCount).keys()], () => true);
}

/** The rows behind the selected marks, or behind all, with the fields that the sheet uses. */
function sheetRows(command: Command): Summary<number> {
  const { session, sheet } = command;
  const view = session.view(sheet);
  const table = session.table(sheet);
  const selected = command.flag("ignore-selection") ? [] : session.selectedMarks(sheet);
  const rows = new Set((selected.length > 0 ? selected : view.marks).flatMap((mark) => mark.rows));
  const filtered = session.filtersOf(sheet).map(({ field }) => findField(table.source, field));
  const used = new Set([...view.dimensions, ...view.aggregates, ...filtered].map((field) => field?.base));
  const all = command.flag("include-all-columns");
  return tableOf(
    command,
    table,
    [...rows].sort((a, b) => a - b),
    ({ name }) => all || used.has(name),
  );
}

let readersOpened = 0;

const unguarded: Verbs = {
  "get-underlying-tables": ({ session, sheet }) => logicalTables(session.table(sheet).source),
  "get-underlying-data": (command) => wholeTable(command, sheetRows(command), false),
  "get-underlying-table-data": (command) => wholeTable(command, sheetRows(command), false),
  "get-underlying-table-data-reader": (command) =>
    openReader(command, sheetRows(command), `${++readersOpened}`),
  "get-logical-tables": (command) => logicalTables(tableIn(command).source),
  "get-datasource-data": (command) => wholeTable(command, sourceRows(command), false),
  "get-logical-table-data": (command) => wholeTable(command, sourceRows(command), false),
  "get-logical-table-data-reader": (command) =>
    openReader(command, sourceRows(command), `${++readersOpened}`),
  "get-active-tables": (command) => {
    const { source } = tableIn(command);
    return { tables: [{ name: source.name, id: `[${source.name}]`, connectionId: connectionId(source) }] };
  },
  "get-connection-description-summaries": (command) => {
    const { source } = tableIn(command);
    return [{ name: source.name, id: connectionId(source), type: "Text file" }];
  },
};

function guarded(verb: string, handle: Verbs[string]): Verbs[string] {
  return (command) => {
    requireSummaryData(command);
    if (command.frame.extension.permissions.includes("full data")) return handle(command);
    throw new Error(
      `permission-denied: Missing required permission to run ${verb}(...). ` +
        "Add <permissions><permission>full data</permission></permissions> to the manifest, after <icon>.",
    );
  };
}

/** The verbs that need the manifest's `full data` permission. */
export const fullDataVerbs: Verbs = Object.fromEntries(
  Object.entries(unguarded).map(([verb, handle]) => [verb, guarded(verb, handle)]),
);
