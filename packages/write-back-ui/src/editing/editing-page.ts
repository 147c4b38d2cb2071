import {
  type Column,
  type FieldReference,
  onSheetEvent,
  readColumns,
  requireFields,
  type SheetEvent,
  zoneIdentity,
} from "@trexkit/api-client/tableau";
import { type Dataset, LIMITS } from "@trexkit/contract";
import {
  type ArrivedSave,
  type CellAddress,
  type Connection,
  connectionTo,
  type EditingSession,
  followSignedInUser,
  type SaveOutcome,
  type SessionEvent,
} from "@trexkit/editing";
import type { Tone } from "@trexkit/ui";
import { explanationText, editingText as t } from "@trexkit/ui/core";
import { createStore, type StoreApi } from "zustand";
import type { DatasetLink } from "../server/link";
import { explainServerError } from "../server/server-errors";
import { mapKeys } from "../sheet/marks";
import { PacedRefresh } from "./paced-refresh";
import { refreshAfterWrite } from "./refresh";

export interface PageState {
  /** Of whoever signed in last. */
  session?: EditingSession;
  /** Present once the session is ready and the sheet fits it. */
  dataset?: Dataset;
  /** Why the dataset could not be read, or does not fit the sheet. */
  failure?: unknown;
  /** Why the marks or their records could not be read. */
  readFailure?: unknown;
  notice?: { tone: Tone; text: string };
}

/** Ties an extension's sheet to the signed-in person's editing session, and words what happens there. */
export abstract class EditingPage<Settings extends DatasetLink = DatasetLink> {
  readonly state: StoreApi<PageState> = createStore<PageState>(() => ({}));
  readonly connection: Connection;
  /** The sheet's columns when the page started. */
  protected columns: Column[] = [];
  private columnsRead: Promise<void> = Promise.resolve();
  private stopSession: (() => void) | undefined;

  private readonly refresh = new PacedRefresh(
    () => refreshAfterWrite(this.settings.refreshSheets),
    () => document.hasFocus() && (this.isTyping() || (this.state.getState().session?.draft.size ?? 0) > 0),
  );

  constructor(
    readonly settings: Settings,
    /** Tells this extension's drafts from those of one that had its zone before. */
    private readonly app: string,
    private readonly sheetEvents: readonly SheetEvent[],
  ) {
    this.connection = connectionTo(settings);
  }

  /** Reads the marks, and then the records for them. */
  protected abstract readSheet(event?: SheetEvent): void;
  /** Reads again the records that are shown. */
  protected abstract readRecords(): void;
  /** Forgets all that was read, because another person, or nobody, is signed in. */
  protected abstract reset(): void;
  /** The fields, rights or locks have changed. */
  protected datasetChanged(): void {}
  /** See `SessionEvent`. */
  protected recordsChanged(_keys: readonly string[] | undefined): void {}
  /** Whether there is text that is not in the draft yet. */
  protected isTyping(): boolean {
    return false;
  }
  /** Puts that text in the draft. */
  protected finishTyping(): void {}

  /** The sheet's fields that the page needs. Throws when the dataset does not suit it. */
  protected neededFields(dataset: Dataset): FieldReference[] {
    return mapKeys(dataset.keys, this.settings).map(({ field }) => field);
  }

  /** Returns the way to stop. */
  start(): () => void {
    const { sheet, datasetId } = this.settings;
    const stops = [() => this.follow(undefined), () => this.refresh.stop()];
    try {
      for (const event of this.sheetEvents)
        stops.push(onSheetEvent(sheet, event, () => this.readSheetIfReady(event)));
      this.readSheetColumns();
      const place = { datasetId, zone: `${this.app} ${zoneIdentity()}` };
      stops.unshift(
        followSignedInUser(this.connection, place, {
          onSession: (session) => this.follow(session),
          beforeLeaving: () => this.finishTyping(),
        }),
        this.connection.state.subscribe(({ status }) => status === "signed-in" && this.retryFailedRead()),
      );
    } catch (failure) {
      this.state.setState({ failure });
    }
    return () => {
      for (const stop of stops) stop();
    };
  }

  /** Reads everything again, beginning with the dataset. */
  async readAgain(): Promise<void> {
    const { session, dataset } = this.state.getState();
    this.readSheetColumns();
    if (!session || !(await session.readDataset())) return;
    await this.showDataset(session);
    if (dataset) this.readSheetIfReady();
  }

  tell(tone: Tone, text: string): void {
    this.state.setState({ notice: { tone, text } });
  }

  clearNotice(): void {
    if (this.state.getState().notice) this.state.setState({ notice: undefined });
  }

  /** Confirms a write, and adds why the dashboard may not show it yet. */
  announce(text: string, tone: Tone = "success"): void {
    this.tell(tone, text);
    const { notice, session } = this.state.getState();
    // A slow refresh must not hold up the next entry.
    void refreshAfterWrite(this.settings.refreshSheets).then((staleness) => {
      const now = this.state.getState();
      if (staleness && now.session === session && (now.notice === notice || !now.notice))
        this.tell("warning", `${text} ${staleness}`);
    });
  }

  explain(error: unknown): string {
    return explanationText(explainServerError(error, this.connection.host));
  }

  /** Undefined when somebody else has signed in meanwhile, who must not hear of it. */
  protected async inSession<Result>(
    work: (session: EditingSession) => Promise<Result>,
  ): Promise<Result | undefined> {
    const { session, dataset } = this.state.getState();
    if (!session || !dataset) return undefined;
    const result = await work(session);
    return this.state.getState().session === session ? result : undefined;
  }

  /** Discards these cells, or all. Resolves with whether that is all there is to say. */
  protected async discardCells(cells?: readonly CellAddress[]): Promise<boolean> {
    const outcome = await this.inSession((session) => session.discard(cells));
    if (!outcome) return false;
    if (outcome.status === "unknown")
      this.tell("error", `${t("notDiscarded")} ${this.explain(outcome.error)}`);
    else if (outcome.savedEarlier) this.announce(t("savedBeforeDiscard"), "warning");
    else this.clearNotice();
    return outcome.status === "discarded" && !outcome.savedEarlier;
  }

  /** `saved` is the page's own word for success. Obstacles are left for the page to show. */
  protected reportSave(outcome: SaveOutcome, saved: (records: number) => string): void {
    const { status } = outcome;
    if (status === "saved") this.announce(saved(outcome.records));
    else if (status === "nothing-to-save") this.tell("info", t("nothingToSave"));
    else if (status === "added-earlier") this.announce(t("earlierSave"), "warning");
    else if (status === "too-many")
      this.tell("error", `${t("notSaved")} ${t("tooManyChanges", { limit: LIMITS.changesPerBatch })}`);
    else if (status === "unknown") this.tell("error", `${t("saveUnknown")} ${this.explain(outcome.error)}`);
    else if (status === "failed" && !outcome.flagged)
      this.tell("error", `${t("notSaved")} ${this.explain(outcome.error)}`);
    else this.clearNotice();
  }

  /** Tells what became of a save whose answer was lost. */
  protected reportSettled(arrived: ArrivedSave | undefined): void {
    if (!arrived) this.tell("warning", t("earlierSaveLost"));
    else if (arrived.addedEarlier) this.announce(t("earlierSave"), "warning");
    else this.announce(t("earlierSaveArrived"));
  }

  private follow(session: EditingSession | undefined): void {
    this.stopSession?.();
    this.stopSession = undefined;
    this.reset();
    this.state.setState({ session }, true);
    if (!session) return;
    const stopListening = session.listen((event) => this.handle(event));
    const stopFollowing = session.state.subscribe(({ dataset, failure, live }, before) => {
      if (dataset !== before.dataset || failure !== before.failure) void this.showDataset(session);
      if (live && !before.live) this.retryFailedRead();
    });
    this.stopSession = () => {
      stopListening();
      stopFollowing();
    };
    // A session from an earlier sign-in has a dataset already, but the person's rights may have changed since.
    void session.readDataset().then(() => this.showDataset(session));
  }

  private handle(event: SessionEvent): void {
    if (event.type === "records-changed") this.recordsChanged(event.keys);
    else if (event.type === "field-removed") this.tell("warning", t("fieldRemoved", { count: event.edits }));
    else if (event.type === "other-draft") this.tell("warning", t("otherDraft"));
    else if (event.type === "settled") this.reportSettled(event.arrived);
    else if (event.type === "outdated" && this.state.getState().dataset) this.readRecords();
    else if (event.type === "outside-change" && this.settings.refreshOnOthersSaves) this.refresh.ask();
  }

  private async showDataset(session: EditingSession): Promise<void> {
    await this.columnsRead;
    const shown = this.state.getState();
    if (shown.session !== session) return;
    let { dataset, failure } = session.state.getState();
    try {
      if (dataset) requireFields(this.columns, this.neededFields(dataset));
    } catch (unsuited) {
      [dataset, failure] = [undefined, unsuited];
    }
    if (!dataset && shown.dataset) this.reset();
    this.state.setState({ dataset, failure });
    if (dataset && !shown.dataset) this.readSheet();
    else if (dataset && dataset !== shown.dataset) this.datasetChanged();
  }

  private readSheetColumns(): void {
    // Only for an early warning. Reading the marks reports whatever is wrong with Tableau's data.
    this.columnsRead = readColumns(this.settings.sheet)
      .catch(() => [])
      .then((columns) => {
        this.columns = columns;
      });
  }

  private readSheetIfReady(event?: SheetEvent): void {
    if (this.state.getState().dataset) this.readSheet(event);
  }

  private retryFailedRead(): void {
    if (this.state.getState().readFailure !== undefined) this.readSheetIfReady();
  }
}
