const MEGABYTE = 1024 * 1024;

export const FILE_LIMITS = {
  /** The header must be among this many rows at the top. */
  headerRows: 50,
  rowBytes: 32 * MEGABYTE,
  /** One unpacked part of an xlsx file. */
  sheetBytes: 1024 * MEGABYTE,
  /** An xlsx file's shared text and its styles, which are held in memory. */
  sharedBytes: 256 * MEGABYTE,
  /** A sheet's merged ranges, which are held in memory. */
  merges: 1_000_000,
  /** Excel's own limits. */
  sheetRows: 1_048_576,
  sheetColumns: 16_384,
  cellCharacters: 32_767,
} as const;

export const megabytes = (bytes: number): string => `${Math.round(bytes / MEGABYTE)} MB`;
