import type {
  AlterationEffect,
  Dataset,
  DatasetDefinition,
  DatasetPatch,
  ErrorCode,
  Field,
  FieldDefinition,
} from "@trexkit/contract";
import { renewFiles } from "../actions/rows";
import type { Actor } from "../actor";
import { writeAudit } from "../audit";
import type { Database, Queries, Transaction } from "../database/database";
import { DatabaseError, failAs } from "../database/faults";
import { invalidInput, StoreError } from "../errors";
import { nameKey, newId } from "../ids";
import { RowTable } from "../records/rows";
import { NO_RULES } from "../rights/rules";
import { stamp } from "../time";
import type { Catalog, DatasetEntry } from "./catalog";
import { assess, convertRows } from "./conversion";
import { writeFields } from "./fields";
import { finishPurge, note, settlePending } from "./journal";
import { columnNamer, tableName } from "./names";
import { planPatch, validDefinition } from "./patch";
import { alterTable, createTable } from "./table";

async function claimName(db: Queries, site: string, { id, name }: Dataset): Promise<string> {
  const key = nameKey(site, name);
  const holder = await db
    .selectFrom("widget_config")
    .select("DISPLAYNAME")
    .where("NAMEKEY", "=", key)
    .where("ID", "!=", id)
    .executeTakeFirst();
  if (!holder) return key;
  const message = `A dataset named "${holder.DISPLAYNAME}" already exists. Use it, or choose another name.`;
  throw new StoreError("conflict", "ERR_DATASET_ALREADY_EXISTS_EXCEPTION", message);
}

/** Ends a change: the dataset is in use under its name. */
async function activate(tx: Transaction, site: string, dataset: Dataset): Promise<void> {
  const NAMEKEY = await claimName(tx.db, site, dataset);
  await tx.db
    .updateTable("widget_config")
    .set({ ISACTIVE: 1, DISPLAYNAME: dataset.name, NAMEKEY })
    .where("ID", "=", dataset.id)
    .execute();
  await note(tx, dataset.id, null);
}

/** Each change commits together with its table change and its audit row. */
export class Datasets {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
  ) {}

  /** By name: those in use, or else the archived ones. */
  async list(site: string, options?: { archived?: boolean }): Promise<Dataset[]> {
    const entries = await this.database.read((db) => this.catalog.list(db, site, options));
    return entries.map(({ dataset }) => dataset);
  }

  /** By its name, its table's name or its id. */
  async find(site: string, name: string): Promise<Dataset> {
    const all = await this.list(site);
    const found =
      all.find((dataset) => nameKey(site, dataset.name) === nameKey(site, name)) ??
      all.find(({ table, id }) => table.toLowerCase() === name.toLowerCase() || id === name);
    if (found) return found;
    const others = all.slice(0, 20).map((dataset) => JSON.stringify(dataset.name));
    const remedy =
      all.length > 0 ? `It has ${others.join(", ")}.` : "It has none; check --site and --data-dir.";
    throw new StoreError(
      "not-found",
      "ERR_WIDGET_NOT_FOUND",
      `The site "${site}" has no dataset named "${name}". ${remedy}`,
    );
  }

  /** With `archived`, an archived dataset is found too. */
  get(site: string, id: string, options?: { archived?: boolean }): Promise<DatasetEntry> {
    return this.database.read((db) => this.catalog.get(db, site, id, options));
  }

  async create(actor: Actor, definition: DatasetDefinition): Promise<Dataset> {
    const { name, mode, keys, fields } = validDefinition(definition);
    const nameColumn = columnNamer([]);
    const place = (field: FieldDefinition): Field => ({
      ...field,
      id: newId(),
      column: nameColumn(field.name),
    });
    const columns = { keys: keys.map(place), fields: fields.map(place) };

    return this.changeTables("ERR_CREATE_DATASET", async (tx) => {
      const table = tableName(actor.site, name, await tx.dialect.objectNames(tx.db));
      const dataset: Dataset = { id: newId(), name, table, mode, ...columns, archived: false };
      const at = stamp();
      await tx.db
        .insertInto("widget_config")
        .values({
          ID: dataset.id,
          TIMESTAMP_LOCAL: at.local,
          TIMESTAMP_UTC: at.utc,
          USERNAME: actor.username,
          DISPLAYNAME: name,
          DBDATASETNAME: table,
          ISACTIVE: 0,
          PURGED: 0,
          SITE: actor.site,
          MODE: mode,
          NAMEKEY: await claimName(tx.db, actor.site, dataset),
          REVISION: newId(),
        })
        .execute();
      await note(tx, dataset.id, { kind: "create" });
      await createTable(tx, dataset);
      await writeFields(tx, { dataset, owner: actor.username, rules: NO_RULES, removed: [] });
      await activate(tx, actor.site, dataset);
      await writeAudit(tx, actor, dataset, at, [{ action: "CREATE_DATASET", params: null }]);
      return dataset;
    });
  }

  /** What `update` would do. It is refused as that would be, and changes nothing. */
  preview(site: string, id: string, patch: DatasetPatch): Promise<AlterationEffect[]> {
    return this.database.snapshot(async (db) => {
      const before = await this.catalog.get(db, site, id);
      const alteration = planPatch(before, patch);
      await claimName(db, site, alteration.entry.dataset);
      return assess(new RowTable(db, this.database.dialect, before), alteration);
    });
  }

  /** The table and its columns keep their names, so that workbooks keep working. */
  update(actor: Actor, id: string, patch: DatasetPatch): Promise<Dataset> {
    return this.changeTables("ERR_ALTER_DATASET", async (tx) => {
      const before = await this.catalog.get(tx.db, actor.site, id);
      const alteration = planPatch(before, patch);
      const { entry, actions, columns } = alteration;
      const { dataset } = entry;
      if (actions.length === 0) return dataset;
      await claimName(tx.db, actor.site, dataset);
      if (columns.setAside.length > 0) {
        const table = new RowTable(tx.db, tx.dialect, before);
        await table.adopt(tx);
        await assess(table, alteration);
      }
      await note(tx, id, { kind: "alter", ...columns });
      await alterTable(tx, dataset, columns);
      await convertRows(tx, before, alteration);
      await writeFields(tx, entry);
      await renewFiles(tx, id);
      await activate(tx, actor.site, dataset);
      await writeAudit(tx, actor, dataset, stamp(), [{ action: "ALTER_DATASET", params: actions.join(";") }]);
      return dataset;
    });
  }

  /** The table, its view and its rows stay. */
  archive(actor: Actor, id: string): Promise<Dataset> {
    return this.database.write(async (tx) => {
      const { dataset } = await this.catalog.get(tx.db, actor.site, id);
      await tx.db
        .updateTable("widget_config")
        .set({ ISACTIVE: 0, NAMEKEY: id, REVISION: newId() })
        .where("ID", "=", id)
        .execute();
      await writeAudit(tx, actor, dataset, stamp(), [{ action: "DELETE_DATASET", params: null }]);
      return { ...dataset, archived: true };
    });
  }

  /** Takes an archived dataset back into use; under a new name, if its own has been taken since. */
  restore(actor: Actor, id: string, name?: string): Promise<Dataset> {
    return this.database.write(async (tx) => {
      const { dataset: stored } = await this.catalog.get(tx.db, actor.site, id, { archived: true });
      if (!stored.archived) return stored;
      const dataset = validDefinition({ ...stored, name: name ?? stored.name, archived: false });
      await activate(tx, actor.site, dataset);
      await writeAudit(tx, actor, dataset, stamp(), [{ action: "RESTORE_DATASET", params: null }]);
      return dataset;
    });
  }

  /** Drops an archived dataset's table for good, and blanks its values in the audit trail. `confirm` is the table's name. */
  purge(actor: Actor, id: string, confirm: string): Promise<void> {
    return this.changeTables("ERR_DELETE_DATASET", async (tx) => {
      const { dataset } = await this.catalog.get(tx.db, actor.site, id, { archived: true });
      if (!dataset.archived)
        throw invalidInput([{ message: `"${dataset.name}" is in use. Archive it first.` }]);
      if (confirm !== dataset.table)
        throw invalidInput([
          {
            message: `To purge "${dataset.name}" for good, confirm with its table's name, ${dataset.table}.`,
          },
        ]);
      await writeAudit(tx, actor, dataset, stamp(), [{ action: "PURGE_DATASET", params: null }]);
      await note(tx, id, { kind: "purge" });
      await finishPurge(tx, id, dataset.table);
    });
  }

  private async changeTables<T>(failureCode: ErrorCode, work: (tx: Transaction) => Promise<T>): Promise<T> {
    try {
      return await this.database.write(work);
    } catch (error) {
      // If this fails too, the database is out of reach, and the next start settles it.
      if (!this.database.dialect.transactionalDdl) await settlePending(this.database).catch(() => undefined);
      if (error instanceof DatabaseError && error.fault === "too-large") {
        throw new DatabaseError({ fault: "too-wide", vendorCode: error.vendorCode }, error.cause);
      }
      return failAs(failureCode)(error);
    }
  }
}
