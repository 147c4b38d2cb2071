import { type SignInFailure, signInErrorCode } from "@trexkit/contract";
import { textsIn } from "@trexkit/texts/catalogues";
import type { FastifyRequest } from "fastify";
import { HttpError } from "../../http/errors";

export const PROVIDER_TIMEOUT_MS = 10_000;

/** Who a provider says a person is. */
export interface Profile {
  /** Stays the same when the person's name changes, and is never given to another. */
  subject: string;
  username: string;
  groups: string[];
}

export interface PasswordProvider {
  method: "password";
  /** Nothing when the name or the password is wrong. */
  check(username: string, password: string): Promise<Profile | undefined>;
}

/** One trip to a provider and back. `state` travels with the browser; `verifier` stays with the server. */
export interface Trip {
  state: string;
  verifier: string;
}

export interface WindowProvider {
  method: "window";
  /** Where to send the window. */
  start(trip: Trip): Promise<string>;
  /** `answer` is the query or the form that came back. */
  finish(trip: Trip, answer: URLSearchParams): Promise<Profile>;
  /** Describes this server to the provider, as XML. */
  metadata?(): string;
}

const STATUSES: Record<SignInFailure, number> = {
  denied: 403,
  unreachable: 503,
  invalid: 400,
  "not-allowed": 403,
  expired: 400,
  throttled: 429,
};

/** The person is told the kind of failure. `reason` is for the log, and must hold no secret. */
export class SignInError extends HttpError {
  constructor(
    readonly failure: SignInFailure,
    private readonly reason: string,
  ) {
    super(STATUSES[failure], signInErrorCode(failure), textsIn("en", "signInFailure")(failure));
  }

  report({ log }: FastifyRequest, provider: string): void {
    log.warn({ provider, failure: this.failure }, `A sign-in failed: ${this.reason.slice(0, 1_000)}`);
  }
}

/** The messages of an error and its causes. Their other members can hold tokens. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return "unknown error";
  return error.cause instanceof Error ? `${error.message}: ${reasonOf(error.cause)}` : error.message;
}

/** A claim or attribute holds one text or a list. */
export function textsOf(value: unknown): string[] {
  return [value].flat().flatMap((item) => (typeof item === "string" && item.trim() ? [item.trim()] : []));
}
