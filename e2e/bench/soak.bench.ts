// Mixed load on two servers and one PostgreSQL. SOAK_MINUTES sets its length.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import type { ChangesResult, Dataset, DatasetRecord, RecordPage } from "@trexkit/contract";
import { median, report } from "../support/bench";
import { DatabaseInstance } from "../support/database-instance";
import { TestServer } from "../support/server";

const USERS = 200;
const SHARED_KEYS = 20;
const MEAN_PAUSE_MS = 2_000;
const DURATION_MS = Number(process.env.SOAK_MINUTES ?? 1) * 60_000;

if (!DatabaseInstance.isInstalled("postgres")) {
  console.log("Nothing was measured: install Debian's postgresql package.");
  process.exit();
}

const instance = await new DatabaseInstance("postgres").start();
const servers = [0, 1].map(() => new TestServer({ database: instance.url }));
const latencies: number[] = [];
/** What the servers have acknowledged. */
const comments = new Set<string>();
let increments = 0;
let conflicts = 0;

/** Each request goes to either server. A conflict gives undefined, and any other refusal ends the run. */
async function call<T>(
  token: string,
  path: string,
  body: unknown,
  { method = "POST", key = randomUUID() } = {},
): Promise<T | undefined> {
  const { port } = servers[Math.floor(Math.random() * servers.length)] as TestServer;
  const start = performance.now();
  const response = await fetch(`http://127.0.0.1:${port}/api/v1${path}`, {
    method,
    headers: { authorization: `Bearer ${token}`, "content-type": "application/json", "idempotency-key": key },
    body: JSON.stringify(body),
  });
  const text = await response.text();
  latencies.push(performance.now() - start);
  if (response.ok) return JSON.parse(text) as T;
  if (response.status !== 409) throw new Error(`${path}: ${text}`);
  conflicts++;
  return undefined;
}

async function act(token: string, notes: Dataset, counters: Dataset): Promise<void> {
  const Key = Math.floor(Math.random() * SHARED_KEYS);
  const read = (dataset: Dataset): Promise<RecordPage | undefined> =>
    call(token, `/datasets/${dataset.id}/records/query`, { keys: [{ Key }], limit: 20 });
  const choice = Math.random();
  if (choice < 0.4) {
    await read(notes);
  } else if (choice < 0.7) {
    const [Text, key] = [randomUUID(), randomUUID()];
    const send = (): Promise<unknown> =>
      call(
        token,
        `/datasets/${notes.id}/changes`,
        { changes: [{ op: "insert", values: { Key, Text } }] },
        { key },
      );
    // One save in five is sent twice at once, as after a double click.
    await Promise.all(Math.random() < 0.2 ? [send(), send()] : [send()]);
    comments.add(Text);
  } else {
    const [stored] = (await read(counters))?.records ?? [];
    const change = stored
      ? {
          op: "update",
          id: stored.id,
          version: stored.version,
          values: { Count: Number(stored.values.Count) + 1 },
        }
      : { op: "insert", values: { Key, Count: 1 } };
    if (await call<ChangesResult>(token, `/datasets/${counters.id}/changes`, { changes: [change] }))
      increments++;
  }
}

async function everyRecord(token: string, { id }: Dataset): Promise<DatasetRecord[]> {
  const records: DatasetRecord[] = [];
  for (let cursor: string | null | undefined; cursor !== null; ) {
    const page: RecordPage | undefined = await call(token, `/datasets/${id}/records/query`, {
      cursor,
      limit: 10_000,
    });
    records.push(...(page?.records ?? []));
    cursor = page?.next ?? null;
  }
  return records;
}

function residentMegabytes({ pid }: TestServer): number {
  return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;
}

try {
  const [first] = servers as [TestServer];
  await first.addUser("admin", { admin: true });
  const admin = await first.createToken("admin");
  await Promise.all(servers.map((server) => server.start()));
  const create = async (name: string, mode: string, field: object): Promise<Dataset> => {
    const dataset = (await call<Dataset>(admin, "/datasets", {
      name,
      mode,
      keys: [{ name: "Key", type: "integer" }],
      fields: [field],
    })) as Dataset;
    await call(
      admin,
      `/datasets/${dataset.id}/rights`,
      { grants: [{ to: "everyone", access: "write" }] },
      { method: "PUT" },
    );
    return dataset;
  };
  const notes = await create("Notes", "many", { name: "Text", type: "text" });
  const counters = await create("Counters", "one", { name: "Count", type: "integer" });
  const tokens: string[] = [];
  for (let user = 0; user < USERS; user++) {
    const account = { username: `user${user}`, password: randomUUID() };
    await call(admin, "/users", account);
    tokens.push(((await call(admin, "/login", account)) as { token: string }).token);
  }

  latencies.length = 0;
  const memory: number[] = [];
  const sampler = setInterval(() => memory.push(Math.max(...servers.map(residentMegabytes))), 1_000).unref();
  const end = Date.now() + DURATION_MS;
  await Promise.all(
    tokens.map(async (token) => {
      while (Date.now() < end) {
        await pause(Math.random() * 2 * MEAN_PAUSE_MS);
        await act(token, notes, counters);
      }
    }),
  );
  clearInterval(sampler);
  const slow = latencies.toSorted((a, b) => a - b)[Math.floor(latencies.length * 0.99)] ?? 0;
  console.log(
    `${latencies.length} requests in ${DURATION_MS / 60_000} min, median ${median(latencies).toFixed(1)} ms, 99th percentile ${slow.toFixed(0)} ms`,
  );

  const texts = (await everyRecord(admin, notes)).map(({ values }) => String(values.Text));
  const counted = await everyRecord(admin, counters);
  const total = counted.reduce((sum, { values }) => sum + Number(values.Count), 0);
  const distinct = new Set(texts);
  const lost = [...comments].filter((text) => !distinct.has(text)).length + Math.max(0, increments - total);
  const doubled =
    texts.length -
    distinct.size +
    Math.max(0, total - increments) +
    Math.max(0, counted.length - SHARED_KEYS);
  console.log(
    `${comments.size} inserts, ${increments} edits and ${conflicts} conflicts: ${lost} lost, ${doubled} doubled`,
  );
  if (lost + doubled > 0) process.exitCode = 1;

  const quarter = Math.floor(memory.length / 4);
  report({
    name: "The larger server's memory, last quarter of the run",
    unit: "MB",
    value: median(memory.slice(-quarter)),
    baseline: { name: "second quarter", value: median(memory.slice(quarter, 2 * quarter)) },
    target: 1.25,
  });
} finally {
  await Promise.all(servers.map((server) => server.dispose()));
  await instance.dispose();
}
