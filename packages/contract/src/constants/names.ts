export const FIELD_TYPES = [
  "text",
  "integer",
  "decimal",
  "number",
  "boolean",
  "date",
  "datetime",
  "choice",
] as const;

export const DATASET_MODES = ["many", "one", "one-per-user"] as const;

export const ROLES = ["admin", "author", "member"] as const;

export const ACCESS_LEVELS = ["read", "write-own", "write"] as const;

export const ACTION_CONTEXTS = [
  "site",
  "dataset",
  "table",
  "username",
  "changes",
  "op",
  "recordId",
  "version",
] as const;

export const EXPORT_FORMATS = ["csv", "tsv", "xlsx", "hyper"] as const;

export const SIGN_IN_FAILURES = [
  "denied",
  "unreachable",
  "invalid",
  "not-allowed",
  "expired",
  "throttled",
] as const;

/** An import that is asked for this type answers with a line of JSON for each step. */
export const EVENTS_TYPE = "application/x-ndjson";

/** Holds a download's length when it is compressed, and so has no Content-Length. */
export const FULL_LENGTH_HEADER = "Uncompressed-Length";
