import { chunksOf } from "../../core/sequence";
import type { Rows } from "../database";
import type { Statement } from "../engine";
import { insertStatement, type Placeholder, quote, updateStatement } from "../sql-text";
import { postgresDialect } from "./dialect";

const ROWS_AN_UPDATE = 2_000;

const placeholder: Placeholder = (position) => `$${position}`;

export function* inserts(table: string, columns: readonly string[], rows: Rows): Generator<Statement> {
  for (const part of chunksOf(rows, Math.floor(postgresDialect.maxParameters / columns.length))) {
    yield insertStatement(table, columns, part, placeholder);
  }
}

/** The rows travel as JSON, which the table's own row type turns into values. */
export function* updates(table: string, columns: readonly string[], rows: Rows): Generator<Statement> {
  const [match, ...settings] = columns.map((column) => `${quote(column)} = trexkit_new.${quote(column)}`);
  // A table may be named like a built-in type, such as "date", so its row type is taken from a row.
  const rowType = `(select "WHOLE$ROW" from ${quote(table)} as "WHOLE$ROW" where false)`;
  const text = `update ${quote(table)} set ${settings}
    from json_populate_recordset(${rowType}, $1) as trexkit_new where ${quote(table)}.${match}`;
  for (const part of chunksOf(rows, ROWS_AN_UPDATE)) {
    const [first = []] = part;
    if (part.length === 1) yield updateStatement(table, columns, first, placeholder);
    else {
      const objects = part.map((row) => Object.fromEntries(columns.map((column, at) => [column, row[at]])));
      yield { text, values: [JSON.stringify(objects)], size: part.length * columns.length };
    }
  }
}
