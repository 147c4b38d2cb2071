import type { ErrorCode } from "@trexkit/contract";
import { StoreError } from "../core/errors";

const GENERAL = "ERR_GENERAL_EXCEPTION";

const FAULTS = {
  unreachable: ["unavailable", "ERR_CONNECT_OUT", "The server cannot reach its database. Try again shortly."],
  busy: ["unavailable", "ERR_CONNECT_OUT", "Another program is holding the database. Try again shortly."],
  full: [
    "unavailable",
    "ERR_CONNECT_OUT",
    "The database's disk is full, so nothing was saved. Ask the server's admin to free space, then try again.",
  ],
  denied: [
    "unavailable",
    "ERR_CONNECT_OUT",
    "The server cannot use its database. Ask its admin to check the database's storage and permissions.",
  ],
  "too-large": [
    "invalid",
    "ERR_TOO_LARGE",
    "A record is larger than this database takes. Shorten its text, or use fewer fields.",
  ],
  "too-wide": [
    "invalid",
    "ERR_TOO_LARGE",
    "This database cannot hold so many fields in one table. Use fewer text fields, or split the dataset in two.",
  ],
  "bad-text": [
    "invalid",
    "ERR_INVALID_INPUT",
    "The request holds a NUL character, which the database cannot take. Remove it.",
  ],
  refused: ["failed", GENERAL, "The database refused the request. The server's log has its reason."],
} as const;

export type Fault = keyof typeof FAULTS;

/** What a driver's error means, and the code that its vendor gives it. */
export interface Diagnosis {
  fault: Fault;
  vendorCode: string;
  concernsAll?: boolean;
}

/** A driver's error in our terms. The log shows `vendorCode` and the cause; the caller sees neither. */
export class DatabaseError extends StoreError {
  readonly fault: Fault;
  readonly vendorCode: string;

  /** Whether any other request would fail alike just now, so that trying again in parts is of no use. */
  readonly concernsAll: boolean;

  constructor({ fault, vendorCode, concernsAll }: Diagnosis, cause: unknown, code?: ErrorCode) {
    const [kind, usualCode, message] = FAULTS[fault];
    super(kind, code ?? usualCode, message, undefined, { cause });
    this.fault = fault;
    this.vendorCode = vendorCode;
    this.concernsAll = concernsAll ?? fault === "unreachable";
  }
}

/** For `catch`: gives a refusal by the database a code that says what was being done, such as `ERR_INSERT_DATA`. */
export function failAs(code: ErrorCode): (error: unknown) => never {
  return (error) => {
    throw error instanceof DatabaseError && error.code === GENERAL
      ? new DatabaseError(error, error.cause, code)
      : error;
  };
}

/** The first fault whose pattern matches the vendor's code. */
export function diagnose(vendorCode: string, patterns: Partial<Record<Fault, RegExp>>): Diagnosis {
  const match = Object.entries(patterns).find(([, pattern]) => pattern.test(vendorCode));
  return { fault: (match?.[0] as Fault | undefined) ?? "refused", vendorCode };
}
