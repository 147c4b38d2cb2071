import type { DatasetHead } from "@trexkit/contract";
import type { WriteBackError } from "./error";

export interface DatasetWatcher {
  /** Gets the present head, each change of it, and the head again after a failure. */
  onHead(head: DatasetHead): void;
  /** Gets each failure. Watching goes on, so a new sign-in or a right given back is noticed. */
  onError(error: WriteBackError): void;
}

const POLL_EVERY_MS = 1_000;
const LONGEST_BACK_OFF_MS = 5_000;

/** Asks again and again rather than hold a connection: a browser has only six to a host, for all its tabs. */
export function watch(read: (recent: boolean) => Promise<DatasetHead>, watcher: DatasetWatcher): () => void {
  let told: DatasetHead | undefined;
  let failures = 0;
  let stopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function poll(): Promise<void> {
    const start = performance.now();
    // The first head is exact, so that it is never behind what the caller has just read.
    const outcome = await read(told !== undefined).then(
      (head) => ({ head }),
      (error: WriteBackError) => ({ error }),
    );
    if (stopped) return;
    // The next poll is set first, so that the watcher may stop it, and may throw without ending it.
    if ("error" in outcome) {
      told = undefined;
      timer = setTimeout(poll, Math.min(POLL_EVERY_MS * 2 ** failures++, LONGEST_BACK_OFF_MS));
      return watcher.onError(outcome.error);
    }
    failures = 0;
    timer = setTimeout(poll, Math.max(POLL_EVERY_MS - (performance.now() - start), POLL_EVERY_MS / 4));
    const { seq, stamp } = outcome.head;
    if (told?.seq === seq && told.stamp === stamp) return;
    told = { seq, stamp };
    watcher.onHead(outcome.head);
  }

  void poll();
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
