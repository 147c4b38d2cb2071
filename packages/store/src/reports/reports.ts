import type {
  Activity,
  ActivityQuery,
  BrowsePage,
  BrowseQuery,
  DatasetSummary,
  ReaderSql,
} from "@trexkit/contract";
import { countActivity } from "../audit/activity";
import type { Catalog } from "../catalog/catalog";
import type { Actor } from "../core/actor";
import { type Database, datasetScope } from "../database/database";
import type { Records } from "../records/records";
import { sourceOf } from "../sources/versioned/table";
import { readerSql } from "./reader-sql";

/** What the console shows: counts, numbered pages, and the SQL for Tableau's account. */
export class Reports {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly records: Records,
  ) {}

  /** With `owner`, only that user's datasets. */
  summaries(
    site: string,
    { archived, owner }: { archived?: boolean; owner?: string },
  ): Promise<DatasetSummary[]> {
    return this.database.read(async (db) => {
      const summaries: DatasetSummary[] = [];
      for (const entry of await this.catalog.list(db, site, { archived })) {
        if (owner !== undefined && entry.owner !== owner) continue;
        const { id, name, table } = entry.dataset;
        const reader = this.database.readerOf(datasetScope(id));
        const records = await sourceOf(reader.dialect, entry).count(reader);
        summaries.push({ id, name, table, owner: entry.owner, records, locks: entry.rules.locks.length });
      }
      return summaries;
    });
  }

  browse(actor: Actor, datasetId: string, query: BrowseQuery = {}): Promise<BrowsePage> {
    return this.records.browse(actor, datasetId, query);
  }

  activity(site: string, query: ActivityQuery): Promise<Activity[]> {
    return countActivity(this.database.readerOf("audit").db, site, query);
  }

  /** For the site's datasets that are in use. */
  readerSql(site: string, account: string): Promise<ReaderSql> {
    return this.database.read(async (db) => {
      const tables = (await this.catalog.list(db, site)).map(({ dataset }) => dataset.table);
      return readerSql({ db, dialect: this.database.dialect }, account, tables);
    });
  }
}
