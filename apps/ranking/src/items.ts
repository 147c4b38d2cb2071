import { indexOfField, requireFields, type Table } from "@trexkit/api-client/tableau";
import type { Field, Value } from "@trexkit/contract";
import { naturalOrder } from "@trexkit/ui/core";
import { keyValue } from "@trexkit/write-back-ui";
import type { RankingSettings } from "./settings";

export interface Item {
  /** The value as JSON, so that NULL and "null" differ. */
  id: string;
  value: Value;
  label: string;
}

export function toItem(value: Value, label: string): Item {
  return { id: JSON.stringify(value), value, label };
}

export interface SheetItems {
  items: Item[];
  /** By item id, the text of each of the author's columns. */
  details: Map<string, string[]>;
}

function startComparison(items: readonly Item[], field: Field, locale: string): (a: Item, b: Item) => number {
  const labels = items.flatMap(({ value, label }) => (value === null ? [] : [label]));
  const byLabel = naturalOrder(labels, locale);
  return (a, b) => {
    if (a.value === null || b.value === null) return a.value === null ? 1 : -1;
    // Numbers and ISO dates order by value, whatever their labels: month 4 is "April".
    return field.type === "text" ? byLabel(a.label, b.label) : a.value < b.value ? -1 : 1;
  };
}

/** The distinct items among these marks. A column in which an item's marks differ shows `*`, as `ATTR` does. */
export function readItems(
  tables: readonly Table[],
  field: Field,
  settings: Pick<RankingSettings, "item" | "columns" | "startOrder">,
  locale: string,
): SheetItems {
  const filled = tables.filter(({ rows }) => rows.length > 0);
  requireFields(
    filled.flatMap(({ columns }) => columns),
    [settings.item],
  );
  const found = new Map<string, Item>();
  const details = new Map<string, string[]>();
  for (const { columns, rows } of filled) {
    const itemPlace = indexOfField(columns, settings.item);
    const places = settings.columns.map((column) => indexOfField(columns, column));
    for (const row of rows) {
      const value = keyValue(row[itemPlace], field);
      if (value === undefined) continue;
      const item = toItem(value, row[itemPlace]?.label ?? "");
      found.set(item.id, item);
      const known = details.get(item.id) ?? [];
      details.set(
        item.id,
        places.map((place, index) => {
          const [text, before] = [row[place]?.label, known[index]];
          return text && before && text !== before ? "*" : (text ?? before ?? "");
        }),
      );
    }
  }
  const items = [...found.values()];
  if (settings.startOrder === "natural") items.sort(startComparison(items, field, locale));
  if (settings.startOrder === "reversed") items.reverse();
  return { items, details };
}

/** The first list, then what only the second has. */
export function appendNew(first: readonly Item[], second: readonly Item[]): Item[] {
  const present = new Set(first.map(({ id }) => id));
  return [...first, ...second.filter(({ id }) => !present.has(id))];
}

export function moveItem(items: readonly Item[], from: number, to: number): Item[] {
  const moved = [...items];
  moved.splice(Math.max(0, to), 0, ...moved.splice(from, 1));
  return moved;
}
