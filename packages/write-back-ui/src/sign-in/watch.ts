import type { HandOverProgress, SignInFailure } from "@trexkit/contract";

const POLL_MS = 1_000;
/** How long a link that nobody opens is watched. */
const PATIENCE_MS = 10 * 60_000;

/** `unseen`: the page got no hold of a window, since it was blocked or Tableau Desktop gave it to the system's browser. */
export type WindowState = "waiting" | "unseen" | "closed" | "ready";

export interface Watcher {
  progress(): Promise<HandOverProgress>;
  onState(state: WindowState): void;
  onFailure(failure: SignInFailure): void;
}

/**
 * Follows a sign-in in another window until it fails or the returned function is called. A window that reads as closed
 * ends nothing: providers that cut the link to their opener (Cross-Origin-Opener-Policy) look just the same.
 * `popup` is undefined for a window that the person opened by the link.
 */
export function watchWindow(popup: Pick<Window, "closed"> | null | undefined, watcher: Watcher): () => void {
  const giveUp = Date.now() + PATIENCE_MS;
  let status: HandOverProgress["status"] = "none";
  let stopped = false;
  let timer: ReturnType<typeof setTimeout>;

  function state(): WindowState {
    if (status === "ready") return "ready";
    if (popup?.closed) return "closed";
    return popup === null && status === "none" ? "unseen" : "waiting";
  }

  async function poll(): Promise<void> {
    // A server that is restarting still has the hand-over afterwards.
    const progress = await watcher.progress().catch(() => undefined);
    if (stopped) return;
    if (progress?.status === "failed") return watcher.onFailure(progress.failure);
    if (progress?.status === "none" && (status !== "none" || Date.now() > giveUp))
      return watcher.onFailure("expired");
    status = progress?.status ?? status;
    watcher.onState(state());
    timer = setTimeout(poll, POLL_MS);
  }

  watcher.onState(state());
  timer = setTimeout(poll, POLL_MS);
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
