import { type NewestWins, newestWins, readSelection } from "@trexkit/api-client/tableau";
import { type EditingPage, mapKeys, type Target, type Targets, toTargets } from "@trexkit/write-back-ui";
import { createStore, type StoreApi } from "zustand";

export const MARK_LIMIT = 10_000;

export interface SelectionState extends Targets {
  failure?: unknown;
  tooManyMarks: boolean;
  /** Whether the session has the records of these targets. */
  recordsRead: boolean;
}

const NOTHING: SelectionState = { targets: [], unusable: 0, tooManyMarks: false, recordsRead: false };
const WHOLE_DATASET: Targets = { targets: [{ key: "[]", values: {}, labels: [] }], unusable: 0 };

function sameKeys(a: readonly Target[], b: readonly Target[]): boolean {
  return a.length === b.length && a.every((target, index) => target.key === b[index]?.key);
}

/** Keeps up with the selected marks, and has the session read the records stored for them. */
export class SelectedMarks {
  readonly state: StoreApi<SelectionState> = createStore<SelectionState>(() => NOTHING);
  /** Settles when the latest read of records has. */
  recordsSettled: Promise<void> = Promise.resolve();

  private readonly marks: NewestWins = newestWins(() => this.fetchTargets(), {
    onValue: (selected) => this.select(selected, undefined),
    onError: (failure) => this.select(NOTHING, failure),
  });

  private readonly records: NewestWins = newestWins(() => this.fetchRecords(), {
    onValue: () => {
      this.page.state.setState({ readFailure: undefined });
      this.state.setState({ recordsRead: true });
    },
    onError: (readFailure) => this.page.state.setState({ readFailure }),
  });

  constructor(private readonly page: EditingPage) {}

  read(): void {
    void this.marks.run();
  }

  readRecords(): void {
    this.recordsSettled = this.records.run();
  }

  forget(): void {
    this.marks.cancel();
    this.records.cancel();
    this.state.setState(NOTHING, true);
  }

  private async fetchTargets(): Promise<Targets> {
    const { settings, state } = this.page;
    const keys = state.getState().dataset?.keys ?? [];
    if (keys.length === 0) return WHOLE_DATASET;
    return toTargets(await readSelection(settings.sheet), mapKeys(keys, settings));
  }

  private select(selected: Targets, failure: unknown): void {
    const tooManyMarks = selected.targets.length > MARK_LIMIT;
    const targets = tooManyMarks ? [] : selected.targets;
    const moved = !sameKeys(targets, this.state.getState().targets);
    if (moved) this.page.state.setState({ readFailure: undefined });
    this.state.setState({
      ...(moved && { targets, recordsRead: false }),
      unusable: selected.unusable,
      tooManyMarks,
      failure,
    });
    this.readRecords();
  }

  private async fetchRecords(): Promise<void> {
    const keys = this.state.getState().targets.map(({ key }) => key);
    await this.page.state.getState().session?.loader.readEveryones(keys);
  }
}
