import type { DataTable, DataValue, Column as TableauColumn } from "@tableau/extensions-api-types";

export type ColumnType = "string" | "int" | "float" | "bool" | "date" | "date-time" | "spatial" | "unknown";

export interface Column {
  /** The caption, such as `SUM(Sales)`. Tableau translates it, so find a column with `findField`. */
  name: string;
  id: string;
  type: ColumnType;
}

/** One field of one mark. */
export interface MarkValue {
  /** The value under any alias. Dates are `YYYY-MM-DD`, date-times `YYYY-MM-DDTHH:mm:ss`, both without a zone. */
  value: string | number | boolean | null;
  /** What the sheet shows: the alias or the formatted value. */
  label: string;
  /** Set when Tableau has no single value to give, as for the `*` of `ATTR`. That is not a NULL in the data. */
  withheld?: true;
  /** In Measure Names, the id of the measure that the cell names. */
  measureId?: string;
}

export interface Table {
  columns: Column[];
  rows: MarkValue[][];
}

type WireCell = Pick<DataValue, "value" | "formattedValue">;

// The library's `nativeValue` nulls any text between percent signs, "%50%" too, so cells are read from `value`.
const WITHHELD = /^%(?:all|wildcard|skipped|no-access|ragged|error|many-values|missing)%$/;
const MEASURE_ID = /^\[.+\]\.\[.+:[nqo]k(?::\d+)?\]$/;
const CALENDAR = /^(\d{1,4})-(\d\d?)-(\d\d?)(?:[ T](\d\d?):(\d\d?):(\d\d?)(\.\d{1,3})?)?/;

/** The one place where Tableau's dates, as text or as UTC `Date`s, become calendar values. */
export function fromTableauDate(value: unknown, type: "date" | "date-time"): string | null {
  const text = value instanceof Date ? (value.toJSON() ?? "") : String(value);
  const match = CALENDAR.exec(text);
  if (!match) return null;
  const part = (index: number, width = 2): string => (match[index] ?? "").padStart(width, "0");
  const date = `${part(1, 4)}-${part(2)}-${part(3)}`;
  const millis = Number(match[7]) ? (match[7] ?? "").padEnd(4, "0") : "";
  return type === "date" ? date : `${date}T${part(4)}:${part(5)}:${part(6)}${millis}`;
}

/** The library sends a `Date` by its UTC fields, so those must hold the calendar value. */
export function toTableauDate(calendar: string): Date {
  return new Date(calendar.includes("T") ? `${calendar}Z` : `${calendar}T00:00:00Z`);
}

function typedValue(value: unknown, type: ColumnType): MarkValue["value"] {
  switch (type) {
    case "int":
    case "float":
      return value !== "" && Number.isFinite(Number(value)) ? Number(value) : null;
    case "bool":
      return String(value).toLowerCase() === "true";
    case "date":
    case "date-time":
      return fromTableauDate(value, type);
    default:
      return String(value);
  }
}

export function toCell({ value, formattedValue }: WireCell, type: ColumnType): MarkValue {
  if (value === null || value === undefined || value === "%null%") {
    return { value: null, label: formattedValue && formattedValue !== "%null%" ? formattedValue : "Null" };
  }
  const label = formattedValue ?? String(value);
  if (typeof value === "string") {
    if (WITHHELD.test(value)) return { value: null, label, withheld: true };
    // Measure Names holds internal ids, and its caption is translated, so the id's form is what gives it away.
    if (MEASURE_ID.test(value)) return { value: label, label, measureId: value };
  }
  return { value: typedValue(value, type), label };
}

export function toColumns(columns: readonly TableauColumn[]): Column[] {
  return [...columns]
    .sort((a, b) => a.index - b.index)
    .map((column) => ({ name: column.fieldName, id: column.fieldId, type: column.dataType }));
}

export function toTable(table: Pick<DataTable, "columns" | "data">): Table {
  const columns = toColumns(table.columns);
  const rows = table.data.map((row) =>
    columns.map(({ type }, index) => toCell(row[index] ?? { value: null }, type)),
  );
  return { columns, rows };
}
