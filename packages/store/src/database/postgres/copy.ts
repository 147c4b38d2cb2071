import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { PoolClient } from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { letOthersRun } from "../../core/async";
import type { SqlValue } from "../dialect";
import { quote } from "../sql-text";

const CHUNK_LENGTH = 65_536;
const ESCAPES: Record<string, string> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const SPECIAL = /[\\\t\n\r]/;
const EVERY_SPECIAL = /[\\\t\n\r]/g;

function cell(value: SqlValue): string {
  if (typeof value !== "string") return value === null ? "\\N" : String(value);
  return SPECIAL.test(value) ? value.replace(EVERY_SPECIAL, (special) => ESCAPES[special] as string) : value;
}

/** COPY's text format. The database works on one chunk while the next is made. */
async function* chunks(rows: Iterable<readonly SqlValue[]>): AsyncGenerator<string> {
  let chunk = "";
  let above: readonly SqlValue[] = [];
  const texts: string[] = [];
  for (const row of rows) {
    // Half of the columns repeat the row above, and keep its text.
    for (let at = 0; at < row.length; at++) if (row[at] !== above[at]) texts[at] = cell(row[at] as SqlValue);
    above = row;
    chunk += `${texts.join("\t")}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
    await letOthersRun();
  }
  if (chunk) yield chunk;
}

export function copyRows(
  client: PoolClient,
  table: string,
  columns: readonly string[],
  rows: Iterable<readonly SqlValue[]>,
): Promise<void> {
  const target = client.query(copyFrom(`copy ${quote(table)} (${columns.map(quote).join()}) from stdin`));
  return pipeline(Readable.from(chunks(rows), { highWaterMark: 1 }), target);
}
