import { WriteBackError } from "@trexkit/api-client/write-back";
import { type Change, type ChangesResult, type Dataset, type InputProblem, LIMITS } from "@trexkit/contract";
import { checkValue } from "@trexkit/dataset";
import { newRequestKey, problemText } from "@trexkit/write-back-ui";
import { findObstacles, type Planned, planChanges } from "./changes";
import type { Draft } from "./draft";

/** How often a save is sent again after others changed different cells of its records. */
const MERGES = 3;

export interface SaveLine {
  send(changes: Change[], idempotencyKey: string): Promise<ChangesResult>;
  /** Brings the draft's records up to date for the keys that it edits, and settles it. */
  reread(): Promise<void>;
  /** Called just before a request, so that a reload knows what was on its way. */
  keep(): void;
}

export type SaveResult = "saved" | "obstacles" | "too-many";

/** Sends a draft's changes as one batch. The person may go on typing meanwhile. */
export class Saver {
  private lastTry?: { body: string; key: string };

  constructor(
    private readonly draft: Draft,
    private readonly username: string,
    private readonly line: SaveLine,
  ) {}

  /** Rejects with the server's refusal, or its silence. No edit is lost either way. */
  async save(dataset: Dataset): Promise<SaveResult> {
    const { draft, line } = this;
    const unanswered = [...draft.all()].some(([, , edit]) => edit.sent !== undefined);
    if (unanswered) await line.reread();
    else this.lastTry = undefined;
    for (const [, , edit] of draft.all()) edit.refusal = undefined;
    for (let merges = 0; ; merges++) {
      if (findObstacles(dataset, draft).length > 0) return "obstacles";
      const planned = planChanges(dataset, draft);
      if (planned.length > LIMITS.changesPerBatch) return "too-many";
      for (const [, , edit] of draft.all()) edit.sent = edit.value;
      line.keep();
      try {
        if (planned.length > 0) this.accept(dataset, planned, await this.send(planned));
        draft.settle(dataset);
        return "saved";
      } catch (error) {
        const refused = error instanceof WriteBackError && error.status >= 400 && error.status < 500;
        if (!refused) throw error;
        for (const [, , edit] of draft.all()) edit.sent = undefined;
        this.flag(dataset, planned, error.details?.problems ?? []);
        if (error.code !== "ERR_CONFLICT" || merges === MERGES) throw error;
        await line.reread();
      }
    }
  }

  /** The same changes carry the same key, so a first try that is still under way is not written twice. */
  private send(planned: Planned[]): Promise<ChangesResult> {
    const changes = planned.map(({ change }) => change);
    const body = JSON.stringify(changes);
    if (this.lastTry?.body !== body) this.lastTry = { body, key: newRequestKey() };
    return this.line.send(changes, this.lastTry.key);
  }

  private accept(dataset: Dataset, planned: Planned[], result: ChangesResult): void {
    const { records } = this.draft;
    const at = new Date().toISOString();
    const defaults = Object.fromEntries(
      dataset.fields.map((field) => {
        const checked = checkValue(field, field.default);
        return [field.name, checked.ok ? checked.value : null];
      }),
    );
    for (const [index, { key, change }] of planned.entries()) {
      const version = result.records[index];
      if (change.op === "delete" || !version) {
        records.delete(key);
        continue;
      }
      const values = { ...(change.op === "insert" ? defaults : records.get(key)?.values), ...change.values };
      records.set(key, { ...version, values, username: this.username, at });
    }
  }

  private flag(dataset: Dataset, planned: Planned[], problems: InputProblem[]): void {
    for (const { record = -1, field: name, problem, message } of problems) {
      const key = planned[record]?.key;
      if (key === undefined) continue;
      const edited = dataset.fields.filter((field) => this.draft.edit(key, field));
      const named = edited.find((field) => field.name === name);
      for (const field of named ? [named] : edited) {
        const edit = this.draft.edit(key, field);
        if (edit) edit.refusal = named && problem ? problemText(named, problem) : message;
      }
    }
  }
}
