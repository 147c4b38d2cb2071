import type { QueryResult } from "kysely";
import { Connection, Request, TYPES } from "tedious";
import { toSqlTime } from "../../core/time";
import type { Address } from "../address";
import { CONNECT_TIMEOUT_MS } from "../engine";

/** One connection to SQL Server. */
export interface Link {
  run(text: string, values?: readonly unknown[]): Promise<QueryResult<unknown>>;
  isOpen(): boolean;
  close(): void;
}

interface Cell {
  value: unknown;
  metadata: { colName: string; type: { name: string } };
}

/** Decimals and dates travel as text, which the server converts exactly. */
export function parameterOf(value: unknown): { type: (typeof TYPES)[keyof typeof TYPES]; length?: number } {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return { type: TYPES.BigInt };
  if (typeof value === "number") return { type: TYPES.Float };
  // Each declared length gets its own plan, so there are only two.
  return { type: TYPES.NVarChar, length: String(value).length > 4_000 ? Number.POSITIVE_INFINITY : 4_000 };
}

export function readCell({ value, metadata: { type } }: Cell): unknown {
  if (value instanceof Date) return type.name === "Date" ? toSqlTime(value).slice(0, 10) : toSqlTime(value);
  return typeof value === "string" && (type.name === "BigInt" || type.name === "IntN")
    ? Number(value)
    : value;
}

function run(
  connection: Connection,
  text: string,
  values: readonly unknown[],
): Promise<QueryResult<unknown>> {
  return new Promise((resolve, reject) => {
    const rows: unknown[] = [];
    const request = new Request(text, (error, count = 0) =>
      error ? reject(error) : resolve({ rows, numAffectedRows: BigInt(count) }),
    );
    request.on("row", (cells: Cell[]) => {
      rows.push(Object.fromEntries(cells.map((cell) => [cell.metadata.colName, readCell(cell)])));
    });
    for (const [index, value] of values.entries()) {
      const { type, length } = parameterOf(value);
      request.addParameter(String(index + 1), type, value, { length });
    }
    // execSql wraps the text in sp_executesql, which a transaction or a setting cannot outlast.
    if (values.length > 0) connection.execSql(request);
    else connection.execSqlBatch(request);
  });
}

export async function openLink({ host, port = 1433, user, password, database, tls }: Address): Promise<Link> {
  const connection = new Connection({
    server: host,
    authentication: { type: "default", options: { userName: user, password } },
    options: {
      port,
      database,
      appName: "trexkit",
      encrypt: tls !== undefined,
      trustServerCertificate: !tls?.rejectUnauthorized,
      cryptoCredentialsDetails: { ca: tls?.ca, cert: tls?.cert, key: tls?.key },
      connectTimeout: CONNECT_TIMEOUT_MS,
      // The default of 15 s would end a write that is waiting for its turn.
      requestTimeout: 0,
      abortTransactionOnError: true,
      useUTC: true,
    },
  });
  let open = true;
  const lost = (): void => {
    open = false;
  };
  connection.on("error", lost).on("end", lost);
  await new Promise<void>((resolve, reject) =>
    connection.connect((error) => (error ? reject(error) : resolve())),
  );
  return {
    run: (text, values = []) => run(connection, text, values),
    isOpen: () => open,
    close: () => connection.close(),
  };
}
