import type { ActionDefinition } from "@trexkit/contract";
import { DEFAULT_SITE, nameKey, operator, type Store, StoreError } from "@trexkit/store";
import { webhookSecret } from "../config/actions";
import { ConfigError } from "../config/load";
import type { Config } from "../config/schema";
import { allowed } from "./allowed";
import { counted } from "./counted";

type Entry = Config["actions"][number];

const keyOf = ({ site = DEFAULT_SITE, dataset, type, name }: Entry): string =>
  nameKey(site, JSON.stringify([dataset, type, name]));

function secretOf(entry: Entry): string | undefined {
  if (entry.type !== "webhook") return undefined;
  return entry.secretEnv === undefined ? entry.secret : process.env[entry.secretEnv];
}

/** A secret from the settings is never stored in the database. */
export function configuredSecret({ actions }: Config, configKey: string | null): string | undefined {
  const entry = actions.find((candidate) => keyOf(candidate) === configKey);
  return entry && secretOf(entry);
}

function definitionOf(entry: Entry, config: Config): Promise<ActionDefinition> {
  const { dataset: _dataset, site: _site, ...definition } = entry;
  if (definition.type !== "webhook") return allowed(definition, config);
  const { secret: _secret, secretEnv, ...rest } = definition;
  const { error } = webhookSecret.safeParse(secretOf(entry) ?? "");
  if (!error) return allowed(rest, config);
  const place =
    secretEnv === undefined ? "It needs a secret or a secretEnv" : `${secretEnv} does not hold a secret`;
  throw new Error(`${place}. ${error.issues[0]?.message}.`);
}

const about = ({ name, dataset }: Entry, error: unknown): string =>
  `The action "${name}" of "${dataset}" in the settings cannot be used. ${(error as Error).message}`;

/** Keeps the store's actions in step with the settings file. They are stored so that commands' writes run them too. */
export class ConfiguredActions {
  /** Entries that are not stored yet, mostly since their dataset does not exist yet. */
  private readonly waiting = new Map<
    string,
    { entry: Entry; definition: ActionDefinition; warned?: boolean }
  >();

  constructor(
    private readonly store: Store,
    private readonly config: Config,
    private readonly warn: (message: string) => void,
  ) {}

  /** Rejects if an entry asks for what the other settings do not allow. */
  async load(): Promise<void> {
    for (const entry of this.config.actions) {
      try {
        if (this.waiting.has(keyOf(entry))) throw new Error("It is there twice. Rename or remove one.");
        if (entry.type === "procedure" && !this.store.actions.supportsProcedures) {
          throw new Error("SQLite has no stored procedures.");
        }
        this.waiting.set(keyOf(entry), { entry, definition: await definitionOf(entry, this.config) });
      } catch (error) {
        throw new ConfigError(about(entry, error));
      }
    }
    for (const { site, ...target } of await this.store.actions.configured()) {
      if (this.waiting.has(target.configKey)) continue;
      const { datasetId, id } = target;
      const action = (await this.store.actions.list(site, datasetId)).find((each) => each.id === id);
      await this.store.actions.remove(operator(site), target).catch((error: unknown) => {
        // Another server that started with this one came first.
        if (!(error instanceof StoreError && error.kind === "not-found")) throw error;
      });
      if (!action) continue;
      const lost = counted(action.state.pending, "pending change");
      this.warn(
        `The action "${action.definition.name}" has left the settings, and was removed with ${lost}.`,
      );
    }
    await this.attach();
  }

  /** An entry stays with its dataset once it has found it, whatever that is later named. */
  async attach(): Promise<void> {
    if (this.waiting.size === 0) return;
    const { actions, datasets } = this.store;
    const stored = await actions.configured();
    for (const [configKey, item] of this.waiting) {
      const { entry, definition } = item;
      const actor = operator(entry.site ?? DEFAULT_SITE);
      const target = stored.find((candidate) => candidate.configKey === configKey);
      try {
        if (target) await actions.update(actor, target, definition);
        else
          await actions.create(
            actor,
            (await datasets.find(actor.site, entry.dataset)).id,
            definition,
            configKey,
          );
        this.waiting.delete(configKey);
      } catch (error) {
        if (!(error instanceof StoreError)) throw error;
        const warning =
          error.code === "ERR_WIDGET_NOT_FOUND" && !target
            ? `The action "${entry.name}" is waiting: the site "${actor.site}" has no dataset named "${entry.dataset}" yet.`
            : `${about(entry, error)} The server keeps trying.`;
        if (!item.warned) this.warn(warning);
        item.warned = true;
      }
    }
  }
}
