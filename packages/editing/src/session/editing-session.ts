import { createQueue } from "@trexkit/api-client/tableau";
import type { Dataset, RestoreRequest } from "@trexkit/contract";
import type { SafeStorage } from "@trexkit/ui/core";
import { createStore, type StoreApi } from "zustand/vanilla";
import type { Call, Connection } from "../connection/connection";
import { type CellAddress, Draft } from "../drafts/draft";
import { DraftKeeper } from "../drafts/draft-keeper";
import { UndoHistory, type Write } from "../drafts/undo-history";
import { RecordCache } from "../records/record-cache";
import { RecordLoader } from "../records/record-loader";
import type { SaveRules } from "../saving/obstacles";
import { type RecordOutcome, RecordWriter } from "../saving/record-writer";
import { type ArrivedSave, isRefusal, type SaveOutcome, Saver } from "../saving/saver";
import { DatasetWatch } from "./dataset-watch";

const SETTLE_AGAIN_MS = 2_000;

export interface SessionState {
  /** Absent until the session is ready, and while the person has no access. */
  dataset?: Dataset;
  /** Why the dataset could not be read. */
  failure?: unknown;
  /** Rises with each change of the draft or the cache, which are changed in place. */
  revision: number;
  saving: boolean;
  /** Whether colleagues' changes are arriving. */
  live: boolean;
  /** False while the server lacks some of the draft, because it is out of reach or the draft is too large. */
  draftKept: boolean;
}

export type SessionEvent =
  /** These records may look different, other than by `write`. Without keys, all may. */
  | { type: "records-changed"; keys?: readonly string[] }
  /** Somebody else, or another page, has stored changes. */
  | { type: "outside-change" }
  /** The cache may be wrong, so what is shown must be read again. */
  | { type: "outdated" }
  /** A save whose answer was lost turned out to be stored, or not. */
  | { type: "settled"; arrived: ArrivedSave | undefined }
  /** Another tab has left a draft that disagrees with this one, and that a later page will take over. */
  | { type: "other-draft" }
  | { type: "field-removed"; edits: number };

export type DiscardOutcome =
  /** With `savedEarlier`, a save without an answer had been stored, and only later edits were discarded. */
  | { status: "discarded"; savedEarlier: boolean }
  /** A save has had no answer, and the server can't be asked about it. Nothing was discarded. */
  | { status: "unknown"; error: unknown };

export interface SessionOptions {
  connection: Connection;
  username: string;
  datasetId: string;
  /** Tells this extension's draft from those of the others. */
  zone: string;
  storage: SafeStorage;
}

/** One person's editing of one dataset in one extension: its records, their draft, and its saves. */
export class EditingSession {
  readonly state: StoreApi<SessionState> = createStore<SessionState>(() => ({
    revision: 0,
    saving: false,
    live: true,
    draftKept: true,
  }));
  readonly username: string;
  readonly call: Call;
  readonly records: RecordCache = new RecordCache();
  readonly draft: Draft = new Draft(this.records);
  readonly history: UndoHistory = new UndoHistory(this.draft);
  readonly loader: RecordLoader;
  private readonly datasetId: string;
  private readonly keeper: DraftKeeper;
  private readonly saver: Saver;
  private readonly recordWriter: RecordWriter;
  private readonly watch: DatasetWatch;
  private readonly listeners = new Set<(event: SessionEvent) => void>();
  private readonly inTurnToRead = createQueue();
  private readonly inTurnToWrite = createQueue();
  private lastDataset: Dataset | undefined;
  private draftRestored = false;
  private running = false;
  private settleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor({ connection, username, datasetId, zone, storage }: SessionOptions) {
    const { records, draft } = this;
    const call = connection.callAs(username);
    const shared = { call, username, datasetId, records, draft, dataset: () => this.dataset };
    this.username = username;
    this.datasetId = datasetId;
    this.call = call;
    this.keeper = new DraftKeeper({
      ...shared,
      zone,
      storage,
      onKept: (draftKept) => this.state.setState({ draftKept }),
    });
    this.loader = new RecordLoader({
      ...shared,
      onLoaded: (keys) => this.loaded(keys),
      onOutdated: () => this.outdated(),
    });
    const writing = { ...shared, loader: this.loader, onChanged: (keys: string[]) => this.changed(keys) };
    this.saver = new Saver({ ...writing, onSending: () => void this.keeper.keepNow() });
    this.recordWriter = new RecordWriter(writing);
    this.watch = new DatasetWatch({
      client: connection.client,
      datasetId,
      loader: this.loader,
      readDataset: () => this.fetchDataset(),
      onLive: (live) => this.state.setState({ live }),
    });
  }

  /** As last read. Only for use once the state has had one. */
  get dataset(): Dataset {
    if (!this.lastDataset) throw new Error("The dataset has not been read yet.");
    return this.lastDataset;
  }

  /** Returns the way to stop listening. */
  listen(listener: (event: SessionEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Begins to follow the server, or goes on after `rest`. */
  run(): void {
    this.running = true;
    this.watch.start();
    if (!this.state.getState().draftKept) this.keeper.keep();
    this.settleLater();
  }

  /** Hands the draft to the server, and then makes no more requests of its own. It never rejects. */
  rest(): Promise<void> {
    this.running = false;
    this.watch.stop();
    clearTimeout(this.settleTimer);
    return this.draftRestored ? this.keeper.keepNow({ last: true }) : Promise.resolve();
  }

  /** Reads the definition, rights and locks; the first time, also the kept draft. Resolves with whether it could. */
  readDataset(): Promise<boolean> {
    this.watch.noteRead();
    return this.fetchDataset();
  }

  /** Makes the writes as one step to undo. */
  write(writes: readonly Write[]): void {
    const fieldIds = new Set(this.dataset.fields.map(({ id }) => id));
    // A cell can still be open when its field is removed.
    const possible = writes.filter(({ address }) => fieldIds.has(address.field.id));
    this.history.apply(possible);
    if (possible.length < writes.length)
      this.emit({ type: "field-removed", edits: writes.length - possible.length });
    this.keepDraft();
    this.nextRevision();
  }

  /** Returns the cells that the step had changed. */
  undo(): CellAddress[] {
    return this.replayed(this.history.undo(this.dataset));
  }

  redo(): CellAddress[] {
    return this.replayed(this.history.redo(this.dataset));
  }

  /** Ends these conflicts in favour of the person's own values. */
  keepMine(cells: readonly CellAddress[]): void {
    for (const cell of cells) this.draft.keepMine(cell);
    this.changed(cells.map(({ key }) => key));
  }

  /** Takes back what was entered in these cells, or in all, as one step to undo. */
  discard(cells: readonly CellAddress[] = this.cellsOf(this.draft.keys())): Promise<DiscardOutcome> {
    const { saveKey } = this.draft;
    return this.inTurnToWrite(async () => {
      try {
        const savedEarlier = (await this.saver.settle(saveKey)) !== undefined;
        this.history.apply(cells.map((address) => ({ address })));
        this.changed(cells.map(({ key }) => key));
        return { status: "discarded", savedEarlier };
      } catch (error) {
        return { status: "unknown", error };
      }
    });
  }

  /** The cells of these records in which something was entered. */
  cellsOf(keys: readonly string[]): CellAddress[] {
    const { draft, dataset } = this;
    return keys.flatMap((key) =>
      dataset.fields
        .filter((field) => draft.edit(key, field) ?? draft.expected.get(key, field.id))
        .map((field) => ({ key, field })),
    );
  }

  /** Resolves with undefined, and does nothing, while another write is under way. */
  save(rules: SaveRules): Promise<SaveOutcome | undefined> {
    const { saveKey } = this.draft;
    return this.writeOnce(() => this.saver.save(rules, saveKey));
  }

  deleteRecord(key: string): Promise<RecordOutcome | undefined> {
    return this.writeOnce(() => this.recordWriter.delete(key));
  }

  restoreRecord(key: string, recordId: string, request: RestoreRequest): Promise<RecordOutcome | undefined> {
    return this.writeOnce(() => this.recordWriter.restore(key, recordId, request));
  }

  private async writeOnce<Outcome extends SaveOutcome | RecordOutcome>(
    write: () => Promise<Outcome>,
  ): Promise<Outcome | undefined> {
    if (this.state.getState().saving) return undefined;
    this.state.setState({ saving: true });
    try {
      const { revision } = this.dataset;
      const outcome = await this.inTurnToWrite(write);
      if (!("error" in outcome) || !isRefusal(outcome.error) || outcome.error.status === 401) return outcome;
      // The page checks by the same rules as the server, so after a refusal they have probably changed.
      await this.readDataset();
      return this.dataset.revision === revision ? outcome : await this.inTurnToWrite(write);
    } finally {
      this.state.setState({ saving: false });
      this.settleLater();
    }
  }

  private settleLater(): void {
    clearTimeout(this.settleTimer);
    const { saveKey } = this.draft;
    if (!this.running || !saveKey) return;
    const settle = async (): Promise<void> => {
      // A save or a discard that settled it meanwhile has told the person.
      if (this.draft.saveKey === saveKey)
        this.emit({ type: "settled", arrived: await this.saver.settle(saveKey) });
    };
    this.settleTimer = setTimeout(
      () => this.inTurnToWrite(settle).catch(() => this.settleLater()),
      SETTLE_AGAIN_MS,
    );
  }

  private fetchDataset(): Promise<boolean> {
    return this.inTurnToRead(async () => {
      try {
        await this.adopt(await this.call((client) => client.getDataset(this.datasetId)));
        return true;
      } catch (failure) {
        const lostAccess = isRefusal(failure) && [403, 404].includes(failure.status);
        this.state.setState(lostAccess ? { failure, dataset: undefined } : { failure });
        return false;
      }
    });
  }

  private async adopt(dataset: Dataset): Promise<void> {
    const before = this.state.getState().dataset;
    if (JSON.stringify(before) === JSON.stringify(dataset))
      return this.state.setState({ failure: undefined });
    this.lastDataset = dataset;
    if (!this.draftRestored && (await this.keeper.restore())) this.emit({ type: "other-draft" });
    this.draftRestored = true;
    const edits = this.draft.recheck(dataset);
    if (!before) await this.readDraftRecords();
    this.state.setState({ dataset, failure: undefined });
    this.changed(undefined);
    if (edits > 0) this.emit({ type: "field-removed", edits });
    const whatIsRead = ({ revision, access }: Dataset): string => JSON.stringify([revision, access?.permits]);
    if (before && whatIsRead(before) !== whatIsRead(dataset)) this.outdated();
  }

  private async readDraftRecords(): Promise<void> {
    await this.loader.readRecords(this.draft.keys());
    this.draft.compareWithStored(this.dataset);
  }

  private outdated(): void {
    // Should this fail, a save still finds out: the server refuses a stale version.
    this.readDraftRecords().catch(() => undefined);
    this.emit({ type: "outdated" });
  }

  private loaded(keys: string[]): void {
    if (keys.length > 0) {
      const { edits, expected } = this.draft;
      this.changed(
        keys,
        keys.some((key) => edits.hasKey(key) || expected.hasKey(key)),
      );
      this.emit({ type: "outside-change" });
    }
    void this.watch.update();
  }

  private replayed(cells: CellAddress[]): CellAddress[] {
    this.changed(cells.map(({ key }) => key));
    return cells;
  }

  private changed(keys: readonly string[] | undefined, inDraft = true): void {
    if (inDraft) this.draft.compareWithStored(this.dataset, keys);
    this.emit({ type: "records-changed", keys });
    if (inDraft) this.keepDraft();
    this.nextRevision();
  }

  private nextRevision(): void {
    this.state.setState(({ revision }) => ({ revision: revision + 1 }));
  }

  private keepDraft(): void {
    if (this.draftRestored) this.keeper.keep();
    if (this.draft.size === 0 && this.draft.expected.size > 0) void this.dropExpected();
  }

  /** With nothing to save, entries that equal the stored values are done with once those are known to be current. */
  private async dropExpected(): Promise<void> {
    const { draft } = this;
    const expected = [...draft.expected.entries()];
    try {
      await this.saver.checkExpected(draft.expected.keys());
    } catch {
      return;
    }
    if (draft.size === 0) draft.dropExpected(expected);
  }

  private emit(event: SessionEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}
