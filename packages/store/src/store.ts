import { join } from "node:path";
import { Gate } from "./access/gate";
import { Groups } from "./accounts/groups";
import { SignInState } from "./accounts/sign-in-state";
import { Tokens } from "./accounts/tokens";
import { Users } from "./accounts/users";
import { Actions } from "./actions/actions";
import { actionListener } from "./actions/on-save";
import { Outbox } from "./actions/outbox";
import { AuditTrail } from "./audit/trail";
import { Catalog } from "./catalog/catalog";
import { Heads } from "./commits/heads";
import { DatasetWriter } from "./commits/writer";
import type { Database } from "./database/database";
import { Datasets } from "./datasets/datasets";
import { settlePending } from "./datasets/journal";
import { Drafts } from "./drafts/drafts";
import { pruneDrafts } from "./drafts/rows";
import { numberHistories } from "./migrations/006-histories";
import { migrate } from "./migrations/migrate";
import { openDatabase, sqliteFile } from "./open-database";
import { pruneAnswers } from "./records/idempotency";
import { Records } from "./records/records";
import { Reports } from "./reports/reports";
import { Rights } from "./rights/rights";

export const DEFAULT_DATA_DIR = "trexkit-data";

export interface StoreOptions {
  /** Holds trexkit.db, unless `database` is given. */
  dataDir?: string;
  /** `sqlite:PATH`, or a `postgres:`, `mysql:` or `mssql:` URL. */
  database?: string;
}

export interface Store {
  /** Advice about the database's own settings, for whoever runs the server. */
  warnings: string[];
  users: Users;
  groups: Groups;
  tokens: Tokens;
  rights: Rights;
  gate: Gate;
  signIns: SignInState;
  datasets: Datasets;
  records: Records;
  heads: Heads;
  drafts: Drafts;
  audit: AuditTrail;
  actions: Actions;
  outbox: Outbox;
  reports: Reports;
  /** Rejects when the database cannot be read. */
  ping(): Promise<void>;
  /** Deletes expired tokens, idempotency keys and drafts. */
  prune(): Promise<void>;
  close(): Promise<void>;
}

function databaseUrl({ database, dataDir = DEFAULT_DATA_DIR }: StoreOptions): string {
  return database ?? `sqlite:${join(dataDir, "trexkit.db")}`;
}

/** Undefined for a database server. */
export const storeFile = (options: StoreOptions): string | undefined => sqliteFile(databaseUrl(options));

/** Writes a consistent copy of a SQLite store, which may be in use. */
export async function backUpStore(
  options: StoreOptions,
  out: string,
  { replace = false } = {},
): Promise<void> {
  const file = storeFile(options);
  if (!file) {
    const tools = "pg_dump, mysqldump --single-transaction or BACKUP DATABASE";
    throw new Error(`Only a SQLite database is backed up here. Use the database's own tool: ${tools}.`);
  }
  (await import("./database/sqlite/backup")).backUpSqlite(file, out, { replace });
}

/** Opens the database, creating it and bringing its tables up to date as needed. */
export async function openStore(options: StoreOptions = {}): Promise<Store> {
  return storeOn(await openDatabase(databaseUrl(options)));
}

/** Closes the database if it cannot be brought up to date. */
export async function storeOn(database: Database): Promise<Store> {
  try {
    await migrate(database);
    await settlePending(database);
    await numberHistories(database);
  } catch (error) {
    await database.close();
    throw error;
  }
  const catalog = new Catalog(database.dialect);
  const writer = new DatasetWriter(database, catalog);
  const gate = new Gate(database, catalog);
  const tokens = new Tokens(database);
  const signIns = new SignInState(database);
  const records = new Records(database, catalog, writer, actionListener);
  return {
    warnings: database.warnings,
    signIns,
    users: new Users(database),
    groups: new Groups(database),
    tokens,
    gate,
    rights: new Rights(database, catalog, writer),
    datasets: new Datasets(database, catalog, writer),
    records,
    heads: new Heads(database, catalog),
    drafts: new Drafts(database, gate),
    actions: new Actions(database, catalog, writer),
    outbox: new Outbox(database, catalog),
    audit: new AuditTrail(database),
    reports: new Reports(database, catalog, records),
    async ping(): Promise<void> {
      await database.read((db) => db.selectFrom("trexkit_migration").select("VERSION").execute());
    },
    async prune(): Promise<void> {
      await tokens.prune();
      await signIns.prune();
      await database.write("expired", pruneAnswers);
      await database.write("expired", pruneDrafts);
    },
    close: () => database.close(),
  };
}
