export type FailureKind =
  | "outside-tableau"
  | "permission"
  | "missing-sheet"
  /** On the dashboard, but not in the list that this page was given when it started. */
  | "unlisted-sheet"
  | "missing-field"
  | "too-many-rows"
  | "not-authoring"
  | "call-failed";

/** A failed exchange with Tableau. `subject` is the sheet, field or limit that the failure is about. */
export class TableauFailure extends Error {
  override readonly name = "TableauFailure";

  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly subject = "",
  ) {
    super(message);
  }
}

/** A server may refuse with no more than its status. Names in quotes or brackets, such as "Room 403", don't count. */
function isRefusal(message: string): boolean {
  const withoutNames = message.replace(/"[^"]*"(?!\s*:)|“[^”]*”|\[[^\]]*\]/g, "");
  return /permission/i.test(message) || /(^|[^\w.-])403(?![\w-])|\bforbidden\b/i.test(withoutNames);
}

/** The library rejects with bare strings too, and files nearly every cause under `internal-error`. */
export function toFailure(error: unknown): TableauFailure {
  if (error instanceof TableauFailure) return error;
  const message = (error instanceof Error ? error.message : String(error)).replace(/^internal-error: /, "");
  return new TableauFailure(isRefusal(message) ? "permission" : "call-failed", message);
}

/** Runs a library call. Some of them throw before they return a promise, which `.catch` alone would miss. */
export async function callTableau<T>(call: () => Promise<T>): Promise<T> {
  try {
    return await call();
  } catch (error) {
    throw toFailure(error);
  }
}
