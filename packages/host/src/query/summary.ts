import type { Value } from "../workbook/format";
import { captionOf } from "./captions";
import { measureLabel, type ShelfField } from "./fields";
import { labeller } from "./labels";
import type { Mark, View } from "./view";

export interface SummaryColumn<Row = Mark> {
  field: ShelfField;
  value(row: Row): Value;
  label(row: Row): string;
}

/** Marks as a table: what summary data, a selection and a tooltip show. Underlying data has rows in their place. */
export interface Summary<Row = Mark> {
  columns: SummaryColumn<Row>[];
  marks: Row[];
}

export interface SummaryOptions {
  locale: string;
  ignoreAliases?: boolean;
  /** Leaves out the measures of a dual axis's other sides. */
  axis?: number;
}

export function summaryColumns(view: View, { locale, ignoreAliases, axis }: SummaryOptions): SummaryColumn[] {
  function column(field: ShelfField, value: SummaryColumn["value"]): SummaryColumn {
    const label = labeller(field, locale, ignoreAliases);
    return { field, value, label: (mark) => label(value(mark)) };
  }
  const dimensions = view.dimensions.map((field, at) => column(field, (mark) => mark.dimensions[at] ?? null));
  const aggregates = view.aggregates.map((field, at) => column(field, (mark) => mark.aggregates[at] ?? null));
  const others = aggregates.slice(view.measures.length);
  if (view.measureValues) {
    const values: SummaryColumn = {
      field: view.measureValues,
      value: (mark) => mark.aggregates[mark.measure ?? 0] ?? null,
      label: (mark) => aggregates[mark.measure ?? 0]?.label(mark) ?? "",
    };
    return [...dimensions, ...others, values];
  }
  if (axis === undefined) return [...dimensions, ...aggregates];
  return [...dimensions, ...aggregates.slice(axis, axis + 1), ...others];
}

export function isDualAxis(view: View): boolean {
  return Boolean(view.sheet.dualAxis) && !view.measureValues;
}

/** One table, in which the marks that a dual axis draws in one place share a row. */
export function summarize(view: View, marks: Mark[], options: SummaryOptions): Summary {
  const rows = isDualAxis(view) ? [...new Map(marks.map((mark) => [mark.dimensions, mark])).values()] : marks;
  return { columns: summaryColumns(view, options), marks: rows };
}

/** One table for each side of a dual axis that has any of the marks; otherwise just one, even if empty. */
export function summarizeByAxis(view: View, marks: Mark[], options: SummaryOptions): Summary[] {
  if (!isDualAxis(view) || marks.length === 0) return [summarize(view, marks, options)];
  return view.measures
    .map((_, axis) => ({
      columns: summaryColumns(view, { ...options, axis }),
      marks: marks.filter((mark) => mark.measure === axis),
    }))
    .filter((summary) => summary.marks.length > 0);
}

/** A tooltip's lines: each field's name and the mark's value. */
export function tooltipLines(view: View, mark: Mark, locale: string, language = "en"): [string, string][] {
  return summaryColumns(view, { locale }).map(({ field, label }) => [
    field.level ? captionOf(field, language) : measureLabel(field),
    label(mark),
  ]);
}
