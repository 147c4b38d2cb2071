import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { WriteBackClient } from "@trexkit/api-client/write-back";
import type { DatasetDefinition, Role } from "@trexkit/contract";
import { openStore } from "@trexkit/store";
import type { FastifyInstance } from "fastify";
import { onTestFinished } from "vitest";
import { createServer, listen, type ServerOptions } from "../src";

export const PLAN: DatasetDefinition = {
  name: "Plan",
  mode: "one",
  keys: [{ name: "Region", type: "text" }],
  fields: [{ name: "Amount", type: "decimal", scale: 2, min: "0", required: true }],
};

export const insert = (Region: string, Amount = "1") => ({
  op: "insert" as const,
  values: { Region, Amount },
});

export function temporaryDir(): string {
  const dir = mkdtempSync(join(tmpdir(), "trexkit-server-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  return dir;
}

function writeExtension(dir: string): void {
  const info = {
    id: "com.example.notes",
    version: "1.0.0",
    kind: "dashboard",
    name: { en_US: "Notes <b>" },
    description: { en_US: "Takes notes" },
    minApiVersion: "1.10",
    configureMenu: true,
    icon: "AAAA",
  };
  mkdirSync(join(dir, "assets"), { recursive: true });
  writeFileSync(join(dir, "extension.json"), JSON.stringify(info));
  writeFileSync(join(dir, "index.html"), "<p>Notes</p>");
  writeFileSync(join(dir, "assets/index-abc.js"), "start()");
  writeFileSync(join(dir, "assets/index-abc.js.gz"), gzipSync("start()"));
}

/** A listening server with one extension, `notes`. Its store is new, unless `dataDir` names that of another. */
export async function setUp(
  { dataDir = temporaryDir(), ...options }: Partial<ServerOptions> = {},
  extend?: (app: FastifyInstance) => void,
) {
  const extensionsDir = join(dataDir, "extensions");
  writeExtension(join(extensionsDir, "notes"));
  const store = await openStore({ dataDir });
  const log: string[] = [];
  const app = await createServer({
    store,
    extensionsDir,
    log: { write: (line) => log.push(line) },
    ...options,
  });
  extend?.(app);
  const baseUrl = await listen(app, { host: "127.0.0.1", port: 0 });
  onTestFinished(async () => {
    await app.close();
    await store.close();
  });

  async function user(
    username: string,
    { site = "default", admin = false, role = "author" as Role, lifetimeMs = 3_600_000 } = {},
  ) {
    const added = await store.users.add({ site, username, role: admin ? "admin" : role, passwordHash: null });
    const { token } = await store.tokens.issue(added, "api", lifetimeMs);
    return Object.assign(new WriteBackClient({ baseUrl, site, token }), { token });
  }
  return { app, store, baseUrl, log, user };
}
