import { onSheetEvent, sheetNames } from "@trexkit/api-client/tableau";
import type { Explanation } from "@trexkit/ui/core";
import { createStore, type StoreApi } from "zustand/vanilla";
import { parametersIn } from "../range/rule";
import type { Settings } from "../settings";
import { t } from "../texts";
import { Anchors } from "./anchors";
import { type Choice, canStep, resolveChoice, stepChoice } from "./choice";
import { changed, dissenting, firstName, parameterChanged, rangeHeldBy } from "./compare";
import { type Disagreement, findDisagreement } from "./disagreement";
import { explain, NoDates } from "./problem";
import { notApplied, planCalls, sendTogether } from "./send";
import { type Snapshot, Targets } from "./targets";

export interface ControlState {
  /** Absent until Tableau has been read. */
  shown?: Choice;
  /** The newest choice while it is being applied. Until its rule has been read, `shown` keeps the old days. */
  pending?: Choice;
  problem?: Explanation;
  disagreement?: Disagreement;
  /** Counts the viewer's choices. Each one replaces what was being typed. */
  choices: number;
}

/** Whatever sets several targets sets them one by one, so they are compared only after this long without an event. */
const QUIET_MS = 600;

/**
 * Keeps the control and Tableau in step. It does one thing at a time, and only the newest choice waits its turn.
 * A change made elsewhere is shown and never answered with a call, so there can be no loop.
 */
export class Controller {
  readonly store: StoreApi<ControlState> = createStore<ControlState>(() => ({ choices: 0 }));
  private readonly targets: Targets;
  private readonly anchors: Anchors;
  private waiting: Choice | undefined;
  private failed: { choice: Choice; error: unknown } | undefined;
  private warning: Explanation | undefined;
  private mustRead = false;
  private working = false;
  private stopped = false;
  /** Tableau as last read, and the choice that this amounts to. */
  private seen: Snapshot | undefined;
  private settled: Choice | undefined;
  /** Whether a target has been changed elsewhere, or by Tableau, since they were last given one range. */
  private mayDiffer = false;
  private comparison: number | undefined;
  private readonly listeners = new Map<string, () => void>();

  constructor(readonly settings: Settings) {
    this.targets = new Targets(settings);
    this.anchors = new Anchors(settings);
  }

  start(): void {
    if (this.settings.mode === "keep") this.refresh();
    else this.reset();
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.comparison);
    for (const stopListening of this.listeners.values()) stopListening();
  }

  reset(): void {
    this.choose({ rule: this.settings.range });
  }

  choose(choice: Choice): void {
    this.store.setState(({ shown, choices }) => ({
      shown: shown && { ...choice, range: choice.range ?? shown.range },
      choices: choices + 1,
    }));
    this.enqueue(choice);
  }

  step(direction: 1 | -1): void {
    const { shown, pending = shown } = this.store.getState();
    if (pending && canStep(pending)) this.choose(stepChoice(pending, direction));
  }

  retry(): void {
    const skippedSheet = this.seen?.unreadable.length && this.settled?.range;
    const choice = this.failed?.choice ?? (skippedSheet ? this.settled : undefined);
    if (choice) this.enqueue(choice);
    else this.refresh();
  }

  private enqueue(choice: Choice): void {
    this.waiting = choice;
    this.store.setState({ pending: choice, problem: undefined, disagreement: undefined });
    void this.work();
  }

  private refresh(): void {
    this.mustRead = true;
    void this.work();
  }

  private get overtaken(): boolean {
    return this.stopped || this.waiting !== undefined;
  }

  private async work(): Promise<void> {
    if (this.working) return;
    this.working = true;
    clearTimeout(this.comparison);
    this.comparison = undefined;
    while (!this.stopped && (this.waiting || this.mustRead)) {
      const choice = this.waiting;
      this.waiting = undefined;
      this.mustRead = false;
      const problem = await (choice ? this.attempt(choice) : this.follow()).catch(explain);
      if (!this.overtaken) this.store.setState({ shown: this.settled, problem, pending: undefined });
    }
    this.working = false;
    if (this.mayDiffer && !this.stopped) this.compareSoon();
  }

  private compareSoon(): void {
    const { seen, settled } = this;
    if (!seen) return;
    const compare = async (): Promise<void> => {
      const disagreement = await findDisagreement(seen, settled?.range);
      if (this.comparison === timer) this.store.setState({ disagreement });
    };
    // One that is on show is brought up to date at once.
    const timer = window.setTimeout(compare, this.store.getState().disagreement ? 0 : QUIET_MS);
    this.comparison = timer;
  }

  private async attempt(choice: Choice): Promise<Explanation | undefined> {
    this.failed = undefined;
    try {
      return await this.apply(choice);
    } catch (error) {
      this.failed = { choice, error };
      // Some targets may have taken the range. If Tableau cannot be read either, the first error says more.
      await this.read()
        .then((now) => this.adopt(now))
        .catch(() => undefined);
      throw error;
    }
  }

  private async apply(choice: Choice): Promise<Explanation | undefined> {
    const before = await this.read();
    const resolved = await resolveChoice(choice, (rule = this.settings.range) =>
      this.anchors.resolve(rule, before),
    );
    const { range } = resolved;
    const calls = await planCalls(before, range, this.settings.includeNulls);
    if (this.overtaken) return undefined;
    if (this.settled) this.store.setState({ shown: resolved, pending: resolved });
    await sendTogether(calls);
    if (this.overtaken) return undefined;
    const after = calls.length > 0 ? await this.read() : before;
    const others = await dissenting(after, range);
    const name = firstName(others);
    // Anchors keep the values that the range was resolved with, so one that changed meanwhile is still noticed.
    const written = after.ends.map(({ parameter }) => parameter);
    this.seen = { ...after, parameters: [...written, ...before.parameters] };
    this.settled = name === undefined ? resolved : { range: await rangeHeldBy(others, range) };
    this.mayDiffer = name !== undefined;
    this.warning = name === undefined ? undefined : { title: t("adjusted", { name }) };
    return this.warning ?? unreadableSheet(after);
  }

  private async follow(): Promise<Explanation | undefined> {
    const before = this.seen;
    const now = await this.read();
    const { failed } = this;
    const rule = (failed?.choice ?? this.settled)?.rule;
    const anchorMoved =
      before && rule && parametersIn(rule).some((name) => parameterChanged(name, before, now));
    const rowsReturned = rule && failed?.error instanceof NoDates && (await this.anchors.hasDates(rule, now));
    if (anchorMoved || rowsReturned) {
      this.seen = now;
      if (!this.waiting) this.enqueue({ rule });
    } else if (await this.adopt(now)) {
      this.failed = undefined;
      this.warning = undefined;
    }
    return this.failed ? explain(this.failed.error) : (this.warning ?? unreadableSheet(now));
  }

  /** Takes over what has changed in Tableau since it was last read, and tells whether anything had. */
  private async adopt(now: Snapshot): Promise<boolean> {
    const news = this.seen ? changed(this.seen, now) : now;
    this.seen = now;
    if (firstName(news) === undefined) return false;
    this.mayDiffer = true;
    this.settled = { range: await rangeHeldBy(news, this.settled?.range) };
    return true;
  }

  private async read(): Promise<Snapshot> {
    const snapshot = await this.targets.read();
    if (this.stopped || this.settings.mode === "invisible") return snapshot;
    const listen = (key: string, subscribe: (listener: () => void) => () => void): void => {
      if (!this.listeners.has(key))
        this.listeners.set(
          key,
          subscribe(() => this.refresh()),
        );
    };
    for (const { name, onChange } of snapshot.parameters) listen(`parameter ${name}`, onChange);
    const source = sheetNames().filter((sheet) => sheet === this.settings.dataColumns?.sheet);
    for (const sheet of [...snapshot.filters.map((state) => state.sheet), ...source]) {
      listen(`filter ${sheet}`, (listener) => onSheetEvent(sheet, "filter", listener));
      listen(`data ${sheet}`, (listener) =>
        onSheetEvent(sheet, "data", () => this.failed?.error instanceof NoDates && listener()),
      );
    }
    return snapshot;
  }
}

function unreadableSheet({ unreadable: [first] }: Snapshot): Explanation | undefined {
  return first && explain(notApplied(first.sheet, first.error));
}
