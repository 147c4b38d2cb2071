import { chunksOf } from "../../core/sequence";
import type { Rows } from "../database";
import type { SqlValue } from "../dialect";
import type { Statement } from "../engine";
import { insertStatement, quote, updateStatement } from "../sql-text";

/** 256 rows of the widest table stay within the 65,535 values of a statement, unless it has many removed fields. */
const ROWS_A_STATEMENT = [256, 16, 1];
/** Characters; at three bytes each, well within the smallest usual max_allowed_packet. */
const TEXT_A_STATEMENT = 1_000_000;

/** Fewer rows than this are updated one by one. */
const JOIN_FROM_ROWS = 8;

type Row = readonly SqlValue[];

/** Only a few sizes occur, so that the prepared statements are reused. */
function* partsOf(rows: Row[]): Generator<Row[]> {
  const fits = (part: Row[]): boolean => {
    const values = part.flat();
    const length = values.reduce<number>(
      (sum, value) => sum + (typeof value === "string" ? value.length : 0),
      0,
    );
    return values.length <= 65_535 && length <= TEXT_A_STATEMENT;
  };
  for (let start = 0; start < rows.length; ) {
    const size =
      ROWS_A_STATEMENT.find(
        (count) => start + count <= rows.length && fits(rows.slice(start, start + count)),
      ) ?? 1;
    yield rows.slice(start, start + size);
    start += size;
  }
}

export function* inserts(table: string, columns: readonly string[], rows: Rows): Generator<Statement> {
  for (const chunk of chunksOf(rows, Math.max(...ROWS_A_STATEMENT))) {
    for (const part of partsOf(chunk)) yield insertStatement(table, columns, part);
  }
}

/** A temporary table gives the new values their columns' own types, and making one commits nothing. */
export function* updates(table: string, columns: readonly string[], rows: Rows): Generator<Statement> {
  if (rows.length < JOIN_FROM_ROWS) {
    for (const row of rows) yield updateStatement(table, columns, row);
    return;
  }
  const names = columns.map(quote);
  const [match, ...settings] = names.map((name) => `${quote(table)}.${name} = trexkit_new.${name}`);
  // One is left over if a transaction on this connection failed halfway.
  yield { text: "drop temporary table if exists trexkit_new" };
  yield { text: `create temporary table trexkit_new as select ${names} from ${quote(table)} limit 0` };
  yield* inserts("trexkit_new", columns, rows);
  yield { text: `update trexkit_new straight_join ${quote(table)} on ${match} set ${settings}` };
  yield { text: "drop temporary table trexkit_new" };
}
