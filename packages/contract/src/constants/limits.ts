export const LIMITS = {
  /** Characters in the name of a dataset, key or field. */
  nameLength: 255,
  keys: 16,
  fields: 200,
  options: 5_000,
  optionLength: 1_000,
  helpLength: 2_000,
  /** Characters in a text value. */
  textLength: 100_000,
  decimalPrecision: 18,
  changesPerBatch: 100_000,
  keysPerQuery: 1_000,
  grants: 1_000,
  recordsPerPage: 10_000,
  /** Of a table that is exported as it is shown. */
  tableRows: 100_000,
  tableColumns: 2_000,
  tableCells: 1_000_000,
  placesPerGrid: 50_000,
  /** Characters in one draft, and in all of a user's drafts. */
  draftLength: 16_000_000,
  draftLengthPerUser: 64_000_000,
  /** Drafts of one user that are not empty. */
  draftsPerUser: 1_000,
  zoneLength: 1_000,
} as const;

const MIB = 1024 ** 2;

/** Bytes in a request's body. */
export const BODY_LIMITS = {
  default: MIB,
  definition: 16 * MIB,
  query: 16 * MIB,
  changes: 64 * MIB,
  draft: 64 * MIB,
  file: 256 * MIB,
} as const;

export const PASSWORD_LENGTH = { min: 8, max: 1_024 } as const;

export const HAND_OVER_CODE_LENGTH = 6;

export const MAX_ACTIVITY_PERIODS = 366;
