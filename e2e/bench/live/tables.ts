// A process that does what open tables do: each watches its dataset, and reads the changes after each new head.
import { setPriority } from "node:os";
import { setTimeout as delay } from "node:timers/promises";
import { WriteBackClient } from "@trexkit/api-client/write-back";

export interface Opening {
  baseUrl: string;
  tables: { token: string; datasetId: string }[];
}

/** The tables close once they have read this many changes between them. */
export interface Closing {
  afterChanges: number;
}

export interface Seen {
  /** When a table heard of a commit, in milliseconds since 1970. */
  heads: { datasetId: string; seq: number; at: number }[];
  changes: number;
  errors: string[];
}

// Real browsers have machines of their own, so these give way to the server.
setPriority(10);

let seen: Seen = { heads: [], changes: 0, errors: [] };
let stops: (() => void)[] = [];

function open(baseUrl: string, { token, datasetId }: Opening["tables"][number]): Promise<void> {
  const client = new WriteBackClient({ baseUrl, token });
  const onError = (error: Error): void => void seen.errors.push(error.message);
  let since: number | undefined;
  let reading = Promise.resolve();
  async function readTo(seq: number): Promise<void> {
    while (since !== undefined && since < seq) {
      const page = await client.listChanges(datasetId, { since, most: 5_000 });
      seen.changes += page.changes.length;
      since = page.seq;
    }
  }
  return new Promise((opened) => {
    const onHead = ({ seq }: { seq: number }): void => {
      if (since !== undefined) seen.heads.push({ datasetId, seq, at: Date.now() });
      since ??= seq;
      reading = reading.then(() => readTo(seq)).catch(onError);
      opened();
    };
    stops.push(client.watchDataset(datasetId, { onHead, onError }));
  });
}

async function openAll({ baseUrl, tables }: Opening): Promise<"open"> {
  seen = { heads: [], changes: 0, errors: [] };
  await Promise.all(
    tables.map((table, index) => delay((1_000 * index) / tables.length).then(() => open(baseUrl, table))),
  );
  return "open";
}

async function close({ afterChanges }: Closing): Promise<Seen> {
  const deadline = performance.now() + 30_000;
  while (seen.changes < afterChanges && performance.now() < deadline) await delay(50);
  for (const stop of stops) stop();
  stops = [];
  return seen;
}

process.on("message", async (message: Opening | Closing) =>
  process.send?.(await ("tables" in message ? openAll(message) : close(message))),
);
