import { zoneIdentity } from "@trexkit/api-client/tableau";
import { safeStorage } from "@trexkit/ui/core";
import { Draft } from "../model/draft";
import { History } from "../model/history";

/** Up to this many edits are written to storage at once. More wait for a pause, so that typing stays quick. */
const QUICK_EDITS = 200;
const PAUSE_MS = 700;

const storage = safeStorage("sessionStorage");

/** One person's unsaved work in this zone. It outlives a change of settings, and a reload where storage allows. */
export class Work {
  readonly draft: Draft;
  readonly history: History = new History();
  private timer: number | undefined;

  constructor(
    readonly username: string,
    private readonly storageKey: string,
  ) {
    this.draft = new Draft(storage.read(storageKey));
    window.addEventListener("pagehide", () => this.keepNow());
  }

  keep(): void {
    window.clearTimeout(this.timer);
    if (this.draft.size <= QUICK_EDITS) this.keepNow();
    else this.timer = window.setTimeout(() => this.keepNow(), PAUSE_MS);
  }

  keepNow(): void {
    // When storage is too full for this draft, an older one must not come back in its place.
    storage.write(this.storageKey, undefined);
    if (this.draft.size > 0) storage.write(this.storageKey, this.draft);
  }
}

const works = new Map<string, Work>();

export function workOf(datasetId: string, username: string): Work {
  const key = `trexkit.table.1 ${JSON.stringify([datasetId, username, zoneIdentity()])}`;
  const work = works.get(key) ?? new Work(username, key);
  works.set(key, work);
  return work;
}
