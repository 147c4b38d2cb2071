import { coerce, type DataType, type Field, labeller, type Value } from "@trexkit/host";
import type { CapturedValue } from "./snapshot";

const TYPES: DataType[] = ["bool", "int", "float", "date", "date-time", "string"];

/** The cell's value in a workbook, or undefined if it is not of that type. */
function read([value]: CapturedValue, type: DataType): Value | undefined {
  // Tableau's other special values, such as %many-values%, fit only in text.
  const isSpecial = type !== "string" && typeof value === "string" && /^%[a-z-]+%$/.test(value);
  return value === "%null%" || isSpecial ? null : coerce(value, type);
}

export const valueIn = (cell: CapturedValue | undefined, type: DataType): Value =>
  cell ? (read(cell, type) ?? null) : null;

/** The declared type if every cell fits it, or else the narrowest that they all do. */
export function typeOf(declared: string | undefined, cells: CapturedValue[]): DataType {
  const fits = (type: DataType): boolean => cells.every((cell) => read(cell, type) !== undefined);
  const known = TYPES.find((type) => type === declared);
  if (known && fits(known)) return known;
  const hasTime = cells.some(([value]) => / \d|T(?!00:00:00)/.test(String(value)));
  return (cells.length > 0 && TYPES.find((type) => !(type === "date" && hasTime) && fits(type))) || "string";
}

/** Keeps Tableau's formatted text for each value whose text could come out otherwise. */
export function aliasesOf(field: Field, cells: CapturedValue[]): Field["aliases"] {
  const plain = field.type === "string" ? labeller(field, "en") : undefined;
  const aliases = new Map<string, string>();
  for (const cell of cells) {
    const value = valueIn(cell, field.type);
    const [, label] = cell;
    if (label !== undefined && label !== plain?.(value) && !aliases.has(String(value)))
      aliases.set(String(value), label);
  }
  return aliases.size > 0 ? Object.fromEntries(aliases) : undefined;
}

export function unusedName(wanted: string, taken: { name: string }[]): string {
  let name = wanted;
  for (let copy = 2; taken.some((each) => each.name === name); copy++) name = `${wanted} (${copy})`;
  return name;
}
