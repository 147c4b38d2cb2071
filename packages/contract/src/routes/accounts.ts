import { z } from "zod";
import { accountId } from "../pieces";
import {
  Directory,
  Group,
  GroupPatch,
  IssuedToken,
  NewGroup,
  NewToken,
  NewUser,
  TokenInfo,
  UserInfo,
  UserPatch,
} from "../wire";
import type { Routes } from "./route";

const access = "site:admin";
const params = z.object({ id: accountId });

export const ACCOUNT_ROUTES = {
  "GET /api/v1/users": {
    summary: "List the site's users",
    access,
    answer: z.object({ users: z.array(UserInfo) }),
  },
  "POST /api/v1/users": { summary: "Add a local user", access, body: NewUser, status: 201, answer: UserInfo },
  "PATCH /api/v1/users/:id": {
    summary: "Change a user's role or password, or disable them",
    access,
    params,
    body: UserPatch,
    answer: UserInfo,
  },
  "GET /api/v1/groups": {
    summary: "List the site's groups",
    access,
    answer: z.object({ groups: z.array(Group) }),
  },
  "POST /api/v1/groups": { summary: "Add a group", access, body: NewGroup, status: 201, answer: Group },
  "PATCH /api/v1/groups/:id": {
    summary: "Rename a local group or set its members",
    access,
    params,
    body: GroupPatch,
    answer: Group,
  },
  "DELETE /api/v1/groups/:id": { summary: "Delete a group", access, params },
  "GET /api/v1/directory": {
    summary: "List whom rights can be given to",
    access: "site:author",
    answer: Directory,
  },
  "GET /api/v1/tokens": {
    summary: "List your tokens; for an admin, the site's",
    access: "signed-in",
    answer: z.object({ tokens: z.array(TokenInfo) }),
  },
  "POST /api/v1/tokens": {
    summary: "Make an API token",
    access: "signed-in",
    body: NewToken,
    status: 201,
    answer: IssuedToken,
  },
  "DELETE /api/v1/tokens/:id": { summary: "Revoke a token", access: "signed-in", params },
} satisfies Routes;
