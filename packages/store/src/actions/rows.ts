import type { Action, ActionDefinition, ActionState, Dataset, ProcedureArgument } from "@trexkit/contract";
import { DEFAULT_DELAY_SECONDS } from "@trexkit/dataset";
import type { DatasetEntry } from "../catalog/catalog";
import { invalidInput } from "../core/errors";
import { fromSqlTime, toSqlTime } from "../core/time";
import type { Transaction } from "../database/database";
import type { Queries } from "../database/dialect";

export interface ActionRow {
  ID: string;
  WIDGETCONFIGURATION_ID: string;
  /** `{version: 1, value}`. It has no secret, and names fields by their ids, which outlast a rename. */
  DEFINITION: string;
  SECRET: string | null;
  /** Identifies its entry in the settings file, if it has one. */
  CONFIGKEY: string | null;
  ENABLED: 0 | 1;
  /** How many changes it has been given so far, and how many of those it has delivered. */
  QUEUED: number;
  DONE: number;
  /** Where the delivery in hand ends, so that a retry sends the same message. */
  THROUGH: number | null;
  DUE_UTC: string | null;
  /** Identifies the run that holds it until LEASE_UTC. A lease that has lapsed marks a run that never ended. */
  LEASE: string | null;
  LEASE_UTC: string | null;
  FAILURES: number;
  RUN_UTC: string | null;
  SUCCESS_UTC: string | null;
  LASTRESULT: string | null;
  LASTERROR: string | null;
}

declare module "../database/tables" {
  interface Tables {
    trexkit_action: ActionRow;
    /** SEQ is the action's QUEUED after these changes. CHANGES is `{version: 1, value: ChangeRef[]}`. */
    trexkit_outbox: { ACTION_ID: string; SEQ: number; CHANGES: string };
  }
}

export const pack = (value: unknown): string => JSON.stringify({ version: 1, value });
export const unpack = <T>(text: string): T => (JSON.parse(text) as { value: T }).value;

export const timeIn = (milliseconds: number): string => toSqlTime(new Date(Date.now() + milliseconds));

export const delayOf = ({ type, delaySeconds }: ActionDefinition): number =>
  (delaySeconds ?? DEFAULT_DELAY_SECONDS[type]) * 1_000;

/** Files and extracts are made from the table as it stands, so they need only know that it has changed. */
export const carriesChanges = ({ type }: ActionDefinition): boolean =>
  type === "webhook" || type === "procedure";

function mapFields(definition: ActionDefinition, convert: (field: string) => string): ActionDefinition {
  if (definition.type !== "procedure" || !definition.arguments) return definition;
  const map = (argument: ProcedureArgument): ProcedureArgument =>
    "field" in argument ? { field: convert(argument.field) } : argument;
  return { ...definition, arguments: definition.arguments.map(map) };
}

export function storedDefinition(definition: ActionDefinition, { name, keys, fields }: Dataset): string {
  const all = [...keys, ...fields];
  const stored = mapFields(definition, (field) => {
    const found = all.find((candidate) => candidate.name === field);
    if (found) return found.id;
    const message = `"${name}" has no key or field named "${field}". It has ${all.map((other) => `"${other.name}"`).join(", ")}.`;
    throw invalidInput([{ field, message }]);
  });
  return pack({ ...stored, secret: undefined });
}

export function toAction(row: ActionRow, { dataset, removed }: DatasetEntry): Action {
  const all = [...dataset.keys, ...dataset.fields, ...removed];
  const instant = (time: string | null): string | null => time && fromSqlTime(time);
  return {
    id: row.ID,
    datasetId: dataset.id,
    source: row.CONFIGKEY === null ? "api" : "config",
    definition: mapFields(unpack(row.DEFINITION), (id) => all.find((field) => field.id === id)?.name ?? id),
    state: {
      status: statusOf(row),
      pending: row.QUEUED - row.DONE,
      failures: row.FAILURES,
      nextRunAt: row.ENABLED ? instant(row.DUE_UTC) : null,
      lastRunAt: instant(row.RUN_UTC),
      lastSuccessAt: instant(row.SUCCESS_UTC),
      lastResult: row.LASTRESULT,
      lastError: row.LASTERROR,
    },
  };
}

function statusOf({ ENABLED, LEASE_UTC, DUE_UTC, FAILURES }: ActionRow): ActionState["status"] {
  if (LEASE_UTC !== null && LEASE_UTC > timeIn(0)) return "running";
  if (!ENABLED) return "off";
  if (FAILURES > 0) return "retrying";
  return DUE_UTC === null && LEASE_UTC === null ? "idle" : "waiting";
}

/** In the order they were made. */
export function rowsOf(db: Queries, datasetId: string): Promise<ActionRow[]> {
  return db
    .selectFrom("trexkit_action")
    .selectAll()
    .where("WIDGETCONFIGURATION_ID", "=", datasetId)
    .orderBy("ID")
    .execute();
}

export async function setRow({ db }: Transaction, id: string, values: Partial<ActionRow>): Promise<void> {
  await db.updateTable("trexkit_action").set(values).where("ID", "=", id).execute();
}

export async function dropDelivered({ db }: Transaction, id: string, through: number): Promise<void> {
  await db.deleteFrom("trexkit_outbox").where("ACTION_ID", "=", id).where("SEQ", "<=", through).execute();
}

export async function deleteRow(tx: Transaction, { ID, QUEUED }: ActionRow): Promise<void> {
  await dropDelivered(tx, ID, QUEUED);
  await tx.db.deleteFrom("trexkit_action").where("ID", "=", ID).execute();
}

export async function deleteActions(tx: Transaction, datasetId: string): Promise<void> {
  for (const row of await rowsOf(tx.db, datasetId)) await deleteRow(tx, row);
}

/** A change of the dataset's fields changes its files too. */
export async function renewFiles(tx: Transaction, datasetId: string): Promise<void> {
  for (const { ID, DEFINITION, DUE_UTC } of await rowsOf(tx.db, datasetId)) {
    const definition = unpack<ActionDefinition>(DEFINITION);
    if (definition.type === "file") await setRow(tx, ID, { DUE_UTC: DUE_UTC ?? timeIn(delayOf(definition)) });
  }
}
