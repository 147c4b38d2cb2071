import { StoreError } from "../core/errors";
import { stamp } from "../core/time";
import type { Database, Reader, Transaction } from "../database/database";
import { createTable } from "../database/ddl";
import { firstTables } from "./001-first-tables";
import { datasetChanges } from "./002-dataset-changes";
import { rights } from "./003-rights";
import { actions } from "./004-actions";
import { signInState } from "./005-sign-in-state";
import { commits } from "./006-commits";
import { drafts } from "./007-drafts";

/**
 * A migration's version is its place here, from 1. Append only: a released migration never changes.
 * On MySQL one that was interrupted runs again from its start, so change tables only through database/ddl.ts.
 */
const MIGRATIONS: ((tx: Transaction) => Promise<void>)[] = [
  // One a line.
  firstTables,
  datasetChanges,
  rights,
  actions,
  signInState,
  commits,
  drafts,
];

async function currentVersion({ db, dialect }: Reader): Promise<number> {
  if ((await dialect.columnNames(db, "trexkit_migration")).length === 0) return 0;
  const applied = await db.selectFrom("trexkit_migration").select("VERSION").execute();
  const current = Math.max(0, ...applied.map(({ VERSION }) => VERSION));
  if (current <= MIGRATIONS.length) return current;
  throw new StoreError(
    "unavailable",
    "ERR_CONNECT_OUT",
    `A newer Trexkit has upgraded this database to version ${current}; this one knows ${MIGRATIONS.length}. Upgrade Trexkit.`,
  );
}

export async function migrate(database: Database): Promise<void> {
  const { dialect } = database;
  // Most starts have nothing to do, and so wait for no write.
  if ((await database.read((db) => currentVersion({ db, dialect }))) === MIGRATIONS.length) return;
  await database.write("schema", async (tx) => {
    await createTable(tx, "trexkit_migration", {
      VERSION: { type: "integer", primary: true },
      APPLIED_UTC: { type: "timestamp" },
    });
    const current = await currentVersion(tx);
    for (const [index, migration] of MIGRATIONS.entries()) {
      if (index < current) continue;
      await migration(tx);
      await tx.db
        .insertInto("trexkit_migration")
        .values({ VERSION: index + 1, APPLIED_UTC: stamp().utc })
        .execute();
    }
  });
}
