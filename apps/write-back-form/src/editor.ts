import { WriteBackError } from "@trexkit/api-client/write-back";
import type { Change, Dataset, DatasetRecord, Field, RestoreRequest } from "@trexkit/contract";
import { keyOf, ownValue } from "@trexkit/dataset";
import { type Connection, connectionTo } from "@trexkit/editing";
import type { Tone } from "@trexkit/ui";
import { currentLocale, explanationText } from "@trexkit/ui/core";
import {
  authorshipText,
  datasetReadOnly,
  explainServerError,
  newRequestKey,
  problemText,
  recordReadOnly,
  refreshAfterWrite,
} from "@trexkit/write-back-ui";
import { createStore, type StoreApi } from "zustand";
import { pinVersions, planChanges, type Subject, standingText } from "./changes";
import { type Draft, type Drafts, draftsFor, SELECTION_SLOT } from "./drafts";
import { Reader } from "./reader";
import type { FormSettings } from "./settings";
import { t } from "./texts";

export interface Progress {
  writing: boolean;
  notice?: { tone: Tone; text: string };
  /** By field id. */
  errors: Record<string, string | undefined>;
  /** Deleted just now, and still listed so that its history can be opened. */
  deleted?: DatasetRecord;
}

/** Everything that a viewer can do in the form. */
export class Editor {
  readonly progress: StoreApi<Progress> = createStore<Progress>(() => ({ writing: false, errors: {} }));
  readonly connection: Connection;
  readonly reader: Reader;
  readonly drafts: StoreApi<Drafts>;

  constructor(readonly settings: FormSettings) {
    this.connection = connectionTo(settings);
    this.reader = new Reader(settings, this.connection);
    this.drafts = draftsFor(settings.datasetId);
  }

  /** Returns the way to stop. */
  start(): () => void {
    const stopFollowing = this.reader.state.subscribe(({ targets, records }, before) => {
      // A refresh may clear the selection, and the word on the save that caused it should stay.
      if (targets !== before.targets && targets.length > 0)
        this.progress.setState({ notice: undefined, deleted: undefined });
      const { draft } = this;
      if (draft && records && records !== before.records) this.keep(pinVersions(draft, this.subjects()));
    });
    const stopReading = this.reader.start();
    return () => {
      stopFollowing();
      stopReading();
    };
  }

  get draft(): Draft | undefined {
    return this.drafts.getState().slots[this.slot];
  }

  /** In a one-per-user dataset, other people's records are only shown. */
  isMine(record: DatasetRecord): boolean {
    if (this.reader.state.getState().dataset?.mode !== "one-per-user") return true;
    const state = this.connection.state.getState();
    return state.status === "signed-in" && state.identity.username === record.username;
  }

  subjects(): Subject[] {
    const { dataset, targets, records = [] } = this.reader.state.getState();
    const { editing } = this.drafts.getState();
    if (!dataset) return [];
    if (editing) {
      const keys = Object.fromEntries(
        dataset.keys.map(({ name }) => [name, ownValue(editing.values, name) ?? null]),
      );
      return [{ id: editing.id, keys, record: editing }];
    }
    const current = dataset.mode === "many" ? [] : records.filter((record) => this.isMine(record));
    const byKey = new Map(current.map((record) => [keyOf(dataset.keys, record.values), record]));
    return targets.map(({ key, values }) => ({ id: key, keys: values, record: byKey.get(key) }));
  }

  /** Why the form can't be saved as it stands. A save is all or nothing, so one read-only mark is enough. */
  readOnly(subjects: readonly Subject[]): string | undefined {
    const { dataset, targets } = this.reader.state.getState();
    const general = dataset && datasetReadOnly(dataset);
    if (!dataset || general) return general;
    for (const { id, keys, record } of subjects) {
      const reason = recordReadOnly(dataset, keys, record?.username);
      if (!reason) continue;
      const mark = subjects.length > 1 && targets.find(({ key }) => key === id)?.labels.join(" · ");
      return mark ? `${mark} – ${reason}` : reason;
    }
    return undefined;
  }

  type(field: Field, text: string): void {
    if (this.progress.getState().writing) return;
    const subjects = this.subjects();
    const draft = this.draft ?? { texts: {}, requestKey: newRequestKey(), seen: {} };
    const texts = { ...draft.texts, [field.id]: text };
    // Emptying a box whose values differ undoes the edit. It must not wipe them all.
    if (text === "" && !standingText(field, subjects, currentLocale())) delete texts[field.id];
    const known = this.reader.state.getState().records !== undefined;
    this.keep(pinVersions({ ...draft, texts }, known ? subjects : []));
    this.progress.setState(({ errors }) => ({
      errors: { ...errors, [field.id]: undefined },
      notice: undefined,
    }));
  }

  /** Without a record, goes back to adding one. */
  edit(editing: DatasetRecord | undefined): void {
    if (this.progress.getState().writing) return;
    this.drafts.setState({ editing });
    this.progress.setState({ errors: {}, notice: undefined });
  }

  discard(): void {
    if (this.progress.getState().writing) return;
    this.keep(undefined);
    this.edit(undefined);
  }

  save(): Promise<void> {
    return this.writeOnce(async (dataset) => {
      const { targets } = this.reader.state.getState();
      await this.reader.recordsRead;
      if (targets !== this.reader.state.getState().targets) return this.tell("warning", t("selectionMoved"));
      const subjects = this.subjects();
      if (subjects.length === 0) return this.tell("warning", t("selectFirst"));
      const draft = pinVersions(this.draft ?? { texts: {}, requestKey: newRequestKey(), seen: {} }, subjects);
      const { changes, problems } = planChanges(dataset.fields, subjects, draft, currentLocale());
      const errors = Object.fromEntries(
        Array.from(problems, ([field, problem]) => [field.id, problemText(field, problem)]),
      );
      this.progress.setState({ errors });
      if (problems.size > 0) return;
      if (changes.length === 0) return this.tell("info", t("nothingToSave"));
      this.keep(draft);
      try {
        await this.send(dataset, changes, draft.requestKey);
      } catch (error) {
        return this.explainRefusal(dataset, draft, error);
      }
      // The boxes fall back to the stored values, so those come first.
      await this.reader.readRecords();
      this.keep(undefined);
      this.drafts.setState({ editing: undefined });
      this.announce(changes.length === 1 ? t("saved") : t("savedMany", { count: changes.length }));
    });
  }

  delete(record: DatasetRecord): Promise<void> {
    return this.writeOnce(async (dataset) => {
      try {
        await this.send(dataset, [{ op: "delete", id: record.id, version: record.version }]);
      } catch (error) {
        if (!isConflict(error)) return this.tell("error", this.explain(error));
        const current = error.details?.current;
        // Without a current record it is gone already, perhaps by a try whose answer was lost.
        if (current) {
          await this.reader.readRecords();
          return this.tell("warning", t("deleteConflict", { who: authorshipText(current) }));
        }
      }
      await this.reader.readRecords();
      this.forgetVersion(record.id);
      this.progress.setState({ deleted: record });
      this.announce(t("deletedNotice"));
    });
  }

  restore(record: DatasetRecord, request: RestoreRequest): Promise<void> {
    return this.writeOnce(async (dataset) => {
      const refusal = await this.connection
        .call((client) => client.restoreRecord(dataset.id, record.id, request))
        .then(
          () => undefined,
          (error: unknown) => (isConflict(error) ? t("restoreConflict") : this.explain(error)),
        );
      await this.reader.readRecords();
      if (refusal) return this.tell("error", refusal);
      this.progress.setState({ deleted: undefined });
      this.announce(t("restored"));
    });
  }

  private get slot(): string {
    return this.drafts.getState().editing?.id ?? SELECTION_SLOT;
  }

  private keep(draft: Draft | undefined): void {
    this.drafts.setState(({ slots }) => ({ slots: { ...slots, [this.slot]: draft } }));
  }

  /** Text typed for a record that is now deleted stays, and will be saved as a new record. */
  private forgetVersion(recordId: string): void {
    const { draft } = this;
    if (draft) {
      const seen = Object.entries(draft.seen).map(([id, version]) => [
        id,
        version?.id === recordId ? null : version,
      ]);
      this.keep({ ...draft, seen: Object.fromEntries(seen) });
    } else if (this.slot === recordId) this.drafts.setState({ editing: undefined });
  }

  private async writeOnce(write: (dataset: Dataset) => Promise<void>): Promise<void> {
    const { dataset } = this.reader.state.getState();
    if (!dataset || this.progress.getState().writing) return;
    this.progress.setState({ writing: true, notice: undefined });
    try {
      await write(dataset);
    } finally {
      this.progress.setState({ writing: false });
    }
  }

  private send(dataset: Dataset, changes: Change[], idempotencyKey?: string): Promise<unknown> {
    return this.connection.call((client) => client.applyChanges(dataset.id, changes, { idempotencyKey }));
  }

  private async explainRefusal(dataset: Dataset, draft: Draft, error: unknown): Promise<void> {
    if (isConflict(error)) {
      const current = error.details?.current ?? null;
      await this.startAfresh(draft, current);
      return this.tell(
        "warning",
        current ? t("conflict", { who: authorshipText(current) }) : t("conflictDeleted"),
      );
    }
    if (error instanceof WriteBackError && error.code === "ERR_IDEMPOTENCY_KEY_REUSED") {
      await this.startAfresh(draft, undefined);
      return this.announce(t("earlierSave"), "warning");
    }
    if (error instanceof WriteBackError && (error.details?.problems || error.status === 403)) {
      const errors: Progress["errors"] = {};
      for (const { field: name, problem, message } of error.details?.problems ?? []) {
        const field = dataset.fields.find((candidate) => candidate.name === name);
        if (field) errors[field.id] = problem ? problemText(field, problem) : message;
      }
      this.progress.setState({ errors });
      // The form checks by the same rules as the server, so they have probably changed.
      void this.reader.readDataset();
    }
    this.tell("error", `${t("notSaved")} ${this.explain(error)}`);
  }

  /** Shows what is stored now, so that the next save replaces it knowingly. `current` is null for a deleted record. */
  private async startAfresh(draft: Draft, current: DatasetRecord | null | undefined): Promise<void> {
    await this.reader.readRecords();
    const { editing } = this.drafts.getState();
    const latest = current ?? this.reader.state.getState().records?.find(({ id }) => id === editing?.id);
    if (editing && latest) this.drafts.setState({ editing: latest });
    const seen = editing && current === null ? { [editing.id]: null } : {};
    this.keep(pinVersions({ ...draft, requestKey: newRequestKey(), seen }, this.subjects()));
  }

  private announce(text: string, tone: Tone = "success"): void {
    this.tell(tone, text);
    const { notice } = this.progress.getState();
    // A slow refresh must not hold up the next entry.
    void refreshAfterWrite(this.settings.refreshSheets).then((staleness) => {
      const standing = this.progress.getState().notice;
      if (staleness && (standing === notice || !standing)) this.tell("warning", `${text} ${staleness}`);
    });
  }

  private explain(error: unknown): string {
    return explanationText(explainServerError(error, this.connection.host));
  }

  private tell(tone: Tone, text: string): void {
    this.progress.setState({ notice: { tone, text } });
  }
}

function isConflict(error: unknown): error is WriteBackError {
  return error instanceof WriteBackError && error.code === "ERR_CONFLICT";
}
