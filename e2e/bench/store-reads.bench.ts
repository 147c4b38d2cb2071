import { readFileSync } from "node:fs";
import type { Condition, Dataset, RecordPage } from "@trexkit/contract";
import { medianTimes, report } from "../support/bench";
import { COLUMNS, changesBody, changesPath, onEachDatabase, type Rig, record, records } from "./store/rig";

const SMALL = 10_000;
const LARGE = 1_000_000;
const LOOK_UPS = 100;
const REPEATS = 20;

const RULED = {
  ...COLUMNS,
  keys: [
    { name: "Centre", type: "text" },
    { name: "Team", type: "integer" },
  ],
};
const centre = (n: number): string => `Cost centre ${n}`;

async function filled({ newDataset, fill }: Rig, size: number): Promise<Dataset> {
  const dataset = await newDataset(`Rows ${size}`);
  await fill(dataset, size);
  return dataset;
}

function query({ call }: Rig, { id }: Dataset, body: object): Promise<RecordPage> {
  return call("POST", `/datasets/${id}/records/query`, body);
}

function lookUps(rig: Rig, dataset: Dataset, size: number): () => Promise<void> {
  let n = 0;
  return async () => {
    for (let done = 0; done < LOOK_UPS; done++) {
      n = (n + 618_031) % size;
      const { Account, Month } = record(n);
      const { records } = await query(rig, dataset, { keys: [{ Account, Month }] });
      if (records.length !== 1) throw new Error(`Found ${records.length} records for ${Account}.`);
    }
  };
}

/** The most that the server has had in memory, in MB. */
function peakMemory({ server }: Rig): number {
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, "utf8"))?.[1]) / 1024;
}

async function readEverything(rig: Rig, dataset: Dataset): Promise<void> {
  let read = 0;
  let early = 0;
  let cursor: string | undefined;
  do {
    const page = await query(rig, dataset, { limit: 10_000, cursor });
    read += page.records.length;
    if (read === LARGE / 5) early = peakMemory(rig);
    cursor = page.next ?? undefined;
  } while (cursor);
  if (read !== LARGE) throw new Error(`Read ${read} records.`);
  report({
    name: `${rig.name}, the server's peak memory after reading 1,000,000 records`,
    unit: "MB",
    value: peakMemory(rig),
    baseline: { name: "after 200,000", value: early },
    target: 1.25,
  });
}

/** Times REPEATS requests, whose answers must have this many entries. Parsing them is left out of the time. */
async function repeated(
  rig: Rig,
  path: string,
  entries: number,
  headers?: Record<string, string>,
): Promise<() => Promise<void>> {
  const get = (): Promise<Buffer> => rig.send("GET", `/api/v1${path}`, undefined, headers);
  const [list] = Object.values(JSON.parse(String(await get()))) as unknown[][];
  if (list?.length !== entries) throw new Error(`${path} gave ${list?.length} entries, not ${entries}.`);
  return async () => {
    for (let done = 0; done < REPEATS; done++) await get();
  };
}

async function rowRules(rig: Rig, medium: Dataset, large: Dataset): Promise<void> {
  await rig.server.addUser("mia", { role: "member" });
  const mia = { authorization: `Bearer ${await rig.server.createToken("mia")}` };
  async function pageUnder(
    dataset: Dataset,
    where: Condition,
    entries: number,
  ): Promise<() => Promise<void>> {
    const grants = [{ to: "everyone", access: "read", where: [where] }];
    await rig.call("PUT", `/datasets/${dataset.id}/rights`, { grants });
    return repeated(rig, `/datasets/${dataset.id}/records`, entries, mia);
  }

  // One record in a hundred, spread evenly over the table.
  const shares: [string, Condition][] = [
    ["one value", { key: "Centre", in: [centre(7)] }],
    ["ten values", { key: "Team", in: Array.from({ length: 10 }, (_, n) => n * 97) }],
    ["a range", { key: "Team", from: 500, to: 509 }],
  ];
  const ruled = await rig.call<Dataset>("POST", "/datasets", { name: "Ruled", mode: "many", ...RULED });
  for (let start = 0; start < LARGE; start += 50_000) {
    const values = records(start, 50_000).map(({ Account: _, Month: __, ...fields }, offset) => ({
      Centre: centre((start + offset) % 100),
      Team: (start + offset) % 1_000,
      ...fields,
    }));
    await rig.send("POST", changesPath(ruled), changesBody(values));
  }
  const admin = await repeated(rig, `/datasets/${ruled.id}/records`, 1_000);
  for (const [name, where] of shares) {
    const times = await medianTimes({ ruled: await pageUnder(ruled, where, 1_000), admin });
    report({
      name: `${rig.name}, a page of 1,000 among 1,000,000 under a 1% rule with ${name}`,
      unit: "ms",
      value: times.ruled / REPEATS,
      baseline: { name: "an admin's", value: times.admin / REPEATS },
      target: 3,
    });
  }

  const fifty = {
    key: "Account",
    in: Array.from({ length: 50 }, (_, n) => record(n * 1_999).Account ?? null),
  };
  const times = await medianTimes({
    medium: await pageUnder(medium, fifty, 50),
    large: await pageUnder(large, fifty, 50),
  });
  report({
    name: `${rig.name}, a rule that covers 50 records among 1,000,000`,
    unit: "ms",
    value: times.large / REPEATS,
    baseline: { name: "among 100,000", value: times.medium / REPEATS },
    target: 2,
  });
}

/** Straight after loading, before the database has had time to look at the table. */
async function exportTime(rig: Rig, { id }: Dataset): Promise<number> {
  const start = performance.now();
  await rig.send("GET", `/api/v1/datasets/${id}/export`);
  return performance.now() - start;
}

await onEachDatabase(async (rig) => {
  const quiet = await filled(rig, 20);
  const audit = await repeated(rig, `/audit?datasetId=${quiet.id}`, 21);
  const auditAlone = (await medianTimes({ audit })).audit;
  const small = await filled(rig, SMALL);
  const medium = await filled(rig, LARGE / 10);
  const mediumExport = await exportTime(rig, medium);
  const large = await filled(rig, LARGE);
  report({
    name: `${rig.name}, exporting 1,000,000 records just loaded`,
    unit: "ms",
    value: await exportTime(rig, large),
    baseline: { name: "ten times 100,000", value: 10 * mediumExport },
    target: 1.5,
  });
  report({
    name: `${rig.name}, the audit trail of 20 records beside 1,110,000 others`,
    unit: "ms",
    value: (await medianTimes({ audit })).audit / REPEATS,
    baseline: { name: "alone", value: auditAlone / REPEATS },
    target: 2,
  });
  await rowRules(rig, medium, large);

  // Memory is measured from a fresh start.
  await rig.server.restart();
  const times = await medianTimes({ small: lookUps(rig, small, SMALL), large: lookUps(rig, large, LARGE) });
  report({
    name: `${rig.name}, one key's records at 1,000,000 rows`,
    unit: "ms",
    value: times.large / LOOK_UPS,
    baseline: { name: "at 10,000", value: times.small / LOOK_UPS },
    target: 2,
  });
  if (process.platform === "linux") await readEverything(rig, large);
  else console.log("Memory is measured only on Linux.");
});
