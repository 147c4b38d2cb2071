import { Agent, request } from "node:http";
import { join } from "node:path";
import type { Dataset, DatasetMode, Values } from "@trexkit/contract";
import { DatabaseInstance } from "../../support/database-instance";
import { TestServer } from "../../support/server";
import { type BareDriver, barePostgres, bareSqlite } from "./bare";

export const CLIENTS = 50;

/** The built server, a signed-in client, and the bare driver on the same database. */
export interface Rig {
  name: string;
  server: TestServer;
  /** For a second server. */
  databaseUrl: string;
  bare: BareDriver;
  /** Sends a request as the dataset's owner, unless the headers say otherwise, and gives the answer's bytes. */
  send(
    method: string,
    path: string,
    body?: string | Buffer,
    headers?: Record<string, string>,
  ): Promise<Buffer>;
  /** The same for JSON under /api/v1. */
  call<Answer>(method: string, path: string, body?: object): Promise<Answer>;
  /** Saves the records from 0 up to `size` through the server. */
  fill(dataset: Dataset, size: number): Promise<void>;
  newDataset(name: string, mode?: DatasetMode): Promise<Dataset>;
}

/** Eight columns; each `n` has a key of its own. */
export function record(n: number): Values {
  return {
    Account: `Account ${n}`,
    Month: `2027-${String((n % 12) + 1).padStart(2, "0")}-01`,
    Plan: `${n % 100_000}.25`,
    Units: n % 977,
    Share: (n % 100) / 128,
    Approved: n % 2 === 0,
    Status: n % 3 ? "Draft" : "Final",
    Comment: `Agreed with the regional lead in round ${n % 7}`,
  };
}

export const records = (start: number, count: number): Values[] =>
  Array.from({ length: count }, (_, offset) => record(start + offset));

export const changesPath = ({ id }: Pick<Dataset, "id">): string => `/api/v1/datasets/${id}/changes`;

export const changesBody = (records: Values[]): string =>
  JSON.stringify({ changes: records.map((values) => ({ op: "insert", values })) });

export const COLUMNS = {
  keys: [
    { name: "Account", type: "text" },
    { name: "Month", type: "date" },
  ],
  fields: [
    { name: "Plan", type: "decimal", scale: 2 },
    { name: "Units", type: "integer" },
    { name: "Share", type: "number" },
    { name: "Approved", type: "boolean" },
    { name: "Status", type: "choice", options: ["Draft", "Final"] },
    { name: "Comment", type: "text" },
  ],
};

async function withRig(
  name: string,
  url: string | undefined,
  work: (rig: Rig) => Promise<void>,
): Promise<void> {
  const server = new TestServer({ database: url });
  const agent = new Agent({ keepAlive: true });
  let bare: BareDriver | undefined;
  try {
    await server.addUser("ana", { admin: true });
    const authorization = `Bearer ${await server.createToken("ana")}`;
    const { port } = await server.start();
    const send: Rig["send"] = (method, path, body, more) =>
      new Promise((resolve, reject) => {
        const headers = { authorization, "content-type": "application/json", ...more };
        request({ host: "127.0.0.1", port, path, method, agent, headers }, (response) => {
          const chunks: Buffer[] = [];
          response.on("data", (chunk) => chunks.push(chunk));
          response.on("end", () => {
            const bytes = Buffer.concat(chunks);
            if (Number(response.statusCode) < 300) resolve(bytes);
            else reject(new Error(`${method} ${path}: ${bytes}`));
          });
        })
          .on("error", reject)
          .end(body);
      });
    const call: Rig["call"] = async (method, path, body) =>
      JSON.parse(String(await send(method, `/api/v1${path}`, body && JSON.stringify(body))));
    const newDataset: Rig["newDataset"] = (title, mode = "many") =>
      call("POST", "/datasets", { name: title, mode, ...COLUMNS });
    const fill: Rig["fill"] = async (dataset, size) => {
      for (let start = 0; start < size; start += 50_000) {
        await send("POST", changesPath(dataset), changesBody(records(start, Math.min(size - start, 50_000))));
      }
    };
    const file = join(server.dataDir, "trexkit.db");
    bare = url ? barePostgres(url, CLIENTS) : bareSqlite(file);
    await work({ name, server, databaseUrl: url ?? `sqlite:${file}`, bare, send, call, fill, newDataset });
  } finally {
    agent.destroy();
    await bare?.close();
    await server.dispose();
  }
}

/**
 * On SQLite, then on a new PostgreSQL with its default settings, which make each commit durable.
 * BENCH_DATABASE=sqlite or postgres keeps to one.
 */
export async function onEachDatabase(work: (rig: Rig) => Promise<void>): Promise<void> {
  const only = process.env.BENCH_DATABASE;
  if (only !== "postgres") await withRig("SQLite", undefined, work);
  if (only === "sqlite") return;
  if (!DatabaseInstance.isInstalled("postgres")) {
    console.log("PostgreSQL was not measured: install Debian's postgresql package.");
    return;
  }
  const instance = new DatabaseInstance("postgres");
  try {
    await withRig("PostgreSQL", (await instance.start()).url, work);
  } finally {
    await instance.dispose();
  }
}
