import { MANY_VALUES } from "../query/aggregations";
import { captionOf, englishCaptions } from "../query/captions";
import { findField, type ShelfField } from "../query/fields";
import { labeller } from "../query/labels";
import type { Summary } from "../query/summary";
import { coerce, isDateType, toDate } from "../query/values";
import type { Session } from "../session/session";
import type { Formatting, Parameter, Sheet, Value } from "../workbook/format";
import { resolveFormatting } from "../workbook/formatting";
import type { Frame } from "./frame";

const NULL = "%null%";

export interface WireValue {
  value?: Value | Date;
  formattedValue?: string;
}

/** The library parses the dates of tables and parameters, but hands a filter's values on as they come. */
export function filterCells(field: ShelfField, values: Value[], locale: string): WireValue[] {
  const label = labeller(field, locale);
  const isDate = (value: Value): boolean => isDateType(field.type) && value !== null && value !== MANY_VALUES;
  return values.map((value) => ({
    value: isDate(value) ? toDate(String(value)) : (value ?? NULL),
    formattedValue: label(value),
  }));
}

/** `format` is the command's `show-data-table-format`. */
export function wireTable<Row>(
  { columns, marks }: Summary<Row>,
  language: string,
  format = "",
): { headers: object[]; dataTable: WireValue[][] } {
  return {
    headers: columns.map(({ field }, index) => ({
      fieldCaption: captionOf(field, language),
      fieldName: field.id,
      dataType: field.type,
      isReferenced: true,
      index,
    })),
    dataTable: marks.map((mark) =>
      columns.map((column): WireValue => {
        if (format === "formatted-values-only") return { formattedValue: column.label(mark) };
        const value = column.value(mark) ?? NULL;
        return format === "native-values-only" ? { value } : { value, formattedValue: column.label(mark) };
      }),
    ),
  };
}

/** Reads a value that an extension sent, which may be the stored value, its alias or its formatted text. */
export function valueReader(
  field: ShelfField,
  domain: Value[],
  locale: string,
): (input: unknown) => Value | undefined {
  const stored = new Set(domain);
  let byLabel: Map<string, Value> | undefined;
  return (input) => {
    if (input === MANY_VALUES) return input;
    const value = input === NULL ? null : coerce(input instanceof Date ? input.toJSON() : input, field.type);
    if (value !== undefined && stored.has(value)) return value;
    if (!byLabel) {
      const label = labeller(field, locale);
      byLabel = new Map(domain.map((each) => [label(each), each]));
    }
    return byLabel.has(String(input)) ? byLabel.get(String(input)) : value;
  };
}

/** An extension names a field by its id, or by its caption in the viewer's language and no other. */
export function isKnownAs(field: ShelfField, name: string, language: string): boolean {
  return field.id === name || captionOf(field, language) === name;
}

/** A sheet's field by the caption or id that extensions know. Its filters and shelves come before its source. */
export function fieldKnownAs(
  session: Session,
  sheet: string,
  name: string,
  language: string,
): ShelfField | undefined {
  const { source } = session.table(sheet);
  const { rows = [], columns = [], detail = [], encodings = {} } = session.sheet(sheet);
  const onShelves = [...rows, ...columns, ...detail, ...Object.values(encodings).flat()];
  return [
    ...session.filtersOf(sheet).map(({ field }) => field),
    ...onShelves,
    ...englishCaptions(name, language),
  ]
    .map((ref) => findField(source, ref))
    .find((field) => field && isKnownAs(field, name, language));
}

/** The library ignores an event whose id differs in any way from its own. */
export function visualId(frame: Frame, worksheet: string): object {
  const { zone, dashboard } = frame.extension;
  return zone.type === "viz" ? { worksheet } : { worksheet, dashboard: dashboard.name };
}

export function markType({ type }: Sheet): string {
  return type === "viz" ? "viz-extension" : type;
}

export function parameterId({ name }: Parameter): string {
  return `[Parameters].[${name}]`;
}

export function formattingSheets(formatting: Formatting): { classNameKey: string; cssProperties: object }[] {
  const { fontFamily, fontSize, color } = resolveFormatting(formatting);
  const sizes = {
    worksheet: fontSize,
    "worksheet-title": "15px",
    "dashboard-title": "18pt",
    "story-title": "18pt",
    tooltip: "10pt",
  };
  return Object.entries(sizes).map(([name, size]) => ({
    classNameKey: `tableau-${name}`,
    // A tooltip is white in any workbook.
    cssProperties: { fontFamily, fontSize: size, color: name === "tooltip" ? "#333333" : color },
  }));
}

export function worksheetFormattingSheets(formatting: Formatting): object[] {
  const { fontFamily, fontSize, color } = resolveFormatting(formatting);
  return [
    ...formattingSheets(formatting).filter(({ classNameKey }) => !/dashboard|story/.test(classNameKey)),
    {
      classNameKey: "tableau-pane",
      cssProperties: { fontFamily, fontSize, color },
    },
  ];
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
