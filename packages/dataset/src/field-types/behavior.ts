import type { FieldDefinition, Problem, Value } from "@trexkit/contract";
import type { Reading } from "../notation/reading";

export type Checked = { ok: true; value: Value } | { ok: false; problem: Problem };
export type Present = Exclude<Value, null>;

export const accept = (value: Value): Checked => ({ ok: true, value });
export const refuse = (problem: Problem): Checked => ({ ok: false, problem });

/** What a field type does with its values. NULL, the minimum and the maximum are handled alike for all, elsewhere. */
export interface Behavior {
  /** A wire value in its canonical form. Undefined when the input is not of this type at all. */
  check(input: unknown, field: FieldDefinition): Checked | undefined;
  /** What a person wrote, as a wire value that is still to be checked. */
  parse(text: string, locale: string, field: FieldDefinition): Reading<Present> | undefined;
  /** Text to edit, which `parse` reads back. */
  format(value: Present, locale: string, field: FieldDefinition): string;
  /** Orders two valid values. */
  compare(a: Present, b: Present): number;
}

export const comparePlainly = (a: Present, b: Present): number => (a < b ? -1 : a > b ? 1 : 0);
