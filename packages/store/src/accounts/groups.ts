import type { Group, GroupPatch, NewGroup } from "@trexkit/contract";
import type { Actor } from "../core/actor";
import { invalidInput, StoreError } from "../core/errors";
import { digest, nameKey, newId } from "../core/ids";
import type { Database, Transaction } from "../database/database";
import type { Queries } from "../database/dialect";
import { auditAccount, checkName, isName, listsBy } from "./shared";

/** The names that came to a list and that left it. */
interface Moves {
  added: string[];
  removed: string[];
}

/** Each provider has its own names, so none can put someone into a local group. Only local names ignore case. */
function groupKey(site: string, provider: string | null, name: string): string {
  return provider === null ? nameKey(site, name) : digest(JSON.stringify([site, provider, name]));
}

async function readGroups(db: Queries, site: string, id?: string): Promise<Group[]> {
  const all = db
    .selectFrom("trexkit_group as team")
    .leftJoin("trexkit_member as link", "link.GROUP_ID", "team.ID")
    .select(["team.ID", "team.NAME", "team.PROVIDER", "link.USER_ID"])
    .where("team.SITE", "=", site);
  const rows = await (id === undefined ? all : all.where("team.ID", "=", id)).execute();
  const members = listsBy(
    rows,
    (row) => row.ID,
    (row) => row.USER_ID,
  );
  const groups = new Map<string, Group>();
  for (const { ID, NAME: name, PROVIDER: provider } of rows) {
    groups.set(ID, { id: ID, name, provider, memberIds: members.get(ID) ?? [] });
  }
  return [...groups.values()].sort((a, b) => a.name.localeCompare(b.name, "en"));
}

async function groupWithId(db: Queries, site: string, id: string): Promise<Group> {
  const [group] = await readGroups(db, site, id);
  if (group) return group;
  const message = `The site "${site}" has no group with the id "${id}". List the groups to find it.`;
  throw new StoreError("not-found", "ERR_GROUP_NOT_FOUND", message);
}

async function claimName(db: Queries, site: string, { id, name, provider }: Group): Promise<string> {
  checkName("group", name);
  const key = groupKey(site, provider, name);
  const holder = await db
    .selectFrom("trexkit_group")
    .select("ID")
    .where("NAMEKEY", "=", key)
    .executeTakeFirst();
  if (!holder || holder.ID === id) return key;
  throw new StoreError(
    "conflict",
    "ERR_GROUP_EXISTS",
    `A group named "${name}" already exists. Choose another name.`,
  );
}

async function insertGroup(db: Queries, site: string, provider: string | null, name: string): Promise<Group> {
  const group: Group = { id: newId(), name, provider, memberIds: [] };
  const NAMEKEY = await claimName(db, site, group);
  await db
    .insertInto("trexkit_group")
    .values({ ID: group.id, SITE: site, NAME: name, PROVIDER: provider, NAMEKEY })
    .execute();
  return group;
}

function refuseProvided({ name, provider }: Group): void {
  if (provider === null) return;
  throw invalidInput([{ message: `The group "${name}" comes from ${provider}. Change it there.` }]);
}

async function setMembers(
  tx: Transaction,
  site: string,
  group: Group,
  ids: readonly string[],
): Promise<Moves> {
  const users = await tx.db
    .selectFrom("trexkit_user")
    .select(["ID", "USERNAME"])
    .where("SITE", "=", site)
    .execute();
  const names = new Map(users.map(({ ID, USERNAME }) => [ID, USERNAME]));
  const stranger = ids.find((id) => !names.has(id));
  if (stranger !== undefined) {
    throw invalidInput([
      { message: `The site "${site}" has no user with the id "${stranger}". List the users to find it.` },
    ]);
  }
  const [before, after] = [new Set(group.memberIds), new Set(ids)];
  await tx.db.deleteFrom("trexkit_member").where("GROUP_ID", "=", group.id).execute();
  await tx.insertRows(
    "trexkit_member",
    ["USER_ID", "GROUP_ID"],
    Array.from(after, (id) => [id, group.id]),
  );
  const onlyIn = (one: Set<string>, other: Set<string>): string[] =>
    [...one].filter((id) => !other.has(id)).map((id) => names.get(id) ?? id);
  return { added: onlyIn(after, before), removed: onlyIn(before, after) };
}

/** Makes these the user's groups at one provider, and says what changed. A name that can't be stored is left out. */
export async function setProvidedGroups(
  { db }: Transaction,
  user: { id: string; site: string },
  provider: string,
  names: readonly string[],
): Promise<Moves | undefined> {
  const wanted = new Set(names.filter(isName));
  const rows = await db
    .selectFrom("trexkit_member as link")
    .innerJoin("trexkit_group as team", "team.ID", "link.GROUP_ID")
    .select(["team.ID", "team.NAME"])
    .where("link.USER_ID", "=", user.id)
    .where("team.PROVIDER", "=", provider)
    .execute();
  const removed: string[] = [];
  for (const { ID, NAME } of rows) {
    if (wanted.delete(NAME)) continue;
    await db.deleteFrom("trexkit_member").where("USER_ID", "=", user.id).where("GROUP_ID", "=", ID).execute();
    removed.push(NAME);
  }
  for (const name of wanted) {
    const key = groupKey(user.site, provider, name);
    const known = await db
      .selectFrom("trexkit_group")
      .select("ID")
      .where("NAMEKEY", "=", key)
      .executeTakeFirst();
    const GROUP_ID = known?.ID ?? (await insertGroup(db, user.site, provider, name)).id;
    await db.insertInto("trexkit_member").values({ USER_ID: user.id, GROUP_ID }).execute();
  }
  return wanted.size + removed.length > 0 ? { added: [...wanted], removed } : undefined;
}

export class Groups {
  constructor(private readonly database: Database) {}

  /** By name. */
  list(site: string): Promise<Group[]> {
    return this.database.read((db) => readGroups(db, site));
  }

  create(by: Actor, { name, provider, memberIds = [] }: NewGroup): Promise<Group> {
    return this.database.write("accounts", async (tx) => {
      if (provider !== undefined) checkName("provider", provider);
      const group = await insertGroup(tx.db, by.site, provider ?? null, name);
      if (memberIds.length > 0) refuseProvided(group);
      const { added } = await setMembers(tx, by.site, group, memberIds);
      await auditAccount(tx, by, "CREATE_GROUP", { group: name, provider, added });
      return groupWithId(tx.db, by.site, group.id);
    });
  }

  update(by: Actor, id: string, { name, memberIds }: GroupPatch): Promise<Group> {
    return this.database.write("accounts", async (tx) => {
      const group = await groupWithId(tx.db, by.site, id);
      refuseProvided(group);
      if (name !== undefined) {
        const NAMEKEY = await claimName(tx.db, by.site, { ...group, name });
        await tx.db.updateTable("trexkit_group").set({ NAME: name, NAMEKEY }).where("ID", "=", id).execute();
      }
      const moves = memberIds && (await setMembers(tx, by.site, group, memberIds));
      await auditAccount(tx, by, "ALTER_GROUP", { group: group.name, name, ...moves });
      return groupWithId(tx.db, by.site, id);
    });
  }

  /** Its grants lapse: a later group of the same name has another id. */
  remove(by: Actor, id: string): Promise<void> {
    return this.database.write("accounts", async (tx) => {
      const group = await groupWithId(tx.db, by.site, id);
      const { removed } = await setMembers(tx, by.site, group, []);
      await tx.db.deleteFrom("trexkit_group").where("ID", "=", id).execute();
      await auditAccount(tx, by, "DELETE_GROUP", { group: group.name, removed });
    });
  }
}
