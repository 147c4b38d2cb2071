import type pg from "pg";
import { digest } from "../../core/ids";
import { type Scope, SHORT_WRITE_MS } from "../database";
import { LOCK_TIMEOUT_MS, resultsOf, type Session, type Statement, TABLE_TIMEOUT_MS } from "../engine";
import { copyRows } from "./copy";
import { type PreparedStatements, runPipeline } from "./pipeline";

/** A write to several datasets gives up this quickly, since all of them wait with it. */
const SHORT_WRITE = { lock_timeout: 20, statement_timeout: SHORT_WRITE_MS };

/** A connection, and how statements must be sent on it. */
export interface Link {
  client: pg.PoolClient;
  /** Absent behind a pooler, where each transaction may get another connection to the database. */
  prepared?: PreparedStatements;
  /** Behind a pooler, the settings that each transaction must make for itself. */
  settings?: Statement;
}

/** The settings last until the transaction ends. */
function setLocally(settings: Record<string, string | number>): Statement {
  const calls = Object.entries(settings).map(([name, value]) => `set_config('${name}', '${value}', true)`);
  return { text: `select ${calls.join(", ")}`, repeats: "write" };
}

// A prepared look-up keeps its plan, and one made while the table was small would go on reading all of it. Other
// statements run a company's triggers and procedures, and so get the planner as it was.
const BEFORE_LOOK_UPS = setLocally({ enable_seqscan: "off", plan_cache_mode: "force_generic_plan" });
const AFTER_LOOK_UPS: Statement = {
  text: "select set_config('enable_seqscan', null, true), set_config('plan_cache_mode', null, true)",
  repeats: "write",
};

/** The schema's lock has the number that every release gives it, so that no older server writes during a migration. */
export function lockNumber(schema: string, scope: Scope): string {
  const name = scope === "schema" ? `trexkit ${schema}` : `trexkit ${schema}\n${scope}`;
  return String(BigInt(`0x${digest(name).slice(0, 15)}`));
}

export function lockFree(schema: string, scopes: readonly Scope[]): Statement {
  return {
    text: `${setLocally(SHORT_WRITE).text}, pg_try_advisory_xact_lock(number) as held from unnest($1::bigint[]) as number`,
    values: [`{${scopes.map((scope) => lockNumber(schema, scope))}}`],
    repeats: "write",
  };
}

export function sessionOf({ client, prepared, settings }: Link, schema: string): Session {
  let inTransaction = false;
  /** Whether the planner is set for look-ups. That lasts until the transaction ends. */
  let lookingUp = false;
  /** A transaction's first statements wait here for the next one, to share its round trip. */
  let opening: Statement[] = [];

  const run: Session["run"] = async (statements) => {
    const all = inTransaction ? opening : settings ? [settings] : [];
    opening = [];
    const places: number[] = [];
    for (const statement of statements) {
      if (prepared && lookingUp !== (statement.repeats === "look-up")) {
        lookingUp = !lookingUp;
        all.push(lookingUp ? BEFORE_LOOK_UPS : AFTER_LOOK_UPS);
      }
      places.push(all.push(statement) - 1);
    }
    lookingUp &&= inTransaction;
    const { results, error } = await runPipeline(client, all, prepared);
    return { results: places.flatMap((place) => results[place] ?? []), error };
  };
  const execute = async (...statements: Statement[]): Promise<unknown[] | undefined> =>
    resultsOf(await run(statements)).at(-1)?.rows;

  return {
    run,
    async copyRows(table, columns, rows) {
      if (lookingUp || opening.length > 0) await execute({ text: "select 1" });
      await copyRows(client, table, columns, rows);
    },
    async begin(purpose) {
      inTransaction = true;
      // At a stricter level a write would see the data as it was before its lock was granted.
      const level = purpose === "write" ? "read committed" : "repeatable read read only";
      opening = [{ text: `begin isolation level ${level}` }, ...(settings ? [settings] : [])];
    },
    async lock(scope) {
      await execute(
        setLocally({ lock_timeout: LOCK_TIMEOUT_MS }),
        { text: "select pg_advisory_xact_lock($1)", values: [lockNumber(schema, scope)], repeats: "write" },
        setLocally({ lock_timeout: TABLE_TIMEOUT_MS }),
      );
    },
    async end(outcome) {
      // A failed transaction takes nothing but its end. A commit runs deferred triggers, and so restores the planner.
      if (outcome === "rollback") lookingUp = false;
      await execute({ text: outcome });
    },
    release: (broken) => client.release(broken),
  };
}
