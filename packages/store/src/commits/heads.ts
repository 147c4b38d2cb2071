import type { DatasetHead } from "@trexkit/contract";
import { demand } from "../access/guard";
import type { Catalog, DatasetEntry, DatasetState } from "../catalog/catalog";
import type { Actor } from "../core/actor";
import { gather } from "../core/gather";
import { digest } from "../core/ids";
import { recent } from "../core/recent";
import type { Database } from "../database/database";

const RECENT_MS = 100;

const entryDigests = new WeakMap<DatasetEntry, string>();

/** Covers all that a dataset's definition and `accessOf` are made from, and nothing that differs between servers. */
function stampOf(entry: DatasetEntry, { username, role, groupIds = [], datasetIds }: Actor): string {
  const ofEntry = entryDigests.get(entry) ?? digest(JSON.stringify(entry));
  entryDigests.set(entry, ofEntry);
  return digest(JSON.stringify([ofEntry, username, role, groupIds.toSorted(), datasetIds !== undefined]));
}

/** Tells those who watch a dataset where it stands. It reads the database, so it sees the commits of every server. */
export class Heads {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
  ) {}

  /** With `recent`, the answer may be a tenth of a second old: all who ask so share one query in that time. */
  async read(actor: Actor, datasetId: string, options: { recent?: boolean } = {}): Promise<DatasetHead> {
    const known = options.recent ? await this.recentState(datasetId) : undefined;
    const { entry, head } =
      known?.entry.site === actor.site
        ? known
        : await this.database.read((db) => this.catalog.state(db, actor.site, datasetId));
    demand(entry, actor, "read");
    return { seq: head.seq, stamp: stampOf(entry, actor) };
  }

  private readonly recentState = recent(
    gather<DatasetState>(async (ids) => {
      const states = await this.database.read((db) => this.catalog.statesInUse(db, ids));
      return new Map(states.map((state) => [state.entry.dataset.id, state]));
    }),
    RECENT_MS,
  );
}
