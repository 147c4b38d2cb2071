import type { Dataset, ProcedureAction, ProcedureArgument, SavedChange, Value } from "@trexkit/contract";
import { ownValue } from "@trexkit/dataset";
import { type RawBuilder, sql } from "kysely";
import { StoreError } from "../core/errors";
import type { Reader } from "../database/database";
import type { Procedures } from "../database/dialect";
import { DatabaseError } from "../database/faults";

export interface ProcedureRun {
  reader: Reader;
  site: string;
  dataset: Dataset;
  /** As stored: it names fields by their ids. */
  action: ProcedureAction;
  /** Stops it between two calls. */
  signal?: AbortSignal;
}

const isOfOneChange = (argument: ProcedureArgument): boolean =>
  "field" in argument || ("context" in argument && ["op", "recordId", "version"].includes(argument.context));

export function callStatement(
  procedures: Procedures,
  procedure: string,
  values: Value[],
): RawBuilder<unknown> {
  const name = sql.id(...procedure.split("."));
  const bound = sql.join(values.map((value) => (typeof value === "boolean" ? Number(value) : value)));
  return procedures.call(name, bound);
}

function refusal(message: string, record?: number): StoreError {
  return new StoreError("invalid", "ERR_PROCEDURE_REFUSED", message, { problems: [{ record, message }] });
}

/** `changes` are those of the call; a call for one change has just that one. */
function argumentValue(
  { site, dataset, action }: ProcedureRun,
  argument: ProcedureArgument,
  changes: readonly SavedChange[],
): Value {
  const { op, id, version, values, username } = changes[0] as SavedChange;
  if ("value" in argument) return argument.value;
  if ("context" in argument) {
    if (argument.context === "changes") return JSON.stringify(changes);
    const facts = { site, dataset: dataset.name, table: dataset.table, username, op, recordId: id, version };
    return facts[argument.context];
  }
  const field = [...dataset.keys, ...dataset.fields].find((candidate) => candidate.id === argument.field);
  if (field) return ownValue(values, field.name) ?? null;
  throw refusal(
    `The action "${action.name}" needs a field that has been removed. Ask an admin to change it.`,
  );
}

/** Each run of changes by one user. */
function byUser(changes: readonly SavedChange[]): SavedChange[][] {
  const runs: SavedChange[][] = [];
  for (const change of changes) {
    const last = runs.at(-1);
    if (last?.[0]?.username === change.username) last.push(change);
    else runs.push([change]);
  }
  return runs;
}

/** Calls it once for each change if an argument is of one change, and else as seldom as it can. Gives the count. */
export async function callProcedure(run: ProcedureRun, changes: readonly SavedChange[]): Promise<number> {
  const { reader, action } = run;
  const { procedures } = reader.dialect;
  if (!procedures)
    throw refusal(`The action "${action.name}" needs stored procedures, which this database lacks.`);
  const list = action.arguments ?? [];
  const each = list.some(isOfOneChange);
  const namesUser = list.some((argument) => "context" in argument && argument.context === "username");
  const whole = changes.length > 0 ? [changes] : [];
  const calls = each ? changes.map((change) => [change]) : namesUser ? byUser(changes) : whole;
  for (const [index, part] of calls.entries()) {
    run.signal?.throwIfAborted();
    const values = list.map((argument) => argumentValue(run, argument, part));
    try {
      await callStatement(procedures, action.procedure, values).execute(reader.db);
    } catch (error) {
      if (!(error instanceof DatabaseError) || error.kind === "unavailable") throw error;
      const { message } = (
        error.cause instanceof AggregateError ? error.cause.errors[0] : error.cause
      ) as Error;
      const raised = procedures.raised.test(error.vendorCode);
      throw refusal(
        raised
          ? message
          : `The action "${action.name}" failed: ${message}. An admin must correct the procedure or turn the action off.`,
        each ? index : undefined,
      );
    }
  }
  return calls.length;
}
