import type {
  Activity,
  ActivityQuery,
  BrowsePage,
  BrowseQuery,
  DatasetSummary,
  ReaderSql,
} from "@trexkit/contract";
import type { Actor } from "../actor";
import type { Database } from "../database/database";
import type { Catalog } from "../datasets/catalog";
import type { Records } from "../records/records";
import { countActivity } from "./activity";
import { browse, countRows, IS_CURRENT } from "./browse";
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
        const records = await countRows(db, table, IS_CURRENT);
        summaries.push({ id, name, table, owner: entry.owner, records, locks: entry.rules.locks.length });
      }
      return summaries;
    });
  }

  browse(actor: Actor, datasetId: string, query: BrowseQuery = {}): Promise<BrowsePage> {
    return this.records.read(actor, datasetId, (table) =>
      this.database.read((db) => browse(db, this.database.dialect.kind, table, query)),
    );
  }

  activity(site: string, query: ActivityQuery): Promise<Activity[]> {
    return this.database.read((db) => countActivity(db, site, query));
  }

  /** For the site's datasets that are in use. */
  readerSql(site: string, account: string): Promise<ReaderSql> {
    return this.database.read(async (db) => {
      const tables = (await this.catalog.list(db, site)).map(({ dataset }) => dataset.table);
      return readerSql(db, this.database.dialect.kind, account, tables);
    });
  }
}
