import { describeField, type FieldReference } from "@trexkit/api-client/tableau";
import { fieldNameText as t } from "@trexkit/texts";

const NAMED = [
  "sum",
  "average",
  "minimum",
  "maximum",
  "median",
  "count",
  "distinct-count",
  "year",
  "quarter",
  "month",
  "week",
  "day",
] as const;

/** `SUM(Sales)` as "Sum of Sales" in the viewer's language, and `AGG(Ratio)` as "Ratio". */
export function readableName(field: FieldReference): string {
  const { base, aggregation, datePart, tableCalculation } = describeField(field);
  // A caption without brackets reads well already.
  if (tableCalculation || base === field.name) return field.name;
  if (aggregation === "attribute" || aggregation === "calculation" || base.toLowerCase() === datePart)
    return base;
  const derivation = NAMED.find((named) => named === (aggregation ?? datePart));
  return derivation ? t(derivation, { base }) : field.name;
}
