import { z } from "zod";
import { EXPORT_FORMATS } from "../constants/names";
import { nullableText, pastMoment } from "../pieces";
import { Problem, Values } from "./values";

const names = z.array(z.string());

export const ExportFormat = z.enum(EXPORT_FORMATS);
export type ExportFormat = z.infer<typeof ExportFormat>;

export const ExportQuery = z.object({
  format: ExportFormat.exclude(["hyper"]).optional().describe("Default: csv"),
  authors: z
    .stringbool({ truthy: ["true"], falsy: ["false"], case: "sensitive" })
    .optional()
    .describe("Adds who wrote each record, and when"),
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

export const BadCell = z.object({
  row: z.int().describe("As a spreadsheet numbers it, from 1"),
  column: z
    .string()
    .optional()
    .describe("As a spreadsheet letters it. Absent when the fault is in the whole row"),
  field: z.string().optional().describe("The display name of the key or field"),
  message: z.string().describe("A whole sentence, with the row and the column"),
  problem: Problem.optional().describe("The fault as data, when it is in a value"),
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
    z.object({ code: z.enum(["encoding", "locale", "old-workbook", "empty"]) }),
    z.object({ code: z.enum(["needed-columns", "no-sheet"]), names }),
  ])
  .describe("The common reasons for refusing a whole file. The names of no-sheet are the sheets that it has");
export type FileRefusal = z.infer<typeof FileRefusal>;

export const ImportReport = z
  .object({
    inserted: z.int(),
    updated: z.int(),
    unchanged: z.int(),
    columns: z
      .array(z.object({ header: z.string(), field: nullableText }))
      .describe(
        "Each named column of the file, with the key or field that it fills, or null if it is left out",
      ),
    sample: z.array(Values).describe("The first records, as they were read"),
    notes: z.array(z.string()).describe("What was decided or left out on the way, for the person to check"),
    remarks: z.array(FileRemark).describe("The notes as data"),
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
