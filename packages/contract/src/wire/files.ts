import { z } from "zod";
import { BODY_LIMITS, LIMITS } from "../constants/limits";
import { EXPORT_FORMATS } from "../constants/names";
import { commitNumber, nullableText, pastMoment, wholeNumber } from "../pieces";
import { ReadOnlyReason } from "./rights";
import { TableCells } from "./table-view";
import { Problem, Value, Values } from "./values";

const names = z.array(z.string());
const flag = z.stringbool({ truthy: ["true"], falsy: ["false"], case: "sensitive" }).optional();
const keyOrField = z.string().max(LIMITS.nameLength).optional();

export const ExportFormat = z.enum(EXPORT_FORMATS);
export type ExportFormat = z.infer<typeof ExportFormat>;

export const ExportQuery = z.object({
  format: ExportFormat.exclude(["hyper"]).optional().describe("Default: csv"),
  authors: flag.describe("Adds who wrote each record, and when"),
  across: keyOrField.describe("The key whose values become columns. Only for xlsx, and not with authors"),
  ...pastMoment,
});
export type ExportQuery = z.infer<typeof ExportQuery>;

// Strict, so that a guessed ?dryRun=true is refused and does not import.
export const FileHints = z
  .strictObject({
    locale: z.string().max(50).optional().describe("Settles 1,234 and 03/04/2026, as in de-DE"),
    encoding: z.string().max(50).optional().describe("A CSV file's encoding, as in shift_jis"),
    sheet: z.string().max(255).optional().describe("The sheet of a workbook"),
  })
  .describe("What a file does not say about itself");
export type FileHints = z.infer<typeof FileHints>;

export const ConflictSide = z
  .enum(["mine", "theirs"])
  .describe("mine takes the file's value, and theirs keeps the saved one");
export type ConflictSide = z.infer<typeof ConflictSide>;

export const ImportQuery = FileHints.extend({
  across: keyOrField.describe("The key whose values are the file's columns. Default: detected"),
  field: keyOrField.describe("The field that those columns hold, where the file does not say"),
  year: wholeNumber(1000, 9999)
    .optional()
    .describe("The year of the first month, where headings such as Jan have none"),
  since: commitNumber
    .optional()
    .describe("The commit that the file was made from, if it does not remember one. Default: seen"),
  seen: commitNumber
    .optional()
    .describe("The seq of the preview. A cell that has been saved since is an unsettled conflict"),
  conflicts: ConflictSide.optional().describe("Settles the conflicts that are not settled one by one"),
  overwrite: flag.describe("Disregards the commit that an export remembers, as when restoring from it"),
  skipUnmatched: flag.describe("Leaves out the new records that the report lists as unmatched"),
  skipReadOnly: flag.describe("Leaves out the changes that a lock or the caller's rights forbid"),
  extraBytes: wholeNumber(1, BODY_LIMITS.changes)
    .optional()
    .describe("The body ends in this many bytes of JSON, an ImportExtras, after the file"),
}).describe("How to read a file, and what to make of its changes");
export type ImportQuery = z.infer<typeof ImportQuery>;

const cellNames = z.array(z.string().max(16)).optional();

export const ImportExtras = z
  .strictObject({
    table: TableCells.optional().describe("Gives labels their key values, and finds rows that match no cell"),
    mine: cellNames.describe("Cells of conflicts or newer, such as C5, that take the file's value"),
    theirs: cellNames.describe("Cells of conflicts that keep the saved value"),
  })
  .describe("The options of an import that are too long for a URL");
export type ImportExtras = z.infer<typeof ImportExtras>;

export const BadCell = z.object({
  row: z.int().describe("As a spreadsheet numbers it, from 1"),
  column: z
    .string()
    .optional()
    .describe("As a spreadsheet letters it. Absent when the fault is in the whole row"),
  field: z.string().optional().describe("The display name of the key or field"),
  message: z.string().describe("A whole sentence, with the row and the column"),
  problem: Problem.optional().describe("The fault as data, when it is in a value"),
  readOnly: ReadOnlyReason.optional().describe("Why the change is not allowed"),
});
export type BadCell = z.infer<typeof BadCell>;

export const Ambiguity = z
  .object({
    row: z.int(),
    field: z.string(),
    text: z.string(),
    readings: z.array(z.object({ locale: z.string(), meaning: z.string() })),
  })
  .describe("A cell that can be read two ways, and what it means in each locale");
export type Ambiguity = z.infer<typeof Ambiguity>;

export const ImportRemark = z
  .discriminatedUnion("code", [
    z.object({ code: z.literal("across"), key: z.string(), fields: names }),
    z.object({ code: z.enum(["other-dataset", "other-history", "damaged-origin"]) }),
    z.object({ code: z.literal("other-user"), name: z.string() }),
    z.object({ code: z.enum(["missing-rows", "empty-cells", "read-only-cells"]), count: z.int() }),
    z.object({
      code: z.enum(["typed-totals", "unnamed-rows", "carried-keys"]),
      names: names.describe("The first cells, such as C5"),
    }),
  ])
  .describe("Something that was decided or left out while a file was compared with the records");
export type ImportRemark = z.infer<typeof ImportRemark>;

export const FileRemark = z
  .discriminatedUnion("code", [
    z.object({ code: z.literal("windows-1252") }),
    z.object({ code: z.literal("sheet"), name: z.string() }),
    z.object({ code: z.enum(["header-row", "totals-row", "total-kept"]), row: z.int() }),
    z.object({
      code: z.enum(["months", "buddhist-years", "utc", "milliseconds", "merged-filled", "merged-once"]),
      name: z.string().describe("The column"),
    }),
    z.object({
      code: z.literal("centuries"),
      name: z.string().describe("The column"),
      years: z.array(z.string()).describe("What two-digit years were taken for, one span for each century"),
    }),
    z.object({
      code: z.enum(["totals-rows", "hidden-rows", "beside-table"]),
      places: z.array(z.string()).describe("The first row numbers or cell addresses"),
      count: z.int(),
    }),
    z.object({ code: z.enum(["unknown-columns", "absent-columns"]), names }),
  ])
  .describe("Something that was decided or left out while a file was read");
export type FileRemark = z.infer<typeof FileRemark>;

export const FileRefusal = z
  .discriminatedUnion("code", [
    z.object({ code: z.enum(["encoding", "locale", "old-workbook", "empty", "which-year"]) }),
    z.object({ code: z.enum(["needed-columns", "no-sheet", "which-field"]), names }),
  ])
  .describe(
    "The common reasons for refusing a whole file. The names of no-sheet and which-field are those to choose from",
  );
export type FileRefusal = z.infer<typeof FileRefusal>;

export const CellChange = z
  .object({
    row: z.int(),
    column: z.string(),
    keys: Values,
    field: z.string(),
    saved: Value.describe("What is stored. A text is cut to 200 characters, here and in value"),
    value: Value.describe("What the file holds"),
    username: nullableText.describe("Who last wrote or deleted the record, if that is known"),
    at: nullableText.describe("When, as an ISO instant in UTC"),
    own: z
      .boolean()
      .optional()
      .describe("True for a conflict with a value that the caller is known to have saved"),
  })
  .describe("A cell of a file that differs from what is stored");
export type CellChange = z.infer<typeof CellChange>;

export const UnmatchedKey = z
  .object({
    row: z.int(),
    column: z.string(),
    keys: Values.describe("The key whose value is unknown, or all of a row's if only their combination is"),
    suggestion: Value.optional().describe("The value that was probably meant"),
  })
  .describe("A key value of new records that no cell of the table has, or that nearly equals a stored one");
export type UnmatchedKey = z.infer<typeof UnmatchedKey>;

export const ImportReport = z
  .object({
    inserted: z.int(),
    updated: z.int(),
    deleted: z.int().describe("Records whose cells were all emptied in an export of a table"),
    unchanged: z.int(),
    seq: z.int().describe("The commit that a preview compared the file with, or that holds an import"),
    origin: z
      .object({ seq: z.int(), username: z.string(), at: z.string() })
      .optional()
      .describe("The export that the file comes from. Only what differs from that is imported"),
    changes: z.array(CellChange).describe("The first 1,000 of changeCount, without the conflicts"),
    changeCount: z.int(),
    conflicts: z
      .array(CellChange)
      .describe("Cells changed both in the file and in the dataset: the first 1,000 of conflictCount"),
    conflictCount: z.int(),
    newer: z
      .array(CellChange)
      .describe("Cells changed only in the dataset, which stay: the first 1,000 of newerCount"),
    newerCount: z.int(),
    replaced: z
      .array(z.object({ username: nullableText, cells: z.int(), at: z.string().describe("The latest") }))
      .describe("Whose values the changes replace, other than the caller's own"),
    unmatched: z.array(UnmatchedKey).describe("The first 1,000, each once"),
    unmatchedCount: z.int().describe("How many new records have such keys"),
    columns: z
      .array(z.object({ header: z.string(), field: nullableText }))
      .describe(
        "Each named column of the file, with the key or field that it fills, or null if it is left out",
      ),
    sample: z.array(Values).describe("The first records, as they were read"),
    notes: z.array(z.string()).describe("What was decided or left out on the way, for the person to check"),
    remarks: z.array(z.union([FileRemark, ImportRemark])).describe("The notes as data"),
    badCells: z.array(BadCell).describe("The first 1,000 of badCellCount. Only a preview has any"),
    badCellCount: z.int(),
  })
  .describe("What an import did, or in a preview what it would do");
export type ImportReport = z.infer<typeof ImportReport>;

export const FileProgress = z.object({
  phase: z.enum(["uploading", "reading", "checking", "saving", "writing", "downloading"]),
  done: z.int().describe("Bytes of an upload or a download, else rows"),
  total: z.int().optional(),
});
export type FileProgress = z.infer<typeof FileProgress>;
