import type { Dataset, DatasetAccess } from "@trexkit/contract";
import type { Actor, Moment, Store } from "@trexkit/store";
import type { Origin } from "../common/origin";

/** Fixes the commit that an export reads, and describes it for the file to remember. */
export async function startExport(
  store: Store,
  actor: Actor,
  datasetId: string,
  { asOf, seq: asked }: Moment,
): Promise<{ dataset: Dataset; access: DatasetAccess; origin: Origin }> {
  const access = await store.gate.demand(actor, datasetId, "read");
  const { dataset } = await store.datasets.get(actor.site, datasetId);
  const { seq } = await store.records.query(actor, datasetId, { keys: [], asOf, seq: asked });
  const origin: Origin = {
    version: 1,
    datasetId,
    seq,
    committedAt: (await store.records.commitInstant(actor, datasetId, seq)) ?? "",
    username: access.username,
    exportedAt: new Date().toISOString(),
    rowRules: access.permits.map(({ where = [] }) => where),
    keys: dataset.keys.map(({ id, name }) => ({ id, name })),
    fields: dataset.fields.map(({ id, name }) => ({ id, name })),
  };
  return { dataset, access, origin };
}
