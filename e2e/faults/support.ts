import { execFileSync } from "node:child_process";
import { rmSync, statfsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Change, DatasetRecord, ErrorBody, RecordVersion } from "@trexkit/contract";
import { test as base } from "../support";
import { DatabaseInstance, type InstanceKind } from "../support/database-instance";
import type { TestServer } from "../support/server";

export { expect } from "../support";

/** These tests end the server's process, not the machine, so the database need not wait for the disk. */
const QUICK = {
  postgres: ["fsync=off"],
  mariadb: ["innodb-flush-log-at-trx-commit=2", "debug-no-sync"],
  mysql: ["innodb-flush-log-at-trx-commit=2", "sync-binlog=0"],
};

interface Fixtures {
  /** A database server that is removed when the test ends. It has not been started. */
  newInstance: (kind: InstanceKind, options?: string[]) => DatabaseInstance;
  /** Makes a folder a file system of its own, of 32 MB. */
  smallDisk: (dir: string) => { fill(): void; free(): void };
}

export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  newInstance: async ({}, use, testInfo) => {
    const instances: DatabaseInstance[] = [];
    await use((kind, options = []) => {
      testInfo.skip(!DatabaseInstance.isInstalled(kind) && !process.env.CI, `${kind} is not installed.`);
      const instance = new DatabaseInstance(kind, [...QUICK[kind], ...options]);
      instances.push(instance);
      return instance;
    });
    for (const instance of instances) await instance.dispose();
  },
  // It depends on both so as to be unmounted before they remove their folders.
  smallDisk: async ({ newInstance: _instances, startServer: _servers }, use, testInfo) => {
    testInfo.skip(process.getuid?.() !== 0 && !process.env.CI, "Mounting a small disk needs root on Linux.");
    const asRoot = (...command: string[]) => execFileSync(process.getuid?.() === 0 ? "env" : "sudo", command);
    const mounted: string[] = [];
    await use((dir) => {
      asRoot("mount", "-t", "tmpfs", "-o", "size=32m,mode=777", "tmpfs", dir);
      mounted.push(dir);
      const ballast = join(dir, "ballast");
      return {
        fill() {
          const { bavail, bsize } = statfsSync(dir);
          writeFileSync(ballast, Buffer.alloc(bavail * bsize - 256 * 1024));
        },
        free: () => rmSync(ballast),
      };
    });
    for (const dir of mounted) asRoot("umount", "--lazy", dir);
  },
});

export const insert = (Key: string, Note = ""): Change => ({ op: "insert", values: { Key, Note } });

export type Answer<Body> = { status: number; body: Body & Partial<ErrorBody> };

/** Adds a user and a `one` dataset, `notes`. Any server on the same database can then be called. */
export async function notesOn(server: TestServer) {
  await server.addUser("ana", { admin: true });
  const headers = {
    Authorization: `Bearer ${await server.createToken("ana")}`,
    "Content-Type": "application/json",
  };
  async function post<Body>(
    path: string,
    body: unknown,
    { via = server, key = "" } = {},
  ): Promise<Answer<Body>> {
    const response = await fetch(`http://127.0.0.1:${via.port}/api/v1${path}`, {
      method: "POST",
      headers: { ...headers, ...(key && { "Idempotency-Key": key }) },
      body: JSON.stringify(body),
    });
    return { status: response.status, body: (await response.json()) as Answer<Body>["body"] };
  }
  const { body: dataset } = await post<{ id: string }>("/datasets", {
    name: "Notes",
    mode: "one",
    keys: [{ name: "Key", type: "text" }],
    fields: [{ name: "Note", type: "text" }],
  });
  const path = `/datasets/${dataset.id}`;
  return {
    headers,
    path,
    post,
    save: (changes: Change[], options?: { via?: TestServer; key?: string }) =>
      post<{ records: RecordVersion[] }>(`${path}/changes`, { changes }, options),
    async records(via = server): Promise<DatasetRecord[]> {
      const all: DatasetRecord[] = [];
      for (let cursor: string | null | undefined; cursor !== null; ) {
        const { body } = await post<{ records: DatasetRecord[]; next: string | null }>(
          `${path}/records/query`,
          { limit: 10_000, cursor },
          { via },
        );
        all.push(...body.records);
        cursor = body.next;
      }
      return all;
    },
  };
}

/** Runs SQL with the database's own client, and gives the first row. */
export function firstRow(server: TestServer, url: string | undefined, statement: string): string[] {
  if (!url) return Object.values(server.sql(statement)[0] ?? {}).map(String);
  const { protocol, port, username, password, pathname } = new URL(url);
  const mariadb = [
    "--no-defaults",
    "-Nh127.0.0.1",
    `-P${port}`,
    `-u${username}`,
    `-p${password}`,
    pathname.slice(1),
  ];
  const output =
    protocol === "mysql:"
      ? execFileSync("mariadb", [...mariadb, "-e", `set sql_mode = 'ANSI_QUOTES'; ${statement}`])
      : execFileSync("psql", [url, "-XAtF\t", "-c", statement]);
  return String(output).trim().split("\t");
}

/** How many rows the table has, how many audit rows, and how many rows lack theirs. */
export const AUDIT_COUNTS = `select (select count(*) from notes) as written,
  (select count(*) from historical_audit where "ACTIONNAME" in ('INSERT_DATA', 'EDIT_DATA')) as audited,
  (select count(*) from (select "surrogateKey" from notes except select "DATASETKEY" from historical_audit) as lone) as lone`;
