import { safeStorage } from "@trexkit/ui/core";
import type { Connection, ConnectionState } from "../connection/connection";
import { EditingSession } from "./editing-session";

export interface SessionListener {
  /**
   * Undefined when nobody is signed in. After an expiry the session stays, until somebody else signs in.
   * The listener starts the new session's first read.
   */
  onSession(session: EditingSession | undefined): void;
  /** The page may be about to go, so whatever is half typed belongs in the draft now. */
  beforeLeaving?(): void;
}

/** A session outlives a change of settings and a sign-out, so a draft that could not be kept elsewhere does too. */
const sessions = new WeakMap<Connection, Map<string, EditingSession>>();

function sessionOf(
  connection: Connection,
  username: string,
  datasetId: string,
  zone: string,
): EditingSession {
  const own = sessions.get(connection) ?? new Map<string, EditingSession>();
  const key = JSON.stringify([username, datasetId, zone]);
  const storage = safeStorage("sessionStorage");
  const session = own.get(key) ?? new EditingSession({ connection, username, datasetId, zone, storage });
  sessions.set(connection, own.set(key, session));
  return session;
}

/** Gives whoever is signed in their own session, and runs it while the page is visible. Returns the way to stop. */
export function followSignedInUser(
  connection: Connection,
  { datasetId, zone }: { datasetId: string; zone: string },
  { onSession, beforeLeaving }: SessionListener,
): () => void {
  let current: EditingSession | undefined;

  function rest(): Promise<void> {
    beforeLeaving?.();
    return current?.rest() ?? Promise.resolve();
  }

  function runOrRest(): void {
    if (!document.hidden && connection.state.getState().status === "signed-in") current?.run();
    // A cell that is open stays open while its tab is only hidden.
    else void current?.rest();
  }

  function follow(state: ConnectionState): void {
    const signedIn = state.status === "signed-in";
    const signedOut = state.status === "signed-out" && !state.expired;
    const next = signedIn
      ? sessionOf(connection, state.identity.username, datasetId, zone)
      : signedOut
        ? undefined
        : current;
    if (next !== current) {
      void rest();
      current = next;
      onSession(next);
    } else if (signedIn) void current?.readDataset();
    runOrRest();
  }

  const onPageHide = (): void => void rest();
  const stopFollowing = connection.state.subscribe(follow);
  connection.beforeSignOut.add(rest);
  document.addEventListener("visibilitychange", runOrRest);
  window.addEventListener("pagehide", onPageHide);
  follow(connection.state.getState());
  return () => {
    stopFollowing();
    connection.beforeSignOut.delete(rest);
    document.removeEventListener("visibilitychange", runOrRest);
    window.removeEventListener("pagehide", onPageHide);
    void rest();
  };
}
