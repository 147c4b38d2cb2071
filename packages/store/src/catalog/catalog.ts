import type { Dataset, Field } from "@trexkit/contract";
import { isStorableText } from "@trexkit/dataset";
import { allInOrder } from "../core/async";
import { StoreError } from "../core/errors";
import { parseSqlTime } from "../core/time";
import type { Dialect, Queries } from "../database/dialect";
import { listLookUp } from "../database/look-up";
import type { Tables } from "../database/tables";
import { type Rules, readRules } from "./rules";

export interface DatasetEntry {
  dataset: Dataset;
  site: string;
  /** The name of the user who created it, or to whom it was handed. */
  owner: string;
  rules: Rules;
  /** Fields that were removed from the dataset; their columns still hold data. */
  removed: Field[];
}

/** Where a dataset's history stands. Instants are in milliseconds since 1970. */
export interface Head {
  /** The newest commit; 0 is the dataset's creation. */
  seq: number;
  /** The number of that commit's last change. */
  lastChange: number;
  /** No later commit can have an earlier instant than this. */
  earliest: number;
  /** The database's clock when this was read. */
  now: number;
}

export interface DatasetState {
  entry: DatasetEntry;
  head: Head;
}

type ConfigRow = Tables["widget_config"];

const statusRows = listLookUp(({ db, dialect, isListed }) =>
  db
    .selectFrom("widget_config")
    .innerJoin("trexkit_head", "DATASET_ID", "ID")
    .select(["ID", "SITE", "REVISION", "ISACTIVE", "PURGED", "PENDING", "DISPLAYNAME", "DBDATASETNAME"])
    .select(["SEQ", "LAST_CHANGE", "EARLIEST_UTC", dialect.now.as("NOW")])
    .where(isListed("ID")),
);
type StatusRow = Awaited<ReturnType<typeof statusRows>>[number];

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
  const {
    ID: id,
    DISPLAYNAME: name,
    DBDATASETNAME: table,
    MODE: mode,
    DEFINITION_REVISION: revision,
  } = config;
  const dataset: Dataset = {
    id,
    name,
    table,
    mode,
    keys: [],
    fields: [],
    archived: !config.ISACTIVE,
    revision,
  };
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
  return { dataset, site: config.SITE, owner: config.USERNAME, rules: readRules(config.RULES), removed };
}

/**
 * Reads definitions. Each read checks the revision in the database, so a change by another process shows at once.
 * Entries are shared: don't change them.
 */
export class Catalog {
  private readonly cache = new Map<string, { revision: string; entry: DatasetEntry }>();

  constructor(private readonly dialect: Dialect) {}

  /** With `archived`, an archived dataset is found too. */
  async get(db: Queries, site: string, id: string, options?: { archived?: boolean }): Promise<DatasetEntry> {
    return (await this.state(db, site, id, options)).entry;
  }

  async state(db: Queries, site: string, id: string, { archived = false } = {}): Promise<DatasetState> {
    const [row] = await this.statusOf(db, [id]);
    if (row?.SITE !== site || row.PURGED) throw unknownDataset(site, id);
    if (row.PENDING !== null) {
      const message = `The dataset "${row.DISPLAYNAME}" is being changed. Try again shortly; if this lasts, restart the server.`;
      throw new StoreError("unavailable", "ERR_CONNECT_OUT", message);
    }
    if (!row.ISACTIVE && !archived) {
      const message = `The dataset "${row.DISPLAYNAME}" has been archived. Its data remains in the table ${row.DBDATASETNAME}.`;
      throw new StoreError("not-found", "ERR_WIDGET_NOT_FOUND", message);
    }
    return this.stateOf(db, row);
  }

  /** Those of the datasets that are in use, on any site. */
  async statesInUse(db: Queries, ids: readonly string[]): Promise<DatasetState[]> {
    const inUse = (await this.statusOf(db, ids)).filter((row) => row.ISACTIVE && row.PENDING === null);
    return allInOrder(inUse.map((row) => this.stateOf(db, row)));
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

  private statusOf(db: Queries, ids: readonly string[]): Promise<StatusRow[]> {
    return statusRows({ db, dialect: this.dialect }, ids.filter(isStorableText));
  }

  private async stateOf(db: Queries, row: StatusRow): Promise<DatasetState> {
    const { SEQ: seq, LAST_CHANGE: lastChange } = row;
    const head = { seq, lastChange, earliest: parseSqlTime(row.EARLIEST_UTC), now: parseSqlTime(row.NOW) };
    const cached = this.cache.get(row.ID);
    if (cached?.revision === row.REVISION) return { entry: cached.entry, head };
    const config = await db
      .selectFrom("widget_config")
      .selectAll()
      .where("ID", "=", row.ID)
      .executeTakeFirstOrThrow();
    return { entry: await this.entryOf(db, config), head };
  }

  private async entryOf(db: Queries, config: ConfigRow): Promise<DatasetEntry> {
    const cached = this.cache.get(config.ID);
    if (cached?.revision === config.REVISION) return cached.entry;
    const entry = await readEntry(db, config);
    this.cache.set(config.ID, { revision: config.REVISION, entry });
    return entry;
  }
}
