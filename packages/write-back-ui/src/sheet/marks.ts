import {
  type FieldReference,
  indexOfField,
  type MarkValue,
  missingField,
  requireFields,
  type Table,
} from "@trexkit/api-client/tableau";
import type { Key, Value, Values } from "@trexkit/contract";
import { checkValue, keyOf } from "@trexkit/dataset";
import type { DatasetLink } from "../server/link";

/** A key of a dataset, as one or more marks give it. */
export interface Target {
  /** Equal to `keyOf` of the records stored for it. */
  key: string;
  values: Values;
  /** What the sheet shows for each key. */
  labels: string[];
}

export interface Targets {
  targets: Target[];
  /** Marks with a key that Tableau withholds, or that does not fit the key's type. */
  unusable: number;
}

export interface MappedKey {
  key: Key;
  field: FieldReference;
}

export function mapKeys(keys: readonly Key[], link: Pick<DatasetLink, "keys">): MappedKey[] {
  return keys.map((key) => {
    const field = link.keys.find(({ keyId }) => keyId === key.id)?.field;
    if (field === undefined) throw missingField({ name: key.name });
    return { key, field };
  });
}

/** A reused dataset's key may differ in type from the sheet's field: a year as text, a date as a date-time. */
function convert(value: Value, { type }: Key): Value {
  if (value === null) return null;
  if (type === "text" || type === "choice") return String(value);
  if (typeof value !== "string") return value;
  if (type === "integer" || type === "number") return value.trim() === "" ? value : Number(value);
  if (type === "date") return value.replace(/T00:00:00$/, "");
  return type === "datetime" && !value.includes("T") ? `${value}T00:00:00` : value;
}

/** Undefined when the cell can't serve as this key. */
export function keyValue(cell: MarkValue | undefined, key: Key): Value | undefined {
  if (!cell || cell.withheld) return undefined;
  const checked = checkValue(key, convert(cell.value, key));
  return checked.ok ? checked.value : undefined;
}

/** The distinct keys among the marks. Each table of a dual axis is read, if it has every key. */
export function toTargets(tables: readonly Table[], mapped: readonly MappedKey[]): Targets {
  const filled = tables.filter((table) => table.rows.length > 0);
  requireFields(
    filled.flatMap((table) => table.columns),
    mapped.map(({ field }) => field),
  );
  const keys = mapped.map(({ key }) => key);
  const targets = new Map<string, Target>();
  let unusable = 0;
  for (const { columns, rows } of filled) {
    const places = mapped.map(({ field }) => indexOfField(columns, field));
    for (const row of rows) {
      const cells = places.map((place) => row[place]);
      const entries = keys.map((key, index) => [key.name, keyValue(cells[index], key)] as const);
      if (entries.some(([, value]) => value === undefined)) {
        unusable++;
        continue;
      }
      const values = Object.fromEntries(entries) as Values;
      const key = keyOf(keys, values);
      if (!targets.has(key))
        targets.set(key, { key, values, labels: cells.map((cell) => cell?.label ?? "") });
    }
  }
  return { targets: [...targets.values()], unusable };
}
