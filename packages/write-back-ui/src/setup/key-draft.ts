import {
  type Column,
  type ColumnType,
  describeField,
  type FieldReference,
  findField,
  isMeasure,
  isMeasureNames,
  toReference,
} from "@trexkit/api-client/tableau";
import type { FieldType, KeyDefinition } from "@trexkit/contract";
import { readableName } from "@trexkit/ui/core";

/** A key of the dataset, and the sheet's field that supplies it; absent until one is chosen. */
export interface KeyDraft {
  definition: KeyDefinition;
  field?: FieldReference;
  /** The author has typed its name, so no suggestion replaces it. */
  named?: boolean;
}

export const KEY_TYPES: Record<ColumnType, FieldType> = {
  string: "text",
  int: "integer",
  float: "number",
  bool: "boolean",
  date: "date",
  "date-time": "datetime",
  spatial: "text",
  unknown: "text",
};

/** Names for a column's key, the plainest first: "Month", "Month of Order Date", `MONTH(Order Date)`. */
function namesFor(column: Column): string[] {
  const { base, datePart } = describeField(column);
  const readable = readableName(column);
  // The other parts, such as an ISO week, have no name of one word.
  const part = base !== column.name && datePart && !datePart.includes("-") ? datePart : undefined;
  return [part ? part.charAt(0).toUpperCase() + part.slice(1) : readable, readable, column.name];
}

/** Keys for these columns, each with the plainest name that is its own. Names typed in `earlier` stay. */
export function keysFor(columns: readonly Column[], earlier: readonly KeyDraft[] = []): KeyDraft[] {
  const candidates = columns.map(namesFor);
  const typed = columns.map(
    (column) =>
      earlier.find(({ field, named }) => named && field && findField(columns, field) === column)?.definition
        .name,
  );
  const taken = new Set(typed.map((name) => name?.toLowerCase()));

  function suggest(at: number, { name: caption }: Column): string {
    const isShared = (name: string, level: number): boolean =>
      candidates.some(
        (other, index) =>
          index !== at && typed[index] === undefined && other[level]?.toLowerCase() === name.toLowerCase(),
      );
    let name =
      candidates[at]?.find((each, level) => !isShared(each, level) && !taken.has(each.toLowerCase())) ??
      caption;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${caption} ${count}`;
    taken.add(name.toLowerCase());
    return name;
  }

  return columns.map((column, at) => ({
    definition: { name: typed[at] ?? suggest(at, column), type: KEY_TYPES[column.type] },
    field: toReference(column),
    named: typed[at] !== undefined,
  }));
}

/** The columns that tell one mark from another. Measure Names would give each row of a text table several records. */
export function dimensionsOf(columns: readonly Column[]): Column[] {
  return columns.filter(
    (column) => !isMeasure(column) && !isMeasureNames(column) && column.type !== "spatial",
  );
}

/** The column that a stored dataset's key was probably named after. */
export function columnNamed(columns: readonly Column[], name: string): Column | undefined {
  // Two dates on a sheet both have a "Year", and the author must say which is meant.
  const suggesting = columns.filter((column) => namesFor(column).includes(name));
  return findField(columns, { name }) ?? (suggesting.length === 1 ? suggesting[0] : undefined);
}
