import type { Change, Conflict, Dataset, InputProblem, Value } from "@trexkit/contract";
import { type Guard, refuseChanges } from "../access/guard";
import { invalidInput, MAX_REPORTED, StoreError } from "../core/errors";
import { type PlannedChange, type StoredRecord, toRecord } from "../sources/record";
import type { Cells } from "./check";
import type { Save } from "./save";

// Planning is pure: from a save and the records that it touches to the changes to store, or a refusal.

/** A save whose values have been checked. The lists run alongside its changes; only an insert that needs a slot has a hash. */
export interface CheckedSave extends Save {
  guard: Guard;
  cells: Cells[];
  keyHashes: (string | undefined)[];
}

/** The numbers, ids and instant that the planned changes are to get. */
export interface Numbering {
  lastChange: number;
  idOf(number: number): string;
  at: { utc: string };
}

export function unknownRecord(id: string, record?: number): StoreError {
  const message = `This dataset has no record with the id "${id}". Read the records to find it.`;
  const details = record === undefined ? undefined : { problems: [{ record, message }] };
  return new StoreError("not-found", "ERR_RECORD_NOT_FOUND", message, details);
}

/** What a `one` or `one-per-user` dataset holds only one record for. */
function slotOf({ mode }: Dataset, { keyHash, username }: StoredRecord): string {
  return mode === "one-per-user" ? `${keyHash} ${username}` : String(keyHash);
}

/** The records that some saves touch: as they were loaded, and then as each accepted save leaves them. */
export class KnownRecords {
  /** The newest version of each record, by id. */
  readonly newest = new Map<string, StoredRecord>();
  /** The current record in each slot. */
  readonly holders = new Map<string, StoredRecord>();

  constructor(readonly dataset: Dataset) {}

  add(record: StoredRecord): void {
    this.newest.set(record.id, record);
    if (!record.ended) this.holders.set(slotOf(this.dataset, record), record);
  }

  accept(changes: readonly PlannedChange[]): void {
    for (const { op, record } of changes) {
      const slot = slotOf(this.dataset, record);
      if (op === "delete" && this.holders.get(slot)?.id === record.id) this.holders.delete(slot);
      this.add(op === "delete" ? { ...record, ended: true } : record);
    }
  }
}

/** Plays one save's changes in order. It leaves `known` as it is, so a refused save has no effect on the next. */
export class SavePlan {
  private readonly changes: PlannedChange[] = [];
  /** The newest version of each record that this save has changed. */
  private readonly changed = new Map<string, StoredRecord>();
  /** The slots that this save has filled, with the position of the insert, or emptied. */
  private readonly slots = new Map<string, number | "emptied">();
  private readonly refusals: InputProblem[] = [];
  private readonly conflicts: Conflict[] = [];
  private firstConflict = "";

  constructor(
    private readonly known: KnownRecords,
    private readonly save: CheckedSave,
    private readonly numbering: Numbering,
  ) {}

  /** Plans the change at this position. Call it for each in turn. */
  add(index: number): void {
    const change = this.save.changes[index] as Change;
    if (change.op === "insert") this.insert(index);
    else this.change(index, change);
  }

  finish(): PlannedChange[] {
    const { conflicts } = this;
    // Rights come first, since a conflict's answer shows a stored record.
    refuseChanges(this.refusals);
    if (conflicts.length === 0) return this.changes;
    throw new StoreError("conflict", "ERR_CONFLICT", this.firstConflict, {
      conflicts,
      current: conflicts[0]?.current,
    });
  }

  private get nextNumber(): number {
    return this.numbering.lastChange + this.changes.length + 1;
  }

  private insert(index: number): void {
    const { actor, revives, keyHashes } = this.save;
    const { dataset, holders } = this.known;
    const cells = this.save.cells[index] as Value[];
    if (!this.allows(index, cells, revives ? revives.username : actor.username)) return;
    // The delete used up a version.
    const record = this.nextVersion(cells, keyHashes[index], revives, 2);
    if (dataset.mode !== "many") {
      const slot = slotOf(dataset, record);
      const otherRecord = this.slots.get(slot);
      if (typeof otherRecord === "number") {
        const message =
          "Two changes have the same keys, and this dataset holds one record for them. Merge the two.";
        throw invalidInput([{ record: index, otherRecord, message }]);
      }
      const holder = otherRecord ? undefined : holders.get(slot);
      if (holder) {
        this.conflict(index, holder, "A record for these keys already exists. Update that one instead.");
        return;
      }
      this.slots.set(slot, index);
    }
    this.push("insert", record.version, record);
  }

  private change(index: number, { op, id, version }: Exclude<Change, { op: "insert" }>): void {
    const { actor, guard } = this.save;
    const { dataset, newest, holders } = this.known;
    const stored = newest.get(id);
    // A record that a row rule hides is answered like one that never was.
    if (!stored || !guard.sees(stored.cells)) throw unknownRecord(id, index);
    const current = this.changed.get(id) ?? stored;
    if (!this.allows(index, current.cells, current.ended ? actor.username : current.username)) return;
    if (current.ended) {
      this.conflict(index, undefined, "The record has been deleted. Insert it again if it is still wanted.");
      return;
    }
    if (dataset.mode === "one-per-user" && current.username !== actor.username) {
      const message = "The record is someone else's. In this dataset people change only their own.";
      throw new StoreError("forbidden", "ERR_FORBIDDEN", message, { problems: [{ record: index, message }] });
    }
    if (current.version !== version) {
      const reason = `The record is at version ${current.version}, not ${version}. Review its current values, then send the change again.`;
      this.conflict(index, stored, reason);
      return;
    }

    if (op === "update") {
      const next = this.nextVersion(this.merge(index, current), current.keyHash, current, 1);
      this.changed.set(id, next);
      this.push(op, next.version, next, current);
      return;
    }
    const slot = slotOf(dataset, current);
    if (holders.get(slot)?.id === id) this.slots.set(slot, "emptied");
    this.changed.set(id, { ...current, ended: true });
    this.push(op, version + 1, current, current);
  }

  /** `writer` wrote the version that the change replaces. */
  private allows(index: number, cells: readonly Value[], writer: string | null): boolean {
    const refusal = this.save.guard.refusal(index, cells, writer);
    if (refusal && this.refusals.length < MAX_REPORTED) this.refusals.push(refusal);
    return !refusal;
  }

  private nextVersion(
    cells: Value[],
    keyHash: string | undefined,
    before: StoredRecord | undefined,
    step: number,
  ): StoredRecord {
    const number = this.nextNumber;
    const rowKey = this.numbering.idOf(number);
    return {
      id: before?.id ?? rowKey,
      version: before ? before.version + step : 1,
      cells,
      keyHash,
      order: before?.order ?? number,
      rowKey,
      username: this.save.actor.username,
      writtenUtc: this.numbering.at.utc,
      ended: false,
    };
  }

  private push(op: Change["op"], version: number, record: StoredRecord, replaces?: StoredRecord): void {
    const { actor } = this.save;
    const atUtc = this.numbering.at.utc;
    this.changes.push({
      op,
      number: this.nextNumber,
      version,
      record,
      replaces,
      actor,
      username: actor.username,
      atUtc,
    });
  }

  private merge(record: number, { cells: old }: StoredRecord): Value[] {
    const cells = this.save.cells[record] as Cells;
    for (const [index, { name }] of this.known.dataset.keys.entries()) {
      if (cells[index] === undefined || cells[index] === old[index]) continue;
      const message = `"${name}" is a key, and a record's keys cannot change. Delete the record and insert another.`;
      throw invalidInput([{ record, field: name, message }]);
    }
    return old.map((value, index) => (cells[index] === undefined ? value : cells[index]));
  }

  private conflict(record: number, current: StoredRecord | undefined, reason: string): void {
    this.firstConflict ||= reason;
    if (this.conflicts.length >= MAX_REPORTED) return;
    this.conflicts.push({ record, current: current ? toRecord(this.known.dataset, current) : null });
  }
}
