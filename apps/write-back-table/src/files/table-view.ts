// What the table shows, in the form that the server takes.
import { LIMITS, type TableCells, type TableColumn, type TableView, type Value } from "@trexkit/contract";
import { writeDigits } from "@trexkit/dataset";
import { tableText } from "@trexkit/ui/core";
import { toDigits } from "../model/amount";
import type { Layout, MeasureColumn } from "../model/layout";
import { type Heading, type Measure, recordKey } from "../model/marks";
import { type Sheet, shownDecimals } from "../model/sheet";

const PERCENT_DECIMALS = 2;

/** Whether the table has cells, and few enough rows to send. */
export const canBeSent = (sheet: Sheet | undefined): sheet is Sheet =>
  sheet !== undefined && sheet.height > 0 && sheet.layout.rows.length <= LIMITS.tableRows;

function headingsOf({ across, rows, members }: Layout): Omit<TableCells, "fieldIds"> {
  const plain = ({ values, labels }: Heading): TableCells["rows"][number] => ({ values, labels });
  return { acrossKeyId: across?.id, rows: rows.map(plain), members: members.map(plain) };
}

export function cellsOf({ layout }: Sheet): TableCells {
  const ids = layout.columns.flatMap((column) => (column.kind === "entry" ? [column.field.id] : []));
  return { ...headingsOf(layout), fieldIds: [...new Set(ids)] };
}

/** Tableau does not hand over a measure's format, so it is taken from a label. */
function formatOf(measure: Measure): { decimals: number; before?: string; after?: string } {
  const decimals = shownDecimals(measure);
  for (const [mark] of measure.values.values()) {
    if (typeof mark?.value !== "number") continue;
    if (mark.label.includes("%")) return { decimals: Math.max(0, decimals - PERCENT_DECIMALS), after: "%" };
    const [, before, after] = /^[(-]?(\p{Sc}\s?)?.*?(\s?\p{Sc})?\)?$/u.exec(mark.label) ?? [];
    return { decimals, before, after };
  }
  return { decimals };
}

function measureValues(sheet: Sheet, { member, measure }: MeasureColumn, column: number): Value[] {
  return sheet.layout.rows.map((own, row) => {
    const marks = measure.values.get(recordKey(own, member)) ?? [];
    const first = marks[0]?.value;
    if (marks.length > 1 && measure.additive)
      return Number(writeDigits(toDigits(sheet.amount({ row, column }))));
    const text = sheet.text({ row, column });
    return typeof first === "number" && text !== "*" ? first : text || null;
  });
}

export function viewOf(sheet: Sheet): TableView {
  const { layout } = sheet;
  const places = new Map(layout.members.map((member, place) => [member, place]));
  const columns = layout.columns.map((column, at): TableColumn => {
    if (column.kind === "total") return { kind: "total", parts: column.parts };
    const member = places.get(column.member) ?? 0;
    if (column.kind === "entry") return { kind: "entry", member, fieldId: column.field.id };
    const { name, additive } = column.measure;
    const values = measureValues(sheet, column, at);
    return { kind: "measure", member, name, additive, ...formatOf(column.measure), values };
  });
  return { ...headingsOf(layout), columns, totalsRow: layout.totalsRow, totalLabel: tableText("total") };
}
