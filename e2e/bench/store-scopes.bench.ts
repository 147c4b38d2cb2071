// How long requests about one dataset wait while another takes a long job.
import { randomUUID } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import type { Dataset } from "@trexkit/contract";
import { report } from "../support/bench";
import { changesBody, changesPath, onEachDatabase, type Rig, records } from "./store/rig";

const BATCH = 100_000;
const IMPORT = 500_000;
const READERS = 12;

interface Probe {
  name: string;
  writes?: boolean;
  pauseMs: number;
  request(): Promise<unknown>;
}

async function probesOf(rig: Rig): Promise<Probe[]> {
  const other = await rig.newDataset("Other");
  await rig.fill(other, 20);
  const credentials = await rig.server.addUser("mia");
  const save = (): Promise<Buffer> =>
    rig.send("POST", changesPath(other), changesBody(records(0, 1)), { "idempotency-key": randomUUID() });
  const probes = [
    { name: "/healthz", pauseMs: 25, request: () => rig.send("GET", "/healthz") },
    { name: "/readyz", pauseMs: 25, request: () => rig.send("GET", "/readyz") },
    { name: "a read", pauseMs: 25, request: () => rig.call("GET", `/datasets/${other.id}/records?limit=20`) },
    { name: "a save", writes: true, pauseMs: 25, request: save },
    // Hashing the password takes a core for a while.
    {
      name: "a sign-in",
      writes: true,
      pauseMs: 500,
      request: () => rig.call("POST", "/login", credentials),
    },
  ];
  for (const { request } of probes) await request();
  return probes;
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Repeats the request until the job has ended, and gives its longest time. */
async function longestWait(
  job: Promise<unknown>,
  { pauseMs, request }: Omit<Probe, "name">,
): Promise<number> {
  let running = true;
  const stop = (): void => {
    running = false;
  };
  job.then(stop, stop);
  let longest = 0;
  while (running) {
    longest = Math.max(longest, await timed(request));
    await delay(pauseMs);
  }
  return longest;
}

interface Job {
  name: string;
  run(): Promise<unknown>;
  /** The bare driver stores the same rows. On SQLite, other writes cannot but wait for that. */
  store?(): Promise<number>;
}

async function measure(rig: Rig, probes: Probe[], { name, run, store }: Job): Promise<void> {
  globalThis.gc?.();
  const job = timed(run);
  const waits = await Promise.all(
    probes.map(async (probe) => ({ ...probe, wait: await longestWait(job, probe) })),
  );
  const sharesFile = rig.name === "SQLite";
  const show = (among: typeof waits, baseline: { name: string; value: number }, target: number): void => {
    const [worst] = among.toSorted((a, b) => b.wait - a.wait) as [(typeof waits)[number]];
    const what = among.length === waits.length ? "request" : worst.writes ? "write" : "read";
    report({
      name: `${rig.name}, during ${name}, the longest ${what} (${worst.name})`,
      unit: "ms",
      value: worst.wait,
      baseline,
      target,
    });
  };
  show(
    waits.filter(({ writes }) => !(writes && sharesFile)),
    { name: "the job", value: await job },
    0.1,
  );
  if (sharesFile && store)
    show(
      waits.filter(({ writes }) => writes),
      { name: "the bare driver storing them", value: await store() },
      2,
    );
}

function csvOf(count: number): Buffer {
  const lines = records(0, count).map((values) => Object.values(values).join());
  return Buffer.from([Object.keys(records(0, 1)[0] ?? {}).join(), ...lines].join("\n"));
}

await onEachDatabase(async (rig) => {
  const probes = await probesOf(rig);
  const bareTwin = async (count: number): Promise<number> => {
    const twin = await rig.newDataset(`Bare ${count}`, "one");
    const values = records(0, count);
    return timed(() => rig.bare.write(twin, values));
  };

  const batched = await rig.newDataset("Batch", "one");
  const body = Buffer.from(changesBody(records(0, BATCH)));
  await measure(rig, probes, {
    name: "100,000 records",
    run: () => rig.send("POST", changesPath(batched), body),
    store: () => bareTwin(BATCH),
  });

  const { id, table, fields }: Dataset = await rig.newDataset("Import", "one");
  const file = csvOf(IMPORT);
  await measure(rig, probes, {
    name: "an import of 500,000 rows",
    run: () =>
      rig.send("POST", `/api/v1/datasets/${id}/import?locale=en-US`, file, { "content-type": "text/csv" }),
    store: () => bareTwin(IMPORT),
  });

  const retype = (name: string): Promise<Dataset> =>
    rig.call<Dataset>("GET", `/datasets/${id}`).then((dataset) =>
      rig.call("PATCH", `/datasets/${id}`, {
        fields: dataset.fields.map(({ column: _, ...field }) =>
          field.name === name ? { id: field.id, name, type: "text" } : field,
        ),
      }),
    );
  /** Fills a new column as the change of type did. */
  async function oneStatement(name: string): Promise<void> {
    const column = fields.find((field) => field.name === name)?.column;
    await rig.bare.run(`alter table "${table}" add column bare_${column} text`);
    await rig.bare.run(`update "${table}" set bare_${column} = cast("${column}_before" as text)`);
  }
  await measure(rig, probes, {
    name: `a change of type in them, with ${READERS} readers`,
    async run() {
      const change = retype("Units");
      const read = { pauseMs: 0, request: () => rig.send("GET", `/api/v1/datasets/${id}/records`) };
      await Promise.all([change, ...Array.from({ length: READERS }, () => longestWait(change, read))]);
    },
  });
  report({
    name: `${rig.name}, a change of type in 500,000 records`,
    unit: "ms",
    value: await timed(() => retype("Share")),
    baseline: { name: "one UPDATE", value: await timed(() => oneStatement("Share")) },
    target: 5,
  });
});
