import type {
  Change,
  ChangesQuery,
  CommittedChange,
  DatasetDefinition,
  DatasetRecord,
  RecordVersion,
  Values,
} from "@trexkit/contract";
import { expect, onTestFinished } from "vitest";
import type { Actor, Store } from "../src";
import { type DatabaseKind, newStore } from "./databases";

export { onEachDatabase } from "./databases";

export const ana: Actor = { site: "default", username: "ana", system: "Desktop" };
export const ben: Actor = { ...ana, username: "ben", role: "admin" };

export const PLAN: DatasetDefinition = {
  name: "Sales Plan",
  mode: "one",
  keys: [{ name: "Region", type: "text" }],
  fields: [
    { name: "Plan", type: "integer", min: 0 },
    { name: "Note", type: "text", default: "none" },
  ],
};

export const insert = (Region: string | null, Plan = 1) => ({
  op: "insert" as const,
  values: { Region, Plan },
});

export const update = (record: RecordVersion | undefined, values: Values) => ({
  op: "update" as const,
  ...(record as RecordVersion),
  values,
});

export const remove = (record: RecordVersion | undefined) => ({
  op: "delete" as const,
  ...(record as RecordVersion),
});

/** One answer of the feed, with its pages joined. */
export async function changesOf(store: Store, actor: Actor, datasetId: string, query: ChangesQuery) {
  const { pages, ...rest } = await store.records.changes(actor, datasetId, query);
  const changes: CommittedChange[] = [];
  for await (const page of pages) changes.push(...page);
  return { changes, ...rest };
}

/** Follows the feed to its end, and applies it to `records`. Gives the last commit. */
export async function replay(
  store: Store,
  actor: Actor,
  id: string,
  records: Map<string, DatasetRecord>,
  since = 0,
  limit?: number,
) {
  for (let more = true; more; ) {
    const answer = await changesOf(store, actor, id, { since, limit });
    for (const { op, seq: _, ...record } of answer.changes) {
      expect(records.has(record.id)).toBe(op !== "insert");
      if (op === "delete") records.delete(record.id);
      else records.set(record.id, record);
    }
    ({ more, seq: since } = answer);
  }
  return since;
}

export const byId = (records: DatasetRecord[]) => new Map(records.map((record) => [record.id, record]));

/** Starts a write that stores the changes, and stays open until `finish` is called. */
export async function holdOpen(store: Store, datasetId: string, changes: Change[], actor = ana) {
  let release = () => {};
  let ended: Promise<unknown>;
  await new Promise<void>((stored, failed) => {
    ended = store.records.transaction(actor, datasetId, async (tx) => {
      await tx.apply(changes);
      await new Promise<void>((resolve) => {
        release = resolve;
        stored();
      });
    });
    ended.catch(failed);
  });
  onTestFinished(release);
  return {
    finish() {
      release();
      return ended;
    },
  };
}

/** A user of the site, as their token presents them. */
export async function signedIn(store: Store, username: string): Promise<Actor & { id: string }> {
  const user = await store.users.add({ site: "default", username, passwordHash: null });
  const { token } = await store.tokens.issue(user, "api", 3_600_000);
  return { ...(await store.tokens.userOf(token)), system: "Server" };
}

/** A new store with one dataset, and a second connection that sees it as Tableau would. */
export async function setUp(kind: DatabaseKind, definition: Partial<DatasetDefinition> = {}) {
  const opened = await newStore(kind);
  const { store } = opened;
  const dataset = await store.datasets.create(ana, { ...PLAN, ...definition });
  return {
    ...opened,
    dataset,
    apply: async (changes: Parameters<typeof store.records.apply>[2], actor = ana, idempotencyKey?: string) =>
      (await store.records.apply(actor, dataset.id, changes, { idempotencyKey })).records,
    values: async (query = {}) =>
      (await store.records.query(ana, dataset.id, query)).records.map((record) => record.values),
  };
}
