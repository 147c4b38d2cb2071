import { chunksOf } from "../../core/sequence";
import type { Rows } from "../database";
import type { SqlValue } from "../dialect";
import type { Statement } from "../engine";
import { insertStatement, type Placeholder, quote, valueLists } from "../sql-text";
import { EXACT, mssqlDialect } from "./dialect";

/** The most rows in one VALUES clause of an insert. */
const MAX_ROWS = 1_000;

const placeholder: Placeholder = (position) => `@${position}`;

const partsOf = (columns: readonly string[], rows: Rows): Iterable<(readonly SqlValue[])[]> =>
  chunksOf(rows, Math.min(MAX_ROWS, Math.floor(mssqlDialect.maxParameters / columns.length)));

export function* inserts(table: string, columns: readonly string[], rows: Rows): Generator<Statement> {
  for (const part of partsOf(columns, rows)) yield insertStatement(table, columns, part, placeholder);
}

export function* updates(table: string, columns: readonly string[], rows: Rows): Generator<Statement> {
  const names = columns.map(quote);
  const [match, ...settings] = names.map((name) => `${name} = trexkit_new.${name}`);
  for (const part of partsOf(columns, rows)) {
    const lists = valueLists(columns.length, part.length, placeholder);
    yield {
      text: `update ${quote(table)} set ${settings.join(", ")} from ${quote(table)}
        join (values ${lists}) as trexkit_new (${names}) on ${quote(table)}.${match} ${EXACT}`,
      values: part.flat(),
    };
  }
}
