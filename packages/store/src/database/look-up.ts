import { type Compilable, type CompiledQuery, type QueryResult, type RawBuilder, sql } from "kysely";
import { chunksOf } from "../core/sequence";
import type { Reader } from "./database";
import type { Dialect, Queries, Sql } from "./dialect";
import type { Statement } from "./engine";

// Every request runs a few of these, and building a statement can cost more than running it. So each is built once.

/** Stands in a built statement for a value that comes with each call. */
class Argument {
  constructor(readonly index: number) {}
}

export interface LookUpParts extends Reader {
  /** The call's value at this index. */
  argument(index: number): RawBuilder<string>;
}

export interface ListLookUpParts extends LookUpParts {
  /** "This column holds one of the call's texts". */
  isListed(column: string): RawBuilder<boolean>;
}

const argument = (index: number): RawBuilder<string> => sql`${new Argument(index)}`;

/** Where each query builder sends its statements. A built statement goes there directly, which is much cheaper. */
export const SENDERS = new WeakMap<Queries, (statement: Statement) => Promise<QueryResult<unknown>>>();

async function run<Row>(
  db: Queries,
  query: CompiledQuery,
  given: readonly unknown[],
  repeats?: "look-up",
): Promise<Row[]> {
  const values = query.parameters.map((value) => (value instanceof Argument ? given[value.index] : value));
  const sending =
    SENDERS.get(db)?.({ text: query.sql, values, repeats }) ??
    db.executeQuery({ ...query, parameters: values });
  return (await sending).rows as Row[];
}

/** A query that finds its rows through an index. `build` runs once, so all that varies must be an argument. */
export function lookUp<Row>(
  build: (parts: LookUpParts) => Compilable<Row>,
): (reader: Reader, ...values: string[]) => Promise<Row[]> {
  const built = new WeakMap<Dialect, CompiledQuery>();
  return ({ db, dialect }, ...values) => {
    let query = built.get(dialect);
    if (!query) {
      query = build({ db, dialect, argument }).compile();
      built.set(dialect, query);
    }
    return run(db, query, values, "look-up");
  };
}

/** The same for the rows that match a list of texts, however long it is. The texts must be storable. */
export function listLookUp<Row>(
  build: (parts: ListLookUpParts) => Compilable<Row>,
): (reader: Reader, texts: readonly string[], ...values: string[]) => Promise<Row[]> {
  const withJson = lookUp(({ db, dialect }) =>
    build({
      db,
      dialect,
      argument: (index) => argument(index + 1),
      isListed: (column) => dialect.isIn?.(sql.ref(column), argument(0)) as RawBuilder<boolean>,
    }),
  );
  async function inChunks(reader: Reader, texts: readonly string[], values: string[]): Promise<Row[]> {
    const parts: Row[][] = [];
    // Some room is left for the statement's other values.
    for (const chunk of chunksOf(new Set(texts), reader.dialect.maxParameters - 20)) {
      const list: Sql = sql.join(chunk);
      const query = build({
        ...reader,
        argument,
        isListed: (column) => sql`${sql.ref(column)} in (${list})`,
      });
      parts.push(await run(reader.db, query.compile(), values));
    }
    return parts.flat();
  }
  return async (reader, texts, ...values) => {
    if (texts.length === 0) return [];
    return reader.dialect.isIn
      ? withJson(reader, JSON.stringify(texts), ...values)
      : inChunks(reader, texts, values);
  };
}
