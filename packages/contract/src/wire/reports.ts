import { z } from "zod";
import { MAX_ACTIVITY_PERIODS } from "../constants/limits";
import { instant, nextCursor, nullableText, paging } from "../pieces";
import { DatasetRecord } from "./records";

export const AuditQuery = z.strictObject({
  datasetId: z.string().optional(),
  username: z.string().optional(),
  action: z.string().optional().describe("Such as INSERT_DATA"),
  from: instant.optional(),
  to: instant.optional().describe("Exclusive"),
  ...paging,
});
export type AuditQuery = z.infer<typeof AuditQuery>;

export const AuditRecord = z
  .object({
    id: z.string(),
    at: z.string(),
    action: z.string(),
    params: nullableText.describe("A record's values as JSON, or what a change of a dataset did"),
    datasetId: nullableText,
    table: nullableText,
    rowKey: nullableText.describe("The surrogateKey of the row that was written or deactivated"),
    system: nullableText,
    username: nullableText,
  })
  .describe("A row of the audit trail. One that was added by SQL may lack much");
export type AuditRecord = z.infer<typeof AuditRecord>;

export const AuditPage = z.object({ entries: z.array(AuditRecord), next: nextCursor });
export type AuditPage = z.infer<typeof AuditPage>;

export const DatasetSummary = z
  .object({
    id: z.string(),
    name: z.string(),
    table: z.string(),
    owner: z.string(),
    records: z.int().describe("Current records"),
    locks: z.int(),
  })
  .describe("What a list of datasets shows beside each name");
export type DatasetSummary = z.infer<typeof DatasetSummary>;

export const BrowseQuery = z.strictObject({
  start: z.int().min(0).max(2_000_000_000).optional().describe("How many records to pass over. Default: 0"),
  length: z.int().min(1).max(1_000).optional().describe("Default: 25"),
  sort: z.string().optional().describe('The id of a key or field, "username" or "at". Default: oldest first'),
  descending: z.boolean().optional(),
  search: z
    .string()
    .max(1_000)
    .optional()
    .describe("Part of a text or of the writer's name, or a whole number, date or record id"),
  deleted: z.boolean().optional().describe("Deleted records instead, with who deleted them and when"),
});
export type BrowseQuery = z.infer<typeof BrowseQuery>;

export const BrowsePage = z.object({
  records: z.array(DatasetRecord),
  total: z.int(),
  matching: z.int().describe("How many of the total match the search"),
});
export type BrowsePage = z.infer<typeof BrowsePage>;

const filter = z
  .string()
  .max(1_000)
  .regex(/^[^\0]*$/, "Use no NUL character")
  .optional();

export const ActivityQuery = z.strictObject({
  edges: z
    .array(instant)
    .max(MAX_ACTIVITY_PERIODS + 1)
    .describe(
      "Rising instants. Each period runs from one up to the next, so the caller decides what a day is",
    ),
  datasetId: z.string().optional(),
  username: filter,
  action: filter,
});
export type ActivityQuery = z.infer<typeof ActivityQuery>;

export const Activity = z
  .object({ added: z.int(), changed: z.int(), deleted: z.int(), other: z.int() })
  .describe("One period's audit rows. The first three are changes of records");
export type Activity = z.infer<typeof Activity>;

export const ReaderSql = z
  .object({
    kind: z.enum(["sqlite", "postgres", "mysql", "mssql"]),
    account: z.string(),
    create: z
      .array(z.string())
      .describe(
        "Run once. Its password is random, and is kept nowhere. Empty on SQLite, which has no accounts",
      ),
    grant: z.array(z.string()).describe("Can be run again, as it must be after a dataset is added"),
  })
  .describe("SQL for an account that reads one site's datasets and nothing else");
export type ReaderSql = z.infer<typeof ReaderSql>;

export const SetupInfo = z.object({
  baseUrl: z.string(),
  extensions: z.array(
    z.object({
      app: z.string(),
      name: z.string(),
      description: z.string(),
      url: z.string(),
      standalone: z.boolean(),
    }),
  ),
  reader: ReaderSql,
});
export type SetupInfo = z.infer<typeof SetupInfo>;
