import type { Identity, Role, UserInfo, UserPatch } from "@trexkit/contract";
import type { Selectable } from "kysely";
import type { Actor } from "../core/actor";
import { invalidInput, StoreError } from "../core/errors";
import { digest, nameKey, newId } from "../core/ids";
import { fromSqlTime, stamp } from "../core/time";
import type { Database, Transaction } from "../database/database";
import type { Queries } from "../database/dialect";
import type { Tables } from "../database/tables";
import { setProvidedGroups } from "./groups";
import { auditAccount, checkName, listsBy } from "./shared";

export interface User extends Identity {
  id: string;
}

/** A user who has no password hash cannot sign in with a password. */
type Account = User & { passwordHash: string | null };

interface NewAccount {
  site: string;
  username: string;
  passwordHash: string | null;
  /** Default: member. */
  role?: Role;
  /** Short for the role admin. */
  admin?: boolean;
}

/** What an identity provider says of someone who has signed in. */
export interface ProvidedIdentity {
  site: string;
  /** Names the provider for good: under another name its users are new people. */
  provider: string;
  /** The provider's lasting id of the person. */
  subject: string;
  /** Used at the first sign-in only. If it is taken, the provider's name is added in brackets. */
  username: string;
  /** All of the person's groups at this provider. */
  groups: readonly string[];
  /** Set at every sign-in. Without it a new user is a member, and admins choose the role from then on. */
  role?: Role;
}

type UserRow = Selectable<Tables["trexkit_user"]>;
type RoleFlags = Pick<UserRow, "ISADMIN" | "ISAUTHOR">;

const roleOf = (row: RoleFlags): Role => (row.ISADMIN ? "admin" : row.ISAUTHOR ? "author" : "member");

function flagsOf(role: Role): RoleFlags {
  return { ISADMIN: role === "admin" ? 1 : 0, ISAUTHOR: role === "author" ? 1 : 0 };
}

export function toUser(row: Pick<UserRow, "ID" | "SITE" | "USERNAME"> & RoleFlags): User {
  return { id: row.ID, site: row.SITE, username: row.USERNAME, admin: row.ISADMIN === 1, role: roleOf(row) };
}

function toInfo(row: UserRow, groupIds: string[] = []): UserInfo {
  const { ID: id, USERNAME: username, PROVIDER: provider } = row;
  const createdAt = fromSqlTime(row.CREATED_UTC);
  return { id, username, role: roleOf(row), disabled: row.DISABLED === 1, provider, groupIds, createdAt };
}

function rowWith(
  db: Queries,
  column: "ID" | "NAMEKEY" | "SUBJECTKEY",
  value: string,
): Promise<UserRow | undefined> {
  return db.selectFrom("trexkit_user").selectAll().where(column, "=", value).executeTakeFirst();
}

export function userNamed(db: Queries, site: string, username: string): Promise<UserRow | undefined> {
  return rowWith(db, "NAMEKEY", nameKey(site, username));
}

export async function userWithId(db: Queries, site: string, id: string): Promise<UserRow> {
  const row = await rowWith(db, "ID", id);
  if (row?.SITE === site) return row;
  const message = `The site "${site}" has no user with the id "${id}". List the users to find it.`;
  throw new StoreError("not-found", "ERR_USER_NOT_FOUND", message);
}

export function refuseDisabled({ DISABLED, USERNAME }: UserRow): void {
  if (!DISABLED) return;
  const message = `The user "${USERNAME}" has been disabled. Ask an admin of this site.`;
  throw new StoreError("forbidden", "ERR_USER_DISABLED", message);
}

async function groupIdsOf(db: Queries, id: string): Promise<string[]> {
  const rows = await db.selectFrom("trexkit_member").select("GROUP_ID").where("USER_ID", "=", id).execute();
  return rows.map(({ GROUP_ID }) => GROUP_ID);
}

async function insertUser(
  { db }: Transaction,
  { site, username, passwordHash, admin, role = admin ? "admin" : "member" }: NewAccount,
  origin: Pick<UserRow, "PROVIDER" | "SUBJECTKEY"> = { PROVIDER: null, SUBJECTKEY: null },
): Promise<UserRow> {
  checkName("user", username);
  checkName("site", site);
  if (await userNamed(db, site, username)) {
    const message = `The site "${site}" already has a user named "${username}". Choose another name.`;
    throw new StoreError("conflict", "ERR_USER_EXISTS", message);
  }
  const row: UserRow = {
    ID: newId(),
    SITE: site,
    USERNAME: username,
    NAMEKEY: nameKey(site, username),
    PASSWORDHASH: passwordHash,
    DISABLED: 0,
    CREATED_UTC: stamp().utc,
    ...flagsOf(role),
    ...origin,
  };
  await db.insertInto("trexkit_user").values(row).execute();
  return row;
}

/** Records and datasets belong to a name, so a name that stands on a dataset is taken even without an account. */
async function freeName(db: Queries, { site, provider, username }: ProvidedIdentity): Promise<string> {
  const owners = await db.selectFrom("widget_config").select("USERNAME").where("SITE", "=", site).execute();
  for (let attempt = 0; ; attempt++) {
    const suffix = attempt > 1 ? ` (${provider} ${attempt})` : ` (${provider})`;
    const name = attempt === 0 ? username : username + suffix;
    if (!owners.some(({ USERNAME }) => USERNAME === name) && !(await userNamed(db, site, name))) return name;
  }
}

async function refuseLastAdmin(db: Queries, { ID, SITE, USERNAME }: UserRow): Promise<void> {
  const admins = db.selectFrom("trexkit_user").select("ID").where("SITE", "=", SITE).where("ISADMIN", "=", 1);
  if (await admins.where("DISABLED", "=", 0).where("ID", "!=", ID).executeTakeFirst()) return;
  const message = `"${USERNAME}" is the site's last admin. Make another admin first.`;
  throw new StoreError("conflict", "ERR_LAST_ADMIN", message);
}

/** A user belongs to one site. Names ignore case. Records carry them, so users are never renamed or deleted. */
export class Users {
  constructor(private readonly database: Database) {}

  async find(site: string, username: string): Promise<Account | undefined> {
    const row = await this.database.read((db) => userNamed(db, site, username));
    return row && { ...toUser(row), passwordHash: row.PASSWORDHASH };
  }

  get(site: string, id: string): Promise<UserInfo> {
    return this.database.read(async (db) => toInfo(await userWithId(db, site, id), await groupIdsOf(db, id)));
  }

  /** Whether no site has a user yet. */
  async none(): Promise<boolean> {
    return !(await this.database.read((db) => db.selectFrom("trexkit_user").select("ID").executeTakeFirst()));
  }

  /** By name. */
  async list(site: string): Promise<UserInfo[]> {
    const rows = await this.database.read((db) =>
      db
        .selectFrom("trexkit_user as person")
        .leftJoin("trexkit_member as link", "link.USER_ID", "person.ID")
        .selectAll("person")
        .select("link.GROUP_ID")
        .where("person.SITE", "=", site)
        .execute(),
    );
    const groups = listsBy(
      rows,
      (row) => row.ID,
      (row) => row.GROUP_ID,
    );
    const users = new Map(rows.map((row) => [row.ID, toInfo(row, groups.get(row.ID))]));
    return [...users.values()].sort((a, b) => a.username.localeCompare(b.username, "en"));
  }

  /** Adds a local account. With `by`, the audit trail records it. */
  add(account: NewAccount, by?: Actor): Promise<User> {
    return this.database.write("accounts", async (tx) => {
      const user = toUser(await insertUser(tx, account));
      if (by) await auditAccount(tx, by, "CREATE_USER", { user: user.username, role: user.role });
      return user;
    });
  }

  /** Finds or adds a provider's user, and sets their groups. Only provider and subject find one, never the name. */
  provide(identity: ProvidedIdentity): Promise<User> {
    const { site, provider, subject, groups, role } = identity;
    return this.database.write("accounts", async (tx) => {
      checkName("provider", provider);
      if (subject === "") throw invalidInput([{ message: `${provider} did not say who signed in.` }]);
      const SUBJECTKEY = digest(JSON.stringify([site, provider, subject]));
      const known = await rowWith(tx.db, "SUBJECTKEY", SUBJECTKEY);
      const username = known?.USERNAME ?? (await freeName(tx.db, identity));
      const account = { site, username, role, passwordHash: null };
      const row = known ?? (await insertUser(tx, account, { PROVIDER: provider, SUBJECTKEY }));
      refuseDisabled(row);
      const newRole = role && role !== roleOf(row) ? role : undefined;
      if (newRole)
        await tx.db.updateTable("trexkit_user").set(flagsOf(newRole)).where("ID", "=", row.ID).execute();
      const user = toUser({ ...row, ...(newRole && flagsOf(newRole)) });
      const moves = await setProvidedGroups(tx, user, provider, groups);
      if (!known || newRole || moves) {
        const what = { user: username, provider, role: user.role, ...moves };
        await auditAccount(
          tx,
          { site, username, system: "direct_call" },
          known ? "ALTER_USER" : "CREATE_USER",
          what,
        );
      }
      return user;
    });
  }

  update(
    by: Actor,
    id: string,
    { role, disabled, passwordHash }: Omit<UserPatch, "password"> & { passwordHash?: string },
  ): Promise<UserInfo> {
    return this.database.write("accounts", async (tx) => {
      const { db } = tx;
      const before = await userWithId(db, by.site, id);
      if (passwordHash && before.PROVIDER !== null) {
        const message = `"${before.USERNAME}" signs in through ${before.PROVIDER}. Change the password there.`;
        throw invalidInput([{ message }]);
      }
      const changed = {
        ...flagsOf(role ?? roleOf(before)),
        DISABLED: (disabled ?? before.DISABLED) ? 1 : 0,
        PASSWORDHASH: passwordHash ?? before.PASSWORDHASH,
      } as const;
      if (before.ISADMIN && !before.DISABLED && (!changed.ISADMIN || disabled))
        await refuseLastAdmin(db, before);
      await db.updateTable("trexkit_user").set(changed).where("ID", "=", id).execute();
      const tokens = db.deleteFrom("trexkit_token").where("USER_ID", "=", id);
      if (disabled) await tokens.execute();
      else if (passwordHash) await tokens.where("KIND", "=", "session").execute();
      const password = passwordHash && "changed";
      await auditAccount(tx, by, "ALTER_USER", { user: before.USERNAME, role, disabled, password });
      return toInfo({ ...before, ...changed }, await groupIdsOf(db, id));
    });
  }
}
