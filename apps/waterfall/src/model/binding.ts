import {
  describeField,
  type EncodedField,
  type Encodings,
  type FieldReference,
  findField,
  indexOfField,
  isMeasureNames,
  isMeasureValues,
  missingField,
  type Table,
} from "@trexkit/api-client/tableau";
import { readableName } from "@trexkit/ui/core";

/** Where a measure's numbers are. */
export interface Measure {
  name: string;
  field: FieldReference;
  column: number;
  /** Set when the column is Measure Values: only rows with this Measure Names label count. */
  only?: string;
}

/** The tiles' fields, found in the summary data. */
export interface Binding {
  /** The columns that name a step, outermost first. */
  dimensions: number[];
  values: Measure[];
  baseline?: Measure;
  total?: Measure;
  /** The column of Measure Names, or -1. */
  measureNames: number;
  /** The columns of the fields on Detail. */
  details: number[];
}

/** A sum goes by its field's name alone. */
function shortName(field: FieldReference): string {
  const { base, aggregation, tableCalculation } = describeField(field);
  return aggregation === "sum" && !tableCalculation ? base : readableName(field);
}

/** Whether the tiles hold enough for a chart. */
export function isComplete({ step = [], value = [], baseline = [] }: Encodings): boolean {
  return (
    value.length > 0 && (step.length + baseline.length > 0 || value.length > 1 || value.some(isMeasureValues))
  );
}

function missing(field: EncodedField): never {
  throw missingField(field);
}

/** The measures among the rows of Measure Names. */
function foldedFields(rows: Table["rows"], measureNames: number): FieldReference[] {
  const ids = new Map(rows.map((row) => [row[measureNames]?.label ?? "", row[measureNames]?.measureId]));
  return Array.from(ids, ([name, id]) => ({ name, id }));
}

/** For cells that carry no id. Measure Names calls SUM(Sales) "Sales", and AVG(Sales) "Avg. Sales" or its like. */
function findByLabel(folded: FieldReference[], field: EncodedField): FieldReference | undefined {
  const { base } = describeField(field);
  const prefixed = folded.filter(({ name }) => name.endsWith(` ${base}`));
  const guess = shortName(field) !== base && prefixed.length === 1 ? prefixed[0] : undefined;
  return guess ?? folded.find(({ name }) => name === base);
}

export function bind({ columns, rows }: Table, encodings: Encodings): Binding {
  const measureNames = columns.findIndex(isMeasureNames);
  const measureValues = columns.findIndex(isMeasureValues);
  const folded = measureNames < 0 || measureValues < 0 ? [] : foldedFields(rows, measureNames);
  const foldedMeasure = (field: FieldReference): Measure => ({
    name: field.name,
    field,
    column: measureValues,
    only: field.name,
  });

  function measure(field: EncodedField): Measure {
    const column = indexOfField(columns, field);
    if (column >= 0) return { name: shortName(field), field, column };
    const unidentified = folded.filter(({ id }) => !id);
    return foldedMeasure(findField(folded, field) ?? findByLabel(unidentified, field) ?? missing(field));
  }

  const [baseline, total] = [encodings.baseline, encodings.total].map(
    (tile) => tile?.[0] && measure(tile[0]),
  );
  // Measure Names becomes one measure for each of its members, so it is no dimension here.
  const values = (encodings.value ?? []).flatMap((field) =>
    isMeasureValues(field) && measureValues >= 0 && measureNames >= 0
      ? folded.filter(({ name }) => name !== baseline?.only && name !== total?.only).map(foldedMeasure)
      : measure(field),
  );
  const dimensions = (encodings.step ?? [])
    .filter((field) => !isMeasureNames(field))
    .map((field) => {
      const column = indexOfField(columns, field);
      return column >= 0 ? column : missing(field);
    });
  const details = (encodings.detail ?? []).map((field) => indexOfField(columns, field));
  return { dimensions, values, baseline, total, measureNames, details };
}
