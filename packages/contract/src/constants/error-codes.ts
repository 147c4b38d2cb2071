import type { SIGN_IN_FAILURES } from "./names";

/** Every code that the server, the store or a file's reader gives. docs/api.md says when. */
export const ERROR_CODES = [
  // Requests
  "ERR_INVALID_INPUT",
  "ERR_NOT_FOUND",
  "ERR_TOO_LARGE",
  "ERR_REQUEST_TIMEOUT",
  "ERR_CANCELLED",
  "ERR_BUSY",
  "ERR_CONNECT_OUT",
  "ERR_GENERAL_EXCEPTION",
  // Signing in
  "ERR_UNAUTHORIZED",
  "ERR_LOGIN_FAILED",
  "ERR_TOO_MANY_ATTEMPTS",
  "ERR_WRONG_CODE",
  "ERR_SIGN_IN_DENIED",
  "ERR_SIGN_IN_UNREACHABLE",
  "ERR_SIGN_IN_INVALID",
  "ERR_SIGN_IN_NOT_ALLOWED",
  "ERR_SIGN_IN_EXPIRED",
  "ERR_SIGN_IN_THROTTLED",
  // Accounts and rights
  "ERR_FORBIDDEN",
  "ERR_LOCKED",
  "ERR_USER_DISABLED",
  "ERR_USER_EXISTS",
  "ERR_USER_NOT_FOUND",
  "ERR_GROUP_EXISTS",
  "ERR_GROUP_NOT_FOUND",
  "ERR_TOKEN_NOT_FOUND",
  "ERR_LOCK_NOT_FOUND",
  "ERR_LAST_ADMIN",
  "ERR_RIGHTS_CHANGED",
  // Datasets. The unusual spellings are those of Xpand IT's Write-Back.
  "ERR_WIDGET_NOT_FOUND",
  "ERR_UNKOWN_DATASET_EXCEPTION",
  "ERR_DATASET_ALREADY_EXISTS_EXCEPTION",
  "ERR_DUPLICATE_ENTRY_EXCEPTION",
  "ERR_DUPLICATE_COLUMN_EXCEPTION",
  "ERR_DATASET_CHANGED",
  "ERR_VIEW_IN_USE",
  "ERR_CREATE_DATASET",
  "ERR_ALTER_DATASET",
  "ERR_DELETE_DATASET",
  // Records
  "ERR_RECORD_NOT_FOUND",
  "ERR_CONFLICT",
  "ERR_IDEMPOTENCY_KEY_REUSED",
  "ERR_SAVE_WITHDRAWN",
  "ERR_TOO_MANY_DRAFTS",
  "ERR_INSERT_DATA",
  "ERR_EDIT_DATA",
  "ERR_DELETE_DATA",
  "ERR_INSERT_AUDIT",
  // Actions
  "ERR_ACTION_NOT_FOUND",
  "ERR_ACTION_NOT_ALLOWED",
  "ERR_ACTION_IN_CONFIG",
  "ERR_ACTION_RUNNING",
  "ERR_PROCEDURE_REFUSED",
  // Files
  "ERR_FILE_UNREADABLE",
  "ERR_FILE_UNWRITABLE",
  "ERR_FILE_TOO_LARGE",
  "ERR_FILE_ENCODING",
  "ERR_FILE_AMBIGUOUS",
  "ERR_FILE_COLUMNS",
  "ERR_FILE_BAD_CELLS",
  "ERR_FILE_CHANGED",
  "ERR_HYPERD",
  "ERR_NO_HYPERD",
] as const;

type Failure = (typeof SIGN_IN_FAILURES)[number];
type Code = (typeof ERROR_CODES)[number];

const SIGN_IN_CODES: Record<Failure, Code> = {
  denied: "ERR_SIGN_IN_DENIED",
  unreachable: "ERR_SIGN_IN_UNREACHABLE",
  invalid: "ERR_SIGN_IN_INVALID",
  "not-allowed": "ERR_SIGN_IN_NOT_ALLOWED",
  expired: "ERR_SIGN_IN_EXPIRED",
  throttled: "ERR_SIGN_IN_THROTTLED",
};

/** The code under which the API reports a failed sign-in through a provider. */
export function signInErrorCode(failure: Failure): Code {
  return SIGN_IN_CODES[failure];
}
