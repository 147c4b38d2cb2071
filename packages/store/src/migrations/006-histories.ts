import { sql } from "kysely";
import { readEntry } from "../catalog/catalog";
import { parseSqlTime, toSqlTime } from "../core/time";
import { databaseTime } from "../database/clock";
import { type Database, datasetScope, type Transaction } from "../database/database";
import { type Queries, type SqlValue, untyped } from "../database/dialect";
import { ENDED, MADE, narrowColumns, ORDER } from "../sources/versioned/columns";
import { defineView, indexChanges } from "../sources/versioned/layout";
import { indexRuledKeys } from "../sources/versioned/row-rules";

// Numbers the history of datasets from before commits. Each dataset is one transaction, whose last step gives it a head;
// one that was interrupted has none, and starts again. Table changes, which on MySQL commit at once, can be repeated.

const PAGE_SIZE = 5_000;

interface OldRow {
  surrogateKey: string;
  RECORD_ID: string;
  RECORD_VERSION: number;
  ISACTIVE: number;
  TIMESTAMP_UTC: string;
  DEACTIVATED_UTC: string | null;
}

/** Pages of whole records, each oldest version first. Rows that no server has seen yet are left to be adopted. */
async function* pagesOfRecords(db: Queries, table: string): AsyncGenerator<OldRow[][]> {
  let unfinished: OldRow[] = [];
  for (let more = true; more; ) {
    const last = unfinished.at(-1);
    let select = untyped(db)
      .selectFrom(table)
      .select(["surrogateKey", "RECORD_ID", "RECORD_VERSION", "ISACTIVE", "TIMESTAMP_UTC", "DEACTIVATED_UTC"])
      // As a CASE, so that a planner without figures still follows the index on the other two.
      .where(
        sql<boolean>`case when ${sql.id("KEY_HASH")} is null or ${sql.id("RECORD_ID")} is null or ${sql.id("RECORD_VERSION")} is null then 0 else 1 end <> 0`,
      );
    if (last) {
      select = select
        .where("RECORD_ID", ">=", last.RECORD_ID)
        .where((where) =>
          where("RECORD_ID", ">", last.RECORD_ID).or("RECORD_VERSION", ">", last.RECORD_VERSION),
        );
    }
    const rows = (await select
      .orderBy("RECORD_ID")
      .orderBy("RECORD_VERSION")
      .limit(PAGE_SIZE)
      .execute()) as OldRow[];
    more = rows.length === PAGE_SIZE;
    const records = last ? [unfinished] : [];
    for (const row of rows) {
      const record = records.at(-1);
      if (record?.[0]?.RECORD_ID === row.RECORD_ID) record.push(row);
      else records.push([row]);
    }
    unfinished = more ? (records.pop() as OldRow[]) : [];
    yield records;
  }
}

/** Whether the row's end was a delete, and so a change of its own. An update makes the next version in the same change. */
function wasDeleted(versions: readonly OldRow[], index: number): boolean {
  const [row, next] = [versions[index] as OldRow, versions[index + 1]];
  return next ? next.RECORD_VERSION !== row.RECORD_VERSION + 1 : row.ISACTIVE !== 1;
}

/**
 * The instant of each change, record by record. A record's changes keep their order, whatever the clocks of the servers
 * that made them said, and none lies in the future.
 */
async function readInstants(db: Queries, table: string, now: number): Promise<number[]> {
  const instants: number[] = [];
  for await (const records of pagesOfRecords(db, table)) {
    for (const versions of records) {
      let latest = 0;
      const add = (time: string | null): void => {
        latest = Math.min(now, Math.max(latest, (time && parseSqlTime(time)) || 0));
        instants.push(latest);
      };
      for (const [index, row] of versions.entries()) {
        add(row.TIMESTAMP_UTC);
        if (wasDeleted(versions, index)) add(row.DEACTIVATED_UTC);
      }
    }
  }
  return instants;
}

/** `numbers` has each change's number, in the order in which `readInstants` met them. */
async function numberRows(tx: Transaction, table: string, numbers: Uint32Array): Promise<void> {
  let place = 0;
  for await (const records of pagesOfRecords(tx.db, table)) {
    const updates: SqlValue[][] = [];
    for (const versions of records) {
      const order = numbers[place] as number;
      for (const [index, row] of versions.entries()) {
        const made = numbers[place++] as number;
        const isCurrent = index === versions.length - 1 && row.ISACTIVE === 1;
        const ended = isCurrent ? null : (numbers[wasDeleted(versions, index) ? place++ : place] as number);
        updates.push([row.surrogateKey, made, ended, order, isCurrent ? 1 : 0]);
      }
    }
    await tx.updateRows(table, ["surrogateKey", MADE, ENDED, ORDER, "ISACTIVE"], updates);
  }
  if (place !== numbers.length)
    throw new Error(
      `The table ${table} changed during its upgrade. Stop what writes to it, and start again.`,
    );
}

async function addNumberColumns({ db, dialect }: Transaction, table: string): Promise<void> {
  const present = await dialect.columnNames(db, table);
  const narrow = narrowColumns(dialect, present.length);
  for (const column of ["KEY_HASH", "RECORD_VERSION"]) {
    const type = narrow[column];
    if (type) await db.schema.alterTable(table).modifyColumn(column, type).execute();
  }
  for (const column of [MADE, ENDED, ORDER].filter((name) => !present.includes(name))) {
    await db.schema
      .alterTable(table)
      .addColumn(column, narrow[column] ?? dialect.types.integer)
      .execute();
  }
}

async function numberHistory(tx: Transaction, id: string): Promise<void> {
  const { db, dialect } = tx;
  // Another server may have come first.
  if (await db.selectFrom("trexkit_head").select("SEQ").where("DATASET_ID", "=", id).executeTakeFirst())
    return;
  const config = await db.selectFrom("widget_config").selectAll().where("ID", "=", id).executeTakeFirst();
  if (!config) return;
  const { dataset, rules } = await readEntry(db, config);
  const { table } = dataset;
  await addNumberColumns(tx, table);

  const now = parseSqlTime((await databaseTime(tx)).utc);
  const instants = await readInstants(db, table, now);
  const inOrder = Uint32Array.from(instants.keys()).sort(
    (a, b) => (instants[a] as number) - (instants[b] as number) || a - b,
  );
  const numbers = new Uint32Array(instants.length);
  for (const [index, place] of inOrder.entries()) numbers[place] = index + 1;
  await numberRows(tx, table, numbers);

  await indexChanges(tx, dataset);
  await indexRuledKeys(
    tx,
    dataset,
    rules.grants.map(({ where = [] }) => where),
  );
  if (dialect.views.textCollation) await defineView(tx, dataset);
  await dialect.analyze?.(table).execute(db);

  // The changes of one instant were one transaction, and become one commit.
  const instantOf = (index: number): number | undefined => instants[inOrder[index] as number];
  const time = (instant: number): string => toSqlTime(new Date(instant));
  const commits: SqlValue[][] = [
    [id, 0, 0, time(Math.min(instantOf(0) ?? now, parseSqlTime(config.TIMESTAMP_UTC)))],
  ];
  for (let index = 0; index < inOrder.length; index++) {
    const instant = instantOf(index) as number;
    if (instant !== instantOf(index + 1)) commits.push([id, commits.length, index + 1, time(instant)]);
  }
  await tx.insertRows("trexkit_commit", ["DATASET_ID", "SEQ", "LAST_CHANGE", "AT_UTC"], commits);
  await db
    .insertInto("trexkit_head")
    .values({ DATASET_ID: id, SEQ: commits.length - 1, LAST_CHANGE: inOrder.length, EARLIEST_UTC: time(now) })
    .execute();
}

export async function numberHistories(database: Database): Promise<void> {
  const datasets = await database.read((db) =>
    db
      .selectFrom("widget_config")
      .leftJoin("trexkit_head", "DATASET_ID", "ID")
      .select("ID")
      .where("PURGED", "=", 0)
      .where("SEQ", "is", null)
      .orderBy("ID")
      .execute(),
  );
  for (const { ID } of datasets) await database.write(datasetScope(ID), (tx) => numberHistory(tx, ID));
}
