import { AsyncLocalStorage } from "node:async_hooks";
import type { Change, DatasetRecord } from "@trexkit/contract";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import type { Actor, Store } from "../src";
import { emptyDatabase } from "./databases";
import { ana, byId, insert, onEachDatabase, PLAN, remove, replay, update } from "./support";

const REGIONS = ["West", "East", "North", "South", null];
const ROUNDS = 60;
const mia: Actor = { ...ana, username: "mia" };

const step = fc.record({
  action: fc.constantFrom("save", "save", "save", "save", "rights", "lock", "page", "instant", "follow"),
  server: fc.nat(1),
  dataset: fc.nat(1),
  byMia: fc.boolean(),
  regions: fc.shuffledSubarray(REGIONS, { minLength: 1, maxLength: 3 }),
  number: fc.nat(99),
});

/** Two servers, of which the second has a clock that is two seconds behind. Each has its own modules, as a process has. */
async function twoServers(url: string): Promise<(<T>(work: (store: Store) => Promise<T>) => Promise<T>)[]> {
  const skew = new AsyncLocalStorage<number>();
  const TrueDate = Date;
  class SkewedDate extends TrueDate {
    static now = () => TrueDate.now() + (skew.getStore() ?? 0);
    constructor(...args: []) {
      super(...((args.length > 0 ? args : [SkewedDate.now()]) as []));
    }
  }
  vi.stubGlobal("Date", SkewedDate);
  onTestFinished(() => void vi.unstubAllGlobals());
  const servers = [];
  for (const offset of [0, -2_000]) {
    vi.resetModules();
    const { openStore } = await import("../src");
    const store = await skew.run(offset, () => openStore({ database: url }));
    onTestFinished(() => store.close());
    servers.push((work) => skew.run(offset, () => work(store)));
  }
  return servers;
}

onEachDatabase((kind) => {
  test.each([1, 2])(
    "on two servers with skewed clocks, the feed always leads to the records (seed %i)",
    { timeout: 120_000 },
    async (seed) => {
      const servers = await twoServers(await emptyDatabase(kind));
      const [first] = servers;
      const models = [];
      for (const name of ["A", "B"]) {
        const { id } = await first((store) => store.datasets.create(ana, { ...PLAN, name }));
        await first((store) => store.rights.set(ana, id, { grants: [{ to: "everyone", access: "write" }] }));
        // `followed` is what a client has built from the feed alone; `saves` is what was acknowledged, by seq.
        models.push({
          id,
          followed: new Map<string, DatasetRecord>(),
          seq: 0,
          following: false,
          saves: new Map(),
          reads: [],
        });
      }

      async function follow(store: Store, model): Promise<void> {
        model.seq = await replay(store, ana, model.id, model.followed, model.seq, 3);
        expect(model.followed).toEqual(
          byId((await store.records.query(ana, model.id, { seq: model.seq })).records),
        );
      }

      async function act(store: Store, { action, dataset, byMia, regions, number }): Promise<void> {
        const model = models[dataset];
        const { id } = model;
        const actor = byMia ? mia : ana;
        const where = [{ key: "Region", in: regions }];
        if (action === "save") {
          const { records } = await store.records.query(ana, id);
          const changes = regions.map((region, index): Change => {
            const stored = records.find(({ values }) => values.Region === region);
            if (!stored) return insert(region, number);
            const version = { id: stored.id, version: stored.version };
            return (number + index) % 3 ? update(version, { Plan: number }) : remove(version);
          });
          const refused = (error) =>
            void expect(["ERR_CONFLICT", "ERR_FORBIDDEN", "ERR_LOCKED", "ERR_RECORD_NOT_FOUND"]).toContain(
              error.code,
            );
          const result = await store.records.apply(actor, id, changes).catch(refused);
          if (!result) return;
          expect(model.saves.has(result.seq)).toBe(false);
          model.saves.set(result.seq, { changes, ...result });
        } else if (action === "rights") {
          await store.rights.set(ana, id, { grants: [{ to: "everyone", access: "write", where }] });
        } else if (action === "lock") {
          await store.rights.unlock(
            ana,
            id,
            (await store.rights.lock(ana, id, { reason: "Closed", where })).id,
          );
        } else if (action === "instant") {
          const asOf = new Date().toISOString();
          model.reads.push([{ asOf }, await store.records.query(ana, id, { asOf })]);
        } else if (action === "page") {
          const pages = [await store.records.query(ana, id, { limit: 1 })];
          while (pages.at(-1).next)
            pages.push(await store.records.query(ana, id, { limit: 1, cursor: pages.at(-1).next }));
          const met = pages.flatMap(({ records }) => records.map((record) => record.id));
          expect(new Set(met).size).toBe(met.length);
          // Whatever existed when the last page was read has been met, however late it was added.
          const { records } = await store.records.query(ana, id, { seq: pages.at(-1).seq });
          expect(met).toEqual(expect.arrayContaining(records.map((record) => record.id)));
        } else if (!model.following) {
          model.following = true;
          await follow(store, model);
          model.following = false;
        }
      }

      for (const steps of fc.sample(fc.array(step, { minLength: 2, maxLength: 5 }), {
        seed,
        numRuns: ROUNDS,
      })) {
        await Promise.all(steps.map((next) => servers[next.server]((store) => act(store, next))));
        const { server, dataset } = steps[0];
        await servers[server](async (store) => {
          const seen = new Map();
          await replay(store, mia, models[dataset].id, seen);
          expect(seen).toEqual(byId((await store.records.query(mia, models[dataset].id)).records));
        });
      }

      for (const model of models) {
        await first(async (store) => {
          await follow(store, model);
          expect(model.followed).toEqual(byId((await store.records.query(ana, model.id)).records));
          for (const [query, answer] of model.reads)
            expect(await store.records.query(ana, model.id, query)).toEqual(answer);

          const plans = new Map();
          const actions = [];
          for (const [, { changes, records }] of [...model.saves].sort(([a], [b]) => a - b)) {
            for (const [index, { op, values }] of changes.entries()) {
              if (op === "delete") plans.delete(records[index].id);
              else plans.set(records[index].id, values.Plan);
              actions.push({ insert: "INSERT_DATA", update: "EDIT_DATA", delete: "DELETE_DATA" }[op]);
            }
          }
          expect(model.saves.size).toBeGreaterThan(10);
          expect(new Map([...model.followed].map(([id, { values }]) => [id, values.Plan]))).toEqual(plans);
          const { entries } = await store.audit.query("default", { datasetId: model.id, limit: 1_000 });
          expect(entries.map(({ action }) => action).filter((action) => action.endsWith("_DATA"))).toEqual(
            actions.reverse(),
          );
        });
      }
    },
  );
});
