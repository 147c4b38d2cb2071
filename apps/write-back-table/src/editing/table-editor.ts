import { type NewestWins, newestWins, readSelection, readSummaryPages } from "@trexkit/api-client/tableau";
import { type CellAddress, findObstacles } from "@trexkit/editing";
import { EditingPage } from "@trexkit/write-back-ui";
import { createStore, type StoreApi } from "zustand";
import { buildLayout, isTooLarge } from "../model/layout";
import { Marks } from "../model/marks";
import { readOnlyOf } from "../model/rights";
import { SAVE_RULES, Sheet } from "../model/sheet";
import { TABLE_MODES, type TableSettings } from "../settings";
import { t } from "../texts";
import { GridController } from "./grid-controller";
import { RecordFetcher } from "./record-fetcher";

/** What is listed under the grid: all that held up a save, or only the conflicts that colleagues' changes brought. */
export type Listed = "obstacles" | "conflicts" | undefined;

/** Shows the sheet's marks as a grid of the session's records. */
export class TableEditor extends EditingPage<TableSettings> {
  readonly grid: GridController = new GridController((notice) => this.state.setState({ notice }));
  readonly review: StoreApi<{ listed: Listed }> = createStore<{ listed: Listed }>(() => ({
    listed: undefined,
  }));
  /** Those on screen. */
  private marks: Marks | undefined;
  /** Those whose records are all in the session, and current. */
  private marksWithRecords: Marks | undefined;
  private marksAreStale = true;
  /** Fields that the author has hidden, and without which a record can't be saved. */
  private neededFieldIds: string[] = [];

  private readonly reading: NewestWins = newestWins((signal) => this.read(signal), {
    onValue: (marks) => {
      this.marks = marks;
      this.marksWithRecords = marks && this.fits(marks) ? marks : undefined;
      this.marksAreStale = false;
      this.state.setState({ readFailure: undefined });
      this.redraw();
      this.listConflicts(undefined);
    },
    onError: (readFailure) => this.state.setState({ readFailure }),
  });

  constructor(settings: TableSettings) {
    super(
      settings,
      "table",
      settings.rows === "selection" ? ["filter", "data", "selection"] : ["filter", "data"],
    );
  }

  async save(): Promise<void> {
    this.grid.commit();
    this.clearNotice();
    const outcome = await this.inSession((session) => session.save(SAVE_RULES));
    if (!outcome) return;
    this.reportSave(outcome, () => t("saved"));
    const heldUp =
      outcome.status === "obstacles" || (outcome.status === "failed" && this.obstacles().length > 0);
    this.review.setState({ listed: heldUp ? "obstacles" : undefined });
    if (heldUp) this.showNeededFields();
    else this.listConflicts(undefined);
  }

  /** Puts the stored values back in these cells, shown or not; or in all. */
  async discard(cells?: readonly CellAddress[]): Promise<void> {
    this.grid.commit();
    if ((await this.discardCells(cells)) && !cells) this.tell("info", t("discarded"));
  }

  protected override readSheet(): void {
    this.marksAreStale = true;
    void this.reading.run();
  }

  protected override readRecords(): void {
    this.marksWithRecords = undefined;
    void this.reading.run();
  }

  protected override reset(): void {
    this.reading.cancel();
    this.marks = this.marksWithRecords = undefined;
    this.review.setState({ listed: undefined });
    this.redraw();
  }

  protected override datasetChanged(): void {
    this.redraw();
  }

  protected override recordsChanged(keys: readonly string[] | undefined): void {
    this.grid.refresh(keys);
    this.listConflicts(keys);
  }

  protected override isTyping(): boolean {
    return this.grid.state.getState().typing !== undefined;
  }

  protected override finishTyping(): void {
    this.grid.commit();
  }

  private async read(signal: AbortSignal): Promise<Marks | undefined> {
    const { session, dataset } = this.state.getState();
    if (!session || !dataset || !TABLE_MODES.includes(dataset.mode)) return undefined;
    const { sheet, rows } = this.settings;
    const marks = this.marks && !this.marksAreStale ? this.marks : new Marks(dataset, this.settings);
    const fetcher = new RecordFetcher(session, marks, signal, this.marksWithRecords);
    const fetchNew = (): void => {
      if (this.fits(marks)) fetcher.askForNew();
    };
    if (marks === this.marks) fetchNew();
    else if (rows === "selection") {
      marks.addSelection(await readSelection(sheet));
      fetchNew();
    } else {
      await readSummaryPages(
        sheet,
        (page) => {
          marks.addPage(page);
          fetchNew();
        },
        { signal },
      );
    }
    await fetcher.finished();
    return marks;
  }

  private hiddenFieldIds(): string[] {
    return this.settings.hiddenFieldIds.filter((id) => !this.neededFieldIds.includes(id));
  }

  private fits(marks: Marks): boolean {
    const fields = this.state.getState().dataset?.fields ?? [];
    const hidden = this.hiddenFieldIds();
    return !isTooLarge(marks, fields.filter(({ id }) => !hidden.includes(id)).length);
  }

  private redraw(): void {
    const { session, dataset } = this.state.getState();
    if (!session || !dataset || !this.marks) {
      this.grid.show(undefined, undefined);
      return;
    }
    const layout = buildLayout(
      dataset,
      { ...this.settings, hiddenFieldIds: this.hiddenFieldIds() },
      this.marks,
    );
    this.grid.show(new Sheet(layout, session.draft, readOnlyOf(dataset)), session);
  }

  private obstacles(): CellAddress[] {
    const { session, dataset } = this.state.getState();
    return session && dataset ? findObstacles(dataset, session.draft, SAVE_RULES) : [];
  }

  private showNeededFields(): void {
    const hidden = this.hiddenFieldIds();
    const needed = [...new Set(this.obstacles().map(({ field }) => field.id))].filter((id) =>
      hidden.includes(id),
    );
    if (needed.length === 0) return;
    this.neededFieldIds.push(...needed);
    this.redraw();
  }

  /** Opens the list if one of these records, or of all, has a conflict. */
  private listConflicts(keys: readonly string[] | undefined): void {
    const { session, dataset } = this.state.getState();
    if (!session || !dataset || this.review.getState().listed) return;
    const { draft } = session;
    const inConflict = (key: string): boolean => dataset.fields.some((field) => draft.inConflict(key, field));
    if ((keys ?? draft.edits.keys()).some(inConflict)) this.review.setState({ listed: "conflicts" });
  }
}
