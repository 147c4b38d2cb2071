import type { Dataset, Field } from "@trexkit/contract";
import type { Queries } from "../database/database";
import type { Tables } from "../database/tables";
import { StoreError } from "../errors";
import { type Rules, readRules } from "../rights/rules";

export interface DatasetEntry {
  dataset: Dataset;
  /** The name of the user who created it, or to whom it was handed. */
  owner: string;
  rules: Rules;
  /** Fields that were removed from the dataset; their columns still hold data. */
  removed: Field[];
}

type ConfigRow = Tables["widget_config"];

export function unknownDataset(site: string, id: string): StoreError {
  const message = `The site "${site}" has no dataset with the id "${id}". List the datasets to find it.`;
  return new StoreError("not-found", "ERR_WIDGET_NOT_FOUND", message);
}

export async function readEntry(db: Queries, config: ConfigRow): Promise<DatasetEntry> {
  // One statement, so that a change by another server cannot come between a field and its options.
  const rows = await db
    .selectFrom("widget_field_config as field")
    .leftJoin("widget_field_values as choice", "choice.WIDGETFIELDCONFIGURATION_ID", "field.ID")
    .selectAll("field")
    .select("choice.FIELDVALUE")
    .where("field.WIDGETCONFIGURATION_ID", "=", config.ID)
    .orderBy("field.POSITION")
    .orderBy("choice.POSITION")
    .execute();
  const { ID: id, DISPLAYNAME: name, DBDATASETNAME: table, MODE: mode } = config;
  const dataset: Dataset = { id, name, table, mode, keys: [], fields: [], archived: !config.ISACTIVE };
  const removed: Field[] = [];
  let field: Field | undefined;
  for (const row of rows) {
    if (field?.id !== row.ID) {
      const settings = JSON.parse(row.SETTINGS) as Partial<Field>;
      field = {
        id: row.ID,
        name: row.DISPLAYFIELDNAME,
        column: row.FIELDNAME,
        type: row.DATATYPE,
        ...settings,
      };
      (row.ISKEY ? dataset.keys : row.ISACTIVE ? dataset.fields : removed).push(field);
    }
    if (row.FIELDVALUE !== null) {
      field.options ??= [];
      field.options.push(row.FIELDVALUE);
    }
  }
  return { dataset, owner: config.USERNAME, rules: readRules(config.RULES), removed };
}

/**
 * Reads definitions. Each read checks the revision in the database, so a change by another process shows at once.
 * Entries are shared: don't change them.
 */
export class Catalog {
  private readonly cache = new Map<string, { revision: string; entry: DatasetEntry }>();

  /** With `archived`, an archived dataset is found too. */
  async get(db: Queries, site: string, id: string, { archived = false } = {}): Promise<DatasetEntry> {
    const config = await db.selectFrom("widget_config").selectAll().where("ID", "=", id).executeTakeFirst();
    if (config?.SITE !== site || config.PURGED) throw unknownDataset(site, id);
    if (config.PENDING !== null) {
      const message = `The dataset "${config.DISPLAYNAME}" is being changed. Try again shortly; if this lasts, restart the server.`;
      throw new StoreError("unavailable", "ERR_CONNECT_OUT", message);
    }
    if (!config.ISACTIVE && !archived) {
      const message = `The dataset "${config.DISPLAYNAME}" has been archived. Its data remains in the table ${config.DBDATASETNAME}.`;
      throw new StoreError("not-found", "ERR_WIDGET_NOT_FOUND", message);
    }
    return this.entryOf(db, config);
  }

  async list(db: Queries, site: string, { archived = false } = {}): Promise<DatasetEntry[]> {
    const configs = await db
      .selectFrom("widget_config")
      .selectAll()
      .where("SITE", "=", site)
      .where("ISACTIVE", "=", archived ? 0 : 1)
      .where("PURGED", "=", 0)
      .where((where) => where("ISACTIVE", "=", 1).or("PENDING", "is", null))
      .execute();
    configs.sort((a, b) => a.DISPLAYNAME.localeCompare(b.DISPLAYNAME, "en"));
    return Promise.all(configs.map((config) => this.entryOf(db, config)));
  }

  private async entryOf(db: Queries, config: ConfigRow): Promise<DatasetEntry> {
    const cached = this.cache.get(config.ID);
    if (cached?.revision === config.REVISION) return cached.entry;
    const entry = await readEntry(db, config);
    this.cache.set(config.ID, { revision: config.REVISION, entry });
    return entry;
  }
}
