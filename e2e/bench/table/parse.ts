// Bundled for the browser: the baseline of a paste is the table's own parsing, with nothing else.
import type { FieldDefinition } from "@trexkit/contract";
import { parseEntry } from "@trexkit/dataset";
import { parseBlock } from "../../../apps/write-back-table/src/model/clipboard";

export function timeParsing(text: string, field: FieldDefinition): number {
  const start = performance.now();
  const cells = parseBlock(text).flatMap((row) => row.map((cell) => parseEntry(field, cell, "en-US")));
  const elapsed = performance.now() - start;
  if (!cells.every(({ ok }) => ok)) throw new Error("The benchmark's cells should all be valid.");
  return elapsed;
}
