import { chunksOf } from "../../core/sequence";
import type { Rows } from "../database";
import type { SqlValue } from "../dialect";
import type { Statement } from "../engine";
import { insertStatement, type Placeholder, quote, updateStatement } from "../sql-text";

// Several rows travel as one JSON value, so the statement's text is the same however many they are.

const ROWS_A_STATEMENT = 2_000;

const placeholder: Placeholder = (position) => `$${position}`;

/** The rows of $1, with the types of the table's columns. */
function newRows(table: string): string {
  // A table may be named like a built-in type, such as "date", so its row type is taken from a row.
  const rowType = `(select "WHOLE$ROW" from ${quote(table)} as "WHOLE$ROW" where false)`;
  return `json_populate_recordset(${rowType}, $1) as trexkit_new`;
}

function asJson(
  columns: readonly string[],
  rows: readonly (readonly SqlValue[])[],
): Pick<Statement, "values" | "size"> {
  const objects = rows.map((row) => {
    const object: Record<string, SqlValue | undefined> = {};
    for (const [at, column] of columns.entries()) object[column] = row[at];
    return object;
  });
  return { values: [JSON.stringify(objects)], size: rows.length * columns.length };
}

export function* inserts(table: string, columns: readonly string[], rows: Rows): Generator<Statement> {
  for (const part of chunksOf(rows, ROWS_A_STATEMENT)) {
    if (part.length === 1) yield insertStatement(table, columns, part, placeholder);
    else {
      const names = columns.map(quote).join();
      const text = `insert into ${quote(table)} (${names}) select ${names} from ${newRows(table)}`;
      yield { text, ...asJson(columns, part), repeats: "write" };
    }
  }
}

export function* updates(table: string, columns: readonly string[], rows: Rows): Generator<Statement> {
  const [match, ...settings] = columns.map((column) => `${quote(column)} = trexkit_new.${quote(column)}`);
  const text = `update ${quote(table)} set ${settings} from ${newRows(table)} where ${quote(table)}.${match}`;
  // A dataset's table may have a company's triggers, which a look-up's planner settings must not reach.
  const repeats = table.startsWith("trexkit_") ? "look-up" : undefined;
  for (const part of chunksOf(rows, ROWS_A_STATEMENT)) {
    const [first = []] = part;
    const statement =
      part.length === 1
        ? updateStatement(table, columns, first, placeholder)
        : { text, ...asJson(columns, part) };
    yield { ...statement, repeats };
  }
}
