import { readFileSync } from "node:fs";
import type { Dataset, RecordPage } from "@trexkit/contract";
import { medianTimes, report } from "../support/bench";
import { onEachDatabase, type Rig, record } from "./store/rig";

const SMALL = 10_000;
const LARGE = 1_000_000;
const LOOK_UPS = 100;

async function filled({ bare, newDataset }: Rig, size: number): Promise<Dataset> {
  const dataset = await newDataset(`Rows ${size}`);
  for (let start = 0; start < size; start += 100_000) {
    const records = Array.from({ length: Math.min(size, 100_000) }, (_, offset) => record(start + offset));
    await bare.write(dataset, records, { audit: false });
  }
  return dataset;
}

async function query({ post }: Rig, { id }: Dataset, body: object): Promise<RecordPage> {
  return JSON.parse(await post(`/datasets/${id}/records/query`, JSON.stringify(body)));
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

await onEachDatabase(async (rig) => {
  const small = await filled(rig, SMALL);
  const large = await filled(rig, LARGE);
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
