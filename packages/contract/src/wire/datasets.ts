// Only the shape is checked here; `checkDefinition` has the rules. Objects are strict, so that a misspelt
// "required" is refused rather than dropped.
import { z } from "zod";
import { DATASET_MODES } from "../constants/names";
import { bound } from "../pieces";
import { DatasetAccess } from "./rights";
import { FieldType, Value } from "./values";

export const DatasetMode = z
  .enum(DATASET_MODES)
  .describe("How many current records a key holds: any number, one, or one for each user");
export type DatasetMode = z.infer<typeof DatasetMode>;

export const KeyDefinition = z
  .strictObject({
    name: z.string(),
    type: FieldType,
    precision: z.int().optional().describe("Decimals: all digits, at most 18"),
    scale: z.int().optional().describe("Decimals: digits after the point"),
    options: z.array(z.string()).optional().describe("Choices: the allowed values"),
  })
  .describe("A value taken from a mark. Any key may be NULL");
export type KeyDefinition = z.infer<typeof KeyDefinition>;

const limit = bound.optional().describe("Numbers and dates: inclusive, in the field's own wire form");

export const FieldDefinition = KeyDefinition.extend({
  required: z.boolean().optional().describe("Refuses NULL and blank text"),
  min: limit,
  max: limit,
  maxLength: z.int().optional().describe("Text: the most characters (code points)"),
  multiline: z.boolean().optional().describe("Text: entered in a box of several lines"),
  default: Value.optional().describe("What an insert stores when it does not name the field"),
  help: z.string().optional(),
}).describe("A value that people enter");
export type FieldDefinition = z.infer<typeof FieldDefinition>;

export const DatasetDefinition = z.strictObject({
  name: z.string(),
  mode: DatasetMode,
  keys: z.array(KeyDefinition),
  fields: z.array(FieldDefinition),
});
export type DatasetDefinition = z.infer<typeof DatasetDefinition>;

const stored = {
  id: z.string().describe("Stays the same through renames"),
  column: z.string().describe("The column's name in the dataset's table"),
};

export const Key = KeyDefinition.extend(stored);
export type Key = z.infer<typeof Key>;

export const Field = FieldDefinition.extend(stored);
export type Field = z.infer<typeof Field>;

export const Dataset = DatasetDefinition.extend({
  id: z.string(),
  table: z.string(),
  keys: z.array(Key),
  fields: z.array(Field),
  archived: z.boolean(),
  revision: z.int().describe("Rises with each change of the name or the fields"),
  access: DatasetAccess.optional().describe("What the caller may do. Every dataset from the API has it"),
});
export type Dataset = z.infer<typeof Dataset>;

export const DatasetPatch = z.strictObject({
  name: z.string().optional(),
  fields: z
    .array(Field.partial({ id: true, column: true }))
    .optional()
    .describe(
      "The whole new list. An entry with an id replaces that field, one without adds a field, and a field left out is removed while its column keeps its data",
    ),
  restore: z
    .array(z.string())
    .optional()
    .describe("The ids of removed fields that come back with their values. Each must be in `fields` too"),
  revision: z.int().optional().describe("The revision that was read. If it is stale, the change is refused"),
});
export type DatasetPatch = z.infer<typeof DatasetPatch>;

export const AlterationEffect = z
  .object({
    action: z.enum(["renameDataset", "renameColumn", "dropColumn", "modifyColumn", "addColumn"]),
    field: z.string().optional(),
    message: z.string(),
    records: z.int().describe("How many current records it bears on"),
  })
  .describe("One thing that a PATCH of a dataset would do");
export type AlterationEffect = z.infer<typeof AlterationEffect>;
