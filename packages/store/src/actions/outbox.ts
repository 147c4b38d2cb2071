import type { ActionDefinition, Dataset, SavedChange } from "@trexkit/contract";
import type { ExpressionBuilder, ExpressionWrapper, SqlBool } from "kysely";
import type { Catalog } from "../catalog/catalog";
import { newId } from "../core/ids";
import { type Database, datasetScope, type Transaction } from "../database/database";
import type { Tables } from "../database/tables";
import { type ChangeRef, readChanges } from "./changes";
import { CHANGES_A_DELIVERY } from "./on-save";
import { callProcedure } from "./procedure";
import { type ActionRow, carriesChanges, dropDelivered, setRow, timeIn, unpack } from "./rows";

/** One run of an action, which no other server starts while the lease lasts. */
export interface Delivery {
  actionId: string;
  lease: string;
  site: string;
  dataset: Dataset;
  definition: ActionDefinition;
  secret: string | null;
  configKey: string | null;
  /** It covers the changes after the `from`th, up to the `through`th. A retry has the same two. */
  from: number;
  through: number;
  /** Failed attempts so far. */
  failures: number;
}

export type Outcome = { result: string } | { error: string; retryInMs: number };

type Where = ExpressionBuilder<Tables, "trexkit_action">;

/** An archived dataset's actions wait until it is restored. */
function isDue(where: Where): ExpressionWrapper<Tables, "trexkit_action", SqlBool> {
  const now = timeIn(0);
  const inUse = where
    .selectFrom("widget_config")
    .select("ID")
    .where("ISACTIVE", "=", 1)
    .where("PENDING", "is", null);
  return where.and([
    where("ENABLED", "=", 1),
    where.or([where("LEASE", "is", null).and("DUE_UTC", "<=", now), where("LEASE_UTC", "<=", now)]),
    where("WIDGETCONFIGURATION_ID", "in", inUse),
  ]);
}

async function endOfDelivery({ db }: Transaction, row: ActionRow): Promise<number> {
  if (!carriesChanges(unpack(row.DEFINITION))) return row.QUEUED;
  if (row.THROUGH !== null && row.THROUGH > row.DONE) return row.THROUGH;
  const last = await db
    .selectFrom("trexkit_outbox")
    .select("SEQ")
    .where("ACTION_ID", "=", row.ID)
    .where("SEQ", "<=", row.DONE + CHANGES_A_DELIVERY)
    .orderBy("SEQ", "desc")
    .limit(1)
    .executeTakeFirst();
  return last?.SEQ ?? row.QUEUED;
}

/** What saves have left to be done. A change is delivered at least once, and in the order of saving. */
export class Outbox {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
  ) {}

  /** The ids of the actions to run now, longest waiting first. It only reads. */
  async due(): Promise<string[]> {
    const rows = await this.database.read((db) =>
      db.selectFrom("trexkit_action").select("ID").where(isDue).orderBy("DUE_UTC").execute(),
    );
    return rows.map(({ ID }) => ID);
  }

  /** Gives nothing if another server came first. */
  async claim(actionId: string, leaseMs: number): Promise<Delivery | undefined> {
    const action = await this.database.read((db) =>
      db
        .selectFrom("trexkit_action")
        .select("WIDGETCONFIGURATION_ID")
        .where("ID", "=", actionId)
        .executeTakeFirst(),
    );
    if (!action) return undefined;
    return this.database.write(datasetScope(action.WIDGETCONFIGURATION_ID), async (tx) => {
      const { db } = tx;
      const row = await db
        .selectFrom("trexkit_action")
        .selectAll()
        .where("ID", "=", actionId)
        .where(isDue)
        .executeTakeFirst();
      if (!row) return undefined;
      const { SITE: site } = await db
        .selectFrom("widget_config")
        .select("SITE")
        .where("ID", "=", row.WIDGETCONFIGURATION_ID)
        .executeTakeFirstOrThrow();
      const lease = newId();
      const through = await endOfDelivery(tx, row);
      const held = { LEASE: lease, LEASE_UTC: timeIn(leaseMs), RUN_UTC: timeIn(0) };
      await setRow(tx, actionId, { ...held, THROUGH: through, DUE_UTC: null });
      return {
        actionId,
        lease,
        site,
        dataset: (await this.catalog.get(db, site, row.WIDGETCONFIGURATION_ID)).dataset,
        definition: unpack<ActionDefinition>(row.DEFINITION),
        secret: row.SECRET,
        configKey: row.CONFIGKEY,
        from: row.DONE,
        through,
        failures: row.FAILURES,
      };
    });
  }

  /** False when the lease has gone to another server, or the action has been removed. 0 hands the run back. */
  renew(delivery: Delivery, leaseMs: number): Promise<boolean> {
    return this.whileHeld(delivery, (tx, { ID }) => setRow(tx, ID, { LEASE_UTC: timeIn(leaseMs) }));
  }

  changes({ actionId, site, dataset, through }: Delivery): Promise<SavedChange[]> {
    return this.database.read(async (db) => {
      const rows = await db
        .selectFrom("trexkit_outbox")
        .select("CHANGES")
        .where("ACTION_ID", "=", actionId)
        .where("SEQ", "<=", through)
        .orderBy("SEQ")
        .execute();
      // The fields as they were at the claim, which is how the delivery's dataset names them.
      const entry = await this.catalog.get(db, site, dataset.id);
      return readChanges(
        this.database.readerOf(datasetScope(dataset.id)),
        entry.dataset === dataset ? entry : { ...entry, dataset, removed: [] },
        rows.flatMap(({ CHANGES }) => unpack<ChangeRef[]>(CHANGES)),
      );
    });
  }

  /** Outside the dataset's lock, so saves go on meanwhile. Each call commits by itself. Gives their count. */
  async callProcedure(delivery: Delivery, signal?: AbortSignal): Promise<number> {
    const { site, dataset, definition: action } = delivery;
    if (action.type !== "procedure") throw new Error(`"${action.name}" is not a procedure.`);
    const changes = await this.changes(delivery);
    const reader = this.database.readerOf(datasetScope(dataset.id));
    return callProcedure({ reader, site, dataset, action, signal }, changes);
  }

  async finish(delivery: Delivery, outcome: Outcome): Promise<void> {
    const { through } = delivery;
    await this.whileHeld(delivery, async (tx, { ID, QUEUED, DUE_UTC, FAILURES, DEFINITION }) => {
      const free = { LEASE: null, LEASE_UTC: null };
      if ("error" in outcome) {
        const retry = { DUE_UTC: timeIn(outcome.retryInMs), FAILURES: FAILURES + 1 };
        return setRow(tx, ID, { ...free, ...retry, LASTERROR: outcome.error });
      }
      await dropDelivered(tx, ID, through);
      const backlog = carriesChanges(unpack(DEFINITION)) && QUEUED - through >= CHANGES_A_DELIVERY;
      await setRow(tx, ID, {
        ...free,
        DONE: through,
        THROUGH: null,
        DUE_UTC: backlog || (QUEUED > through && DUE_UTC === null) ? timeIn(0) : DUE_UTC,
        FAILURES: 0,
        SUCCESS_UTC: timeIn(0),
        LASTRESULT: outcome.result,
        LASTERROR: null,
      });
    });
  }

  private whileHeld(
    { actionId, lease, dataset }: Delivery,
    work: (tx: Transaction, row: ActionRow) => Promise<void>,
  ): Promise<boolean> {
    return this.database.write(datasetScope(dataset.id), async (tx) => {
      const row = await tx.db
        .selectFrom("trexkit_action")
        .selectAll()
        .where("ID", "=", actionId)
        .where("LEASE", "=", lease)
        .executeTakeFirst();
      if (row) await work(tx, row);
      return row !== undefined;
    });
  }
}
