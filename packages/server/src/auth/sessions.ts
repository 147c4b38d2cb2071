import type { Session } from "@trexkit/contract";
import type { User } from "@trexkit/store";
import type { SignInContext } from "./context";

/** Ends every way of signing in. */
export function startSession({ store, config }: SignInContext, user: User): Promise<Session> {
  return store.tokens.issue(user, "session", config.sessionHours * 3_600_000);
}
