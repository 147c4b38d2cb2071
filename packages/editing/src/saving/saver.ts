import { WriteBackError } from "@trexkit/api-client/write-back";
import { type ChangesResult, type Dataset, type InputProblem, LIMITS } from "@trexkit/contract";
import type { Call } from "../connection/connection";
import { randomId } from "../connection/random-id";
import type { Draft } from "../drafts/draft";
import { NEW_RECORD, recordKeyOf } from "../records/record-key";
import type { RecordLoader } from "../records/record-loader";
import { findObstacles, type SaveRules } from "./obstacles";
import { type PlannedChange, planChanges } from "./plan";

/** How often a save is sent again after others changed different cells of its records. */
const MERGES = 3;

export type SaveOutcome =
  | { status: "saved"; records: number }
  | { status: "nothing-to-save" }
  /** See `findObstacles`. */
  | { status: "obstacles" }
  | { status: "too-many" }
  /** An earlier save added the new record, and its text has been changed since. Saving again would add another. */
  | { status: "added-earlier" }
  /** Nothing was stored. With `flagged`, the cells carry the server's reasons. */
  | { status: "failed"; error: unknown; flagged?: boolean }
  /** It may have been stored. `Saver.settle` finds out. */
  | { status: "unknown"; error: unknown };

export interface ArrivedSave {
  records: number;
  /** See the outcome `added-earlier`. */
  addedEarlier: boolean;
}

export interface SaverContext {
  call: Call;
  username: string;
  draft: Draft;
  loader: RecordLoader;
  dataset(): Dataset;
  /** The draft or the cache has changed for these record keys. */
  onChanged(keys: string[]): void;
  /** Just before a request, so that the next page knows what was on its way. */
  onSending(): void;
}

/** Only a Trexkit server's refusal proves that nothing was stored. */
export function isRefusal(error: unknown): error is WriteBackError {
  return (
    error instanceof WriteBackError &&
    error.status >= 400 &&
    error.status < 500 &&
    error.code !== "ERR_BAD_RESPONSE"
  );
}

/** Sends a draft's changes as one batch. The person may go on typing meanwhile. Its methods must not overlap. */
export class Saver {
  /** The latest save that turned out to be stored. */
  private arrived: (ArrivedSave & { saveKey: string }) | undefined;

  constructor(private readonly context: SaverContext) {}

  /** No edit is lost, whatever the outcome. `unanswered` is the draft's `saveKey` when the person asked for this. */
  async save(rules: SaveRules, unanswered: string | undefined): Promise<SaveOutcome> {
    const { draft } = this.context;
    try {
      const arrived = await this.settle(unanswered);
      if (arrived?.addedEarlier) return { status: "added-earlier" };
      if (arrived && [...draft.edits.entries(rules.keys)].length === 0)
        return { status: "saved", records: arrived.records };
      for (const [, , edit] of draft.edits.entries(rules.keys)) edit.refusal = undefined;
      return await this.sendChecked(rules);
    } catch (error) {
      return { status: draft.saveKey ? "unknown" : "failed", error };
    }
  }

  /**
   * Finds out what became of the save without an answer, which after this can't arrive any more. Resolves with undefined
   * unless the save with this key was stored; it may have been settled already.
   */
  async settle(wanted: string | undefined): Promise<ArrivedSave | undefined> {
    const { call, draft, loader, dataset, onChanged } = this.context;
    const { saveKey } = draft;
    if (saveKey) {
      const keys = this.sentKeys();
      const { saved } = await call((client) => client.settleSave(dataset().id, saveKey));
      if (saved) {
        await loader.readRecords(keys);
        if (keys.includes(NEW_RECORD)) await loader.catchUp();
        this.finishStored(saveKey, keys);
      } else draft.finishSave(false);
      onChanged(keys);
    }
    return this.arrived?.saveKey === (saveKey ?? wanted) ? this.arrived : undefined;
  }

  /** Makes sure that the cache is current for these records, which were only expected. */
  async checkExpected(keys: readonly string[]): Promise<void> {
    const { loader } = this.context;
    const stored = keys.filter((key) => key !== NEW_RECORD);
    if (stored.length > 0 && !(await loader.catchUp())) await loader.readRecords(stored);
  }

  private async sendChecked(rules: SaveRules): Promise<SaveOutcome> {
    const { draft, loader, dataset } = this.context;
    const scope = (): readonly string[] => rules.keys ?? draft.keys();
    for (let merges = 0; ; ) {
      const expected = [...draft.expected.entries(rules.keys)];
      await this.checkExpected([...new Set(expected.map(([key]) => key))]);
      for (
        let unread = this.withoutIds(scope(), rules);
        unread.length > 0;
        unread = this.withoutIds(scope(), rules)
      )
        await loader.readRecords(unread);
      if (findObstacles(dataset(), draft, rules).length > 0) return { status: "obstacles" };
      const planned = planChanges(dataset(), draft, rules);
      if (planned.length > LIMITS.changesPerBatch) return { status: "too-many" };
      const outcome = await this.send(planned, rules);
      if (outcome.status === "saved" || outcome.status === "nothing-to-save") draft.dropExpected(expected);
      const lostRace =
        outcome.status === "failed" && isRefusal(outcome.error) && outcome.error.code === "ERR_CONFLICT";
      if (!lostRace || merges++ === MERGES) return outcome;
      await loader.readRecords(planned.map(({ key }) => key));
    }
  }

  /** The records to be written that the cache has not read, or has read without their ids. */
  private withoutIds(keys: readonly string[], { rewriteExpected }: SaveRules): string[] {
    const { draft } = this.context;
    return keys.filter((key) => {
      if (key === NEW_RECORD || !(rewriteExpected || draft.edits.hasKey(key))) return false;
      const known = draft.records.get(key);
      return !known || (known.record !== undefined && known.record.id === undefined);
    });
  }

  private async send(planned: PlannedChange[], rules: SaveRules): Promise<SaveOutcome> {
    const { call, draft, dataset, onSending, onChanged } = this.context;
    for (const [, , edit] of draft.edits.entries(rules.keys)) edit.sent = edit.value;
    const keys = [...new Set([...this.sentKeys(), ...planned.map(({ key }) => key)])];
    if (planned.length === 0) {
      draft.finishSave(true);
      onChanged(keys);
      return { status: "nothing-to-save" };
    }
    const idempotencyKey = randomId();
    draft.saveKey = idempotencyKey;
    onSending();
    const changes = planned.map(({ change }) => change);
    try {
      const result = await call((client) => client.applyChanges(dataset().id, changes, { idempotencyKey }));
      const written = this.cacheSaved(planned, result);
      this.finishStored(idempotencyKey, keys);
      onChanged([...new Set([...keys, ...written])]);
    } catch (error) {
      if (isRefusal(error)) {
        draft.finishSave(false);
        const flagged = this.flag(planned, error.details?.problems ?? []);
        onChanged(keys);
        return { status: "failed", error, flagged };
      }
      const arrived = await this.settle(idempotencyKey).catch(() => undefined);
      if (!arrived) return { status: draft.saveKey ? "unknown" : "failed", error };
    }
    return { status: "saved", records: planned.length };
  }

  private finishStored(saveKey: string, keys: readonly string[]): void {
    const { draft } = this.context;
    draft.finishSave(true);
    const addedEarlier = keys.includes(NEW_RECORD) && draft.edits.hasKey(NEW_RECORD);
    this.arrived = { saveKey, records: keys.length, addedEarlier };
  }

  private sentKeys(): string[] {
    const keys = new Set<string>();
    for (const [key, , { sent }] of this.context.draft.edits.entries()) if (sent !== undefined) keys.add(key);
    return [...keys];
  }

  /** Returns the record keys that were written. */
  private cacheSaved(planned: PlannedChange[], { records, seq }: ChangesResult): string[] {
    const { draft, loader, username, dataset } = this.context;
    const at = new Date().toISOString();
    const keys = planned.map(({ key, change, result }, index) => {
      const { id = "", version } = records[index] ?? {};
      const target =
        change.op === "insert"
          ? recordKeyOf(dataset(), username, { id, username, values: change.values })
          : key;
      draft.records.putSaved(target, seq, result && { id, version, username, at, values: result });
      return target;
    });
    loader.noteSaved(seq);
    return keys;
  }

  /** Puts the server's reasons on their cells. Returns whether any found one. */
  private flag(planned: PlannedChange[], problems: InputProblem[]): boolean {
    const { draft, dataset } = this.context;
    let flagged = false;
    for (const { record = -1, field: name, problem, message, readOnly } of problems) {
      const key = planned[record]?.key;
      // Rights and locks are read again after a refusal, and then speak for themselves.
      if (key === undefined || readOnly) continue;
      const edited = dataset().fields.filter((field) => draft.edit(key, field));
      const named = edited.find((field) => field.name === name);
      const field = named ?? edited[0];
      const edit = field && draft.edit(key, field);
      if (!edit) continue;
      edit.refusal = (named && problem) || { code: "refused", message };
      flagged = true;
    }
    return flagged;
  }
}
