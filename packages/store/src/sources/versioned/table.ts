import type { BrowsePage, BrowseQuery, Value } from "@trexkit/contract";
import { sql } from "kysely";
import type { DatasetEntry } from "../../catalog/catalog";
import { lazyMap } from "../../core/sequence";
import { fromSqlTime, type Stamp } from "../../core/time";
import type { Reader, Transaction } from "../../database/database";
import type { Dialect, SqlValue } from "../../database/dialect";
import { keyHashOf, type PlannedChange, type RecordEvent, type StoredRecord } from "../record";
import type { PageRequest, RecordSource, RowRules } from "../source";
import { adoptRows, outsideChangeTest } from "./adopt";
import { browse, countCurrent } from "./browse";
import { fieldsByKey } from "./by-key";
import { ENDED, MADE, ORDER } from "./columns";
import { selectPage } from "./pages";
import { indexRuledKeys, rowRuleTest } from "./row-rules";
import { IS_INACTIVE, OWN_COLUMNS, type Row, type RowQuery, Rows } from "./rows";

const ENDING_COLUMNS = ["surrogateKey", "ISACTIVE", ENDED, "DEACTIVATED_UTC", "DEACTIVATED_BY"];
/** The planner's figures are renewed at this many changes, and again each time that they have grown fourfold. */
const FIRST_ANALYSIS = 2 ** 14;

const notEnded = (query: RowQuery): RowQuery => query.where(ENDED, "is", null);

/** One change that ends a row and makes another is an update. */
function eventsOf(made: readonly Row[], ended: readonly Row[]): RecordEvent[] {
  const events = new Map<number, RecordEvent>();
  for (const record of ended) {
    const { endedBy: number, version, deactivatedBy: username, deactivatedUtc, writtenUtc } = record;
    if (number === null) continue;
    events.set(number, {
      op: "delete",
      number,
      version: version + 1,
      record,
      username,
      atUtc: deactivatedUtc ?? writtenUtc,
    });
  }
  for (const record of made) {
    const { madeBy: number, version, username, writtenUtc: atUtc } = record;
    if (number === null) continue;
    events.set(number, {
      op: events.has(number) ? "update" : "insert",
      number,
      version,
      record,
      username,
      atUtc,
    });
  }
  return [...events.values()].sort((a, b) => a.number - b.number);
}

/** Our own table: a row for each version of each record, of which none is ever overwritten. */
class VersionedTable implements RecordSource {
  readonly hasOutsideChanges: RecordSource["hasOutsideChanges"];
  readonly fieldsByKey: RecordSource["fieldsByKey"];
  private readonly rows: Rows;
  private readonly columns: string[];
  private readonly find: Record<
    "all" | "fromVersion" | "current" | "holding" | "holdingOfUser",
    ReturnType<Rows["lookUpBy"]>
  >;

  constructor(dialect: Dialect, entry: DatasetEntry) {
    const rows = new Rows(dialect, entry);
    this.rows = rows;
    this.columns = [...rows.codec.columns, ...OWN_COLUMNS, "TIMESTAMP_LOCAL"];
    this.hasOutsideChanges = outsideChangeTest(entry.dataset.table);
    this.fieldsByKey = fieldsByKey(dialect, entry.dataset);
    this.find = {
      all: rows.lookUpBy("RECORD_ID"),
      fromVersion: rows.lookUpBy("RECORD_ID", (query, { argument }) =>
        query.where("RECORD_VERSION", ">=", argument(0)),
      ),
      current: rows.lookUpBy("RECORD_ID", notEnded),
      holding: rows.lookUpBy("KEY_HASH", notEnded),
      holdingOfUser: rows.lookUpBy("KEY_HASH", (query, { argument }) =>
        notEnded(query).where("USERNAME", "=", argument(0)),
      ),
    };
  }

  async newest(reader: Reader, ids: readonly string[]): Promise<StoredRecord[]> {
    const found = new Map((await this.find.current(reader, ids)).map((row) => [row.id, row]));
    const missing = ids.filter((id) => !found.has(id));
    for (const row of await this.find.all(reader, missing)) {
      if (row.version > (found.get(row.id)?.version ?? 0)) found.set(row.id, row);
    }
    return [...found.values()];
  }

  holding(reader: Reader, keyHashes: readonly string[], username?: string): Promise<StoredRecord[]> {
    const { holding, holdingOfUser } = this.find;
    return username === undefined ? holding(reader, keyHashes) : holdingOfUser(reader, keyHashes, username);
  }

  async persist(tx: Transaction, changes: readonly PlannedChange[], at: Stamp): Promise<void> {
    const { codec, dataset } = this.rows;
    const made = changes.filter(({ op }) => op !== "delete");
    const endings = new Map<StoredRecord, PlannedChange>();
    for (const change of changes) if (change.replaces) endings.set(change.replaces, change);
    // A version that this same write makes is inserted as ended.
    const endedAtOnce = new Map<StoredRecord, PlannedChange>();
    for (const { record } of endings.size > 0 ? made : []) {
      const ending = endings.get(record);
      if (ending && endings.delete(record)) endedAtOnce.set(record, ending);
    }

    if (endings.size > 0) {
      const ends = lazyMap([...endings], ([{ rowKey }, { number, username }]) => [
        rowKey,
        0,
        number,
        at.utc,
        username,
      ]);
      await tx.updateRows(dataset.table, ENDING_COLUMNS, ends);
    }
    const encode = ({ record, number }: PlannedChange): SqlValue[] => {
      const values = codec.encode(record.cells);
      values.push(
        record.rowKey,
        record.id,
        record.version,
        record.keyHash ?? keyHashOf(dataset, record.cells),
        record.order,
        number,
        record.username,
        at.utc,
      );
      const ending = endedAtOnce.get(record);
      if (ending) values.push(0, ending.number, at.utc, ending.username, at.local);
      else values.push(1, null, null, null, at.local);
      return values;
    };
    await tx.insertRows(dataset.table, this.columns, lazyMap(made, encode));
  }

  adopt(tx: Transaction, lastChange: number): Promise<number> {
    return adoptRows(tx, this.rows, lastChange);
  }

  async grown({ db, dialect }: Transaction, from: number, to: number): Promise<void> {
    const step = (changes: number): number => Math.floor(Math.log2(changes) / 2);
    if (to >= FIRST_ANALYSIS && step(to) > step(from))
      await dialect.analyze?.(this.rows.dataset.table).execute(db);
  }

  prepareFor(tx: Transaction, rowRules: RowRules): Promise<void> {
    return indexRuledKeys(tx, this.rows.dataset, rowRules);
  }

  async page(reader: Reader, request: PageRequest): Promise<StoredRecord[]> {
    return (await selectPage(reader, this.rows, request)).map(this.rows.decode);
  }

  async pageOfCells(
    reader: Reader,
    request: PageRequest,
    authors: boolean,
  ): Promise<{ cells: Value[][]; lastOrder: number }> {
    const { codec, dataset } = this.rows;
    const width = dataset.keys.length + dataset.fields.length;
    const rows = await selectPage(
      reader,
      this.rows,
      request,
      authors ? [ORDER, "USERNAME", "TIMESTAMP_UTC"] : [ORDER],
    );
    const cells = rows.map((row) => {
      const values = codec.decode(row);
      if (values.length > width) values.length = width;
      if (authors) values.push(row.USERNAME as string | null, fromSqlTime(row.TIMESTAMP_UTC as string));
      return values;
    });
    return { cells, lastOrder: Number(rows.at(-1)?.[ORDER]) };
  }

  async changes(reader: Reader, after: number, through: number, rowRules: RowRules): Promise<RecordEvent[]> {
    const within = (column: string, query: RowQuery): RowQuery => {
      const select = query.where(column, ">", after).where(column, "<=", through);
      if (!rowRules) return select;
      // The CASE keeps the planner on the index of the changes, whose range is short.
      return select.where(
        sql<boolean>`case when ${rowRuleTest(reader.dialect, this.rows.dataset, rowRules)} then 1 else 0 end = 1`,
      );
    };
    const made = await this.rows.select(reader, (query) => within(MADE, query));
    return eventsOf(made, await this.rows.select(reader, (query) => within(ENDED, query.where(IS_INACTIVE))));
  }

  async history(reader: Reader, id: string): Promise<RecordEvent[]> {
    const rows = await this.find.all(reader, [id]);
    return eventsOf(rows, rows);
  }

  versions(reader: Reader, ids: readonly string[], oldest: number): Promise<StoredRecord[]> {
    return this.find.fromVersion(reader, ids, String(oldest));
  }

  browse(reader: Reader, query: BrowseQuery): Promise<BrowsePage> {
    return browse(reader, this.rows, query);
  }

  count(reader: Reader): Promise<number> {
    return countCurrent(reader, this.rows.dataset);
  }
}

const sources = new WeakMap<DatasetEntry, RecordSource>();

/** One source serves an entry for as long as that is current, so its statements are built once. */
export function sourceOf(dialect: Dialect, entry: DatasetEntry): RecordSource {
  const source = sources.get(entry) ?? new VersionedTable(dialect, entry);
  sources.set(entry, source);
  return source;
}
