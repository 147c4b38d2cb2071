import type { Dataset } from "@trexkit/contract";
import { type RawBuilder, sql } from "kysely";
import type { Reader } from "../../database/database";
import { type Dialect, type Packing, type RowCodec, untyped } from "../../database/dialect";
import { type LookUpParts, listLookUp, lookUp } from "../../database/look-up";
import type { FoundFields, RecordSource } from "../source";
import { ENDED, MADE } from "./columns";
import type { AnyRow } from "./rows";

const VERSION_COLUMNS = ["RECORD_ID", "RECORD_VERSION", "TIMESTAMP_UTC"];

interface Statement {
  dataset: Dataset;
  codec: RowCodec;
  /** Our own columns to select. */
  own: string[];
  /** Takes the call's values: the change to read as of, and perhaps a user. */
  test(argument: LookUpParts["argument"]): RawBuilder<boolean>;
}

type Finder = (reader: Reader, keyHashes: readonly string[], values: string[]) => Promise<FoundFields[]>;

const toFound = (codec: RowCodec, row: AnyRow, index: number): FoundFields => ({
  index,
  fields: codec.decode(row),
  username: row.USERNAME as string | null,
  id: row.RECORD_ID as string | undefined,
  version: row.RECORD_VERSION as number | undefined,
  writtenUtc: row.TIMESTAMP_UTC as string | undefined,
});

function rowByRow({ dataset, codec, own, test }: Statement): Finder {
  const find = listLookUp(({ db, isListed, argument }) =>
    untyped(db)
      .selectFrom(dataset.table)
      .select([...(codec.selections ?? codec.columns), ...own, "KEY_HASH"])
      .where(isListed("KEY_HASH"))
      .where(test(argument))
      // A connection knows a prepared statement by its text, and the same columns may later have other types.
      .modifyEnd(sql.raw(`/* ${dataset.id.replace(/[^\w-]/g, "")} ${dataset.revision} */`)),
  );
  return async (reader, keyHashes, values) => {
    const rows = new Map<unknown, AnyRow>();
    for (const row of await find(reader, keyHashes, ...values)) rows.set(row.KEY_HASH, row);
    const found: FoundFields[] = [];
    for (const [index, keyHash] of keyHashes.entries()) {
      const row = rows.get(keyHash);
      if (row) found.push(toFound(codec, row, index));
    }
    return found;
  };
}

/** One row comes back, with a JSON array for each column. That takes a third of the time. */
function packed({ dataset, codec, own, test }: Statement, { items, pack }: Packing): Finder {
  const columns = [...codec.columns, ...own];
  const find = lookUp(({ db, argument }) =>
    untyped(db)
      .selectFrom(items(argument(0)).as("wanted"))
      .crossJoin(sql`${sql.id(dataset.table)}`.as("stored"))
      .select(pack(sql.id("wanted", "key")).as("indexes"))
      .select(columns.map((column, place) => pack(sql.id("stored", column)).as(`column${place}`)))
      .where(sql<boolean>`${sql.id("KEY_HASH")} = ${sql.id("wanted", "value")}`)
      .where(test((index) => argument(index + 1))),
  );
  return async (reader, keyHashes, values) => {
    const [packs = {}] = await find(reader, JSON.stringify(keyHashes), ...values);
    const [indexes = [], ...lists] = Object.values(packs).map((json): unknown[] => JSON.parse(String(json)));
    const row: AnyRow = {};
    return indexes.map((index, at) => {
      for (let place = 0; place < columns.length; place++) row[columns[place] as string] = lists[place]?.[at];
      return toFound(codec, row, index as number);
    });
  };
}

/** Makes `RecordSource.fieldsByKey`. Each kind of statement is built when it is first needed. */
export function fieldsByKey(dialect: Dialect, dataset: Dataset): RecordSource["fieldsByKey"] {
  const finders = new Map<string, Finder>();

  function finderOf(versions: boolean, ofUser: boolean): Finder {
    const [made, ended] = [sql.id(MADE), sql.id(ENDED)];
    const statement: Statement = {
      dataset,
      codec: dialect.codec(dataset.fields),
      own: ["USERNAME", ...(versions ? VERSION_COLUMNS : [])],
      test(argument) {
        const user = ofUser ? sql`and ${sql.id("USERNAME")} = ${argument(1)}` : sql``;
        // The CASE keeps the planner on the index of the keys.
        return sql`case when ${made} <= ${argument(0)} and (${ended} is null or ${ended} > ${argument(0)}) ${user} then 1 else 0 end = 1`;
      },
    };
    return dialect.packing ? packed(statement, dialect.packing) : rowByRow(statement);
  }

  return (reader, { keyHashes, through, username, versions }) => {
    const ofUser = username !== undefined;
    const kind = `${versions} ${ofUser}`;
    const find = finders.get(kind) ?? finderOf(versions, ofUser);
    finders.set(kind, find);
    return find(reader, keyHashes, ofUser ? [String(through), username] : [String(through)]);
  };
}
