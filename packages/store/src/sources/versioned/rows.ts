import type { Dataset } from "@trexkit/contract";
import { isStorableText } from "@trexkit/dataset";
import { type SelectQueryBuilder, sql } from "kysely";
import type { DatasetEntry } from "../../catalog/catalog";
import type { Reader } from "../../database/database";
import { type Dialect, type Queries, type RowCodec, untyped } from "../../database/dialect";
import { type ListLookUpParts, listLookUp } from "../../database/look-up";
import type { StoredRecord } from "../record";
import { ENDED, MADE, ORDER } from "./columns";

export type AnyRow = Record<string, unknown>;
export type RowQuery = SelectQueryBuilder<Record<string, AnyRow>, string, AnyRow>;

/** A row of the table. One that was inserted by SQL lacks its id, version, hash and numbers until it is adopted. */
export interface Row extends StoredRecord {
  madeBy: number | null;
  endedBy: number | null;
  deactivatedUtc: string | null;
  deactivatedBy: string | null;
}

export const OWN_COLUMNS = [
  "surrogateKey",
  "RECORD_ID",
  "RECORD_VERSION",
  "KEY_HASH",
  ORDER,
  MADE,
  "USERNAME",
  "TIMESTAMP_UTC",
  "ISACTIVE",
  ENDED,
  "DEACTIVATED_UTC",
  "DEACTIVATED_BY",
];

/** A literal, so that it matches the condition of the index on ENDED. */
export const IS_INACTIVE = sql<boolean>`${sql.id("ISACTIVE")} = 0`;

/** Selects the rows of one dataset's table. */
export class Rows {
  readonly dataset: Dataset;
  readonly codec: RowCodec;

  constructor(dialect: Dialect, { dataset, removed }: DatasetEntry) {
    this.dataset = dataset;
    this.codec = dialect.codec([...dataset.keys, ...dataset.fields, ...removed]);
  }

  query(db: Queries, own: readonly string[] = OWN_COLUMNS): RowQuery {
    const { codec, dataset } = this;
    return untyped(db)
      .selectFrom(dataset.table)
      .select([...(codec.selections ?? codec.columns), ...own]);
  }

  async select({ db }: Reader, narrow: (query: RowQuery) => RowQuery): Promise<Row[]> {
    return (await narrow(this.query(db)).execute()).map(this.decode);
  }

  /** Builds once the query for the rows whose `column` holds one of a list of texts. */
  lookUpBy(
    column: "RECORD_ID" | "KEY_HASH",
    narrow: (query: RowQuery, parts: ListLookUpParts) => RowQuery = (query) => query,
  ): (reader: Reader, texts: readonly string[], ...values: string[]) => Promise<Row[]> {
    const find = listLookUp((parts) =>
      // A connection knows a prepared statement by its text, and a later dataset may get this table's name.
      narrow(this.query(parts.db).where(parts.isListed(column)), parts).modifyEnd(
        sql.raw(`/* ${this.dataset.id.replace(/[^\w-]/g, "")} */`),
      ),
    );
    return async (reader, texts, ...values) =>
      (await find(reader, column === "RECORD_ID" ? texts.filter(isStorableText) : texts, ...values)).map(
        this.decode,
      );
  }

  readonly decode = (row: AnyRow): Row => ({
    rowKey: row.surrogateKey as string,
    id: row.RECORD_ID as string,
    version: row.RECORD_VERSION as number,
    cells: this.codec.decode(row),
    keyHash: row.KEY_HASH as string,
    order: row[ORDER] as number,
    username: row.USERNAME as string | null,
    writtenUtc: row.TIMESTAMP_UTC as string,
    ended: row.ISACTIVE !== 1 || row[ENDED] !== null,
    madeBy: row[MADE] as number | null,
    endedBy: row[ENDED] as number | null,
    deactivatedUtc: row.DEACTIVATED_UTC as string | null,
    deactivatedBy: row.DEACTIVATED_BY as string | null,
  });
}
