import type { KeyDefinition, Values } from "@trexkit/contract";
import { ownValue } from "./own-value";

/** The identity of a key tuple of canonical values. NULL, empty text and zero all differ. */
export function keyOf(keys: readonly Pick<KeyDefinition, "name">[], values: Values): string {
  return JSON.stringify(keys.map((key) => ownValue(values, key.name) ?? null));
}
