import type { Dataset, Field, Key } from "@trexkit/contract";
import { isNumeric } from "@trexkit/dataset";
import { currentLocale, naturalOrder } from "@trexkit/ui/core";
import type { Order, TableOptions } from "../settings";
import type { Heading, Marks, Measure, Member, Row } from "./marks";

export const CELL_LIMIT = 1_000_000;
export const COLUMN_LIMIT = 2_000;

export type EntryColumn = { kind: "entry"; id: string; member: Member; field: Field };
export type MeasureColumn = { kind: "measure"; id: string; member: Member; measure: Measure };
/** `parts` are the indexes of the columns that it adds up. Without a series, those are different fields. */
export type TotalColumn = { kind: "total"; id: string; series?: Field | Measure; parts: number[] };
export type Column = EntryColumn | MeasureColumn | TotalColumn;

export interface Layout {
  dataset: Dataset;
  rowKeys: Key[];
  across?: Key;
  rows: Row[];
  /** Without a key across there is one, with an empty id. */
  members: Member[];
  /** Row totals come last. */
  columns: Column[];
  /** Whether a row of totals follows the rows. */
  totalsRow: boolean;
  /** Marks with a key that has no usable value. */
  unusable: number;
  /** Too large to show, and so without rows. */
  tooLarge: boolean;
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
    return isNumeric(key.type) ? Number(first) - Number(second) : first < second ? -1 : 1;
  };
  return items.sort((a, b) => keys.reduce((found, key, at) => found || compare(a, b, key, at), 0));
}

function toColumns(members: Member[], fields: Field[], measures: Measure[]): Column[] {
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
  return column.kind === "entry" ? isNumeric(column.field.type) : column.measure.additive;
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

export function isTooLarge({ rows, members, measures }: Marks, shownFields: number): boolean {
  const width = members.length * (shownFields + measures.length);
  return width > COLUMN_LIMIT || width * rows.length > CELL_LIMIT;
}

/** Arranges marks as rows and columns. */
export function buildLayout(dataset: Dataset, options: TableOptions, marks: Marks): Layout {
  const across = dataset.keys.find(({ id }) => id === marks.across?.id);
  const rowKeys = dataset.keys.filter((key) => key !== across);
  const fields = dataset.fields.filter(({ id }) => !options.hiddenFieldIds.includes(id));
  const tooLarge = isTooLarge(marks, fields.length);
  const members = tooLarge ? [] : arrange([...marks.members], across ? [across] : [], options.order);
  const columns = toColumns(members, fields, marks.measures);
  return {
    dataset,
    rowKeys,
    across,
    rows: columns.length === 0 ? [] : arrange([...marks.rows], rowKeys, options.order),
    members,
    columns: options.rowTotals ? [...columns, ...totalColumns(columns, across !== undefined)] : columns,
    totalsRow: options.columnTotals && columns.some(addsUp),
    unusable: marks.unusable,
    tooLarge,
  };
}
