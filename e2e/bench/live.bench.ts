// What 500 open tables add to a save's time, and how soon they hear of a commit that another server made.
import { fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import type { ChangesResult, IssuedToken } from "@trexkit/contract";
import { median, report } from "../support/bench";
import { TestServer } from "../support/server";
import type { Closing, Opening, Seen } from "./live/tables";
import { changesBody, changesPath, onEachDatabase, type Rig, records } from "./store/rig";

const DATASETS = 50;
const TABLES = 500;
const ROUNDS = 5;
const ROUND_MS = 4_000;
/** At the higher rate each dataset changes every second, so every poll is followed by a read. */
const SAVES_A_SECOND = [10, 50];

interface Saved {
  datasetId: string;
  seq: number;
  ms: number;
  at: number;
}

const child = fork(new URL("./live/tables.ts", import.meta.url));
async function ask<Answer>(message: Opening | Closing): Promise<Answer> {
  child.send(message);
  return (await once(child, "message"))[0];
}

let count = 0;

/** One record at a time, to the datasets in turn. The pauses vary, so that saves do not fall in step with polls. */
async function saveFor(rig: Rig, ids: string[], rate: number): Promise<Saved[]> {
  const saved: Saved[] = [];
  const begin = performance.now();
  for (let n = 0; n < (ROUND_MS * rate) / 1_000; n++) {
    await delay(Math.max(0, begin + ((n + Math.random()) * 1_000) / rate - performance.now()));
    const id = ids[count++ % ids.length] as string;
    const start = performance.now();
    const answer = await rig.send("POST", changesPath({ id }), changesBody(records(count, 1)), {
      "idempotency-key": randomUUID(),
    });
    const { seq }: ChangesResult = JSON.parse(String(answer));
    saved.push({ datasetId: id, seq, ms: performance.now() - start, at: Date.now() });
  }
  return saved;
}

/** Fails unless every table has read every save to its dataset. */
async function whileOpen(opening: Opening, save: () => Promise<Saved[]>): Promise<[Saved[], Seen]> {
  await ask(opening);
  const saved = await save();
  const expected = (saved.length * TABLES) / DATASETS;
  const seen = await ask<Seen>({ afterChanges: expected });
  if (seen.errors.length > 0 || seen.changes !== expected)
    throw new Error(`The tables read ${seen.changes} of ${expected} changes. ${seen.errors[0] ?? ""}`);
  return [saved, seen];
}

async function measure(rig: Rig): Promise<void> {
  const ids: string[] = [];
  for (let n = 0; n < DATASETS; n++) ids.push((await rig.newDataset(`Plan ${n}`, "one")).id);
  const tables: Opening["tables"] = [];
  for (let n = 0; n < TABLES; n++) {
    const { token } = await rig.call<IssuedToken>("POST", "/tokens", { name: `Table ${n}` });
    // Seven steps through the datasets, so that one's tables poll at scattered moments.
    tables.push({ token, datasetId: ids[(7 * n + Math.floor(n / DATASETS)) % DATASETS] as string });
  }
  const on = ({ port }: TestServer): Opening => ({ baseUrl: `http://127.0.0.1:${port}`, tables });

  await whileOpen(on(rig.server), () => saveFor(rig, ids, 200));
  for (const rate of SAVES_A_SECOND) {
    const [alone, watched]: [Saved[], Saved[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      alone.push(...(await saveFor(rig, ids, rate)));
      watched.push(...(await whileOpen(on(rig.server), () => saveFor(rig, ids, rate)))[0]);
    }
    report({
      name: `${rig.name}, ${rate} saves a second, the median save with ${TABLES} tables open`,
      unit: "ms",
      value: median(watched.map(({ ms }) => ms)),
      baseline: { name: "with none", value: median(alone.map(({ ms }) => ms)) },
      target: 1.2,
    });
  }

  const second = new TestServer({ database: rig.databaseUrl });
  try {
    await second.start();
    await whileOpen(on(second), () => saveFor(rig, ids, 10));
    const [saved, { heads }] = await whileOpen(on(second), () => saveFor(rig, ids, 10));
    const delays = heads.map(
      ({ datasetId, seq, at }) =>
        at - Number(saved.find((save) => save.datasetId === datasetId && save.seq === seq)?.at),
    );
    const baseline = { name: "the time between polls", value: 1_000 };
    const name = `${rig.name}, from a commit to a table on a second server`;
    report({ name: `${name}, the median`, unit: "ms", value: median(delays), baseline, target: 1 });
    report({ name: `${name}, the longest`, unit: "ms", value: Math.max(...delays), baseline, target: 1.3 });
  } finally {
    await second.dispose();
  }
}

await onEachDatabase(measure).finally(() => child.kill());
