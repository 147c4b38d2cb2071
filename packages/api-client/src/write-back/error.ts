import type { ErrorCode, ErrorDetails } from "@trexkit/contract";

/** The client's own codes, for when no Trexkit server answered. */
export type TransportErrorCode = "ERR_UNREACHABLE" | "ERR_TIMEOUT" | "ERR_BAD_RESPONSE";

/**
 * A refusal by the server, with its code, or a failure to hear from it: `ERR_UNREACHABLE`, `ERR_TIMEOUT` or
 * `ERR_BAD_RESPONSE`. After those three a write may or may not have happened; repeat it with the same idempotency key.
 */
export class WriteBackError extends Error {
  override readonly name = "WriteBackError";

  constructor(
    /** The HTTP status; 0 when no answer came. */
    readonly status: number,
    readonly code: ErrorCode | TransportErrorCode,
    message: string,
    readonly details?: ErrorDetails,
  ) {
    super(message);
  }
}
