// Merging is pure: from a cell's value in the file, in the dataset and in earlier commits to what becomes of it.
import type { ConflictSide, FieldDefinition, Value } from "@trexkit/contract";
import { tidy } from "../common/text";

const EXCEL_DIGITS = 15;

/** A value as it is once a spreadsheet program has saved it, and an import has read it. */
export function asSaved({ type }: FieldDefinition, value: Value): Value {
  if (type === "number" && typeof value === "number") return Number(value.toPrecision(EXCEL_DIGITS));
  if (type !== "text" || typeof value !== "string") return value;
  return tidy(value.replace(/\r\n?/g, "\n")) || null;
}

export interface Versions {
  file: Value;
  saved: Value;
  /** What the file was made from. */
  base: Value;
  /** What was saved when the person saw the preview. */
  seen: Value;
}

export type Verdict =
  | { kind: "same"; write: false }
  | { kind: "change"; write: true }
  /** Changed only in the dataset. */
  | { kind: "newer"; write: boolean }
  | { kind: "conflict"; write: boolean; open: boolean };

/** `chosen` is the person's word on this cell, and `general` that on all conflicts. */
export function mergeCell(
  { file, saved, base, seen }: Versions,
  chosen: ConflictSide | undefined,
  general: ConflictSide | undefined,
): Verdict {
  if (file === saved) return { kind: "same", write: false };
  const wanted = file !== base || chosen === "mine";
  if (!wanted) return { kind: "newer", write: false };
  // No choice covers a value that the person has not been shown.
  if (saved !== seen) return { kind: "conflict", write: false, open: true };
  if (file === base) return { kind: "newer", write: true };
  if (saved === base) return { kind: "change", write: true };
  const side = chosen ?? general;
  return { kind: "conflict", write: side === "mine", open: side === undefined };
}
