import { z } from "zod";
import { ERROR_CODES } from "../constants/error-codes";
import { Ambiguity, BadCell, CellChange, FileProgress, FileRefusal, ImportReport } from "./files";
import { DatasetRecord } from "./records";
import { ReadOnlyReason } from "./rights";
import { Problem } from "./values";

export const ErrorCode = z.enum(ERROR_CODES);
export type ErrorCode = z.infer<typeof ErrorCode>;

export const InputProblem = z
  .object({
    record: z
      .int()
      .optional()
      .describe("The change's position, from 0; absent when the fault is not in a change"),
    otherRecord: z.int().optional().describe("The position of an earlier change that this one clashes with"),
    recordId: z.string().optional().describe("The stored record that stands in the way of a change of type"),
    field: z.string().optional().describe("The display name of the key or field"),
    message: z.string().describe("It never names a change's position"),
    problem: Problem.optional().describe("The fault as data, when it is in a value"),
    readOnly: ReadOnlyReason.optional().describe("Why the change is not allowed, in a 403"),
  })
  .describe("A fault in a request");
export type InputProblem = z.infer<typeof InputProblem>;

export const Conflict = z
  .object({
    record: z.int().describe("The change's position, from 0"),
    current: DatasetRecord.nullable().describe("The record as it stands now; null when it has been deleted"),
  })
  .describe("A change that lost to another");
export type Conflict = z.infer<typeof Conflict>;

export const ErrorDetails = z.object({
  problems: z.array(InputProblem).optional(),
  conflicts: z.array(Conflict).optional(),
  badCells: z.array(BadCell).optional().describe("Why a file was not imported"),
  cellConflicts: z.array(CellChange).optional().describe("The unsettled conflicts of an import"),
  ambiguity: Ambiguity.optional(),
  refusal: FileRefusal.optional(),
  owner: z.string().optional().describe("Whom to ask, when the caller has no access to a dataset at all"),
  readOnly: ReadOnlyReason.optional().describe("Why a write is not allowed; of several changes, the first"),
  current: DatasetRecord.nullable().optional().describe("The first conflict's current record"),
});
export type ErrorDetails = z.infer<typeof ErrorDetails>;

export const ErrorBody = z
  .object({ code: ErrorCode, message: z.string(), details: ErrorDetails.optional() })
  .describe("A refusal or failure");
export type ErrorBody = z.infer<typeof ErrorBody>;

export const ImportEvent = z
  .object({
    progress: FileProgress.optional(),
    report: ImportReport.optional(),
    error: ErrorBody.extend({ status: z.int() }).optional(),
  })
  .describe("A line of an import's answer. The last has the report or the error");
export type ImportEvent = z.infer<typeof ImportEvent>;
