import { randomUUID } from "node:crypto";
import type { Dataset, DatasetMode, Values } from "@trexkit/contract";
import { medianTimes, report } from "../support/bench";
import { CLIENTS, changesBody, changesPath, onEachDatabase, type Rig, records } from "./store/rig";

const BATCH = 10_000;
const SAVES_A_CLIENT = 30;
const ROUNDS = 15;

let made = 0;
function fresh(count: number): Values[] {
  made += count;
  return records(made - count, count);
}
/** Input for every round and the warm-up, made before the clock starts. */
const supply = <T>(make: () => T): (() => T) => {
  const stock = Array.from({ length: ROUNDS + 1 }, make);
  return () => stock.shift() as T;
};

async function bulk({ name, bare, send, newDataset }: Rig, mode: DatasetMode): Promise<void> {
  const dataset = await newDataset(`Bulk ${mode}`, mode);
  // In one table, only one of the two could append to the indexes of change numbers.
  const twin = await newDataset(`Bare ${mode}`, mode);
  const body = supply(() => changesBody(fresh(BATCH)));
  const values = supply(() => fresh(BATCH));
  const times = await medianTimes(
    {
      http: () => send("POST", changesPath(dataset), body()),
      bare: () => bare.write(twin, values()),
    },
    ROUNDS,
  );
  report({
    name: `${name}, 10,000 records over HTTP, mode ${mode}`,
    unit: "ms",
    value: times.http,
    baseline: { name: "bare driver", value: times.bare },
    target: 1.25,
  });
}

/** As the form saves: one record for a key, with an idempotency key. */
async function singles({ name, bare, send, newDataset }: Rig, count: number): Promise<void> {
  const datasets: Dataset[] = [];
  while (datasets.length < count)
    datasets.push(await newDataset(`Singles ${datasets.length} of ${count}`, "one"));
  const clients = (save: (dataset: Dataset, one: Values[]) => Promise<unknown>) => (): Promise<unknown> =>
    Promise.all(
      Array.from({ length: CLIENTS }, async (_, client) => {
        for (let done = 0; done < SAVES_A_CLIENT; done++)
          await save(datasets[client % count] as Dataset, fresh(1));
      }),
    );
  const times = await medianTimes(
    {
      http: clients((dataset, one) =>
        send("POST", changesPath(dataset), changesBody(one), { "idempotency-key": randomUUID() }),
      ),
      bare: clients((dataset, one) => bare.write(dataset, one)),
    },
    ROUNDS,
  );
  const saves = CLIENTS * SAVES_A_CLIENT;
  report({
    name: `${name}, ${CLIENTS} clients saving single records to ${count === 1 ? "one dataset" : `${count} datasets`}`,
    unit: "ms a save",
    value: times.http / saves,
    baseline: { name: "bare driver", value: times.bare / saves },
    // 0.7 of the driver's rate.
    target: 1.42,
  });
}

await onEachDatabase(async (rig) => {
  await bulk(rig, "many");
  await bulk(rig, "one");
  await singles(rig, 1);
  await singles(rig, CLIENTS);
});
