import {
  type Cell,
  findField,
  indexOfField,
  isAdditive,
  requireFields,
  type Table,
  TableauFailure,
} from "@trexkit/api-client/tableau";
import type { Dataset, Field, Key, Value } from "@trexkit/contract";
import { currentLocale, naturalOrder, readableName } from "@trexkit/ui/core";
import { keyValue, mapKeys } from "@trexkit/write-back-ui";
import type { Order, TableSettings } from "../settings";
import { isNumeric } from "./amount";

export const CELL_LIMIT = 1_000_000;
export const COLUMN_LIMIT = 2_000;

/** A row, or a member of the key that runs across. */
export interface Heading {
  /** Its key values as JSON. */
  id: string;
  values: Value[];
  labels: string[];
}

export interface Row extends Heading {
  /** A record's `keyOf` is these two with a member's id between them. */
  before: string;
  after: string;
}

export interface Measure {
  id: string;
  name: string;
  /** Sums and counts add up; averages and ratios don't. */
  additive: boolean;
  /** The sheet's cells by `keyOf`. There are several where the sheet is finer than the dataset. */
  cells: Map<string, Cell[]>;
}

export type EntryColumn = { kind: "entry"; id: string; member: Heading; field: Field };
export type MeasureColumn = { kind: "measure"; id: string; member: Heading; measure: Measure };
/** `parts` are the indexes of the columns that it adds up. Without a series, those are different fields. */
export type TotalColumn = { kind: "total"; id: string; series?: Field | Measure; parts: number[] };
export type Column = EntryColumn | MeasureColumn | TotalColumn;

export interface Layout {
  dataset: Dataset;
  rowKeys: Key[];
  across?: Key;
  rows: Row[];
  /** Without a key across there is one, with an empty id. */
  members: Heading[];
  /** Row totals come last. */
  columns: Column[];
  /** Whether a row of totals follows the rows. */
  totalsRow: boolean;
  /** Marks with a key that has no usable value. */
  unusable: number;
  /** Too large to show, and so without rows. */
  tooLarge: boolean;
}

export function recordKey(row: Row, member: Heading): string {
  return row.before + member.id + row.after;
}

/** The ids of the row and the member that a record's key values belong to. */
export function headingIds(values: readonly Value[], acrossAt: number): [row: string, member: string] {
  if (acrossAt < 0) return [JSON.stringify(values), ""];
  return [JSON.stringify(values.filter((_, at) => at !== acrossAt)), JSON.stringify(values[acrossAt])];
}

function toRow(id: string, values: Value[], labels: string[], acrossAt: number): Row {
  if (acrossAt < 0) return { id, values, labels, before: id, after: "" };
  const texts = values.map((value) => JSON.stringify(value));
  const before = `[${[...texts.slice(0, acrossAt), ""].join()}`;
  return { id, values, labels, before, after: `${["", ...texts.slice(acrossAt)].join()}]` };
}

function arrange<Item extends Heading>(items: Item[], keys: readonly Key[], order: Order): Item[] {
  if (order !== "natural") return order === "sheet" ? items : items.reverse();
  const byLabel = keys.map(({ type }, at) => {
    if (type !== "text" && type !== "choice") return undefined;
    const labels = items.flatMap(({ values, labels }) => (values[at] === null ? [] : [labels[at] ?? ""]));
    return naturalOrder(labels, currentLocale());
  });
  const compare = (a: Heading, b: Heading, key: Key, at: number): number => {
    const [first = null, second = null] = [a.values[at], b.values[at]];
    if (first === second) return 0;
    if (first === null || second === null) return first === null ? 1 : -1;
    const compareLabels = byLabel[at];
    if (compareLabels) return compareLabels(a.labels[at] ?? "", b.labels[at] ?? "");
    return isNumeric(key) ? Number(first) - Number(second) : first < second ? -1 : 1;
  };
  return items.sort((a, b) => keys.reduce((found, key, at) => found || compare(a, b, key, at), 0));
}

function toColumns(members: Heading[], fields: Field[], measures: Measure[]): Column[] {
  return members.flatMap((member): Column[] => [
    ...measures.map((measure) => ({
      kind: "measure" as const,
      id: `${member.id} ${measure.id}`,
      member,
      measure,
    })),
    ...fields.map((field) => ({ kind: "entry" as const, id: `${member.id} ${field.id}`, member, field })),
  ]);
}

export function seriesOf(column: Column): Field | Measure | undefined {
  return column.kind === "entry" ? column.field : column.kind === "measure" ? column.measure : column.series;
}

export function addsUp(column: Column): boolean {
  if (column.kind === "total") return true;
  return column.kind === "entry" ? isNumeric(column.field) : column.measure.additive;
}

function totalColumns(columns: Column[], across: boolean): TotalColumn[] {
  const totals = new Map<Field | Measure | undefined, TotalColumn>();
  columns.forEach((column, index) => {
    if (!addsUp(column) || (!across && column.kind !== "entry")) return;
    const series = across ? seriesOf(column) : undefined;
    const total = totals.get(series) ?? { kind: "total", id: `total ${series?.id}`, series, parts: [] };
    totals.set(series, total);
    total.parts.push(index);
  });
  return [...totals.values()].filter(({ parts }) => across || parts.length > 1);
}

/** Arranges marks as rows and columns. Each table of a dual axis is read. */
export function buildLayout(dataset: Dataset, settings: TableSettings, tables: readonly Table[]): Layout {
  const mapped = mapKeys(dataset.keys, settings);
  const filled = tables.filter((table) => table.rows.length > 0);
  const sheetColumns = filled.flatMap((table) => table.columns);
  // A selection on one axis lacks the other's measure, which is no fault.
  const needed = [
    ...mapped.map(({ field }) => field),
    ...(settings.rows === "sheet" ? settings.measures : []),
  ];
  requireFields(sheetColumns, needed);
  const acrossAt = dataset.keys.findIndex(({ id }) => id === settings.acrossKeyId);
  const across = dataset.keys[acrossAt];
  if (settings.acrossKeyId !== "" && !across)
    throw new TableauFailure("missing-field", "The key across is not in the dataset.", settings.acrossKeyId);
  const down = <Item>(items: readonly Item[]): Item[] => items.filter((_, at) => at !== acrossAt);

  const measures = settings.measures.map((saved, at): Measure => {
    const field = findField(sheetColumns, saved) ?? saved;
    return { id: `measure ${at}`, name: readableName(field), additive: isAdditive(field), cells: new Map() };
  });
  const rows = new Map<string, Row>();
  const members = new Map<string, Heading>(across ? [] : [["", { id: "", values: [], labels: [] }]]);
  let unusable = 0;
  for (const table of filled) {
    const keyPlaces = mapped.map(({ field }) => indexOfField(table.columns, field));
    const ownMeasures = settings.measures.map((field, at) => ({
      cells: measures[at]?.cells,
      place: indexOfField(table.columns, field),
      found: new Map<string, Cell[]>(),
    }));
    for (const mark of table.rows) {
      const values = mapped.map(({ key }, at) => keyValue(mark[keyPlaces[at] ?? -1], key));
      if (!values.every((value) => value !== undefined)) {
        unusable++;
        continue;
      }
      const labels = keyPlaces.map((place) => mark[place]?.label ?? "");
      const [rowId, memberId] = headingIds(values, acrossAt);
      if (!rows.has(rowId)) rows.set(rowId, toRow(rowId, down(values), down(labels), acrossAt));
      if (!members.has(memberId))
        members.set(memberId, {
          id: memberId,
          values: [values[acrossAt] ?? null],
          labels: [labels[acrossAt] ?? ""],
        });
      for (const { place, found } of ownMeasures) {
        const cell = mark[place];
        if (!cell) continue;
        const key = JSON.stringify(values);
        if (!found.get(key)?.push(cell)) found.set(key, [cell]);
      }
    }
    // Both axes may carry a measure, and it must not count twice.
    for (const { cells, found } of ownMeasures) for (const [key, own] of found) cells?.set(key, own);
  }

  const rowKeys = down(dataset.keys);
  const fields = dataset.fields.filter(({ id }) => !settings.hiddenFieldIds.includes(id));
  const width = members.size * (fields.length + measures.length);
  const tooLarge = width > COLUMN_LIMIT || width * rows.size > CELL_LIMIT;
  const shownMembers = tooLarge ? [] : arrange([...members.values()], across ? [across] : [], settings.order);
  const columns = toColumns(shownMembers, fields, measures);
  return {
    dataset,
    rowKeys,
    across,
    rows: columns.length === 0 ? [] : arrange([...rows.values()], rowKeys, settings.order),
    members: shownMembers,
    columns: settings.rowTotals ? [...columns, ...totalColumns(columns, across !== undefined)] : columns,
    totalsRow: settings.columnTotals && columns.some(addsUp),
    unusable,
    tooLarge,
  };
}
