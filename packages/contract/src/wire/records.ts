import { z } from "zod";
import { LIMITS } from "../constants/limits";
import { commitNumber, nextCursor, nullableText, paging, pastMoment, wholeNumber } from "../pieces";
import { Values } from "./values";

const version = z.int().positive();
const op = z.enum(["insert", "update", "delete"]);
const written = {
  username: nullableText.describe("Null on a row that was inserted by SQL without naming a user"),
  at: z.string().describe("When this version was written, as an ISO instant in UTC"),
};
const lastValues = Values.describe("All keys and fields after the change; for a delete, as they last stood");

export const RecordVersion = z.object({ id: z.string(), version });
export type RecordVersion = z.infer<typeof RecordVersion>;

export const Change = z.discriminatedUnion("op", [
  z.object({ op: z.literal("insert"), values: Values }),
  z.object({ op: z.literal("update"), ...RecordVersion.shape, values: Values }),
  z.object({ op: z.literal("delete"), ...RecordVersion.shape }),
]);
export type Change = z.infer<typeof Change>;

export const ChangesResult = z.object({
  records: z.array(RecordVersion).describe("One for each change, in the order sent"),
  seq: z.int().describe("The commit that holds the changes"),
});
export type ChangesResult = z.infer<typeof ChangesResult>;

export const DatasetRecord = RecordVersion.extend({ values: Values, ...written });
export type DatasetRecord = z.infer<typeof DatasetRecord>;

export const RecordQuery = z.strictObject({
  keys: z
    .array(Values)
    .max(LIMITS.keysPerQuery)
    .optional()
    .describe("Keeps the records that match any entry. An entry names every key"),
  username: z.string().optional().describe("Keeps the records whose current version this user wrote"),
  ...paging,
  ...pastMoment,
});
export type RecordQuery = z.infer<typeof RecordQuery>;

export const RecordPage = z.object({
  records: z.array(DatasetRecord),
  next: nextCursor,
  seq: z.int().describe("The commit as of which the page was read"),
});
export type RecordPage = z.infer<typeof RecordPage>;

export const HistoryEntry = z.object({ version, action: op, values: lastValues, ...written });
export type HistoryEntry = z.infer<typeof HistoryEntry>;

export const RecordHistory = z.object({ history: z.array(HistoryEntry).describe("Oldest first") });
export type RecordHistory = z.infer<typeof RecordHistory>;

export const RestoreRequest = z.strictObject({
  version: version.describe("The version whose values come back"),
  currentVersion: version.describe("The newest version in the history that the caller saw"),
});
export type RestoreRequest = z.infer<typeof RestoreRequest>;

export const RestoreResult = RecordVersion.extend({
  seq: z.int().describe("The commit that holds the new version"),
});
export type RestoreResult = z.infer<typeof RestoreResult>;

export const SavedChange = z
  .object({ op, ...RecordVersion.shape, values: lastValues, username: z.string(), at: written.at })
  .describe("A saved change, as webhooks and procedures get it");
export type SavedChange = z.infer<typeof SavedChange>;

export const CommittedChange = SavedChange.extend({
  ...written,
  seq: z.int().describe("The commit that holds it"),
});
export type CommittedChange = z.infer<typeof CommittedChange>;

export const ChangesQuery = z.strictObject({
  since: commitNumber.describe("The last commit that the caller has; 0 for all of history"),
  limit: wholeNumber(1, LIMITS.recordsPerPage)
    .optional()
    .describe("The most changes, counted before row rules. An answer holds whole commits, and at least one"),
  most: wholeNumber(1, Number.MAX_SAFE_INTEGER)
    .optional()
    .describe("The answer never holds more changes. A commit that alone has more is skipped"),
});
export type ChangesQuery = z.infer<typeof ChangesQuery>;

export const ChangesPage = z.object({
  changes: z.array(CommittedChange).describe("In the order of their commits"),
  seq: z.int().describe('The last commit that the answer covers: the next "since"'),
  more: z.boolean().describe("Whether later commits exist. It can be true of an empty page"),
  skipped: z
    .boolean()
    .optional()
    .describe('True when commit "seq" has more changes than "most", and is left out. Read the records again'),
});
export type ChangesPage = z.infer<typeof ChangesPage>;

export const DatasetHead = z.object({
  seq: z.int().describe("The newest commit"),
  stamp: z
    .string()
    .describe("Changes when the dataset's definition or the caller's access does, and not with a save"),
});
export type DatasetHead = z.infer<typeof DatasetHead>;

export const SaveSettlement = z.discriminatedUnion("saved", [
  z.object({ saved: z.literal(false) }),
  z.object({ saved: z.literal(true), seq: z.int().describe("The commit that holds the save") }),
]);
export type SaveSettlement = z.infer<typeof SaveSettlement>;
