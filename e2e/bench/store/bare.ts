// The baseline: prepared statements or COPY, writing the rows that the server would write to its own tables.
import { hash } from "node:crypto";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Dataset, Values } from "@trexkit/contract";
import Sqlite from "better-sqlite3";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";

type Row = unknown[];

export interface BareDriver {
  /** One transaction with a data row and an audit row for each record. */
  write(dataset: Dataset, records: Values[]): Promise<void>;
  /** One statement, committed. */
  run(statement: string): Promise<unknown>;
  close(): Promise<void>;
}

const OWN =
  "surrogateKey RECORD_ID RECORD_VERSION KEY_HASH USERNAME TIMESTAMP_UTC TIMESTAMP_LOCAL ISACTIVE MADE$CHANGE FIRST$CHANGE";
const AUDIT =
  "ID ACTIONDATE_LOCAL ACTIONDATE_UTC ACTIONNAME ACTIONPARAMS DATASET DATASETKEY SYSTEM USERNAME IDWIDGETCONFIGURATION SITE";

let counter = 0;
/** Far beyond the numbers of the server, which so neither adopts nor reads these rows. */
let change = 2 ** 40;

/** Ids that rise with the clock like the server's, so that both write at the end of each index. */
function idMaker(): () => string {
  const time = Date.now().toString(16).padStart(12, "0");
  const prefix = `${time.slice(0, 8)}-${time.slice(8)}-7000-8000-0000`;
  return () => prefix + (counter++).toString(16).padStart(8, "0");
}

function inserts(dataset: Dataset, records: Values[]): { target: string; rows: Row[] }[] {
  const { id: datasetId, table, keys, fields } = dataset;
  const columns = [...keys, ...fields];
  const now = new Date().toISOString().slice(0, -1).replace("T", " ");
  const newId = idMaker();
  const data: Row[] = [];
  const audit: Row[] = [];
  for (const values of records) {
    const id = newId();
    const keyHash = hash("sha256", JSON.stringify(keys.map(({ name }) => values[name]))).slice(0, 32);
    const row: Row = columns.map(({ name, type }) =>
      type === "boolean" ? Number(values[name]) : values[name],
    );
    row.push(id, id, 1, keyHash, "ana", now, now, 1, ++change, change);
    data.push(row);
    audit.push([
      newId(),
      now,
      now,
      "INSERT_DATA",
      JSON.stringify(values),
      table,
      id,
      "direct_call",
      "ana",
      datasetId,
      "default",
    ]);
  }
  const target = (name: string, names: string[]): string => `"${name}" ("${names.join('","')}")`;
  return [
    { target: target(table, [...columns.map(({ column }) => column), ...OWN.split(" ")]), rows: data },
    { target: target("historical_audit", AUDIT.split(" ")), rows: audit },
  ];
}

export function bareSqlite(file: string): BareDriver {
  const handle = new Sqlite(file);
  handle.pragma("synchronous = FULL");
  handle.pragma("foreign_keys = ON");
  const statements = new Map<string, Sqlite.Statement>();
  const write = handle.transaction((dataset: Dataset, records: Values[]) => {
    for (const { target, rows } of inserts(dataset, records)) {
      const statement =
        statements.get(target) ?? handle.prepare(`insert into ${target} values (${rows[0]?.map(() => "?")})`);
      statements.set(target, statement);
      for (const row of rows) statement.run(...row);
    }
  });
  return {
    write: async (...call) => write(...call),
    run: async (statement) => handle.exec(statement),
    close: async () => void handle.close(),
  };
}

/** The benchmark's values hold no tab, line break or backslash. */
function* copyText(rows: Row[]): Generator<string> {
  for (let start = 0; start < rows.length; start += 200) {
    yield rows
      .slice(start, start + 200)
      .map((row) => `${row.join("\t")}\n`)
      .join("");
  }
}

export function barePostgres(connectionString: string, connections: number): BareDriver {
  const pool = new pg.Pool({ connectionString, max: connections });
  return {
    async write(dataset, records) {
      const client = await pool.connect();
      await client.query("begin");
      for (const [index, { target, rows }] of inserts(dataset, records).entries()) {
        const [values = []] = rows;
        if (rows.length > 1) {
          await pipeline(Readable.from(copyText(rows)), client.query(copyFrom(`copy ${target} from stdin`)));
        } else {
          const text = `insert into ${target} values (${values.map((_, place) => `$${place + 1}`)})`;
          await client.query({ name: `${dataset.table} ${index}`, text, values });
        }
      }
      await client.query("commit");
      client.release();
    },
    run: (statement) => pool.query(statement),
    close: () => pool.end(),
  };
}
