import type { Dataset, Field, Problem, ReadOnlyReason, Value } from "@trexkit/contract";
import { checkValue } from "@trexkit/dataset";
import type { RecordCache } from "../records/record-cache";
import { hasRecordId, NEW_RECORD } from "../records/record-key";
import { CellMap } from "./cell-map";
import { type Entry, recheckEntry } from "./entry";

/** One field of one record. */
export interface CellAddress {
  /** A record key. */
  key: string;
  field: Field;
}

export type CellProblem =
  Problem | { code: "refused"; message: string } | { code: "read-only"; reason: ReadOnlyReason };

export interface Edit extends Entry {
  /** The stored value that the person saw. When the stored one is another, the cell is in conflict. */
  base: Value;
  /** What the save without an answer carried. If that value turns up, it is the person's own. */
  sent?: Value;
  /** Why the server refused it. */
  refusal?: CellProblem;
}

/** One person's unsaved work on a dataset. It knows nothing of the screen, so it outlasts any selection or filter. */
export class Draft {
  readonly edits = new CellMap<Edit>();
  /**
   * Cells where the person entered what was stored already, or that a total was spread around. There is nothing to
   * save, but if a colleague changes one, the person's entry no longer holds: it becomes an edit in conflict.
   */
  readonly expected = new CellMap<{ value: Value }>();
  /** The idempotency key of the save that has had no answer yet. */
  saveKey: string | undefined;
  /** Deleted records, known by their ids, that the person has chosen to add again. */
  private readonly addedAgain = new Set<string>();

  constructor(readonly records: RecordCache) {}

  /** The number of edited cells. */
  get size(): number {
    return this.edits.size;
  }

  /** The record keys that a save depends on. */
  keys(): string[] {
    return [...new Set([...this.edits.keys(), ...this.expected.keys()])];
  }

  stored(key: string, field: Field): Value {
    return this.records.value(key, field.id);
  }

  edit(key: string, field: Field): Edit | undefined {
    return this.edits.get(key, field.id);
  }

  entry(key: string, field: Field): Entry {
    return this.edit(key, field) ?? { value: this.stored(key, field) };
  }

  inConflict(key: string, field: Field): boolean {
    const edit = this.edit(key, field);
    if (!edit || this.records.get(key)?.hidden) return false;
    if (hasRecordId(key) && !this.records.record(key)) return !this.addedAgain.has(key);
    const stored = this.stored(key, field);
    return stored !== edit.base && stored !== edit.sent;
  }

  /** `seen` is the stored value that the person had before them, if that may be older than the cache's. */
  write({ key, field }: CellAddress, entry: Entry, seen: Value = this.stored(key, field)): void {
    const earlier = this.edit(key, field);
    const { value, bad, replacesDefault } = entry;
    if (earlier?.sent === undefined && this.isStored(key, field, entry)) {
      this.edits.delete(key, field.id);
      this.expected.set(key, field.id, { value });
      return;
    }
    this.expected.delete(key, field.id);
    const base = earlier ? earlier.base : seen;
    this.edits.set(key, field.id, { value, bad, replacesDefault, base, sent: earlier?.sent });
  }

  /** Takes back what the person entered. If a save may have stored it, the value before it is to be put back. */
  withdraw({ key, field }: CellAddress): void {
    const edit = this.edit(key, field);
    this.expected.delete(key, field.id);
    if (edit?.sent === undefined) this.edits.delete(key, field.id);
    else this.edits.set(key, field.id, { value: edit.base, base: edit.base, sent: edit.sent });
  }

  /** Forgets these entries of `expected`, but not what has been entered in their cells since. */
  dropExpected(entries: Iterable<[key: string, fieldId: string, item: object]>): void {
    for (const [key, fieldId, item] of entries)
      if (this.expected.get(key, fieldId) === item) this.expected.delete(key, fieldId);
  }

  /** Ends a conflict: the edit may replace what is stored now. */
  keepMine({ key, field }: CellAddress): void {
    const edit = this.edit(key, field);
    if (edit) edit.base = this.stored(key, field);
    if (hasRecordId(key) && !this.records.record(key)) this.addedAgain.add(key);
  }

  /** Ends the save that had no answer. The cache must hold what it stored. */
  finishSave(saved: boolean): void {
    this.saveKey = undefined;
    const isSent = ({ value, sent, bad }: Edit): boolean => value === sent && bad === undefined;
    // A new record whose text was changed meanwhile stays whole, since it can only become another one.
    const keepsNewRecord = [...this.edits.entries([NEW_RECORD])].some(([, , edit]) => !isSent(edit));
    for (const [key, fieldId, edit] of this.edits.entries()) {
      const { sent } = edit;
      const done = key === NEW_RECORD ? !keepsNewRecord : isSent(edit);
      edit.sent = undefined;
      if (!saved || sent === undefined) continue;
      if (done) this.edits.delete(key, fieldId);
      else if (key !== NEW_RECORD) edit.base = sent;
    }
  }

  /** Compares these cells, or all, with the cache. An edit that is stored by now is no edit any more. */
  compareWithStored({ fields }: Dataset, keys?: readonly string[]): void {
    const byId = new Map(fields.map((field) => [field.id, field]));
    for (const [key, fieldId, { value }] of this.expected.entries(keys)) {
      if (!this.records.get(key) || this.records.value(key, fieldId) === value) continue;
      this.expected.delete(key, fieldId);
      if (byId.has(fieldId) && !this.records.get(key)?.hidden)
        this.edits.set(key, fieldId, { value, base: value });
    }
    for (const [key, fieldId, edit] of this.edits.entries(keys)) {
      const field = byId.get(fieldId);
      const known = key === NEW_RECORD || this.records.get(key) !== undefined;
      if (field && known && edit.sent === undefined && this.isStored(key, field, edit))
        this.write({ key, field }, edit);
    }
  }

  /** Checks the cells by the fields as they are now. Returns how many edits went with a removed field. */
  recheck({ fields }: Dataset, keys?: readonly string[]): number {
    const byId = new Map(fields.map((field) => [field.id, field]));
    // A field's new type or scale writes the same value another way.
    const rewritten = (field: Field, value: Value): Value => {
      const checked = checkValue(field, value);
      return checked.ok ? checked.value : value;
    };
    for (const [key, fieldId, expected] of this.expected.entries(keys)) {
      const field = byId.get(fieldId);
      if (field) expected.value = rewritten(field, expected.value);
      else this.expected.delete(key, fieldId);
    }
    const before = this.size;
    for (const [key, fieldId, edit] of this.edits.entries(keys)) {
      const field = byId.get(fieldId);
      if (field)
        Object.assign(edit, { bad: undefined, base: rewritten(field, edit.base) }, recheckEntry(field, edit));
      else this.edits.delete(key, fieldId);
    }
    return before - this.size;
  }

  private isStored(key: string, field: Field, { value, bad, replacesDefault }: Entry): boolean {
    if (replacesDefault && !this.records.record(key)) return false;
    return bad === undefined && value === this.stored(key, field);
  }
}
