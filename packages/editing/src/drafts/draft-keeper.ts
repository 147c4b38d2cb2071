import { isObject } from "@trexkit/api-client/tableau";
import { type KeptDraft, LIMITS } from "@trexkit/contract";
import type { SafeStorage } from "@trexkit/ui/core";
import type { Call } from "../connection/connection";
import { randomId } from "../connection/random-id";
import { Draft } from "./draft";
import { draftToText, fillDraft } from "./draft-text";
import { mergeDraft } from "./merge-draft";

/** Writing out a larger draft takes time, so while the typing goes on that is done less often. */
const SMALL_DRAFT_CELLS = 200;
const DELAY_MS = 250;
const LARGE_DRAFT_EVERY_MS = 3_000;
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

type DraftRevision = Pick<KeptDraft, "id" | "revision">;

/**
 * Keeps a draft on the server and in the tab, so that it outlasts the page. Each page load writes under an id of its own,
 * so two tabs never overwrite each other, and takes over the drafts that it finds.
 */
export class DraftKeeper {
  private readonly id = randomId();
  private readonly storageKey: string;
  private revision = 0;
  /** The drafts that were taken over, until the server has heard of that. */
  private replaces: DraftRevision[] = [];
  private lastWrite = 0;
  /** What the server holds under this page's id, if that is known. */
  private onServer: string | undefined = "";
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly context: KeeperContext) {
    const { datasetId, username, zone } = context;
    this.storageKey = `trexkit.draft.1 ${JSON.stringify([datasetId, username, zone])}`;
  }

  /**
   * Takes over this person's earlier drafts: the tab's own, and then the others from the newest. One that disagrees with
   * those before it stays on the server for a later page. Resolves with whether any did.
   */
  async restore(): Promise<boolean> {
    const { call, datasetId, zone, draft } = this.context;
    const onServer = await call((client) => client.drafts.list(datasetId, zone));
    const inTab = this.readTab();
    const isInTab = ({ id, revision }: DraftRevision): boolean =>
      inTab.covers.some((own) => own.id === id && own.revision >= revision);
    const found: [Draft, DraftRevision | undefined][] = [];
    for (const kept of [undefined, ...onServer.filter((own) => !isInTab(own)).reverse()]) {
      const own = new Draft(draft.records);
      // A newer version's draft is left for that version.
      if (!fillDraft(own, (kept ?? inTab).content)) continue;
      const { saveKey } = own;
      if (saveKey) own.finishSave((await call((client) => client.settleSave(datasetId, saveKey))).saved);
      found.push([own, kept]);
    }
    const taken = found.filter(([own]) => mergeDraft(draft, own));
    const replaced = [...onServer.filter(isInTab), ...taken.flatMap(([, kept]) => kept ?? [])];
    this.replaces = replaced.map(({ id, revision }) => ({ id, revision }));
    return taken.length < found.length;
  }

  /** Call after each change of the draft. */
  keep(): void {
    const { draft } = this.context;
    const small = draft.size + draft.expected.size <= SMALL_DRAFT_CELLS;
    if (small) this.writeTab(draftToText(draft));
    if (this.timer === undefined)
      this.keepAfter(Math.max(DELAY_MS, small ? 0 : this.lastWrite + LARGE_DRAFT_EVERY_MS - Date.now()));
  }

  /** It never rejects. A failure is tried again, unless this is the `last` write before the page rests or goes. */
  async keepNow({ last = false } = {}): Promise<void> {
    const { call, datasetId, zone, draft, onKept } = this.context;
    clearTimeout(this.timer);
    this.timer = undefined;
    const content = draftToText(draft);
    if (draft.size + draft.expected.size > SMALL_DRAFT_CELLS) this.lastWrite = Date.now();
    this.writeTab(content);
    // Another tab may have taken the draft over since, so the last write of a page is made in any case.
    const unchanged = content === this.onServer;
    const repeats = unchanged && (!last || content === "");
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
      onKept(unchanged);
      if (!last && this.timer === undefined) this.keepAfter(RETRY_MS);
    }
  }

  private keepAfter(delay: number): void {
    this.timer = setTimeout(() => void this.keepNow(), delay);
  }

  /** `covers` are the drafts on the server that the tab's copy is at least as new as. */
  private readTab(): { covers: DraftRevision[]; content: string } {
    const kept = this.context.storage.read(this.storageKey);
    if (!isObject(kept) || !Array.isArray(kept.covers) || typeof kept.content !== "string")
      return { covers: [], content: "" };
    const covers = kept.covers
      .filter(isObject)
      .map(({ id, revision }) => ({ id: String(id), revision: Number(revision) }));
    return { covers, content: kept.content };
  }

  private writeTab(content: string): void {
    const { storage } = this.context;
    // When storage is too full for this draft, an older one must not come back in its place.
    storage.write(this.storageKey, undefined);
    // The next revision is the one that this content is about to be sent as.
    const covers = [{ id: this.id, revision: this.revision + 1 }, ...this.replaces];
    storage.write(this.storageKey, { covers, content });
  }
}
