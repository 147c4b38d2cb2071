import { finished } from "node:stream/promises";
import type { FieldType, KeyDefinition, Value } from "@trexkit/contract";
import { decimalShape } from "@trexkit/dataset";
import pg from "pg";
import copyStreams from "pg-copy-streams";
import { FileError } from "../common/errors";
import { findHyperd } from "../hyper/find";
import { withHyperd } from "../hyper/hyperd";
import { inQuotes } from "./csv";
import type { Sheet } from "./sheet";

const TABLE = 'output."Extract"."Extract"';

const TYPES: Record<Exclude<FieldType, "decimal">, string> = {
  text: "text",
  choice: "text",
  integer: "bigint",
  number: "double precision",
  boolean: "boolean",
  date: "date",
  datetime: "timestamp",
};

function columnSql(column: KeyDefinition): string {
  const { precision, scale } = decimalShape(column);
  const type = column.type === "decimal" ? `numeric(${precision},${scale})` : TYPES[column.type];
  return `${pg.escapeIdentifier(column.name)} ${type}`;
}

/** To COPY, an empty cell without quotes is NULL. */
function toCsv(rows: Value[][]): string {
  let text = "";
  for (const row of rows) {
    let separator = "";
    for (const value of row) {
      text += separator + (value === null ? "" : typeof value === "string" ? inQuotes(value) : value);
      separator = ",";
    }
    text += "\n";
  }
  return text;
}

async function copyIn(client: pg.Client, { scan }: Sheet): Promise<void> {
  const copy = client.query(copyStreams.from(`COPY ${TABLE} FROM STDIN WITH (FORMAT csv)`));
  const done = finished(copy);
  done.catch(() => {});
  await scan(
    (rows) =>
      new Promise((resolve, reject) => {
        const failed = (error: Error): void => reject(error);
        if (copy.errored) return failed(copy.errored);
        copy.once("error", failed).write(toCsv(rows), (error) => {
          copy.off("error", failed);
          error ? failed(error) : resolve();
        });
      }),
  );
  copy.end();
  await done;
}

/** Writes the sheet as the table "Extract"."Extract" of a new .hyper file. */
export async function writeHyper(sheet: Sheet, path: string, hyperdPath?: string): Promise<void> {
  const file = pg.escapeIdentifier(path);
  await withHyperd(await findHyperd(hyperdPath), async (client) => {
    await client.query(`CREATE DATABASE ${file}`);
    await client.query(`ATTACH DATABASE ${file} AS output`);
    await client.query('CREATE SCHEMA output."Extract"');
    await client.query(`CREATE TABLE ${TABLE} (${sheet.columns.map(columnSql).join(", ")})`);
    await copyIn(client, sheet);
    await client.query("DETACH DATABASE output");
  }).catch((error: unknown) => {
    if (!(error instanceof pg.DatabaseError)) throw error;
    throw new FileError(
      "ERR_HYPERD",
      `hyperd could not write the file: ${error.message}. ${error.hint ?? ""}`.trim(),
    );
  });
}
