import { MssqlAdapter } from "kysely";
import { digest } from "../../core/ids";
import { Turns } from "../../core/turns";
import type { Address } from "../address";
import { type Engine, LOCK_TIMEOUT_MS, oneByOne, POOL_SIZE, type Session, TABLE_TIMEOUT_MS } from "../engine";
import { type Diagnosis, diagnose } from "../faults";
import { inserts, updates } from "./bulk";
import { MssqlCompiler, mssqlDialect } from "./dialect";
import { type Link, openLink } from "./link";

const FAULTS = {
  unreachable: /^(596|6005|40197|40613)$/,
  busy: /^(1205|1222|40501|51222)$/,
  full: /^(1101|1105|9002|40544)$/,
  denied: /^(229|262|3906|3952|4060)$/,
  "too-large": /^(511|1701|1702)$/,
};

const BEGIN = {
  write: "begin transaction;",
  snapshot: "set transaction isolation level snapshot; begin transaction;",
};

const LOCK = `declare @granted int;
  exec @granted = sp_getapplock @Resource = @1, @LockMode = 'Exclusive', @LockOwner = 'Transaction', @LockTimeout = ${LOCK_TIMEOUT_MS};
  if @granted < 0 throw 51222, 'The write lock was not granted in time.', 1;`;

const END = {
  commit: "commit transaction; set transaction isolation level read committed;",
  rollback: "if @@trancount > 0 rollback transaction; set transaction isolation level read committed;",
};

function diagnoseError(error: unknown): Diagnosis {
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  const { number, code = "" } = first as { number?: number; code?: string };
  if (number !== undefined) return diagnose(String(number), FAULTS);
  return diagnose(code, {
    denied: /^ELOGIN$/,
    unreachable: /^E(SOCKET|CLOSE|CONNRESET|TIMEOUT|INVALIDSTATE)$/,
  });
}

function sessionOf(link: Link, release: Session["release"]): Session {
  return {
    run: oneByOne(({ text, values }) => link.run(text, values)),
    begin: async (purpose) => void (await link.run(BEGIN[purpose])),
    lock: async (scope) =>
      void (await link.run(LOCK, [scope === "schema" ? "trexkit" : `trexkit ${digest(scope)}`])),
    end: async (outcome) => void (await link.run(END[outcome])),
    release,
  };
}

/** Both settings are off in a new database, except on Azure, and only its admin may turn them on. */
async function checkSettings(link: Link): Promise<string[]> {
  const { rows } = await link.run(`select quotename(name) as name, snapshot_isolation_state as snapshots,
    is_read_committed_snapshot_on as versions from sys.databases where database_id = db_id()`);
  return (rows as { name: string; snapshots: number; versions: boolean }[]).flatMap(
    ({ name, snapshots, versions }) => {
      const remedy = `Have the database's admin run: ALTER DATABASE ${name} SET`;
      const warnings: string[] = [];
      if (snapshots !== 1) {
        warnings.push(
          `Previews of a change of fields fail without snapshot isolation. ${remedy} ALLOW_SNAPSHOT_ISOLATION ON`,
        );
      }
      if (!versions) {
        warnings.push(
          `Reads wait for writes, and so datasets for each other. ${remedy} READ_COMMITTED_SNAPSHOT ON WITH ROLLBACK IMMEDIATE`,
        );
      }
      return warnings;
    },
  );
}

export async function mssqlEngine(address: Address, open = openLink): Promise<Engine> {
  const places = new Turns(POOL_SIZE);
  const idle: Link[] = [];
  let closed = false;

  async function borrow(): Promise<Link> {
    for (let link = idle.pop(); link; link = idle.pop()) if (link.isOpen()) return link;
    const link = await open(address);
    await link.run(`set lock_timeout ${TABLE_TIMEOUT_MS};`).catch((error) => {
      link.close();
      throw error;
    });
    return link;
  }

  const first = await borrow();
  const warnings = await checkSettings(first).catch((error) => {
    first.close();
    throw error;
  });
  idle.push(first);
  return {
    warnings,
    inserts,
    updates,
    dialect: mssqlDialect,
    adapter: new MssqlAdapter(),
    compiler: new MssqlCompiler(),
    async acquire() {
      const leave = await places.take();
      const link = await borrow().catch((error) => {
        leave();
        throw error;
      });
      return sessionOf(link, (broken) => {
        if (broken || closed) link.close();
        else idle.push(link);
        leave();
      });
    },
    diagnose: diagnoseError,
    async close() {
      closed = true;
      for (const link of idle.splice(0)) link.close();
    },
  };
}
