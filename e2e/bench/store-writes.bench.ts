import { randomUUID } from "node:crypto";
import type { DatasetMode, Values } from "@trexkit/contract";
import { medianTimes, report } from "../support/bench";
import { CLIENTS, changesBody, onEachDatabase, type Rig, record } from "./store/rig";

const BATCH = 10_000;
const SAVES_A_CLIENT = 30;
const ROUNDS = 15;

let made = 0;
const records = (count: number): Values[] => Array.from({ length: count }, () => record(made++));
/** Input for every round and the warm-up, made before the clock starts. */
const supply = <T>(make: () => T): (() => T) => {
  const stock = Array.from({ length: ROUNDS + 1 }, make);
  return () => stock.shift() as T;
};

async function bulk({ name, bare, post, newDataset }: Rig, mode: DatasetMode): Promise<void> {
  const dataset = await newDataset(`Bulk ${mode}`, mode);
  const body = supply(() => changesBody(records(BATCH)));
  const values = supply(() => records(BATCH));
  const times = await medianTimes(
    {
      http: () => post(`/datasets/${dataset.id}/changes`, body()),
      bare: () => bare.write(dataset, values()),
    },
    ROUNDS,
  );
  report({
    name: `${name}, 10,000 records over HTTP, mode ${mode}`,
    unit: "ms",
    value: times.http,
    baseline: { name: "bare driver", value: times.bare },
    target: 1.5,
  });
}

/** As the form saves: one record for a key, with an idempotency key. */
async function singles({ name, bare, post, newDataset }: Rig): Promise<void> {
  const dataset = await newDataset("Singles", "one");
  const clients = (save: (one: Values[]) => Promise<unknown>) => (): Promise<unknown> =>
    Promise.all(
      Array.from({ length: CLIENTS }, async () => {
        for (let done = 0; done < SAVES_A_CLIENT; done++) await save(records(1));
      }),
    );
  const times = await medianTimes(
    {
      http: clients((one) =>
        post(`/datasets/${dataset.id}/changes`, changesBody(one), { "idempotency-key": randomUUID() }),
      ),
      bare: clients((one) => bare.write(dataset, one)),
    },
    ROUNDS,
  );
  const saves = CLIENTS * SAVES_A_CLIENT;
  report({
    name: `${name}, ${CLIENTS} clients saving single records`,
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
  await singles(rig);
});
