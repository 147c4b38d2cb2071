import type { Dataset, DatasetDefinition, Values } from "@trexkit/contract";
import type { Workbook } from "@trexkit/host/format";
import type { Actor, Store, User } from "@trexkit/store";
import { ordersSource, sampleOrders } from "./orders";
import type { Demo, Part, PartBuilder } from "./part";

const TOKEN_LIFETIME_MS = 7 * 86_400_000;

/** Each file is a tab, in the order of their names. */
const builders = import.meta.glob<PartBuilder>(["./dashboards/*.ts", "!**/*.test.ts"], {
  eager: true,
  import: "build",
});

function localToday(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

async function ensureDataset(
  store: Store,
  { site, username }: User,
  definition: DatasetDefinition,
  records: Values[] = [],
): Promise<Dataset> {
  const existing = (await store.datasets.list(site)).find(({ name }) => name === definition.name);
  if (existing) return existing;
  const actor: Actor = { site, username, system: "direct_call" };
  const dataset = await store.datasets.create(actor, definition);
  const changes = records.map((values) => ({ op: "insert" as const, values }));
  if (changes.length > 0) await store.records.apply(actor, dataset.id, changes);
  return dataset;
}

/** The demo's workbook as of today. It creates the datasets that the store lacks. */
export async function demoWorkbook(store: Store, user: User): Promise<Workbook> {
  const today = localToday();
  const { token } = await store.tokens.issue(user, "session", TOKEN_LIFETIME_MS);
  const demo: Demo = {
    today,
    orders: sampleOrders(today),
    dataset: (definition, records) => ensureDataset(store, user, definition, records),
    writeBack: ({ id }) => ({ server: "/", token, dataset: id }),
    extension: (app, value) => ({
      type: "extension",
      manifest: `/manifests/${app}.trex`,
      settings: value === undefined ? undefined : { trexkit: JSON.stringify({ version: 1, value }) },
    }),
  };
  const parts: Part[] = [];
  for (const build of Object.values(builders)) parts.push(await build(demo));
  return {
    version: 1,
    name: "Trexkit demo",
    dataSources: [ordersSource(demo.orders), ...parts.flatMap((part) => part.dataSources ?? [])],
    sheets: parts.flatMap((part) => part.sheets ?? []),
    filters: parts.flatMap((part) => part.filters ?? []),
    parameters: parts.flatMap((part) => part.parameters ?? []),
    dashboards: parts.map((part) => part.dashboard),
    links: [{ name: "Admin console", url: "/console/" }],
  };
}
