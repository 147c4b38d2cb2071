import { z } from "zod";
import { LIMITS } from "../constants/limits";
import { ACTION_CONTEXTS } from "../constants/names";
import { nullableText } from "../pieces";
import { Value } from "./values";

const name = z
  .string()
  .trim()
  .min(1)
  .max(LIMITS.nameLength)
  .regex(/^\P{Cc}*$/u, "Use no control characters");

const common = {
  name: name.describe("Unique within the dataset"),
  enabled: z
    .boolean()
    .optional()
    .describe("While false, saves neither run nor queue the action. Default: true"),
  delaySeconds: z
    .number()
    .min(0)
    .max(86_400)
    .optional()
    .describe("How long after a save it runs; saves in that time share the run"),
};

export const ActionContext = z
  .enum(ACTION_CONTEXTS)
  .describe("What a procedure can be told about a save. The last three are of one change");
export type ActionContext = z.infer<typeof ActionContext>;

export const ProcedureArgument = z
  .union(
    [
      z.strictObject({ field: z.string() }),
      z.strictObject({ value: Value }),
      z.strictObject({ context: ActionContext }),
    ],
    `Give {field: NAME}, {value: CONSTANT} or {context: one of ${ACTION_CONTEXTS.join(", ")}}`,
  )
  .describe("A key or field of the changed record, a constant, or a fact about the save");
export type ProcedureArgument = z.infer<typeof ProcedureArgument>;

export const FileAction = z
  .strictObject({
    ...common,
    type: z.literal("file"),
    path: z
      .string()
      .max(1_000)
      .regex(/^\P{Cc}+\.(csv|hyper)$/iu, "Give a file's name that ends in .csv or .hyper")
      .describe("In one of the allowed folders, or relative to the first. It ends in .csv or .hyper"),
    authors: z.boolean().optional().describe("Adds who wrote each record, and when"),
    publish: z
      .strictObject({ project: name.describe("A name, or Parent/Child"), name })
      .optional()
      .describe("Publishes a .hyper file as a data source, replacing one of that name"),
  })
  .describe("Keeps a file current");
export type FileAction = z.infer<typeof FileAction>;

export const ProcedureAction = z.strictObject({
  ...common,
  type: z.literal("procedure"),
  procedure: z
    .string()
    .regex(
      /^[\p{L}\p{N}_$ -]+(\.[\p{L}\p{N}_$ -]+)?$/u,
      "Give a procedure's name, or SCHEMA.NAME, without quotes",
    )
    .describe("One of the allowed procedures"),
  when: z.enum(["during", "after"]).describe('"during" runs inside the write, and an error refuses the save'),
  arguments: z.array(ProcedureArgument).max(100).optional(),
});
export type ProcedureAction = z.infer<typeof ProcedureAction>;

export const WebhookAction = z.strictObject({
  ...common,
  type: z.literal("webhook"),
  url: z.string().max(2_000).describe("At one of the allowed origins"),
  secret: z
    .string()
    .refine(
      (secret) => /^whsec_[A-Za-z0-9+/]{32,86}={0,2}$/.test(secret) && secret.length % 4 === 2,
      'Give "whsec_" and then 24 to 64 random bytes in base64, such as "openssl rand -base64 32" prints',
    )
    .optional()
    .describe("Needed to create; kept when an update leaves it out; never read back"),
});
export type WebhookAction = z.infer<typeof WebhookAction>;

export const RefreshAction = z
  .strictObject({
    ...common,
    type: z.literal("refresh"),
    schedule: name.optional().describe("Only the tasks on this schedule"),
    database: name.optional().describe("Tells apart tables of one name"),
    schema: name.optional().describe("Tells apart tables of one name"),
  })
  .describe("Refreshes the Tableau extracts that read the dataset's table or its view");
export type RefreshAction = z.infer<typeof RefreshAction>;

export const ActionDefinition = z.discriminatedUnion("type", [
  FileAction,
  ProcedureAction,
  WebhookAction,
  RefreshAction,
]);
export type ActionDefinition = z.infer<typeof ActionDefinition>;

export const ActionState = z
  .object({
    status: z.enum(["idle", "waiting", "running", "retrying", "off"]),
    pending: z.int().describe("Changes that have not been delivered"),
    failures: z.int().describe("Failed attempts since the last success"),
    nextRunAt: nullableText,
    lastRunAt: nullableText,
    lastSuccessAt: nullableText,
    lastResult: nullableText.describe("What the last success did, as a sentence"),
    lastError: nullableText.describe("Null again after a success"),
  })
  .describe("Times are ISO instants. A procedure that runs during the write stays idle");
export type ActionState = z.infer<typeof ActionState>;

export const Action = z.object({
  id: z.string(),
  datasetId: z.string(),
  source: z
    .enum(["api", "config"])
    .describe("One from the settings file can be run, but not changed or removed, through the API"),
  definition: ActionDefinition,
  state: ActionState,
});
export type Action = z.infer<typeof Action>;

export const ActionOptions = z
  .object({
    folders: z.array(z.string()),
    webhookOrigins: z.array(z.string()),
    procedures: z.array(z.string()).describe("Always empty on SQLite"),
    tableau: z.object({ server: z.string(), site: z.string() }).nullable(),
  })
  .describe("What the server's settings allow. An empty list, or no Tableau, rules that kind of action out");
export type ActionOptions = z.infer<typeof ActionOptions>;
