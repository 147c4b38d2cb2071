import type { ErrorCode, ErrorDetails, InputProblem } from "@trexkit/contract";

export type StoreErrorKind =
  "invalid" | "unauthorized" | "forbidden" | "not-found" | "conflict" | "unavailable" | "failed";

/** A refusal or failure whose message can be shown to the person who asked. */
export class StoreError extends Error {
  override readonly name = "StoreError";

  constructor(
    readonly kind: StoreErrorKind,
    readonly code: ErrorCode,
    message: string,
    readonly details?: ErrorDetails,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** An error lists at most this many problems or conflicts. */
export const MAX_REPORTED = 1_000;

export function invalidInput(problems: InputProblem[], code: ErrorCode = "ERR_INVALID_INPUT"): StoreError {
  const [first] = problems;
  const rest = problems.length > 1 ? " The other problems are in details.problems." : "";
  return new StoreError("invalid", code, `${first?.message}${rest}`, {
    problems: problems.slice(0, MAX_REPORTED),
  });
}
