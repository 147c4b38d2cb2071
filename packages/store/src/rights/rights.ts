import type { DatasetRights, Grant, Lock, NewLock, RightsChange } from "@trexkit/contract";
import { isStorableText } from "@trexkit/dataset";
import { userNamed } from "../accounts/users";
import type { Actor } from "../actor";
import { type AuditEntry, writeAudit } from "../audit";
import type { Database, Queries, Transaction } from "../database/database";
import type { Catalog, DatasetEntry } from "../datasets/catalog";
import { invalidInput, StoreError } from "../errors";
import { newId } from "../ids";
import { stamp } from "../time";
import { checkConditions } from "./conditions";
import { demand } from "./guard";
import { writeRules } from "./rules";

const MAX_LOCKS = 1_000;

const subjectOf = (grant: Grant): string => (grant.to === "everyone" ? grant.to : `${grant.to} ${grant.id}`);

/** The name of everyone whom the site's grants can be to, by `subjectOf`. */
async function subjectNames(db: Queries, site: string): Promise<Map<string, string>> {
  const users = await db
    .selectFrom("trexkit_user")
    .select(["ID", "USERNAME"])
    .where("SITE", "=", site)
    .execute();
  const groups = await db
    .selectFrom("trexkit_group")
    .select(["ID", "NAME"])
    .where("SITE", "=", site)
    .execute();
  const names = new Map([["everyone", "everyone"]]);
  for (const { ID, USERNAME } of users) names.set(`user ${ID}`, USERNAME);
  for (const { ID, NAME } of groups) names.set(`group ${ID}`, NAME);
  return names;
}

async function ownerNamed(db: Queries, site: string, name: string): Promise<string> {
  const user = await userNamed(db, site, name);
  if (user?.ISADMIN || user?.ISAUTHOR) return user.USERNAME;
  throw invalidInput([
    { message: `The site "${site}" has no author or admin named "${name}". Only those own datasets.` },
  ]);
}

async function save(tx: Transaction, by: Actor, entry: DatasetEntry, audit: AuditEntry): Promise<void> {
  await tx.db
    .updateTable("widget_config")
    .set({ USERNAME: entry.owner, RULES: writeRules(entry.rules), REVISION: newId() })
    .where("ID", "=", entry.dataset.id)
    .execute();
  await writeAudit(tx, by, entry.dataset, stamp(), [audit]);
}

/** Reads and changes a dataset's grants and locks. Each change commits with its audit row, and holds for the next save. */
export class Rights {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
  ) {}

  /** Grants to groups that have been deleted are left out. */
  get(actor: Actor, datasetId: string): Promise<DatasetRights> {
    return this.database.read(async (db) => {
      const { owner, rules } = await this.entry(db, actor, datasetId);
      const names = await subjectNames(db, actor.site);
      return {
        owner,
        grants: rules.grants.filter((grant) => names.has(subjectOf(grant))),
        version: rules.changes,
      };
    });
  }

  set(actor: Actor, datasetId: string, change: RightsChange): Promise<DatasetRights> {
    return this.database.write(async (tx) => {
      const entry = await this.entry(tx.db, actor, datasetId);
      const { dataset, rules } = entry;
      if ((change.version ?? rules.changes) !== rules.changes) {
        const message = `Someone has changed the rights of "${dataset.name}" meanwhile. Read them again, then repeat your change.`;
        throw new StoreError("conflict", "ERR_RIGHTS_CHANGED", message);
      }
      const names = await subjectNames(tx.db, actor.site);
      const grants = change.grants.map((grant, index): Grant => {
        if (!names.has(subjectOf(grant))) {
          const message = `grants[${index}]: This site has no ${subjectOf(grant)}. Take the id from the directory.`;
          throw invalidInput([{ message }]);
        }
        return { ...grant, where: checkConditions(dataset, grant.where, `grants[${index}].where`) };
      });
      const { owner: asked = entry.owner } = change;
      const owner = asked === entry.owner ? asked : await ownerNamed(tx.db, actor.site, asked);
      const named = (list: Grant[]): object[] =>
        list.map((grant) => ({ ...grant, name: names.get(subjectOf(grant)) }));
      const params = JSON.stringify({
        before: { owner: entry.owner, grants: named(rules.grants) },
        after: { owner, grants: named(grants) },
      });
      const changes = rules.changes + 1;
      await save(
        tx,
        actor,
        { ...entry, owner, rules: { ...rules, grants, changes } },
        { action: "ALTER_RIGHTS", params },
      );
      return { owner, grants, version: changes };
    });
  }

  /** Oldest first. */
  locks(actor: Actor, datasetId: string): Promise<Lock[]> {
    return this.database.read(async (db) => (await this.entry(db, actor, datasetId)).rules.locks);
  }

  lock(actor: Actor, datasetId: string, { reason, where }: NewLock): Promise<Lock> {
    return this.database.write(async (tx) => {
      const entry = await this.entry(tx.db, actor, datasetId);
      const { dataset, rules } = entry;
      if (reason.trim() === "" || !isStorableText(reason)) {
        throw invalidInput([
          { message: "Give the lock a reason in plain text. People see it when the lock stops them." },
        ]);
      }
      if (rules.locks.length >= MAX_LOCKS) {
        throw invalidInput([
          { message: `A dataset takes ${MAX_LOCKS} locks. Replace several by one with a range.` },
        ]);
      }
      const at = new Date().toISOString();
      const lock: Lock = {
        id: newId(),
        reason,
        where: checkConditions(dataset, where),
        by: actor.username,
        at,
      };
      const locks = [...rules.locks, lock];
      await save(
        tx,
        actor,
        { ...entry, rules: { ...rules, locks } },
        { action: "CREATE_LOCK", params: JSON.stringify(lock) },
      );
      return lock;
    });
  }

  unlock(actor: Actor, datasetId: string, lockId: string): Promise<void> {
    return this.database.write(async (tx) => {
      const entry = await this.entry(tx.db, actor, datasetId);
      const lock = entry.rules.locks.find(({ id }) => id === lockId);
      if (!lock) {
        const message = `"${entry.dataset.name}" has no lock with the id "${lockId}". List its locks to find it.`;
        throw new StoreError("not-found", "ERR_LOCK_NOT_FOUND", message);
      }
      const rules = { ...entry.rules, locks: entry.rules.locks.filter((other) => other !== lock) };
      await save(tx, actor, { ...entry, rules }, { action: "DELETE_LOCK", params: JSON.stringify(lock) });
    });
  }

  private async entry(db: Queries, actor: Actor, datasetId: string): Promise<DatasetEntry> {
    const entry = await this.catalog.get(db, actor.site, datasetId, { archived: true });
    demand(entry, actor, "manage");
    return entry;
  }
}
