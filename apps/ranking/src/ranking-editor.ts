import {
  currentReference,
  type FieldReference,
  type NewestWins,
  newestWins,
  readSelection,
  readSummary,
  type SheetEvent,
  type Table,
  TableauFailure,
} from "@trexkit/api-client/tableau";
import type { Dataset } from "@trexkit/contract";
import {
  type ArrivedSave,
  type EditingSession,
  findObstacles,
  keyList,
  type SaveOutcome,
} from "@trexkit/editing";
import { currentLocale, editingText, readableName } from "@trexkit/ui/core";
import { cellProblemText, EditingPage } from "@trexkit/write-back-ui";
import { createStore, type StoreApi } from "zustand";
import { appendNew, type Item, readItems, type SheetItems } from "./items";
import { ITEM_LIMIT, type RankingSettings } from "./settings";
import { t } from "./texts";
import {
  draftRanking,
  type Layout,
  layoutOf,
  RANK_KEYS,
  rankingWrites,
  SAVE_RULES,
  storedRanking,
} from "./votes";

export interface RankingState {
  /** Whether the session has the person's stored ranking. */
  ranksRead: boolean;
  /** Whether the selection and the details have been read since. */
  sheetRead: boolean;
  selectionFailure?: unknown;
  /** Selected marks, in the order that they joined the selection. */
  selected: Item[];
  /** Removed from the list while still selected. */
  dismissed: string[];
  details: SheetItems["details"];
}

const EMPTY: RankingState = {
  ranksRead: false,
  sheetRead: false,
  selected: [],
  dismissed: [],
  details: new Map(),
};

/** One person's ranking: reading it, changing it, submitting it and withdrawing it. */
export class RankingEditor extends EditingPage<RankingSettings> {
  readonly ranking: StoreApi<RankingState> = createStore<RankingState>(() => EMPTY);
  private newestReads: Promise<unknown> | undefined;
  /** The list as it was when a withdrawal began, which stays on screen. */
  private withdrawing: Item[] | undefined;
  private lastSaveWithdrew = false;

  private readonly ranks: NewestWins = newestWins(
    async () =>
      this.state
        .getState()
        .session?.loader.readGrid({ rows: RANK_KEYS.map(keyList), versions: true }, RANK_KEYS),
    {
      onValue: () => {
        this.state.setState({ readFailure: undefined });
        this.ranking.setState({ ranksRead: true });
        void this.readMarks();
      },
      onError: (readFailure) => this.state.setState({ readFailure }),
    },
  );

  readonly selection: NewestWins = newestWins(
    async () => this.itemsOf(await readSelection(this.settings.sheet)),
    {
      onValue: (read) => this.select(read),
      onError: (selectionFailure) => this.ranking.setState({ selectionFailure }),
    },
  );

  /** A ranking that comes back has items that are not selected. Without their columns it is still usable. */
  private readonly details: NewestWins = newestWins(
    async (signal) =>
      this.itemsOf(
        this.settings.columns.length > 0 ? [await readSummary(this.settings.sheet, { signal })] : [],
      ),
    { onValue: ({ details }) => this.ranking.setState({ details }), onError: () => undefined },
  );

  constructor(settings: RankingSettings) {
    super(settings, "ranking", ["selection", "filter", "data"]);
  }

  get layout(): Layout | undefined {
    const { dataset } = this.state.getState();
    return dataset && layoutOf(dataset, this.settings);
  }

  /** Of the item and of each column beside it. */
  get headings(): string[] {
    return [this.settings.item, ...this.settings.columns].map((field) =>
      readableName(currentReference(this.columns, field)),
    );
  }

  storedItems(): Item[] {
    const { session } = this.state.getState();
    return session && this.layout ? storedRanking(session.records, this.layout) : [];
  }

  /** What the person has ordered or submitted, followed by the other selected marks. */
  listedItems(): Item[] {
    const { selected, dismissed } = this.ranking.getState();
    return (
      this.withdrawing ??
      appendNew(
        this.orderedItems(),
        selected.filter(({ id }) => !dismissed.includes(id)),
      )
    );
  }

  reorder(items: Item[]): void {
    if (!this.idleSession()) return;
    const removed = this.listedItems().filter(({ id }) => !items.some((item) => item.id === id));
    this.ranking.setState(({ dismissed }) => ({ dismissed: [...dismissed, ...removed.map(({ id }) => id)] }));
    this.clearNotice();
    this.enter(items);
  }

  async discard(): Promise<void> {
    if (!this.idleSession()) return;
    await this.discardCells();
    if (this.state.getState().session?.draft.size !== 0) return;
    // Back at a stored ranking, the marks that are still selected must not add themselves again.
    const stored = this.storedItems().length > 0;
    this.ranking.setState(({ selected }) => ({ dismissed: stored ? selected.map(({ id }) => id) : [] }));
  }

  async submit(): Promise<void> {
    const { least, most } = this.settings;
    const items = this.listedItems();
    if (!this.idleSession()) return;
    if (items.length < least) return this.tell("warning", t("tooFew", { least }));
    if (items.length > most) return this.tell("warning", t("tooMany", { most, count: items.length - most }));
    if (await this.save(items)) this.tell("warning", t("outdated"));
  }

  /** Deletes the stored ranking. The list stays as a draft, so that it can be submitted again. */
  async withdraw(): Promise<void> {
    const session = this.idleSession();
    if (!session) return;
    const { layout } = this;
    const items = this.listedItems();
    this.withdrawing = items;
    const outdated = await this.save([]);
    this.withdrawing = undefined;
    if (outdated) {
      await this.discardCells();
      this.tell("warning", t("outdatedWithdrawal"));
    } else if (layout) session.write(rankingWrites(items, session.draft, layout));
  }

  protected override reportSettled(arrived: ArrivedSave | undefined): void {
    if (!this.lastSaveWithdrew) super.reportSettled(arrived);
    else if (arrived) this.announce(t("withdrawn"));
    else this.tell("warning", t("notWithdrawn"));
  }

  protected override neededFields(dataset: Dataset): FieldReference[] {
    if (!layoutOf(dataset, this.settings))
      throw new TableauFailure("missing-field", "The dataset has lost its Item or Label field.", "Item");
    return [this.settings.item, ...this.settings.columns];
  }

  protected override readSheet(event?: SheetEvent): void {
    if (!event) this.readRecords();
    else if (!this.ranking.getState().ranksRead) return;
    else if (event === "selection") void this.selection.run();
    else void this.readMarks();
  }

  protected override readRecords(): void {
    void this.ranks.run();
  }

  protected override reset(): void {
    for (const read of [this.ranks, this.selection, this.details]) read.cancel();
    this.withdrawing = undefined;
    this.ranking.setState(EMPTY, true);
  }

  private idleSession(): EditingSession | undefined {
    const { session } = this.state.getState();
    return this.ranking.getState().ranksRead && !session?.state.getState().saving ? session : undefined;
  }

  private orderedItems(): Item[] {
    const { session } = this.state.getState();
    return session && this.layout ? draftRanking(session.draft, this.layout) : [];
  }

  private enter(items: readonly Item[]): void {
    const session = this.idleSession();
    if (session && this.layout) session.write(rankingWrites(items, session.draft, this.layout));
  }

  /** No items withdraw the ranking. Resolves with true when another ranking of the person's stood in the way. */
  private async save(items: Item[]): Promise<boolean> {
    this.clearNotice();
    this.enter(items);
    const outcome = await this.inSession((session) => session.save(SAVE_RULES));
    const { session } = this.state.getState();
    if (!outcome || !session) return false;
    this.lastSaveWithdrew = items.length === 0;
    this.reportOutcome(outcome);
    if (outcome.status !== "obstacles" && !(outcome.status === "failed" && outcome.flagged)) return false;
    const obstacles = findObstacles(session.dataset, session.draft, SAVE_RULES);
    const bad = obstacles.find(({ problem }) => problem);
    if (bad?.problem)
      this.tell("error", `${editingText("notSaved")} ${cellProblemText(bad.field, bad.problem)}`);
    // A ranking is one whole, so the person is told once, and their next try replaces the other.
    else session.keepMine(obstacles);
    return !bad;
  }

  private reportOutcome(outcome: SaveOutcome): void {
    const done = t(this.lastSaveWithdrew ? "withdrawn" : "submitted");
    if (outcome.status === "nothing-to-save") this.tell("success", done);
    else if (!this.lastSaveWithdrew || !("error" in outcome)) this.reportSave(outcome, () => done);
    else {
      const what = outcome.status === "unknown" ? editingText("outcomeUnknown") : t("notWithdrawn");
      this.tell("error", `${what} ${this.explain(outcome.error)}`);
    }
  }

  private async readMarks(): Promise<void> {
    const reads = Promise.all([this.selection.run(), this.details.run()]);
    this.newestReads = reads;
    await reads;
    if (this.newestReads === reads) this.ranking.setState({ sheetRead: true });
  }

  private itemsOf(tables: readonly Table[]): SheetItems {
    const field = this.layout?.item;
    return field
      ? readItems(tables, field, this.settings, currentLocale())
      : { items: [], details: new Map() };
  }

  private select({ items, details }: SheetItems): void {
    if (items.length > ITEM_LIMIT) {
      this.tell("warning", t("tooManyMarks", { limit: ITEM_LIMIT }));
      return;
    }
    const before = this.ranking.getState();
    const listed = this.listedItems();
    const ids = new Set(items.map(({ id }) => id));
    const selected = appendNew(
      before.selected.filter(({ id }) => ids.has(id)),
      items,
    );
    this.ranking.setState({
      selected,
      dismissed: before.dismissed.filter((id) => ids.has(id)),
      details: new Map([...details, ...before.details]),
      selectionFailure: undefined,
    });
    if (selected.some(({ id }) => !before.selected.some((item) => item.id === id))) this.clearNotice();
    // Until the person has an order, the list is the selection. After that an added item stays when the selection moves on.
    const ordered = this.orderedItems();
    const all = appendNew(listed, this.listedItems()).slice(0, ITEM_LIMIT);
    if (before.sheetRead && ordered.length > 0 && all.length > ordered.length) this.enter(all);
  }
}
