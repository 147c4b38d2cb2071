import type { DatasetDefinition } from "@trexkit/contract";
import type { Actor } from "../src";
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
