import { WriteBackError } from "@trexkit/api-client/write-back";
import { LIMITS } from "@trexkit/contract";
import { type Connection, connectionTo } from "@trexkit/editing";
import { explanationText } from "@trexkit/ui/core";
import { explainServerError, refreshAfterWrite } from "@trexkit/write-back-ui";
import { createStore, type StoreApi } from "zustand";
import { readOnlyOf } from "../model/rights";
import { type SaveResult, Saver } from "../model/save";
import { Sheet } from "../model/sheet";
import type { TableSettings } from "../settings";
import { t } from "../texts";
import { Desk } from "./desk";
import { Reader } from "./reader";
import type { Work } from "./work";

export interface Progress {
  saving: boolean;
  /** A save was held up, so the cells in its way are listed. */
  reviewing: boolean;
}

/** Joins what is read to the desk, and saves what is entered there. */
export class Editor {
  readonly progress: StoreApi<Progress> = createStore<Progress>(() => ({ saving: false, reviewing: false }));
  readonly desk: Desk = new Desk();
  readonly connection: Connection;
  readonly reader: Reader;
  private readonly savers = new Map<Work, Saver>();

  constructor(readonly settings: TableSettings) {
    this.connection = connectionTo(settings);
    this.reader = new Reader(settings, this.connection);
  }

  /** Returns the way to stop. */
  start(): () => void {
    const stopFollowing = this.reader.state.subscribe(({ layout }, before) => {
      if (layout !== before.layout) this.redraw();
    });
    const keepOpenCell = (): void => {
      this.desk.commit();
      this.reader.state.getState().work?.keepNow();
    };
    window.addEventListener("pagehide", keepOpenCell);
    const stopReading = this.reader.start();
    return () => {
      keepOpenCell();
      window.removeEventListener("pagehide", keepOpenCell);
      stopFollowing();
      stopReading();
    };
  }

  async save(): Promise<void> {
    this.desk.commit();
    const { work, layout } = this.reader.state.getState();
    if (!work || !layout || this.progress.getState().saving) return;
    if (work.draft.size === 0) return this.desk.tell("info", t("nothingToSave"));
    this.progress.setState({ saving: true, reviewing: false });
    this.desk.state.setState({ notice: undefined });
    try {
      this.report(await this.saverOf(work).save(layout.dataset));
    } catch (error) {
      this.desk.tell("error", `${t("notSaved")} ${this.explain(error)}`);
      if (error instanceof WriteBackError && error.details?.problems) {
        this.progress.setState({ reviewing: true });
        // The table checks by the same rules as the server, so they have probably changed.
        void this.reader.read();
      } else if (error instanceof WriteBackError && error.status === 403) void this.reader.read();
    } finally {
      work.keep();
      this.reader.afterWrite();
      this.redraw();
      this.progress.setState({ saving: false });
    }
  }

  /** Confirms a write, and adds why the dashboard may not show it yet. */
  announce(text: string): void {
    this.desk.tell("success", text);
    const { notice } = this.desk.state.getState();
    // A slow refresh must not hold up the next entry.
    void refreshAfterWrite(this.settings.refreshSheets).then((staleness) => {
      const standing = this.desk.state.getState().notice;
      if (staleness && (standing === notice || !standing)) this.desk.tell("warning", `${text} ${staleness}`);
    });
  }

  explain(error: unknown): string {
    return explanationText(explainServerError(error, this.connection.host));
  }

  private report(result: SaveResult): void {
    if (result === "saved") this.announce(t("saved"));
    else if (result === "obstacles") this.progress.setState({ reviewing: true });
    else
      this.desk.tell("error", `${t("notSaved")} ${t("tooManyChanges", { limit: LIMITS.changesPerBatch })}`);
  }

  private redraw(): void {
    const { layout, work } = this.reader.state.getState();
    this.desk.show(layout && work && new Sheet(layout, work.draft, readOnlyOf(layout.dataset)), work);
  }

  private saverOf(work: Work): Saver {
    const saver =
      this.savers.get(work) ??
      new Saver(work.draft, work.username, {
        send: (changes, idempotencyKey) =>
          this.connection.call((client) =>
            client.applyChanges(this.settings.datasetId, changes, { idempotencyKey }),
          ),
        reread: async () => {
          const { layout } = this.reader.state.getState();
          if (layout) await this.reader.rereadEdited(work, layout.dataset);
          this.redraw();
        },
        keep: () => work.keepNow(),
      });
    this.savers.set(work, saver);
    return saver;
  }
}
