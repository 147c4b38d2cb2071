import type { Dataset, DatasetRecord, Value, Values } from "@trexkit/contract";
import { isStorableText, ownValue } from "@trexkit/dataset";
import { type RawBuilder, type SelectQueryBuilder, sql } from "kysely";
import {
  type Dialect,
  lazyMap,
  parameterChunks,
  type Queries,
  type RowCodec,
  type Transaction,
} from "../database/database";
import type { DatasetEntry } from "../datasets/catalog";
import { untyped } from "../datasets/table";
import { digest } from "../ids";
import { fromSqlTime, type Stamp } from "../time";

/** One version of a record. */
export interface Row {
  rowKey: string;
  id: string;
  version: number;
  /** In column order: keys, fields, removed fields. */
  cells: Value[];
  keyHash: string;
  username: string | null;
  writtenUtc: string;
  active: boolean;
  deactivatedUtc: string | null;
  deactivatedBy: string | null;
}

type AnyRow = Record<string, unknown>;
export type RowQuery = SelectQueryBuilder<Record<string, AnyRow>, string, AnyRow>;

const OWN_COLUMNS = [
  "surrogateKey",
  "RECORD_ID",
  "RECORD_VERSION",
  "KEY_HASH",
  "USERNAME",
  "TIMESTAMP_UTC",
  "TIMESTAMP_LOCAL",
  "ISACTIVE",
  "DEACTIVATED_UTC",
  "DEACTIVATED_BY",
];

/** Reads and writes the rows of one dataset's table. */
export class RowTable {
  readonly dataset: Dataset;
  /** The display names of the keys, then the fields. */
  private readonly names: string[];
  private readonly codec: RowCodec;
  private readonly columns: string[];

  constructor(
    private readonly db: Queries,
    private readonly dialect: Dialect,
    readonly entry: DatasetEntry,
  ) {
    const { dataset, removed } = entry;
    this.dataset = dataset;
    this.names = [...dataset.keys, ...dataset.fields].map(({ name }) => name);
    this.codec = dialect.codec([...dataset.keys, ...dataset.fields, ...removed]);
    this.columns = [...this.codec.columns, ...OWN_COLUMNS];
  }

  valuesOf(cells: readonly Value[]): Values {
    const values: Values = {};
    for (const [index, name] of this.names.entries()) {
      const value = cells[index] ?? null;
      // Assigning to this one name would set the prototype instead.
      if (name === "__proto__") Object.defineProperty(values, name, { value, enumerable: true });
      else values[name] = value;
    }
    return values;
  }

  /** Stored in KEY_HASH, so it must never change for a given key. */
  keyHash(values: Values): string {
    return this.keyHashOf(this.dataset.keys.map(({ name }) => ownValue(values, name) ?? null));
  }

  /** The same, from cells in column order. */
  keyHashOf(cells: readonly Value[]): string {
    return digest(JSON.stringify(cells.slice(0, this.dataset.keys.length)));
  }

  toRecord({ id, version, cells, username, writtenUtc }: Row): DatasetRecord {
    return { id, version, values: this.valuesOf(cells), username, at: fromSqlTime(writtenUtc) };
  }

  async select(narrow: (query: RowQuery) => RowQuery): Promise<Row[]> {
    const selections = [...(this.codec.selections ?? this.codec.columns), ...OWN_COLUMNS];
    const rows = await narrow(untyped(this.db).selectFrom(this.dataset.table).select(selections)).execute();
    return rows.map((row) => ({
      rowKey: row.surrogateKey as string,
      id: row.RECORD_ID as string,
      version: row.RECORD_VERSION as number,
      cells: this.codec.decode(row),
      keyHash: row.KEY_HASH as string,
      username: row.USERNAME as string | null,
      writtenUtc: row.TIMESTAMP_UTC as string,
      active: row.ISACTIVE === 1,
      deactivatedUtc: row.DEACTIVATED_UTC as string | null,
      deactivatedBy: row.DEACTIVATED_BY as string | null,
    }));
  }

  /** Only the keys and fields, and perhaps who wrote them and when. That is twice as fast as `select`. */
  async selectCells(
    narrow: (query: RowQuery) => RowQuery,
    authors: boolean,
  ): Promise<{ cells: Value[][]; lastId: string }> {
    const own = authors ? ["RECORD_ID", "USERNAME", "TIMESTAMP_UTC"] : ["RECORD_ID"];
    const selections = [...(this.codec.selections ?? this.codec.columns), ...own];
    const rows = await narrow(untyped(this.db).selectFrom(this.dataset.table).select(selections)).execute();
    const cells = rows.map((row) => {
      const values = this.codec.decode(row);
      if (values.length > this.names.length) values.length = this.names.length;
      if (authors) values.push(row.USERNAME as string | null, fromSqlTime(row.TIMESTAMP_UTC as string));
      return values;
    });
    return { cells, lastId: String(rows.at(-1)?.RECORD_ID) };
  }

  /** The rows whose `column` is one of `wanted`, however many those are. */
  async selectIn(
    column: "RECORD_ID" | "KEY_HASH",
    wanted: Iterable<string>,
    narrow: (query: RowQuery) => RowQuery,
  ): Promise<Row[]> {
    const parts: Row[][] = [];
    for (const condition of this.among(column, [...new Set(wanted)].filter(isStorableText))) {
      parts.push(await this.select((query) => narrow(query.where(condition))));
    }
    return parts.flat();
  }

  /** Conditions that together cover the list, each small enough for a statement. */
  private among(column: string, texts: readonly string[]): RawBuilder<boolean>[] {
    const { dialect } = this;
    if (dialect.isIn && texts.length > 0) return [dialect.isIn(column, texts)];
    return [...parameterChunks(dialect, texts)].map(
      (chunk) => sql`${sql.id(column)} in (${sql.join(chunk)})`,
    );
  }

  /** Whether an admin has inserted rows by SQL that `adopt` has not yet seen. */
  async hasStrays(): Promise<boolean> {
    return (await this.strays(1)).length > 0;
  }

  /** Makes each row that was inserted by SQL the first version of a record, whose id is the row's surrogateKey. */
  async adopt(tx: Transaction): Promise<void> {
    for (let rows = await this.strays(1_000); rows.length > 0; rows = await this.strays(1_000)) {
      for (const { rowKey, id, version, cells } of rows) {
        await untyped(tx.db)
          .updateTable(this.dataset.table)
          .set({
            RECORD_ID: id ?? rowKey,
            RECORD_VERSION: version ?? 1,
            KEY_HASH: this.keyHashOf(cells),
          })
          .where("surrogateKey", "=", rowKey)
          .execute();
      }
    }
  }

  private strays(limit: number): Promise<Row[]> {
    return this.select((query) => query.where("KEY_HASH", "is", null).orderBy("KEY_HASH").limit(limit));
  }

  insert(tx: Transaction, rows: readonly Row[], at: Stamp): Promise<void> {
    const encoded = lazyMap(rows, (row) => {
      const values = this.codec.encode(row.cells);
      values.push(row.rowKey, row.id, row.version, row.keyHash, row.username);
      values.push(at.utc, at.local, row.active ? 1 : 0, row.deactivatedUtc, row.deactivatedBy);
      return values;
    });
    return tx.insertRows(this.dataset.table, this.columns, encoded);
  }

  async deactivate(tx: Transaction, rowKeys: readonly string[], username: string, at: Stamp): Promise<void> {
    for (const condition of this.among("surrogateKey", rowKeys)) {
      await untyped(tx.db)
        .updateTable(this.dataset.table)
        .set({ ISACTIVE: 0, DEACTIVATED_UTC: at.utc, DEACTIVATED_BY: username })
        .where(condition)
        .execute();
    }
  }
}
