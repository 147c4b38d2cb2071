import type { Calculation, DataSource, Field, FieldRef } from "../workbook/format";
import { sourceFields } from "../workbook/source-fields";
import { AGGREGATIONS, type Aggregation } from "./aggregations";
import { DATE_LEVELS, type DateLevel } from "./date-levels";
import { isDateType, isNumberType } from "./values";

export const MEASURE_NAMES = "Measure Names";
export const MEASURE_VALUES = "Measure Values";

/** A field on a shelf. Its `name` is the caption that people and extensions see. */
export interface ShelfField extends Field {
  ref: FieldRef;
  /** Tableau's internal name, such as `[federated.0a1b2c3].[sum:Sales:qk]`. */
  id: string;
  /** The source's field or calculation that it is made from. */
  base: string;
  level?: DateLevel;
  aggregation?: Aggregation;
  calculation?: Calculation;
  /** Measure Names or Measure Values. */
  generated?: boolean;
}

export function sourceId({ name }: DataSource): string {
  let hash = 7;
  for (let index = 0; index < name.length; index++) hash = (hash * 31 + name.charCodeAt(index)) >>> 0;
  return `federated.${hash.toString(36).padStart(7, "0")}`;
}

export function roleOf(field: Field): "dimension" | "measure" {
  return field.role ?? (isNumberType(field.type) ? "measure" : "dimension");
}

export function isAggregate(field: ShelfField): boolean {
  return Boolean(field.aggregation ?? field.calculation);
}

/** How a measure reads as a value of Measure Names. */
export function measureLabel({ aggregation, base }: ShelfField): string {
  const prefixes: Record<string, string> = {
    avg: "Avg. ",
    min: "Min. ",
    max: "Max. ",
    count: "Count of ",
    countd: "Distinct count of ",
  };
  return `${prefixes[aggregation?.name ?? ""] ?? ""}${base}`;
}

export function findField(source: DataSource, ref: FieldRef): ShelfField | undefined {
  const fields = sourceFields(source);
  const id = (code: string, name: string, kind: string): string =>
    `[${sourceId(source)}].[${code}:${name.replaceAll("]", "]]")}:${kind}]`;

  // A field's own name may hold brackets, as in "Weight (kg)".
  const plain = fields.find((field) => field.name === ref);
  if (plain) {
    const ordered = isDateType(plain.type) || isNumberType(plain.type);
    const kind = roleOf(plain) === "measure" ? "qk" : ordered ? "ok" : "nk";
    return { ...plain, ref, base: ref, id: plain.id ?? id("none", ref, kind) };
  }

  const [, operation = "", base = ""] = /^([A-Z_]+)\((.+)\)$/s.exec(ref) ?? [];
  const position = source.calculations?.findIndex((each) => each.name === base) ?? -1;
  const calculation = source.calculations?.[position];
  if (operation === "AGG" && calculation) {
    const calculationId = id("usr", `Calculation_${position + 1}`, "qk");
    return {
      ref,
      base,
      name: ref,
      type: "float",
      format: calculation.format,
      calculation,
      id: calculationId,
    };
  }

  const field = fields.find((each) => each.name === base);
  const level = DATE_LEVELS.get(operation);
  if (field && level && isDateType(field.type)) {
    const type = operation.startsWith("TRUNC_") ? "date" : "int";
    return { ref, base, name: ref.replace(/^TRUNC_/, ""), type, level, id: id(level.code, base, "ok") };
  }
  const aggregation = AGGREGATIONS.get(operation);
  if (!field || !aggregation || (aggregation.needsNumbers && !isNumberType(field.type))) return undefined;
  const type = aggregation.type ?? field.type;
  return {
    ...(aggregation.counts ? {} : field),
    ref,
    base,
    name: `${aggregation.caption}(${base})`,
    type,
    aggregation,
    id: id(aggregation.code, base, isNumberType(type) ? "qk" : "nk"),
  };
}

export function requireField(source: DataSource, ref: FieldRef): ShelfField {
  const field = findField(source, ref);
  if (field) return field;
  const known = [
    ...sourceFields(source).map(({ name, type }) => `${name} (${type})`),
    ...(source.calculations ?? []).map(({ name }) => `AGG(${name})`),
  ];
  throw new Error(
    `"${ref}" cannot be made from the data source "${source.name}". It has: ${known.join(", ")}.`,
  );
}

/** The two fields that Tableau generates to show several measures as one. */
export function generatedFields(source: DataSource, measures: ShelfField[]): [ShelfField, ShelfField] {
  const generated = (name: string, id: string): Omit<ShelfField, "type"> => ({
    name,
    ref: name,
    base: name,
    generated: true,
    id: `[${sourceId(source)}].[${id}]`,
  });
  const aliases = Object.fromEntries(measures.map((measure) => [measure.id, measureLabel(measure)]));
  return [
    { ...generated(MEASURE_NAMES, ":Measure Names"), type: "string", aliases },
    { ...generated(MEASURE_VALUES, "Multiple Values"), type: "float" },
  ];
}
