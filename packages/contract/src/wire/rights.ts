// Requests are strict, since a misspelt "where" that was dropped would grant every record.
import { z } from "zod";
import { LIMITS } from "../constants/limits";
import { ACCESS_LEVELS } from "../constants/names";
import { bound } from "../pieces";
import { Value } from "./values";

export const AccessLevel = z
  .enum(ACCESS_LEVELS)
  .describe(
    "Each includes those before it. write-own adds records, and changes those that the user wrote last",
  );
export type AccessLevel = z.infer<typeof AccessLevel>;

const end = bound.optional().describe("Inclusive; numbers and dates only. NULL is in no range");

export const Condition = z
  .strictObject({
    key: z.string().describe("A key's display name"),
    in: z.array(Value).max(LIMITS.options).optional(),
    from: end,
    to: end,
  })
  .describe('A test of one key: its value is one of "in", or lies between "from" and "to"');
export type Condition = z.infer<typeof Condition>;

const where = z
  .array(Condition)
  .max(LIMITS.keys)
  .optional()
  .describe("A record must meet every condition. Without any, all records are covered");

export const Permit = z.strictObject({ access: AccessLevel, where });
export type Permit = z.infer<typeof Permit>;

export const Grant = z
  .discriminatedUnion("to", [
    Permit.extend({ to: z.literal("everyone") }),
    Permit.extend({ to: z.enum(["user", "group"]), id: z.string() }),
  ])
  .describe('Grants add up. "everyone" is every user of the site');
export type Grant = z.infer<typeof Grant>;

export const DatasetRights = z.strictObject({
  owner: z.string().max(LIMITS.nameLength).describe("A user's name. The owner and the admins need no grant"),
  grants: z.array(Grant).max(LIMITS.grants),
  version: z.int().describe("Rises with each change. A change that names an older one is refused"),
});
export type DatasetRights = z.infer<typeof DatasetRights>;

export const RightsChange = DatasetRights.partial({ owner: true, version: true }).describe(
  '"grants" is the whole new list',
);
export type RightsChange = z.infer<typeof RightsChange>;

export const NewLock = z.strictObject({
  reason: z.string().max(LIMITS.nameLength).describe("Shown to the people whom the lock stops"),
  where,
});
export type NewLock = z.infer<typeof NewLock>;

export const Lock = NewLock.extend({ id: z.string(), by: z.string(), at: z.string() }).describe(
  "Stops everybody, admins too, from adding, changing and deleting the records that it covers",
);
export type Lock = z.infer<typeof Lock>;

export const DatasetAccess = z
  .object({
    username: z.string(),
    manage: z.boolean().describe("Whether they may change its definition, rights and locks"),
    permits: z.array(Permit),
    locks: z.array(Lock),
  })
  .describe("What one user may do with one dataset");
export type DatasetAccess = z.infer<typeof DatasetAccess>;

export const ReadOnlyReason = z.discriminatedUnion("code", [
  z.object({ code: z.enum(["no-write", "outside-rule", "not-own"]) }),
  z.object({ code: z.literal("locked"), reason: z.string(), by: z.string() }),
]);
export type ReadOnlyReason = z.infer<typeof ReadOnlyReason>;
