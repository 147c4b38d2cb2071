import { PostgresAdapter, PostgresQueryCompiler } from "kysely";
import pg from "pg";
import { StoreError } from "../../core/errors";
import type { Address } from "../address";
import { type Engine, LOCK_TIMEOUT_MS, resultsOf, type Statement } from "../engine";
import { type Diagnosis, diagnose } from "../faults";
import { quote } from "../sql-text";
import { inserts, updates } from "./bulk";
import { postgresDialect } from "./dialect";
import { postgresOptions } from "./options";
import { PreparedStatements, runPipeline } from "./pipeline";
import { type Link, lockFree, lockNumber, sessionOf } from "./session";

const FAULTS = {
  unreachable: /^(08...|57P0.|53300|25P03)$/,
  busy: /^(55P03|40001|40P01|57014)$/,
  full: /^53100$/,
  denied: /^(28...|42501|25006|58030|3D000)$/,
  "bad-text": /^(22021|22P05)$/,
  "too-large": /^(54000|54011)$/,
};

function diagnoseError(error: unknown): Diagnosis {
  if (error instanceof pg.DatabaseError) return diagnose(error.code ?? "", FAULTS);
  return { fault: "unreachable", vendorCode: (error as NodeJS.ErrnoException).code ?? "" };
}

/** The server's own defaults must not change what is read, nor let a commit be acknowledged before it is on disk. */
function settingsStatement(schema: string | undefined, local: boolean): Statement {
  const settings = {
    client_encoding: "'UTF8'",
    datestyle: "'ISO, YMD'",
    extra_float_digits: "'3'",
    lock_timeout: `'${LOCK_TIMEOUT_MS}'`,
    idle_in_transaction_session_timeout: `'${LOCK_TIMEOUT_MS}'`,
    synchronous_commit: "regexp_replace(current_setting('synchronous_commit'), '^off$', 'on')",
    ...(schema !== undefined && { search_path: "$1" }),
  };
  const calls = Object.entries(settings).map(([name, value]) => `set_config('${name}', ${value}, ${local})`);
  return { text: `select ${calls.join(", ")}`, values: schema === undefined ? [] : [quote(schema)] };
}

/** A pooler greets its client with a made-up process id. */
async function isPooled(client: pg.PoolClient): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>("select pg_backend_pid() as pid");
  return rows[0]?.pid !== (client as { processID?: number }).processID;
}

/** Checks the database, creates the schema if it is missing, and gives its name. */
async function prepareSchema({ client, settings }: Link, wanted: string | undefined): Promise<string> {
  const run = async (...texts: string[]): Promise<unknown> => {
    const statements = [...(settings ? [settings] : []), ...texts.map((text) => ({ text }))];
    return resultsOf(await runPipeline(client, statements)).at(-1)?.rows[0];
  };
  const { schema, encoding } = (await run(
    "select current_schema() as schema, current_setting('server_encoding') as encoding",
  )) as { schema: string | null; encoding: string };
  if (encoding !== "UTF8") throw new Error(`its encoding is ${encoding}, and only UTF8 holds every text`);
  if (schema !== null) return schema;
  if (wanted === undefined) throw new Error("the account has no schema; name one with ?schema=NAME");
  await run(
    `select pg_advisory_xact_lock(${lockNumber(wanted, "schema")})`,
    `create schema if not exists ${quote(wanted)}`,
  ).catch((error: unknown) => {
    if (diagnoseError(error).fault !== "denied") throw error;
    const text = `The schema ${quote(wanted)} is missing or closed to this account, which may not create it. Have an admin run: create schema ${quote(wanted)} authorization ACCOUNT`;
    throw new StoreError("unavailable", "ERR_CONNECT_OUT", text, undefined, { cause: error });
  });
  return wanted;
}

export async function postgresEngine(address: Address): Promise<Engine> {
  const options = postgresOptions(address);
  const pool = new pg.Pool(options.pool);
  // A lost connection also fails its statement, if it has one, and leaves the pool. Unheard, the event ends the process.
  const ignore = (): void => {};
  pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));

  async function setUp(client: pg.PoolClient): Promise<Link> {
    const pooled = options.pooled ?? (await isPooled(client));
    const settings = settingsStatement(options.schema, pooled);
    if (pooled) return { client, settings };
    resultsOf(await runPipeline(client, [settings]));
    return { client, prepared: new PreparedStatements() };
  }

  const links = new WeakMap<pg.PoolClient, Link>();
  async function borrow(): Promise<Link> {
    const client = await pool.connect();
    const link =
      links.get(client) ??
      (await setUp(client).catch((error) => {
        client.release(true);
        throw error;
      }));
    links.set(client, link);
    return link;
  }

  try {
    const first = await borrow();
    const schema = await prepareSchema(first, options.schema).finally(() => first.client.release());
    return {
      dialect: postgresDialect,
      adapter: new PostgresAdapter(),
      compiler: new PostgresQueryCompiler(),
      lockFree: (scopes) => lockFree(schema, scopes),
      acquire: async () => sessionOf(await borrow(), schema),
      inserts,
      updates,
      diagnose: diagnoseError,
      close: () => pool.end(),
    };
  } catch (error) {
    await pool.end();
    throw error;
  }
}
