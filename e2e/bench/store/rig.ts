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
  bare: BareDriver;
  /** Posts JSON text under /api/v1, and gives the answer's text. */
  post(path: string, body: string, headers?: Record<string, string>): Promise<string>;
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

export const changesBody = (records: Values[]): string =>
  JSON.stringify({ changes: records.map((values) => ({ op: "insert", values })) });

const COLUMNS = {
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
    await server.addUser("ana");
    const authorization = `Bearer ${await server.createToken("ana")}`;
    const { port } = await server.start();
    const post: Rig["post"] = (path, body, more) =>
      new Promise((resolve, reject) => {
        const headers = { authorization, "content-type": "application/json", ...more };
        request(
          { host: "127.0.0.1", port, path: `/api/v1${path}`, method: "POST", agent, headers },
          (response) => {
            const chunks: Buffer[] = [];
            response.on("data", (chunk) => chunks.push(chunk));
            response.on("end", () => {
              const text = Buffer.concat(chunks).toString();
              if (Number(response.statusCode) < 300) resolve(text);
              else reject(new Error(text));
            });
          },
        )
          .on("error", reject)
          .end(body);
      });
    const newDataset: Rig["newDataset"] = async (title, mode = "many") =>
      JSON.parse(await post("/datasets", JSON.stringify({ name: title, mode, ...COLUMNS })));
    bare = url ? barePostgres(url, CLIENTS) : bareSqlite(join(server.dataDir, "trexkit.db"));
    await work({ name, server, bare, post, newDataset });
  } finally {
    agent.destroy();
    await bare?.close();
    await server.dispose();
  }
}

/** On SQLite, then on a new PostgreSQL with its default settings, which make each commit durable. */
export async function onEachDatabase(work: (rig: Rig) => Promise<void>): Promise<void> {
  await withRig("SQLite", undefined, work);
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
