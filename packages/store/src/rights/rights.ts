import type { DatasetRights, Grant, Lock, NewLock, RightsChange } from "@trexkit/contract";
import { isStorableText } from "@trexkit/dataset";
import { demand } from "../access/guard";
import { userNamed } from "../accounts/users";
import type { AuditEntry } from "../audit/write";
import type { Catalog, DatasetEntry } from "../catalog/catalog";
import { writeRules } from "../catalog/rules";
import type { DatasetWrite } from "../commits/dataset-write";
import type { DatasetWriter } from "../commits/writer";
import type { Actor } from "../core/actor";
import { invalidInput, StoreError } from "../core/errors";
import { newId } from "../core/ids";
import type { Database } from "../database/database";
import type { Queries } from "../database/dialect";
import { checkConditions } from "./conditions";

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

async function save(
  write: DatasetWrite,
  by: Actor,
  entry: DatasetEntry,
  { action, params }: Pick<AuditEntry, "action" | "params">,
): Promise<void> {
  await write.tx.db
    .updateTable("widget_config")
    .set({ USERNAME: entry.owner, RULES: writeRules(entry.rules), REVISION: newId() })
    .where("ID", "=", entry.dataset.id)
    .execute();
  write.commitEvent(by, action, params);
}

/** Reads and changes a dataset's grants and locks. Each change takes the dataset's scope, so none races a save. */
export class Rights {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly writer: DatasetWriter,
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
    return this.writer.manage(actor, datasetId, { archived: true }, async (write) => {
      const { entry } = write;
      const { dataset, rules } = entry;
      if ((change.version ?? rules.changes) !== rules.changes) {
        const message = `Someone has changed the rights of "${dataset.name}" meanwhile. Read them again, then repeat your change.`;
        throw new StoreError("conflict", "ERR_RIGHTS_CHANGED", message);
      }
      const names = await subjectNames(write.tx.db, actor.site);
      const grants = change.grants.map((grant, index): Grant => {
        if (!names.has(subjectOf(grant))) {
          const message = `grants[${index}]: This site has no ${subjectOf(grant)}. Take the id from the directory.`;
          throw invalidInput([{ message }]);
        }
        return { ...grant, where: checkConditions(dataset, grant.where, `grants[${index}].where`) };
      });
      const { owner: asked = entry.owner } = change;
      const owner = asked === entry.owner ? asked : await ownerNamed(write.tx.db, actor.site, asked);
      const named = (list: Grant[]): object[] =>
        list.map((grant) => ({ ...grant, name: names.get(subjectOf(grant)) }));
      const params = JSON.stringify({
        before: { owner: entry.owner, grants: named(rules.grants) },
        after: { owner, grants: named(grants) },
      });
      const changes = rules.changes + 1;
      await write.source.prepareFor(
        write.tx,
        grants.map(({ where = [] }) => where),
      );
      await save(
        write,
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
    return this.writer.manage(actor, datasetId, { archived: true }, async (write) => {
      const { entry } = write;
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
        write,
        actor,
        { ...entry, rules: { ...rules, locks } },
        { action: "CREATE_LOCK", params: JSON.stringify(lock) },
      );
      return lock;
    });
  }

  unlock(actor: Actor, datasetId: string, lockId: string): Promise<void> {
    return this.writer.manage(actor, datasetId, { archived: true }, async (write) => {
      const { entry } = write;
      const lock = entry.rules.locks.find(({ id }) => id === lockId);
      if (!lock) {
        const message = `"${entry.dataset.name}" has no lock with the id "${lockId}". List its locks to find it.`;
        throw new StoreError("not-found", "ERR_LOCK_NOT_FOUND", message);
      }
      const rules = { ...entry.rules, locks: entry.rules.locks.filter((other) => other !== lock) };
      await save(write, actor, { ...entry, rules }, { action: "DELETE_LOCK", params: JSON.stringify(lock) });
    });
  }

  private async entry(db: Queries, actor: Actor, datasetId: string): Promise<DatasetEntry> {
    const entry = await this.catalog.get(db, actor.site, datasetId, { archived: true });
    demand(entry, actor, "manage");
    return entry;
  }
}
