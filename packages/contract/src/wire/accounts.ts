import { z } from "zod";
import { PASSWORD_LENGTH } from "../constants/limits";
import { ROLES } from "../constants/names";
import { accountId as id, nullableText } from "../pieces";
import { Session } from "./sign-in";

const ids = z.array(id);
const password = z.string().min(PASSWORD_LENGTH.min).max(PASSWORD_LENGTH.max).optional();

export const Role = z
  .enum(ROLES)
  .describe(
    "An admin can do anything in the site, an author creates and owns datasets, a member has only what was granted",
  );
export type Role = z.infer<typeof Role>;

export const Identity = z.object({ username: z.string(), site: z.string(), admin: z.boolean(), role: Role });
export type Identity = z.infer<typeof Identity>;

export const UserInfo = z.object({
  id,
  username: z.string(),
  role: Role,
  disabled: z.boolean(),
  provider: nullableText.describe("The identity provider that signs the user in; null for a local account"),
  groupIds: ids,
  createdAt: z.string(),
});
export type UserInfo = z.infer<typeof UserInfo>;

export const NewUser = z.strictObject({
  username: z.string(),
  password: password.describe("Without one the user acts only through API tokens"),
  role: Role.default("member").describe("Default: member"),
});
export type NewUser = z.input<typeof NewUser>;

export const UserPatch = z.strictObject({
  role: Role.optional(),
  disabled: z.boolean().optional().describe("Disabling revokes all of the user's tokens"),
  password: password.describe("Local accounts only. It ends the user's sessions"),
});
export type UserPatch = z.infer<typeof UserPatch>;

export const Group = z.object({
  id,
  name: z.string(),
  provider: nullableText.describe("The identity provider that sets its members; null for a local group"),
  memberIds: ids,
});
export type Group = z.infer<typeof Group>;

export const NewGroup = z.strictObject({
  name: z.string(),
  provider: z
    .string()
    .optional()
    .describe("Adds a provider's group ahead of its first member's sign-in, so that it can be given rights"),
  memberIds: ids.optional(),
});
export type NewGroup = z.infer<typeof NewGroup>;

export const GroupPatch = NewGroup.omit({ provider: true })
  .partial()
  .describe('Local groups only. "memberIds" is the whole new list');
export type GroupPatch = z.infer<typeof GroupPatch>;

export const Directory = z
  .object({
    users: z.array(UserInfo.pick({ id: true, username: true, disabled: true })),
    groups: z.array(Group.omit({ memberIds: true })),
  })
  .describe("Whom an author can give rights to");
export type Directory = z.infer<typeof Directory>;

export const TokenKind = z
  .enum(["session", "api"])
  .describe("A session comes from signing in; an API token is made for a script");
export type TokenKind = z.infer<typeof TokenKind>;

export const TokenInfo = z.object({
  id,
  kind: TokenKind,
  name: nullableText,
  userId: id,
  username: z.string(),
  datasetIds: ids
    .nullable()
    .describe("The only datasets that it reaches; null if it can do all that its user can"),
  createdAt: z.string(),
  expiresAt: z.string(),
});
export type TokenInfo = z.infer<typeof TokenInfo>;

export const NewToken = z.strictObject({
  name: z.string(),
  days: z.int().min(1).max(3_650).default(90).describe("Default: 90"),
  datasetIds: ids.min(1).max(100).optional().describe("Limits the token to these datasets' records"),
  userId: id.optional().describe("Admins only: whom the token acts as. Default: the caller"),
});
export type NewToken = z.input<typeof NewToken>;

export const IssuedToken = Session.extend({ id });
export type IssuedToken = z.infer<typeof IssuedToken>;
