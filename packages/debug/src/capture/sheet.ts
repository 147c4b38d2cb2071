import {
  type DataSource,
  type Field,
  type Filter,
  filterTest,
  requireField,
  type Sheet,
  type Value,
} from "@trexkit/host";
import { aliasesOf, typeOf, unusedName, valueIn } from "./cells";
import type { CapturedValue, LiveFilter, LiveSheet } from "./snapshot";

export interface CapturedSheet {
  sheet: Sheet;
  source: DataSource;
  filters: Filter[];
}

function toField(
  name: string,
  id: string | undefined,
  declared: string | undefined,
  cells: CapturedValue[],
): Field {
  const field: Field = { name, id, type: typeOf(declared, cells) };
  return { ...field, aliases: aliasesOf(field, cells) };
}

const PERIODS = [
  "years",
  "quarters",
  "months",
  "weeks",
  "iso-weeks",
  "days",
  "hours",
  "minutes",
  "seconds",
] as const;
const RANGES = ["last", "lastN", "next", "nextN", "current", "toDate"] as const;

function toRelativeDate(live: LiveFilter, field: string, sheet: string): Filter | undefined {
  const period = PERIODS.find((each) => each === live.period);
  const range = RANGES.find((each) => each.toLowerCase() === live.rangeType?.replace("-", "").toLowerCase());
  // Without an anchor the period would move on, and leave the captured rows behind.
  const anchor = String(valueIn(live.anchor, "date-time") ?? new Date().toISOString().slice(0, 19));
  return (
    period &&
    range && { type: "relative-date", field, sheets: [sheet], period, range, n: live.rangeN, anchor }
  );
}

function toFilter(live: LiveFilter, { name: field, type }: Field, sheet: string): Filter | undefined {
  if (live.type === "relative-date")
    return type.startsWith("date") ? toRelativeDate(live, field, sheet) : undefined;
  const common = { field, sheets: [sheet] };
  if (live.type === "categorical") {
    const values = live.values?.map((cell) => valueIn(cell, type));
    return { type: "categorical", ...common, values, exclude: live.exclude || undefined };
  }
  if (live.type !== "range") return undefined;
  const nulls = live.includeNulls ? "include" : "exclude";
  return { type: "range", ...common, min: valueIn(live.min, type), max: valueIn(live.max, type), nulls };
}

/** A filter on a column of the summary data works on the captured rows. Any other is shown, but hides nothing. */
function addFilter(
  live: LiveFilter,
  { source, sheet, filters }: CapturedSheet,
  rows: Value[][],
  warnings: string[],
): void {
  const { fields } = source;
  const cells = [...live.domain, ...(live.values ?? []), live.min, live.max].filter(
    (cell) => cell !== undefined,
  );
  const column = fields.find(({ id }) => id === live.id) ?? fields.find(({ name }) => name === live.name);
  const declared = live.dataType ?? (live.type === "relative-date" ? "date-time" : undefined);
  const field = column ?? { ...toField(live.name, live.id, declared, cells), filterOnly: true };
  const filter = toFilter(live, field, sheet.name);
  if (!filter || filters.some((other) => other.field === field.name)) {
    warnings.push(
      `The ${live.type} filter on "${live.name}" in "${sheet.name}" is left out: the workbench cannot hold it.`,
    );
    return;
  }
  field.domain = [...new Set(cells.map((cell) => valueIn(cell, field.type)))];
  if (column) {
    const aliases = { ...aliasesOf(column, cells), ...column.aliases };
    column.aliases = Object.keys(aliases).length > 0 ? aliases : undefined;
    const passes = filterTest(filter, requireField(source, column.name));
    const at = fields.indexOf(column);
    // Tableau has already filtered these rows, so a filter that would drop one means something else by its values.
    if (!rows.every((row) => passes(row[at] ?? null))) column.filterOnly = true;
  } else fields.push(field);
  filters.push(filter);
}

/** Summary data is already aggregated, so each column becomes a plain field of a source of the sheet's own. */
export function captureSheet(live: LiveSheet, warnings: string[]): CapturedSheet {
  const { name } = live;
  const columns: Field[] = [];
  live.columns.forEach((column, at) => {
    const cells = live.rows.map((row): CapturedValue => row[at] ?? [null]);
    const field = toField(unusedName(column.name, columns), column.id, column.type, cells);
    if (field.name !== column.name)
      warnings.push(`A second "${column.name}" in "${name}" is named "${field.name}".`);
    if (field.type !== column.type)
      warnings.push(`"${column.name}" in "${name}" is kept as ${field.type}, not ${column.type}.`);
    columns.push(field);
  });
  const values = live.rows.map((row) => columns.map(({ type }, at) => valueIn(row[at], type)));
  const repeats = values.length - new Set(values.map((row) => JSON.stringify(row))).size;
  if (repeats > 0)
    warnings.push(`"${name}" repeats ${repeats} of its rows exactly; the workbench shows each once.`);

  const order: Field = { name: unusedName("Captured row", columns), type: "int", role: "dimension" };
  const rows = values.map((row, index) => [...row, index + 1]);
  const captured: CapturedSheet = {
    source: { name, fields: [...columns, order], rows },
    sheet: {
      name,
      dataSource: name,
      type: "text",
      rows: columns.map((column) => column.name),
      sort: { by: order.name },
    },
    filters: [],
  };
  for (const filter of live.filters) addFilter(filter, captured, rows, warnings);
  return captured;
}
