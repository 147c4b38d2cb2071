import { isObject } from "@trexkit/api-client/tableau";
import { LIMITS } from "@trexkit/contract";
import type { SafeStorage } from "@trexkit/ui/core";
import type { Call } from "../connection/connection";
import { randomId } from "../connection/random-id";
import { Draft } from "./draft";
import { draftToText, fillDraft } from "./draft-text";

/** A larger draft waits for a pause in the typing, since writing it out takes time. */
const SMALL_DRAFT_CELLS = 200;
const SMALL_DELAY_MS = 250;
const PAUSE_MS = 700;
const RETRY_MS = 3_000;
/** Browsers finish a request for a closed page only up to 64 kB; a character takes up to three bytes. */
const KEEPALIVE_CHARACTERS = 18_000;

export interface KeeperContext {
  call: Call;
  datasetId: string;
  username: string;
  /** Tells this extension's drafts from those of the others. */
  zone: string;
  draft: Draft;
  /** The tab's own storage, which still works while the server is out of reach. */
  storage: SafeStorage;
  /** Whether the server holds the draft as it last was sent. */
  onKept(kept: boolean): void;
}

/**
 * Keeps a draft on the server and in the tab, so that it outlasts the page. Each page load writes under an id of its own,
 * so two tabs never overwrite each other, and takes over the drafts that it finds.
 */
export class DraftKeeper {
  private readonly id = randomId();
  private readonly storageKey: string;
  private revision = 0;
  /** The ids of drafts that were taken over, until the server has heard of that. */
  private replaces: string[] = [];
  /** What the server holds under this page's id, if that is known. */
  private onServer: string | undefined = "";
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly context: KeeperContext) {
    const { datasetId, username, zone } = context;
    this.storageKey = `trexkit.draft.1 ${JSON.stringify([datasetId, username, zone])}`;
  }

  /** Takes over this person's earlier drafts; of two entries for a cell, the later one stays. */
  async restore(): Promise<void> {
    const { call, datasetId, zone, draft } = this.context;
    const onServer = await call((client) => client.drafts.list(datasetId, zone));
    const inTab = this.readTab();
    const earlier = [...onServer.filter(({ id }) => !inTab.ids.includes(id)), { ...inTab, id: undefined }];
    const taken = onServer.map(({ id }) => id).filter((id) => inTab.ids.includes(id));
    const found: Draft[] = [];
    for (const { id, content } of earlier) {
      const own = new Draft(draft.records);
      // A newer version's draft is left for that version.
      if (!fillDraft(own, content)) continue;
      const { saveKey } = own;
      if (saveKey) own.finishSave((await call((client) => client.settleSave(datasetId, saveKey))).saved);
      found.push(own);
      if (id) taken.push(id);
    }
    for (const { edits, expected } of found) {
      for (const [key, fieldId, edit] of edits.entries()) {
        draft.edits.set(key, fieldId, edit);
        draft.expected.delete(key, fieldId);
      }
      for (const [key, fieldId, value] of expected.entries())
        if (!draft.edits.get(key, fieldId)) draft.expected.set(key, fieldId, value);
    }
    this.replaces = taken;
  }

  /** Call after each change of the draft. */
  keep(): void {
    const { draft } = this.context;
    if (draft.size + draft.expected.size > SMALL_DRAFT_CELLS) this.keepAfter(PAUSE_MS);
    else {
      this.writeTab(draftToText(draft));
      if (this.timer === undefined) this.keepAfter(SMALL_DELAY_MS);
    }
  }

  /** It never rejects. A failure is tried again, unless this is the `last` write before the page rests or goes. */
  async keepNow({ last = false } = {}): Promise<void> {
    const { call, datasetId, zone, draft, onKept } = this.context;
    clearTimeout(this.timer);
    this.timer = undefined;
    const content = draftToText(draft);
    this.writeTab(content);
    // Another tab may have taken the draft over since, so the last write of a page is made in any case.
    const repeats = content === this.onServer && (!last || content === "");
    if (repeats && this.replaces.length === 0) return onKept(true);
    if (content.length > LIMITS.draftLength) return onKept(false);
    const revision = ++this.revision;
    const body = { zone, content, revision, replaces: this.replaces };
    const keepalive = content.length <= KEEPALIVE_CHARACTERS;
    this.onServer = undefined;
    try {
      await call((client) => client.drafts.keep(datasetId, this.id, body, { keepalive }));
      this.replaces = [];
      if (revision !== this.revision) return;
      this.onServer = content;
      onKept(true);
    } catch {
      if (revision !== this.revision) return;
      onKept(false);
      if (!last && this.timer === undefined) this.keepAfter(RETRY_MS);
    }
  }

  private keepAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.keepNow(), delay);
  }

  /** `ids` are the drafts on the server that the tab's copy is at least as new as. */
  private readTab(): { ids: string[]; content: string } {
    const kept = this.context.storage.read(this.storageKey);
    return isObject(kept) && Array.isArray(kept.ids) && typeof kept.content === "string"
      ? { ids: kept.ids.map(String), content: kept.content }
      : { ids: [], content: "" };
  }

  private writeTab(content: string): void {
    const { storage } = this.context;
    // When storage is too full for this draft, an older one must not come back in its place.
    storage.write(this.storageKey, undefined);
    storage.write(this.storageKey, { ids: [this.id, ...this.replaces], content });
  }
}
