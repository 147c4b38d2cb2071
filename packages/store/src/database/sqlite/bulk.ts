import { chunksOf } from "../../core/sequence";
import type { Rows } from "../database";
import type { SqlValue } from "../dialect";
import type { Statement } from "../engine";
import { insertStatement, questionMark, quote, updateStatement, valueLists } from "../sql-text";

const ROWS_A_STATEMENT = 200;
const MAX_PARAMETERS = 32_766;

/** Only full chunks get a statement of many rows, so that each text is prepared once. */
const chunkSize = (columns: readonly string[]): number =>
  Math.min(ROWS_A_STATEMENT, Math.floor(MAX_PARAMETERS / columns.length));

/**
 * Binding takes much of an insert's time, and half of the columns, such as the user and the time, hold one value for
 * a whole batch. So such a column is bound once for each chunk.
 */
export function* inserts(table: string, columns: readonly string[], rows: Rows): Generator<Statement> {
  const size = chunkSize(columns);
  // A column never moves back, so a batch needs few statements. VALUES needs one column at least.
  const varying = [0];
  let constant = [...columns.keys()].slice(1);
  let text: string | undefined;

  for (const chunk of chunksOf(rows, size)) {
    if (chunk.length < size) {
      for (const row of chunk) yield insertStatement(table, columns, [row]);
      return;
    }
    const first = chunk[0] as readonly SqlValue[];
    const changing = constant.filter((at) => chunk.some((row) => !Object.is(row[at], first[at])));
    if (changing.length > 0 || !text) {
      varying.push(...changing);
      constant = constant.filter((at) => !changing.includes(at));
      const names = [...constant, ...varying].map((at) => quote(columns[at] as string));
      const lists = valueLists(varying.length, size, questionMark);
      text = `insert into ${quote(table)} (${names}) select ${"?, ".repeat(constant.length)}* from (values ${lists})`;
    }
    const values = constant.map((at) => first[at]);
    for (const row of chunk) for (const at of varying) values.push(row[at]);
    yield { text, values };
  }
}

export function* updates(table: string, columns: readonly string[], rows: Rows): Generator<Statement> {
  const size = chunkSize(columns);
  const [match, ...settings] = columns.map(
    (column, index) => `${quote(column)} = trexkit_new.column${index + 1}`,
  );
  let text: string | undefined;
  for (const chunk of chunksOf(rows, size)) {
    if (chunk.length < size) {
      for (const row of chunk) yield updateStatement(table, columns, row);
      return;
    }
    text ??= `update ${quote(table)} set ${settings}
      from (values ${valueLists(columns.length, size, questionMark)}) as trexkit_new where ${quote(table)}.${match}`;
    yield { text, values: ([] as SqlValue[]).concat(...chunk) };
  }
}
