import { type NewestWins, newestWins, onSheetEvent, readSelection } from "@trexkit/api-client/tableau";
import type { Dataset, DatasetRecord } from "@trexkit/contract";
import type { Connection, ConnectionState } from "@trexkit/editing";
import {
  type DatasetLink,
  mapKeys,
  readLinkedDataset,
  readRecords,
  type Target,
  type Targets,
  toTargets,
} from "@trexkit/write-back-ui";
import { createStore, type StoreApi } from "zustand";

export const MARK_LIMIT = 10_000;

export interface Reading extends Targets {
  dataset?: Dataset;
  /** Why the form can't be shown at all. */
  failure?: unknown;
  selectionFailure?: unknown;
  tooManyMarks: boolean;
  /** Undefined until those of the present targets have been read. */
  records?: DatasetRecord[];
  recordsFailure?: unknown;
}

const NOTHING: Reading = { targets: [], unusable: 0, tooManyMarks: false };
const WHOLE_DATASET: Targets = { targets: [{ key: "[]", values: {}, labels: [] }], unusable: 0 };

/** Whether the marks, or their records, are still to come. */
export function isReading({ dataset, records, recordsFailure }: Reading): boolean {
  return dataset !== undefined && records === undefined && recordsFailure === undefined;
}

function sameKeys(a: readonly Target[], b: readonly Target[]): boolean {
  return a.length === b.length && a.every((target, index) => target.key === b[index]?.key);
}

/** Keeps up with the dataset, the selected marks, and the records stored for them. */
export class Reader {
  readonly state: StoreApi<Reading> = createStore<Reading>(() => NOTHING);
  /** Settles when the latest read of records has. */
  recordsRead: Promise<void> = Promise.resolve();

  private readonly dataset: NewestWins = newestWins(() => readLinkedDataset(this.connection, this.link), {
    onValue: (dataset) => {
      this.state.setState({ dataset, failure: undefined });
      void this.readSelection();
    },
    onError: (failure) => this.state.setState({ failure }),
  });

  private readonly selection: NewestWins = newestWins(() => this.fetchTargets(), {
    onValue: (selected) => this.select(selected, undefined),
    onError: (failure) => this.select(NOTHING, failure),
  });

  private readonly records: NewestWins = newestWins((signal) => this.fetchRecords(signal), {
    onValue: (records) => this.state.setState({ records, recordsFailure: undefined }),
    onError: (recordsFailure) => this.state.setState({ recordsFailure }),
  });

  constructor(
    private readonly link: DatasetLink,
    private readonly connection: Connection,
  ) {}

  /** Returns the way to stop. */
  start(): () => void {
    const stops = [this.dataset.cancel, this.selection.cancel, this.records.cancel];
    try {
      for (const event of ["selection", "filter", "data"] as const) {
        stops.push(onSheetEvent(this.link.sheet, event, () => void this.readSelection()));
      }
      const follow = (state: ConnectionState): void => {
        if (state.status === "signed-in") void this.readDataset();
        else if (state.status === "signed-out" && !state.expired) this.forget();
      };
      stops.push(this.connection.state.subscribe(follow));
      follow(this.connection.state.getState());
    } catch (failure) {
      this.state.setState({ failure });
    }
    return () => {
      for (const stop of stops) stop();
    };
  }

  readDataset(): Promise<void> {
    return this.dataset.run();
  }

  readSelection(): Promise<void> {
    return this.selection.run();
  }

  readRecords(): Promise<void> {
    this.recordsRead = this.records.run();
    return this.recordsRead;
  }

  private forget(): void {
    for (const read of [this.dataset, this.selection, this.records]) read.cancel();
    this.state.setState(NOTHING, true);
  }

  private async fetchTargets(): Promise<Targets> {
    const { dataset } = this.state.getState();
    if (!dataset) return NOTHING;
    if (dataset.keys.length === 0) return WHOLE_DATASET;
    return toTargets(await readSelection(this.link.sheet), mapKeys(dataset.keys, this.link));
  }

  private select(selected: Targets, selectionFailure: unknown): void {
    const tooManyMarks = selected.targets.length > MARK_LIMIT;
    const targets = tooManyMarks ? [] : selected.targets;
    const moved = sameKeys(targets, this.state.getState().targets)
      ? {}
      : { targets, records: undefined, recordsFailure: undefined };
    this.state.setState({ ...moved, unusable: selected.unusable, tooManyMarks, selectionFailure });
    void this.readRecords();
  }

  private async fetchRecords(signal: AbortSignal): Promise<DatasetRecord[]> {
    const { dataset, targets } = this.state.getState();
    return dataset
      ? readRecords(
          this.connection,
          dataset,
          targets.map(({ values }) => values),
          signal,
        )
      : [];
  }
}
