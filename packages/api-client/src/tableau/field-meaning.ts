import { type Generated, generatedByCaption, parseCaption } from "./captions";
import { type Derivation, parseFieldId } from "./field-id";
import type { Column } from "./table";

/** A Tableau field: a column, a filter's field, a field on a tile, or one of those as settings store it. */
export interface FieldReference {
  /** The caption, in the language of whoever read it. */
  name: string;
  /** Absent in settings of version 1. */
  id?: string;
}

export interface FieldMeaning extends Derivation {
  /** The caption without its aggregation or date part: `Sales` for `SUMME(Sales)`. */
  base: string;
  tableCalculation?: boolean;
  generated?: Generated;
}

const GENERATED_IDS = new Map<string, Generated>([
  [":Measure Names", "measure-names"],
  ["Measure Names", "measure-names"],
  ["Multiple Values", "measure-values"],
  ["Measure Values", "measure-values"],
]);

/** What a field is, read from its id. The caption's words count only where there is no id. */
export function describeField({ name, id }: FieldReference): FieldMeaning {
  const [parsed, caption] = [parseFieldId(id), parseCaption(name)];
  const { aggregation, datePart } = parsed ?? caption ?? {};
  if (aggregation || datePart)
    return { base: caption?.base ?? name, aggregation, datePart, tableCalculation: parsed?.tableCalculation };
  return { base: name, generated: parsed ? GENERATED_IDS.get(parsed.field) : generatedByCaption(name) };
}

export function isMeasureNames(field: FieldReference): boolean {
  return describeField(field).generated === "measure-names";
}

export function isMeasureValues(field: FieldReference): boolean {
  return describeField(field).generated === "measure-values";
}

/** Summary data has no roles. An aggregate is a measure, and so is a number on an axis or one that Tableau made. */
export function isMeasure(column: Column): boolean {
  const { aggregation, datePart, generated } = describeField(column);
  if (aggregation || generated === "measure-values") return true;
  const id = parseFieldId(column.id);
  if (!id || datePart || (column.type !== "int" && column.type !== "float")) return false;
  return id.continuous || id.field.endsWith("(generated)");
}

/** Sums and counts add up. Averages, ratios and running totals don't. */
export function isAdditive(field: FieldReference): boolean {
  const { aggregation, tableCalculation } = describeField(field);
  return !tableCalculation && (aggregation === "sum" || aggregation === "count");
}
