import type {
  AlterationEffect,
  Dataset,
  DatasetDefinition,
  DatasetPatch,
  ErrorCode,
  Field,
  FieldDefinition,
} from "@trexkit/contract";
import { demand } from "../access/guard";
import { renewFiles } from "../actions/rows";
import type { Catalog, DatasetEntry, DatasetState } from "../catalog/catalog";
import { NO_RULES } from "../catalog/rules";
import { commitCreation, type DatasetWriter } from "../commits/writer";
import type { Actor } from "../core/actor";
import { invalidInput, StoreError } from "../core/errors";
import { nameKey, newId } from "../core/ids";
import { databaseTime } from "../database/clock";
import { type Database, datasetScope, type Transaction } from "../database/database";
import type { Queries } from "../database/dialect";
import { DatabaseError, failAs } from "../database/faults";
import { convertRows } from "../sources/versioned/convert";
import { alterTable, checkViews, createTable } from "../sources/versioned/layout";
import { assess } from "./assess";
import { writeFields } from "./fields";
import { finishPurge, note, settleDataset } from "./journal";
import { columnNamer, tableName } from "./names";
import { planPatch, validDefinition } from "./patch";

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
  // Taken only now, so that a long change of type keeps nobody from creating a dataset.
  await tx.lock("schema");
  const NAMEKEY = await claimName(tx.db, site, dataset);
  await tx.db
    .updateTable("widget_config")
    .set({ ISACTIVE: 1, DISPLAYNAME: dataset.name, NAMEKEY, DEFINITION_REVISION: dataset.revision })
    .where("ID", "=", dataset.id)
    .execute();
  await note(tx, dataset.id, null);
}

/** Each change commits together with its table change and its audit row. */
export class Datasets {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly writer: DatasetWriter,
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

    const id = newId();
    const creation = this.database.write(datasetScope(id), async (tx) => {
      await tx.lock("schema");
      const table = tableName(actor.site, name, await tx.dialect.objectNames(tx.db));
      const dataset: Dataset = { id, name, table, mode, ...columns, archived: false, revision: 1 };
      const entry = { dataset, site: actor.site, owner: actor.username, rules: NO_RULES, removed: [] };
      const at = await databaseTime(tx);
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
          DEFINITION_REVISION: dataset.revision,
        })
        .execute();
      await note(tx, dataset.id, { kind: "create" });
      await createTable(tx, dataset);
      await writeFields(tx, entry);
      await activate(tx, actor.site, dataset);
      await commitCreation(tx, actor, entry, at);
      return dataset;
    });
    return this.changingTables(id, "ERR_CREATE_DATASET", creation);
  }

  /** What `update` would do. It is refused as that would be, and changes nothing. */
  async preview(site: string, id: string, patch: DatasetPatch): Promise<AlterationEffect[]> {
    return this.database.snapshot(datasetScope(id), async (reader) => {
      const { entry, head } = await this.catalog.state(reader.db, site, id);
      const alteration = planPatch(entry, patch);
      await claimName(reader.db, site, alteration.entry.dataset);
      await checkViews(reader, alteration.entry.dataset, alteration.columns);
      return assess(reader, entry, alteration, { through: head.lastChange });
    });
  }

  /** The table and its columns keep their names, so that workbooks keep working. */
  async update(actor: Actor, id: string, patch: DatasetPatch): Promise<Dataset> {
    const assessed = await this.assessAhead(actor, id, patch);
    const change = this.writer.manage(actor, id, {}, async (write) => {
      const { tx, entry: before } = write;
      const alteration = planPatch(before, patch);
      const { entry, actions, columns, dropped, restored } = alteration;
      const { dataset } = entry;
      if (actions.length === 0) return before.dataset;
      await claimName(tx.db, actor.site, dataset);
      await checkViews(tx, dataset, columns);
      if (columns.setAside.length > 0) {
        await write.adopt();
        // Where a change of a table commits, the adopted rows must not be left without their commit.
        await write.log.flush();
        const madeAfter =
          assessed?.entry.dataset.revision === before.dataset.revision ? assessed.head.lastChange : 0;
        if (write.lastChange > madeAfter)
          await assess(tx, before, alteration, { through: write.lastChange, madeAfter });
      }
      if (columns.added.length + columns.setAside.length + dropped.length + restored.length > 0) {
        await note(tx, id, { kind: "alter", ...columns });
        await alterTable(tx, dataset, columns);
        await convertRows(tx, before, entry, columns, write.lastChange);
      }
      await writeFields(tx, entry);
      await renewFiles(tx, id);
      await activate(tx, actor.site, dataset);
      write.commitEvent(actor, "ALTER_DATASET", actions.join(";"));
      return dataset;
    });
    return this.changingTables(id, "ERR_ALTER_DATASET", change);
  }

  /** The table, its view and its rows stay. */
  archive(actor: Actor, id: string): Promise<Dataset> {
    return this.writer.manage(actor, id, {}, async (write) => {
      await write.tx.db
        .updateTable("widget_config")
        .set({ ISACTIVE: 0, NAMEKEY: id, REVISION: newId() })
        .where("ID", "=", id)
        .execute();
      write.commitEvent(actor, "DELETE_DATASET");
      return { ...write.entry.dataset, archived: true };
    });
  }

  /** Takes an archived dataset back into use; under a new name, if its own has been taken since. */
  restore(actor: Actor, id: string, name?: string): Promise<Dataset> {
    return this.writer.manage(actor, id, { archived: true }, async (write) => {
      const { dataset: stored } = write.entry;
      if (!stored.archived) return stored;
      const renamed =
        name !== undefined && name !== stored.name ? { name, revision: stored.revision + 1 } : {};
      const dataset = validDefinition({ ...stored, ...renamed, archived: false });
      await activate(write.tx, actor.site, dataset);
      write.commitEvent(actor, "RESTORE_DATASET");
      return dataset;
    });
  }

  /** Drops an archived dataset's table for good, and blanks its values in the audit trail. `confirm` is the table's name. */
  purge(actor: Actor, id: string, confirm: string): Promise<void> {
    const purge = this.writer.manage(actor, id, { archived: true }, async (write) => {
      const { dataset } = write.entry;
      if (!dataset.archived)
        throw invalidInput([{ message: `"${dataset.name}" is in use. Archive it first.` }]);
      if (confirm !== dataset.table) {
        const message = `To purge "${dataset.name}" for good, confirm with its table's name, ${dataset.table}.`;
        throw invalidInput([{ message }]);
      }
      write.commitEvent(actor, "PURGE_DATASET");
      await write.log.flush();
      await note(write.tx, id, { kind: "purge" });
      await finishPurge(write.tx, id, dataset.table);
    });
    return this.changingTables(id, "ERR_DELETE_DATASET", purge);
  }

  /**
   * Reading every record takes long, and needs no lock. This does it for a change of type, and gives the state that it
   * read. Under the lock, only what has changed since is left to read.
   */
  private async assessAhead(
    actor: Actor,
    id: string,
    patch: DatasetPatch,
  ): Promise<DatasetState | undefined> {
    // One that is being changed just now is left out, so that the patch waits for its turn.
    const [state] = await this.database.read((db) => this.catalog.statesInUse(db, [id]));
    if (state?.entry.site !== actor.site) return undefined;
    demand(state.entry, actor, "manage");
    const alteration = planPatch(state.entry, patch);
    if (alteration.columns.setAside.length === 0) return undefined;
    await assess(this.database.readerOf(datasetScope(id)), state.entry, alteration, {
      through: state.head.lastChange,
    });
    return state;
  }

  private async changingTables<T>(id: string, failureCode: ErrorCode, change: Promise<T>): Promise<T> {
    try {
      return await change;
    } catch (error) {
      // If this fails too, the database is out of reach, and the next start settles it.
      if (!this.database.dialect.transactionalDdl)
        await settleDataset(this.database, id).catch(() => undefined);
      if (error instanceof DatabaseError && error.fault === "too-large") {
        throw new DatabaseError({ fault: "too-wide", vendorCode: error.vendorCode }, error.cause);
      }
      return failAs(failureCode)(error);
    }
  }
}
