import type { Dataset, Field, KeyDefinition, TableColumn, TableView } from "@trexkit/contract";
import { decimalShape, isNumeric } from "@trexkit/dataset";
import { badTable } from "../common/table-cells";
import { DATE_FORMATS } from "./book-writer";
import { DistinctTexts } from "./labels";
import { TEXT_FORMAT } from "./xlsx-styles";

type Measure = Extract<TableColumn, { kind: "measure" }>;

/** A column of a table, as the sheet has it. */
export type SheetColumn = TableColumn & {
  /** The field, or a stand-in for a measure or a total. Its name is in the header. */
  series: KeyDefinition;
  format: string | undefined;
  addsUp: boolean;
};

const digits = (least: number, most = least): string =>
  `#,##0${most > 0 ? `.${"0".repeat(least).padEnd(most, "#")}` : ""}`;

function fieldFormat(field: Field): string | undefined {
  const { type } = field;
  if (type === "date" || type === "datetime") return DATE_FORMATS[type];
  if (type === "text" || type === "choice") return TEXT_FORMAT;
  if (type !== "decimal") return type === "integer" ? digits(0) : undefined;
  const { scale } = decimalShape(field);
  return digits(Math.min(2, scale), scale);
}

function measureFormat({ decimals, before = "", after = "" }: Measure): string {
  const literal = (text: string): string => text && `"${text.replace(/["\p{Cc}]/gu, "")}"`;
  return literal(before) + digits(decimals) + (after === "%" ? after : literal(after));
}

/** Gives each column its name and format, and refuses one that points at nothing. */
export function describeColumns(
  { keys, fields }: Dataset,
  view: TableView,
  totalLabel: string,
): SheetColumn[] {
  const names = new DistinctTexts([totalLabel, ...[...keys, ...fields].map(({ name }) => name)]);
  const measureNames = new Map<string, string>();
  const described: SheetColumn[] = [];
  for (const column of view.columns) {
    if (column.kind === "total") {
      const parts = column.parts.map((part) => described[part]);
      const [first] = parts;
      if (!first || !parts.every((part) => part?.addsUp))
        throw badTable("A total can add up only columns of numbers that stand before it.");
      const isOneSeries =
        view.acrossKeyId !== undefined && parts.every((part) => part?.series.name === first.series.name);
      const series = { name: isOneSeries ? first.series.name : totalLabel, type: "number" } as const;
      described.push({ ...column, series, format: first.format, addsUp: true });
    } else if (!view.members[column.member]) throw badTable("A column names a member that the table lacks.");
    else if (column.kind === "measure") {
      // A measure called like a field must not be imported as that field.
      const name = measureNames.get(column.name) ?? names.add(column.name, "Tableau");
      measureNames.set(column.name, name);
      const series = { name, type: "number" } as const;
      described.push({ ...column, series, format: measureFormat(column), addsUp: column.additive });
    } else {
      const field = fields.find(({ id }) => id === column.fieldId);
      if (!field) throw badTable("A column names a field that the dataset lacks. Reload the table.");
      described.push({ ...column, series: field, format: fieldFormat(field), addsUp: isNumeric(field.type) });
    }
  }
  return described;
}
