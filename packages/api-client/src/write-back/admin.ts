import type {
  DatasetRights,
  Directory,
  Group,
  GroupPatch,
  IssuedToken,
  Lock,
  NewGroup,
  NewLock,
  NewToken,
  NewUser,
  RightsChange,
  TokenInfo,
  UserInfo,
  UserPatch,
} from "@trexkit/contract";
import type { Call } from "./call";

/** Users, groups, tokens, and datasets' rights and locks. A `WriteBackClient` has one as `admin`. */
export class AdminClient {
  private readonly call: Call;

  /** @internal */
  constructor(call: Call) {
    this.call = call;
  }

  async listUsers(): Promise<UserInfo[]> {
    return (await this.call("GET /api/v1/users", {})).users;
  }

  createUser(user: NewUser): Promise<UserInfo> {
    return this.call("POST /api/v1/users", { body: user });
  }

  updateUser(id: string, patch: UserPatch): Promise<UserInfo> {
    return this.call("PATCH /api/v1/users/:id", { params: { id }, body: patch });
  }

  async listGroups(): Promise<Group[]> {
    return (await this.call("GET /api/v1/groups", {})).groups;
  }

  createGroup(group: NewGroup): Promise<Group> {
    return this.call("POST /api/v1/groups", { body: group });
  }

  updateGroup(id: string, patch: GroupPatch): Promise<Group> {
    return this.call("PATCH /api/v1/groups/:id", { params: { id }, body: patch });
  }

  async deleteGroup(id: string): Promise<void> {
    await this.call("DELETE /api/v1/groups/:id", { params: { id } });
  }

  /** The names and ids of users and groups. Authors may read it too. */
  directory(): Promise<Directory> {
    return this.call("GET /api/v1/directory", {});
  }

  /** The caller's own sessions and API tokens; for an admin, the site's. */
  async listTokens(): Promise<TokenInfo[]> {
    return (await this.call("GET /api/v1/tokens", {})).tokens;
  }

  createToken(token: NewToken): Promise<IssuedToken> {
    return this.call("POST /api/v1/tokens", { body: token });
  }

  async revokeToken(id: string): Promise<void> {
    await this.call("DELETE /api/v1/tokens/:id", { params: { id } });
  }

  getRights(datasetId: string): Promise<DatasetRights> {
    return this.call("GET /api/v1/datasets/:id/rights", { params: { id: datasetId } });
  }

  setRights(datasetId: string, change: RightsChange): Promise<DatasetRights> {
    return this.call("PUT /api/v1/datasets/:id/rights", { params: { id: datasetId }, body: change });
  }

  async listLocks(datasetId: string): Promise<Lock[]> {
    return (await this.call("GET /api/v1/datasets/:id/locks", { params: { id: datasetId } })).locks;
  }

  addLock(datasetId: string, lock: NewLock): Promise<Lock> {
    return this.call("POST /api/v1/datasets/:id/locks", { params: { id: datasetId }, body: lock });
  }

  async removeLock(datasetId: string, lockId: string): Promise<void> {
    await this.call("DELETE /api/v1/datasets/:id/locks/:lockId", { params: { id: datasetId, lockId } });
  }
}
