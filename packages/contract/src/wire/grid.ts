import { z } from "zod";
import { LIMITS } from "../constants/limits";
import { nullableText } from "../pieces";
import { Value } from "./values";

const tooMany = `Ask for at most ${LIMITS.placesPerGrid} places at once`;

export const GridRow = z.array(Value).max(LIMITS.keys);
export type GridRow = z.infer<typeof GridRow>;

export const GridQuery = z.strictObject({
  rows: z
    .array(GridRow)
    .max(LIMITS.placesPerGrid, tooMany)
    .describe('For each row, the values of the keys in their order, without the key that "across" names'),
  across: z
    .strictObject({ key: z.string(), members: z.array(Value).max(LIMITS.placesPerGrid, tooMany) })
    .optional()
    .describe("Each row then has a place for each member, and otherwise one. Places are numbered row by row"),
  versions: z.boolean().optional().describe('Asks for "ids", "versions" and "at" too'),
});
export type GridQuery = z.infer<typeof GridQuery>;

export const GridPage = z.object({
  seq: z.int().describe("The commit as of which the places were read"),
  fields: z.array(z.string()).describe("The fields' ids"),
  values: z.array(z.array(Value)).describe("For each field, a value for each place; null without a record"),
  writers: z.array(nullableText),
  writer: z.array(z.int()).describe('For each place, an index into "writers"; -1 without a record'),
  ids: z.array(z.string()).optional().describe("For each place; empty without a record"),
  versions: z.array(z.int()).optional().describe("For each place; 0 without a record"),
  at: z.array(z.string()).optional().describe("For each place; empty without a record"),
});
export type GridPage = z.infer<typeof GridPage>;
