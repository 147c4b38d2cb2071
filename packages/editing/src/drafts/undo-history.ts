import type { Dataset, Value } from "@trexkit/contract";
import type { CellAddress, Draft } from "./draft";
import type { Entry } from "./entry";

const MOST_STEPS = 200;
const MOST_CELLS = 2_000_000;

export interface Write<Address extends CellAddress = CellAddress> {
  address: Address;
  /** Without one, what the person had entered there is withdrawn. */
  entry?: Entry;
  /** See `Draft.write`. */
  seen?: Value;
}

/** A cell at one moment. With `base` it was edited. */
interface CellSnapshot extends Entry {
  base?: Value;
  /** Neither edited nor expected. */
  untouched?: true;
}

interface Replacement {
  address: CellAddress;
  before: CellSnapshot;
  after: CellSnapshot;
}

const differs = ({ before, after }: Replacement): boolean =>
  before.value !== after.value || before.bad !== after.bad;

/** Undo and redo. A step names records and not places on the screen, so it outlasts a filter, and a save too. */
export class UndoHistory {
  private readonly done: Replacement[][] = [];
  private undone: Replacement[][] = [];

  constructor(private readonly draft: Draft) {}

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  /** Makes the writes as one step. */
  apply(writes: readonly Write[]): void {
    const step = writes.map(({ address, entry, seen }) => {
      const before = this.snapshot(address, seen);
      if (entry) this.draft.write(address, entry, seen);
      else this.draft.withdraw(address);
      return { address, before, after: this.snapshot(address) };
    });
    if (!step.some(differs)) return;
    this.undone = [];
    let cells = this.done.reduce((sum, { length }) => sum + length, step.length);
    while (this.done.length >= MOST_STEPS || (cells > MOST_CELLS && this.canUndo))
      cells -= this.done.shift()?.length ?? 0;
    this.done.push(step);
  }

  /** Returns the cells whose value the step had changed. */
  undo(dataset: Dataset): CellAddress[] {
    return this.replay(dataset, this.done, this.undone, "after", "before");
  }

  redo(dataset: Dataset): CellAddress[] {
    return this.replay(dataset, this.undone, this.done, "before", "after");
  }

  private snapshot({ key, field }: CellAddress, seen?: Value): CellSnapshot {
    const { draft } = this;
    const touched = draft.edit(key, field) ?? draft.expected.get(key, field.id);
    return touched ?? { value: seen === undefined ? draft.stored(key, field) : seen, untouched: true };
  }

  private replay(
    dataset: Dataset,
    source: Replacement[][],
    target: Replacement[][],
    from: "before" | "after",
    to: "before" | "after",
  ): CellAddress[] {
    const step = source.pop() ?? [];
    if (step.length > 0) target.push(step);
    const fields = new Map(dataset.fields.map((field) => [field.id, field]));
    const changed: CellAddress[] = [];
    for (const replacement of step) {
      const field = fields.get(replacement.address.field.id);
      if (!field) continue;
      const address = { key: replacement.address.key, field };
      this.restore(address, replacement[from], replacement[to]);
      if (differs(replacement)) changed.push(address);
    }
    this.draft.recheck(
      dataset,
      step.map(({ address }) => address.key),
    );
    return changed;
  }

  /** The step took the cell to be at `from`. If a colleague has changed it since, going to `to` is a conflict. */
  private restore(address: CellAddress, from: CellSnapshot, to: CellSnapshot): void {
    const { draft } = this;
    const edit = draft.edit(address.key, address.field);
    const stored = draft.stored(address.key, address.field);
    const nothingToWrite = edit ? edit.base === to.value : stored === to.value || from.value === to.value;
    if (to.untouched && nothingToWrite) draft.withdraw(address);
    else draft.write(address, to, from.base === undefined && to.base !== undefined ? to.base : from.value);
  }
}
