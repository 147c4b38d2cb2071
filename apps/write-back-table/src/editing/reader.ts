import {
  type NewestWins,
  newestWins,
  onSheetEvent,
  readSelection,
  readSummary,
} from "@trexkit/api-client/tableau";
import type { Dataset } from "@trexkit/contract";
import type { Connection, ConnectionState } from "@trexkit/editing";
import { readLinkedDataset } from "@trexkit/write-back-ui";
import { createStore, type StoreApi } from "zustand";
import { buildLayout, type Layout, recordKey } from "../model/layout";
import { TABLE_MODES, type TableSettings } from "../settings";
import { readStored, type Stored } from "./stored";
import { type Work, workOf } from "./work";

export interface Reading {
  dataset?: Dataset;
  /** Of whoever signed in last. */
  work?: Work;
  /** Why the dataset could not be read. */
  failure?: unknown;
  /** Its records are in the work's draft. It is a new object after each read of them. */
  layout?: Layout;
  /** Why the rows on screen, if any, are not the newest. */
  rowsFailure?: unknown;
}

/** Keeps up with the dataset, the sheet's marks, and the records stored for them. */
export class Reader {
  readonly state: StoreApi<Reading> = createStore<Reading>(() => ({}));
  /** Arranged, and waiting for its records. */
  private waiting: Layout | undefined;

  private readonly dataset: NewestWins = newestWins(() => readLinkedDataset(this.connection, this.settings), {
    onValue: (dataset) => {
      this.state.setState({ dataset, failure: undefined });
      void this.marks.run();
    },
    onError: (failure) => this.state.setState({ failure }),
  });

  private readonly marks: NewestWins = newestWins((signal) => this.fetchLayout(signal), {
    onValue: (layout) => {
      this.waiting = layout;
      void this.records.run();
    },
    onError: (rowsFailure) => {
      this.records.cancel();
      this.waiting = undefined;
      this.state.setState({ rowsFailure });
    },
  });

  private readonly records: NewestWins = newestWins((signal) => this.fetchRecords(signal), {
    onValue: (stored) => {
      const { waiting } = this;
      if (!waiting) return;
      this.waiting = undefined;
      this.adopt(stored, waiting.dataset);
      this.state.setState({ layout: { ...waiting }, rowsFailure: undefined });
    },
    onError: (rowsFailure) => this.state.setState({ rowsFailure }),
  });

  constructor(
    private readonly settings: TableSettings,
    private readonly connection: Connection,
  ) {}

  /** Returns the way to stop. */
  start(): () => void {
    const { sheet, rows } = this.settings;
    const stops = [() => this.cancel()];
    try {
      for (const event of [
        "filter",
        "data",
        ...(rows === "selection" ? ["selection" as const] : []),
      ] as const)
        stops.push(onSheetEvent(sheet, event, () => void this.marks.run()));
      stops.push(this.connection.state.subscribe((state) => this.follow(state)));
      this.follow(this.connection.state.getState());
    } catch (failure) {
      this.state.setState({ failure });
    }
    return () => {
      for (const stop of stops) stop();
    };
  }

  /** Reads everything again, beginning with the dataset. */
  read(): Promise<void> {
    return this.dataset.run();
  }

  /** Reads the records of the edited cells, and rejects when that fails. */
  async rereadEdited(work: Work, dataset: Dataset): Promise<void> {
    const stored = await readStored(this.connection, dataset, work.username, [...work.draft.edits.keys()]);
    if (work === this.state.getState().work) this.adopt(stored, dataset);
  }

  /** A read that began before a write would bring the old records back, so it begins again. */
  afterWrite(): void {
    if (this.waiting) void this.records.run();
  }

  private follow(state: ConnectionState): void {
    if (state.status === "signed-in") {
      const work = workOf(this.settings.datasetId, state.identity.username);
      if (work !== this.state.getState().work) this.begin({ work });
      void this.read();
    } else if (state.status === "signed-out" && !state.expired) this.begin({});
  }

  private begin(reading: Reading): void {
    this.cancel();
    this.state.setState(reading, true);
  }

  private cancel(): void {
    for (const read of [this.dataset, this.marks, this.records]) read.cancel();
    this.waiting = undefined;
  }

  private adopt(stored: Stored, dataset: Dataset): void {
    const { work } = this.state.getState();
    if (!work) return;
    for (const [key, record] of stored) {
      if (record) work.draft.records.set(key, record);
      else work.draft.records.delete(key);
    }
    work.draft.settle(dataset);
    work.keep();
  }

  private async fetchLayout(signal: AbortSignal): Promise<Layout | undefined> {
    const { dataset } = this.state.getState();
    if (!dataset || !TABLE_MODES.includes(dataset.mode)) return undefined;
    const { sheet, rows } = this.settings;
    const tables = rows === "selection" ? await readSelection(sheet) : [await readSummary(sheet, { signal })];
    return signal.aborted ? undefined : buildLayout(dataset, this.settings, tables);
  }

  private async fetchRecords(signal: AbortSignal): Promise<Stored> {
    const { waiting } = this;
    const { work } = this.state.getState();
    if (!waiting || !work) return new Map();
    const keys = new Set(work.draft.edits.keys());
    for (const row of waiting.rows) for (const member of waiting.members) keys.add(recordKey(row, member));
    return readStored(this.connection, waiting.dataset, work.username, [...keys], signal);
  }
}
