import type { Field, RestoreRequest } from "@trexkit/contract";
import {
  type ArrivedSave,
  type CellAddress,
  type EditingSession,
  findObstacles,
  hasRecordId,
  NEW_RECORD,
  type RecordOutcome,
  type SaveRules,
} from "@trexkit/editing";
import { editingText } from "@trexkit/ui/core";
import { authorshipText, cellProblemText, EditingPage } from "@trexkit/write-back-ui";
import { createStore, type StoreApi } from "zustand";
import { boxWrites, defaultWrites, storedValuesDiffer } from "./boxes";
import { SelectedMarks } from "./selected-marks";
import type { FormSettings } from "./settings";
import { t } from "./texts";

export interface FormState {
  /** The record keys that the boxes stand for in place of the selected marks. */
  opened?: readonly string[];
  /** By field id, the text as it was typed. */
  typed: Record<string, string | undefined>;
  /** By field id, why the last save was held up. */
  errors: Record<string, string | undefined>;
  /** The record key of one that was deleted just now, and is still listed so that its history can be opened. */
  deleted?: string;
  /** Rises when stored records change. */
  storedRevision: number;
}

const FRESH_BOXES = { typed: {}, errors: {} };

/** Everything that a viewer can do in the form. */
export class FormEditor extends EditingPage<FormSettings> {
  readonly form: StoreApi<FormState> = createStore<FormState>(() => ({ ...FRESH_BOXES, storedRevision: 0 }));
  /** Nothing was entered or selected since the last save. Its defaults must not let a second click add another record. */
  private justSaved = false;
  readonly selection: SelectedMarks = new SelectedMarks(this);

  constructor(settings: FormSettings) {
    super(settings, "form", ["selection", "filter", "data"]);
    this.selection.state.subscribe(({ targets, recordsRead }, before) => {
      if (targets !== before.targets) this.selectionMoved();
      if (recordsRead && !before.recordsRead) this.giveEarlyTextToMarks();
    });
  }

  /**
   * The record keys that the boxes stand for. Where a key holds one record, what is typed belongs to its marks.
   * Where it holds many, it is a new record, and is added for whichever marks are selected when it is saved.
   */
  editedKeys(): readonly string[] {
    const { targets } = this.selection.state.getState();
    const addsRecords = this.state.getState().dataset?.mode === "many" || targets.length === 0;
    return this.form.getState().opened ?? (addsRecords ? [NEW_RECORD] : targets.map(({ key }) => key));
  }

  /** The record keys with edits that the boxes don't show. */
  keysNotShown(): string[] {
    const shown = new Set([NEW_RECORD, ...this.editedKeys()]);
    return (
      this.state
        .getState()
        .session?.draft.edits.keys()
        .filter((key) => !shown.has(key)) ?? []
    );
  }

  type(field: Field, text: string): void {
    const session = this.idleSession();
    if (!session) return;
    const keys = this.editedKeys();
    // Deleting what was typed over values that differ takes the edit back. `empty` is the way to wipe them all.
    const takesBack = text === "" && storedValuesDiffer(session.draft, keys, field);
    session.write(
      takesBack ? keys.map((key) => ({ address: { key, field } })) : boxWrites(keys, field, text),
    );
    this.boxChanged(field, text);
  }

  empty(field: Field): void {
    this.idleSession()?.write(boxWrites(this.editedKeys(), field, ""));
    this.boxChanged(field, "");
  }

  /** Without record keys, goes back to the selected marks. */
  open(opened: readonly string[] | undefined): void {
    if (!this.idleSession()) return;
    this.form.setState({ opened, ...FRESH_BOXES });
    this.clearNotice();
  }

  /** Discards what was entered for these records, or for those in the boxes. */
  async discard(keys?: readonly string[]): Promise<void> {
    const cells = this.idleSession()?.cellsOf(keys ?? this.editedKeys());
    if (cells && (await this.discardCells(cells)) && !keys)
      this.form.setState({ opened: undefined, ...FRESH_BOXES });
  }

  keepMine(cells: readonly CellAddress[]): void {
    const session = this.idleSession();
    if (!session) return;
    const { draft, records, dataset } = session;
    // A record that somebody deleted while it was being edited comes back whole.
    const rest = [...new Set(cells.map(({ key }) => key))].filter(hasRecordId).flatMap((key) => {
      const values = records.get(key)?.deleted?.values;
      const fields = values ? dataset.fields.filter((field) => !draft.edit(key, field)) : [];
      return fields.map((field) => ({
        address: { key, field },
        entry: { value: values?.[field.id] ?? null },
      }));
    });
    session.write(rest);
    session.keepMine(cells);
  }

  takeTheirs(cells: readonly CellAddress[]): void {
    if (this.idleSession()) void this.discardCells(cells);
  }

  async save(): Promise<void> {
    const { targets } = this.selection.state.getState();
    await this.selection.recordsSettled;
    const session = this.idleSession();
    if (!session || (this.justSaved && session.cellsOf(this.editedKeys()).length === 0)) return;
    const { opened } = this.form.getState();
    if (!opened && targets !== this.selection.state.getState().targets)
      return this.tell("warning", t("selectionMoved"));
    if (!opened && targets.length === 0) return this.tell("warning", t("selectFirst"));
    this.giveEarlyTextToMarks();
    this.clearNotice();
    const keys = this.editedKeys();
    const rules: SaveRules = { keys, newRecordKeys: targets.map(({ key }) => key) };
    session.write(
      defaultWrites(
        session.draft,
        keys.filter((key) => !hasRecordId(key)),
        session.dataset.fields,
      ),
    );
    const outcome = await this.inSession(() => session.save(rules));
    if (!outcome) return;
    this.reportSave(outcome, (count) => (count === 1 ? t("saved") : t("savedMany", { count })));
    this.justSaved = outcome.status === "saved";
    if (outcome.status === "saved") this.form.setState({ opened: undefined, ...FRESH_BOXES });
    else if (outcome.status === "obstacles" || outcome.status === "failed") this.showProblems(session, rules);
  }

  async delete(key: string): Promise<void> {
    this.clearNotice();
    const outcome = await this.inSession((session) => session.deleteRecord(key));
    const current = this.state.getState().session?.records.record(key);
    const conflict = t("deleteConflict", { who: current ? authorshipText(current) : "" });
    if (this.reportRecord(outcome, t("deletedNotice"), conflict)) this.recordReplaced(key, key);
  }

  async restore(key: string, recordId: string, request: RestoreRequest): Promise<void> {
    this.clearNotice();
    const outcome = await this.inSession((session) => session.restoreRecord(key, recordId, request));
    const typedOver = this.state.getState().session?.draft.edits.hasKey(key);
    const done = typedOver ? `${t("restored")} ${t("stillTyped")}` : t("restored");
    if (this.reportRecord(outcome, done, t("restoreConflict"))) this.recordReplaced(key, undefined);
  }

  protected override reportSettled(arrived: ArrivedSave | undefined): void {
    super.reportSettled(arrived);
    this.justSaved = arrived !== undefined;
  }

  protected override readSheet(): void {
    this.selection.read();
  }

  protected override readRecords(): void {
    this.selection.readRecords();
  }

  protected override reset(): void {
    this.selection.forget();
    this.form.setState({ opened: undefined, deleted: undefined, ...FRESH_BOXES });
  }

  protected override recordsChanged(): void {
    this.form.setState(({ storedRevision }) => ({ storedRevision: storedRevision + 1 }));
  }

  /** The boxes are read-only during a save. */
  private idleSession(): EditingSession | undefined {
    const { session, dataset } = this.state.getState();
    return dataset && !session?.state.getState().saving ? session : undefined;
  }

  private boxChanged({ id }: Field, text: string): void {
    this.justSaved = false;
    this.form.setState(({ typed, errors }) => ({
      typed: { ...typed, [id]: text },
      errors: { ...errors, [id]: undefined },
    }));
    this.clearNotice();
  }

  private selectionMoved(): void {
    this.justSaved = false;
    const addsRecords = this.state.getState().dataset?.mode === "many";
    if (!addsRecords) this.form.setState(FRESH_BOXES);
    // A refresh may clear the selection, and the word on the save that caused it should stay.
    if (this.selection.state.getState().targets.length === 0) return;
    this.form.setState(({ opened }) => ({ opened: addsRecords ? opened : undefined, deleted: undefined }));
    this.clearNotice();
  }

  /** What was typed before any mark was selected is meant for the first ones that are, and have no text there yet. */
  private giveEarlyTextToMarks(): void {
    const session = this.idleSession();
    const keys = this.editedKeys();
    if (
      !session ||
      session.dataset.mode === "many" ||
      this.form.getState().opened ||
      keys.includes(NEW_RECORD)
    )
      return;
    const { draft } = session;
    const early = session.cellsOf([NEW_RECORD]).filter(({ field }) => draft.edit(NEW_RECORD, field));
    if (early.length === 0 || early.some(({ field }) => keys.some((key) => draft.edit(key, field)))) return;
    session.write([
      ...early.flatMap(({ field }) =>
        keys.map((key) => ({ address: { key, field }, entry: draft.entry(NEW_RECORD, field) })),
      ),
      ...early.map((address) => ({ address })),
    ]);
  }

  private showProblems({ dataset, draft }: EditingSession, rules: SaveRules): void {
    const errors: FormState["errors"] = {};
    for (const { field, problem } of findObstacles(dataset, draft, rules)) {
      // A lock stands above the form, and a conflict under it.
      if (!problem || problem.code === "read-only") continue;
      const text = cellProblemText(field, problem);
      if (problem.code === "refused") this.tell("error", `${editingText("notSaved")} ${text}`);
      else errors[field.id] ??= text;
    }
    this.form.setState({ errors });
  }

  /** Returns whether it was done. */
  private reportRecord(outcome: RecordOutcome | undefined, done: string, conflict: string): boolean {
    if (!outcome) return false;
    if (outcome.status === "done") this.announce(done);
    else if (outcome.status === "conflict") this.tell("warning", conflict);
    else if (outcome.status === "failed") this.tell("error", this.explain(outcome.error));
    else this.tell("error", `${editingText("outcomeUnknown")} ${this.explain(outcome.error)}`);
    return outcome.status === "done";
  }

  private recordReplaced(key: string, deleted: string | undefined): void {
    const { opened } = this.form.getState();
    const closes =
      deleted && opened?.includes(key) && !this.state.getState().session?.draft.edits.hasKey(key);
    this.form.setState({ deleted, opened: closes ? undefined : opened });
  }
}
