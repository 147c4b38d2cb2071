// What the server spends on opening a table of 10,000 rows by 24 months, and on a small one in a large dataset.
import { setTimeout as delay } from "node:timers/promises";
import type { Dataset, GridPage, GridQuery, RecordPage } from "@trexkit/contract";
import { medianTimes, report } from "../support/bench";
import { changesBody, changesPath, onEachDatabase, type Rig } from "./store/rig";

const ROWS = 10_000;
const MONTHS = Array.from({ length: 24 }, (_, n) => new Date(Date.UTC(2027, n)).toISOString().slice(0, 10));

const rowsOf = (start: number, end: number): string[][] =>
  Array.from({ length: end - start }, (_, n) => [`Account ${start + n}`]);

async function fill(rig: Rig, dataset: Dataset, start: number, end: number): Promise<void> {
  for (let from = start; from < end; from += 2_000) {
    const values = rowsOf(from, Math.min(from + 2_000, end)).flatMap(([Account = ""], row) =>
      MONTHS.map((Month, month) => ({ Account, Month, Plan: `${(row * 37 + month * 101) % 20_000}.25` })),
    );
    await rig.send("POST", changesPath(dataset), changesBody(values));
  }
}

await onEachDatabase(async (rig) => {
  const create = (name: string): Promise<Dataset> =>
    rig.call("POST", "/datasets", {
      name,
      mode: "one",
      keys: [
        { name: "Account", type: "text" },
        { name: "Month", type: "date" },
      ],
      fields: [{ name: "Plan", type: "decimal", scale: 2 }],
    });
  const [large, small] = [await create("Large"), await create("Small")];
  await fill(rig, large, 0, ROWS);
  await fill(rig, small, 0, 400);

  /** Two requests at a time. Gives the answers' bytes, and fails unless each place has its record. */
  async function read({ id }: Dataset, pieces: GridQuery[]): Promise<number> {
    const left = [...pieces];
    let bytes = 0;
    async function work(): Promise<void> {
      for (let piece = left.shift(); piece; piece = left.shift()) {
        const answer = await rig.send("POST", `/api/v1/datasets/${id}/records/grid`, JSON.stringify(piece));
        const { writer }: GridPage = JSON.parse(String(answer));
        if (writer.length === 0 || writer.includes(-1)) throw new Error("A record is missing from the grid.");
        bytes += answer.length;
      }
    }
    await Promise.all([work(), work()]);
    return bytes;
  }
  async function readPages(): Promise<number> {
    let bytes = 0;
    for (let cursor: string | null = ""; cursor !== null; ) {
      const path = `/api/v1/datasets/${large.id}/records?limit=10000${cursor && `&cursor=${cursor}`}`;
      const answer = await rig.send("GET", path);
      cursor = (JSON.parse(String(answer)) as RecordPage).next;
      bytes += answer.length;
    }
    return bytes;
  }

  const across = (members: string[]): GridQuery["across"] => ({ key: "Month", members });
  const each = Math.ceil(ROWS / MONTHS.length);
  const byRows = MONTHS.map((_, n) => ({
    rows: rowsOf(n * each, Math.min((n + 1) * each, ROWS)),
    across: across(MONTHS),
  }));
  const byMonths = MONTHS.map((month) => ({ rows: rowsOf(0, ROWS), across: across([month]) }));
  const times = await medianTimes({
    pages: readPages,
    rows: () => read(large, byRows),
    months: () => read(large, byMonths),
  });
  const name = `${rig.name}, 240,000 records`;
  const pages = { name: "as pages of records", value: times.pages };
  report({
    name: `${name} in grids of ${each} rows`,
    unit: "ms",
    value: times.rows,
    baseline: pages,
    target: 1,
  });
  report({
    name: `${name} in grids of one month`,
    unit: "ms",
    value: times.months,
    baseline: pages,
    target: 1,
  });
  report({
    name: `${name}, the answers before compression`,
    unit: "MB",
    value: (await read(large, byRows)) / 1e6,
    baseline: { name: pages.name, value: (await readPages()) / 1e6 },
    target: 0.1,
  });

  let longest = 0;
  let reading = true;
  const job = read(large, byRows).finally(() => {
    reading = false;
  });
  while (reading) {
    const start = performance.now();
    await rig.send("GET", `/api/v1/datasets/${small.id}/records?limit=20`);
    longest = Math.max(longest, performance.now() - start);
    await delay(10);
  }
  await job;
  report({
    name: `${name}, the longest read of another dataset meanwhile`,
    unit: "ms",
    value: longest,
    baseline: { name: "the grids", value: times.rows },
    target: 0.1,
  });

  await fill(rig, large, ROWS, 41_667);
  const few = [{ rows: rowsOf(100, 120), across: across(MONTHS) }];
  const among = await medianTimes({ large: () => read(large, few), small: () => read(small, few) }, 101);
  report({
    name: `${rig.name}, 20 rows among 1,000,000 records`,
    unit: "ms",
    value: among.large,
    baseline: { name: "among 9,600", value: among.small },
    target: 2,
  });
});
