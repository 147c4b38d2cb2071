import type { Action, ActionDefinition } from "@trexkit/contract";
import { runsDuringWrite } from "@trexkit/dataset";
import type { Catalog } from "../catalog/catalog";
import type { DatasetWrite } from "../commits/dataset-write";
import type { DatasetWriter } from "../commits/writer";
import type { Actor } from "../core/actor";
import { invalidInput, StoreError } from "../core/errors";
import { nameKey, newId } from "../core/ids";
import type { Database, Transaction } from "../database/database";
import {
  type ActionRow,
  deleteRow,
  dropDelivered,
  rowsOf,
  setRow,
  storedDefinition,
  timeIn,
  toAction,
  unpack,
} from "./rows";

export const MAX_ACTIONS = 20;

/** An action's dataset and id. With `configKey`, the caller speaks for that entry of the settings file. */
export interface ActionTarget {
  datasetId: string;
  id: string;
  configKey?: string;
}

const refuse = (message: string): StoreError => invalidInput([{ message }]);
const secretOf = (definition: ActionDefinition): string | undefined =>
  definition.type === "webhook" ? definition.secret : undefined;

/** Also ends the lease, so that a run in progress does not write its outcome over this. */
async function dropPending(tx: Transaction, { ID, QUEUED }: ActionRow): Promise<void> {
  await dropDelivered(tx, ID, QUEUED);
  const cleared = { THROUGH: null, DUE_UTC: null, LEASE: null, LEASE_UTC: null, LASTERROR: null };
  await setRow(tx, ID, { ...cleared, DONE: QUEUED, FAILURES: 0 });
}

async function checkBesideOthers(
  tx: Transaction,
  { datasetId, id }: ActionTarget,
  definition: ActionDefinition,
): Promise<void> {
  if (definition.type === "procedure" && !tx.dialect.procedures) {
    throw refuse("SQLite has no stored procedures. They need PostgreSQL, MySQL or SQL Server.");
  }
  // A file's path must differ from those of all datasets.
  await tx.lock("actions");
  const rows = await tx.db.selectFrom("trexkit_action").selectAll().where("ID", "!=", id).execute();
  let siblings = 0;
  for (const row of rows) {
    const other = unpack<ActionDefinition>(row.DEFINITION);
    if (
      other.type === "file" &&
      definition.type === "file" &&
      nameKey("", other.path) === nameKey("", definition.path)
    ) {
      throw refuse(`Another action already writes ${definition.path}. Choose another name.`);
    }
    if (row.WIDGETCONFIGURATION_ID !== datasetId) continue;
    if (nameKey("", other.name) === nameKey("", definition.name)) {
      throw refuse(`This dataset already has an action named "${other.name}". Choose another name.`);
    }
    if (++siblings >= MAX_ACTIONS) throw refuse(`A dataset takes ${MAX_ACTIONS} actions. Remove one first.`);
  }
}

function checkSource({ CONFIGKEY }: ActionRow, { configKey }: ActionTarget): void {
  if (CONFIGKEY === (configKey ?? null)) return;
  const message =
    "This action is set in the server's settings file. Change it there, and restart the server.";
  throw new StoreError("conflict", "ERR_ACTION_IN_CONFIG", message);
}

/** The actions' definitions and states. What a server's settings allow is for that server to check. */
export class Actions {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly writer: DatasetWriter,
  ) {}

  get supportsProcedures(): boolean {
    return this.database.dialect.procedures !== undefined;
  }

  /** One dataset's, or those of all the site's datasets that are in use. */
  list(site: string, datasetId?: string): Promise<Action[]> {
    return this.database.read(async (db) => {
      const entries =
        datasetId === undefined
          ? await this.catalog.list(db, site)
          : [await this.catalog.get(db, site, datasetId, { archived: true })];
      const byId = new Map(entries.map((entry) => [entry.dataset.id, entry]));
      const rows = await db.selectFrom("trexkit_action").selectAll().orderBy("ID").execute();
      return rows.flatMap((row) => {
        const entry = byId.get(row.WIDGETCONFIGURATION_ID);
        return entry ? [toAction(row, entry)] : [];
      });
    });
  }

  /** Those that came from a settings file, on all sites. */
  configured(): Promise<(Required<ActionTarget> & { site: string })[]> {
    return this.database.read((db) =>
      db
        .selectFrom("trexkit_action as action")
        .innerJoin("widget_config as config", "config.ID", "action.WIDGETCONFIGURATION_ID")
        .select(["action.ID as id", "config.ID as datasetId", "SITE as site", "CONFIGKEY as configKey"])
        .where("CONFIGKEY", "is not", null)
        .$narrowType<{ configKey: string }>()
        .execute(),
    );
  }

  /** A file is due at once, so that it exists before the first save. */
  create(actor: Actor, datasetId: string, definition: ActionDefinition, configKey?: string): Promise<Action> {
    return this.writer.write(actor, datasetId, async (write) => {
      const { tx, entry } = write;
      const id = newId();
      await checkBesideOthers(tx, { datasetId, id }, definition);
      const row = {
        ID: id,
        WIDGETCONFIGURATION_ID: datasetId,
        DEFINITION: storedDefinition(definition, entry.dataset),
        SECRET: secretOf(definition) ?? null,
        CONFIGKEY: configKey ?? null,
        ENABLED: definition.enabled === false ? 0 : 1,
        DUE_UTC: definition.type === "file" ? timeIn(0) : null,
      } as const;
      await tx.db
        .insertInto("trexkit_action")
        .values({ ...row, QUEUED: 0, DONE: 0, FAILURES: 0 })
        .execute();
      await this.publish(write, actor, "addAction", definition.name);
      return toAction(await this.row(tx, { datasetId, id }), entry);
    });
  }

  /** Pending changes stay, and a failing action is tried again at once. */
  update(actor: Actor, target: ActionTarget, definition: ActionDefinition): Promise<Action> {
    return this.change(actor, target, async (write, row) => {
      const { tx, entry } = write;
      checkSource(row, target);
      const { type } = unpack<ActionDefinition>(row.DEFINITION);
      if (type !== definition.type)
        throw refuse(`This is a ${type} action, and stays one. Add another instead.`);
      const DEFINITION = storedDefinition(definition, entry.dataset);
      const SECRET = secretOf(definition) ?? row.SECRET;
      if (DEFINITION === row.DEFINITION && SECRET === row.SECRET) return;
      await checkBesideOthers(tx, target, definition);
      const DUE_UTC = type === "file" || row.FAILURES > 0 ? timeIn(0) : row.DUE_UTC;
      await setRow(tx, row.ID, {
        DEFINITION,
        SECRET,
        DUE_UTC,
        ENABLED: definition.enabled === false ? 0 : 1,
      });
      if (runsDuringWrite(definition)) await dropPending(tx, row);
      await this.publish(write, actor, "changeAction", definition.name);
    });
  }

  /** Its pending changes go with it. A file that it wrote stays. */
  async remove(actor: Actor, target: ActionTarget): Promise<void> {
    const remove = async (write: DatasetWrite): Promise<void> => {
      const row = await this.row(write.tx, target);
      checkSource(row, target);
      await deleteRow(write.tx, row);
      await this.publish(write, actor, "removeAction", unpack<ActionDefinition>(row.DEFINITION).name);
    };
    await this.writer.write(actor, target.datasetId, remove, { archived: true });
  }

  runNow(actor: Actor, target: ActionTarget): Promise<Action> {
    return this.change(actor, target, async ({ tx, entry: { dataset } }, row) => {
      if (runsDuringWrite(unpack(row.DEFINITION))) throw refuse("This action runs only as part of a save.");
      if (!row.ENABLED) throw refuse("This action is turned off. Turn it on first.");
      if (dataset.archived) throw refuse(`"${dataset.name}" has been archived. Restore it first.`);
      await setRow(tx, row.ID, { DUE_UTC: timeIn(0) });
    });
  }

  discard(actor: Actor, target: ActionTarget): Promise<Action> {
    return this.change(actor, target, async (write, row) => {
      const { tx, entry } = write;
      if (toAction(row, entry).state.status === "running") {
        throw new StoreError(
          "conflict",
          "ERR_ACTION_RUNNING",
          "This action is running. Try again when it has ended.",
        );
      }
      await dropPending(tx, row);
      await this.publish(write, actor, "discardPending", unpack<ActionDefinition>(row.DEFINITION).name);
    });
  }

  private change(
    actor: Actor,
    target: ActionTarget,
    work: (write: DatasetWrite, row: ActionRow) => Promise<void>,
  ): Promise<Action> {
    const change = async (write: DatasetWrite): Promise<Action> => {
      await work(write, await this.row(write.tx, target));
      return toAction(await this.row(write.tx, target), write.entry);
    };
    return this.writer.write(actor, target.datasetId, change, { archived: true });
  }

  private async row(tx: Transaction, { datasetId, id }: ActionTarget): Promise<ActionRow> {
    const row = (await rowsOf(tx.db, datasetId)).find(({ ID }) => ID === id);
    if (row) return row;
    const message = `This dataset has no action with the id "${id}". List its actions to find it.`;
    throw new StoreError("not-found", "ERR_ACTION_NOT_FOUND", message);
  }

  /** The new revision makes every process read the dataset's actions again before its next save. */
  private async publish(write: DatasetWrite, actor: Actor, what: string, name: string): Promise<void> {
    await write.tx.db
      .updateTable("widget_config")
      .set({ REVISION: newId() })
      .where("ID", "=", write.entry.dataset.id)
      .execute();
    write.commitEvent(actor, "ALTER_DATASET", `${what}:${name}`);
  }
}
