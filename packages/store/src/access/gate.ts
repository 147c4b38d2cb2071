import type { Dataset, DatasetAccess } from "@trexkit/contract";
import { isStorableText } from "@trexkit/dataset";
import { type Catalog, unknownDataset } from "../catalog/catalog";
import { readRules } from "../catalog/rules";
import type { Actor } from "../core/actor";
import { gather } from "../core/gather";
import type { Database } from "../database/database";
import { listLookUp } from "../database/look-up";
import { accessOf, demand, type Guarded, type Need } from "./guard";

type Standing = Guarded & { site: string; revision: string };

const standingRows = listLookUp(({ db, isListed }) =>
  db
    .selectFrom("widget_config")
    .select(["ID", "SITE", "USERNAME", "REVISION", "RULES"])
    .where(isListed("ID"))
    .where("PURGED", "=", 0),
);

/** Decides whether someone may use a dataset at all, so that a request is refused before its body is read. */
export class Gate {
  private readonly cache = new Map<string, Standing>();

  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
  ) {}

  /** The actor's access to a dataset, which may be archived. Rejects if it does not meet the need. */
  async demand(actor: Actor, datasetId: string, need: Need): Promise<DatasetAccess> {
    // Text that the database refuses would fail the look-ups of everyone else in the group.
    const standing = isStorableText(datasetId) ? await this.standing(datasetId) : undefined;
    if (standing?.site !== actor.site) throw unknownDataset(actor.site, datasetId);
    return demand(standing, actor, need);
  }

  /** By name, the datasets that the actor may read; or the archived ones that they may manage. */
  async list(
    actor: Actor,
    options?: { archived?: boolean },
  ): Promise<(Dataset & { access: DatasetAccess })[]> {
    const entries = await this.database.read((db) => this.catalog.list(db, actor.site, options));
    return entries
      .map((entry) => ({ ...entry.dataset, access: accessOf(entry, actor) }))
      .filter(({ archived, access }) => (archived ? access.manage : access.permits.length > 0));
  }

  // Not through the catalog, which refuses a dataset whose table is being changed: a save should wait for that.
  private readonly standing = gather(async (ids) => {
    const rows = await this.database.read((db) => standingRows({ db, dialect: this.database.dialect }, ids));
    const found = new Map<string, Standing>();
    for (const { ID: id, SITE: site, USERNAME: owner, REVISION: revision, RULES } of rows) {
      const cached = this.cache.get(id);
      const standing =
        cached?.revision === revision
          ? cached
          : { dataset: { id }, site, owner, revision, rules: readRules(RULES) };
      this.cache.set(id, standing);
      found.set(id, standing);
    }
    return found;
  });
}
