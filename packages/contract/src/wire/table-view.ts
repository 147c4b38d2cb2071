import { z } from "zod";
import { LIMITS } from "../constants/limits";
import { Value } from "./values";

const label = z.string().max(LIMITS.textLength);
const place = z.int().min(0);

export const TableHeading = z
  .strictObject({
    values: z.array(Value).max(LIMITS.keys).describe("Key values, in the dataset's order"),
    labels: z.array(label).max(LIMITS.keys).describe("What is shown for each, such as an alias"),
  })
  .describe("A row of a table, or a member of the key that runs across");
export type TableHeading = z.infer<typeof TableHeading>;

export const TableCells = z
  .strictObject({
    acrossKeyId: z.string().optional().describe("The key whose members run across"),
    rows: z.array(TableHeading).max(LIMITS.tableRows).describe("Each has every key but the one across"),
    members: z
      .array(TableHeading)
      .max(LIMITS.tableColumns)
      .describe("Without a key across there is one, with no values"),
    fieldIds: z.array(z.string()).max(LIMITS.fields).describe("The fields that are shown"),
  })
  .describe("The cells that a table shows: each field of each row under each member");
export type TableCells = z.infer<typeof TableCells>;

export const TableColumn = z
  .discriminatedUnion("kind", [
    z.strictObject({ kind: z.literal("entry"), member: place, fieldId: z.string() }),
    z.strictObject({
      kind: z.literal("measure"),
      member: place,
      name: label,
      additive: z.boolean(),
      decimals: z.int().min(0).max(LIMITS.decimalPrecision),
      before: z.string().max(10).optional().describe("A currency's symbol before the figure"),
      after: z.string().max(10).optional().describe("A currency's symbol after the figure, or %"),
      values: z.array(Value).max(LIMITS.tableRows).describe("One for each row"),
    }),
    z.strictObject({
      kind: z.literal("total"),
      parts: z.array(place).min(1).max(LIMITS.tableColumns).describe("The earlier columns that it adds up"),
    }),
  ])
  .describe("A field, a read-only measure or a total. `member` and `parts` are positions, from 0");
export type TableColumn = z.infer<typeof TableColumn>;

export const TableView = TableCells.omit({ fieldIds: true })
  .extend({
    columns: z
      .array(TableColumn)
      .min(1)
      .max(2 * LIMITS.tableColumns),
    totalsRow: z.boolean(),
    totalLabel: z.string().min(1).max(LIMITS.nameLength).optional().describe("Default: Total"),
  })
  .describe("A table to export. The server reads the fields' values, as of one commit");
export type TableView = z.infer<typeof TableView>;
