import type { Dialect, Sql, TechnicalType } from "../../database/dialect";

// No field's column can have a "$" in its name.

/** The number of the change that made the row; NULL until a row that was inserted by SQL has been adopted. */
export const MADE = "MADE$CHANGE";
/** The number of the change that replaced or deleted it. */
export const ENDED = "ENDED$CHANGE";
/** The MADE of its record's first row. */
export const ORDER = "FIRST$CHANGE";

/** Our columns in every dataset's table. Those after the timestamps are nullable, so that admins can insert by SQL. */
export const ROW_COLUMNS = {
  surrogateKey: "name",
  ISACTIVE: "flag",
  TIMESTAMP_LOCAL: "timestamp",
  TIMESTAMP_UTC: "timestamp",
  RECORD_ID: "name",
  RECORD_VERSION: "integer",
  USERNAME: "name",
  DEACTIVATED_UTC: "timestamp",
  DEACTIVATED_BY: "name",
  KEY_HASH: "name",
  [MADE]: "integer",
  [ENDED]: "integer",
  [ORDER]: "integer",
} as const satisfies Record<string, TechnicalType>;

/** Only a table with more columns than this can come near InnoDB's limit on a row. */
const WIDE_TABLE = 150;

/** Types to use in place of the usual ones. With them, the numbers of changes take no room from a wide table's fields. */
export function narrowColumns({ narrowTypes }: Dialect, columnCount: number): Partial<Record<string, Sql>> {
  if (!narrowTypes || columnCount <= WIDE_TABLE) return {};
  const { hash, count } = narrowTypes;
  return { KEY_HASH: hash, RECORD_VERSION: count, [MADE]: count, [ENDED]: count, [ORDER]: count };
}
