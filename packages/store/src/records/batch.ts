import type { Change, ChangesResult, Conflict, InputProblem, RecordVersion, Value } from "@trexkit/contract";
import type { Actor } from "../actor";
import { type AuditEntry, writeAudit } from "../audit";
import { lazyMap, type Transaction } from "../database/database";
import { failAs } from "../database/faults";
import { invalidInput, MAX_REPORTED, StoreError } from "../errors";
import { newId } from "../ids";
import { Guard, refuseChanges } from "../rights/guard";
import { stamp } from "../time";
import { type Cells, checkChanges } from "./check";
import type { Row, RowQuery, RowTable } from "./rows";

const ACTIONS = { insert: "INSERT_DATA", update: "EDIT_DATA", delete: "DELETE_DATA" } as const;

const onlyActive = (query: RowQuery): RowQuery => query.where("ISACTIVE", "=", 1);

/** What one caller asks to have saved. */
export interface Save {
  actor: Actor;
  changes: readonly Change[];
  idempotencyKey?: string;
  /** Makes the one change, an insert, this version of a deleted record, whose last values `writer` wrote. */
  revives?: RecordVersion & { writer: string | null };
}

/** A change whose values have been checked. */
interface Step {
  actor: Actor;
  guard: Guard;
  revives: Save["revives"];
  /** Its place in its save. */
  index: number;
  change: Change;
  cells: Cells;
  /** The row that it adds, or for a delete the one that it ends. */
  row: Row | undefined;
}

function resultOf({ change, row }: Step): RecordVersion {
  return { id: (row as Row).id, version: change.op === "insert" ? (row as Row).version : change.version + 1 };
}

/**
 * Applies changes in three steps: read the rows that they touch, play the changes in order in memory, and write the
 * outcome in bulk. The number of statements so hardly depends on the size of the batch. If one of several saves fails,
 * all do, and the error is not for their callers.
 */
export class Batch {
  private readonly at = stamp();
  /** The active rows that the batch touches, as they were before it, by record id. */
  private readonly stored = new Map<string, Row>();
  /** The first rows of the deleted records that it touches. */
  private readonly deleted = new Map<string, Row>();
  /** The newest row of each record that the batch has changed so far. */
  private readonly latest = new Map<string, Row>();
  /** In `one` and `one-per-user` datasets: the record in each `slot`, and the change that made it, if one did. */
  private readonly holders = new Map<string, { row: Row; change?: number }>();
  private readonly added: Row[] = [];
  /** The keys of the stored rows that each user has replaced or deleted. */
  private readonly deactivated = new Map<string, string[]>();
  private readonly refusals: InputProblem[] = [];
  private readonly conflicts: Conflict[] = [];
  private firstConflict = "";

  constructor(
    private readonly tx: Transaction,
    private readonly table: RowTable,
  ) {}

  async apply(saves: readonly Save[]): Promise<ChangesResult[]> {
    const { tx, table, at } = this;
    const [first] = saves;
    if (!first) return [];
    const steps: Step[] = [];
    for (const save of saves) this.prepare(save, steps);
    await this.loadTargets(steps);
    await this.loadHolders(steps);

    for (const step of steps) {
      if (!this.allows(step)) continue;
      if (step.change.op === "insert") this.insert(step, step.row as Row);
      else this.change(step, step.change);
    }
    refuseChanges(this.refusals);
    const { conflicts } = this;
    if (conflicts.length > 0) {
      throw new StoreError("conflict", "ERR_CONFLICT", this.firstConflict, {
        conflicts,
        current: conflicts[0]?.current,
      });
    }

    const fail = failAs(`ERR_${ACTIONS[first.changes[0]?.op ?? "insert"]}`);
    for (const [username, rowKeys] of this.deactivated) {
      await table.deactivate(tx, rowKeys, username, at).catch(fail);
    }
    await table.insert(tx, this.added, at).catch(fail);
    const audit = lazyMap(steps, (step) => this.auditEntry(step));
    await writeAudit(tx, first.actor, table.dataset, at, audit).catch(failAs("ERR_INSERT_AUDIT"));
    const results = steps.map(resultOf);
    return saves.map(({ changes }) => ({ records: results.splice(0, changes.length) }));
  }

  private auditEntry({ actor, change, row }: Step): AuditEntry {
    const { cells, rowKey } = row as Row;
    return {
      action: ACTIONS[change.op],
      params: JSON.stringify(this.table.valuesOf(cells)),
      rowKey,
      by: actor,
    };
  }

  private newRow(
    { username }: Actor,
    rowKey: string,
    id: string,
    version: number,
    cells: Value[],
    keyHash: string,
  ): Row {
    const writtenUtc = this.at.utc;
    return {
      rowKey,
      id,
      version,
      cells,
      keyHash,
      username,
      writtenUtc,
      active: true,
      deactivatedUtc: null,
      deactivatedBy: null,
    };
  }

  private prepare({ actor, changes, revives }: Save, steps: Step[]): void {
    const { table } = this;
    const guard = new Guard(table.entry, actor, "write");
    for (const [index, cells] of checkChanges(table.dataset, changes).entries()) {
      const change = changes[index] as Change;
      let row: Row | undefined;
      if (change.op === "insert") {
        const id = newId();
        row = this.newRow(
          actor,
          id,
          revives?.id ?? id,
          revives?.version ?? 1,
          cells as Value[],
          table.keyHashOf(cells as Value[]),
        );
      }
      steps.push({ actor, guard, revives, index, change, cells, row });
    }
  }

  private async loadTargets(steps: readonly Step[]): Promise<void> {
    const ids: string[] = [];
    for (const { change } of steps) if (change.op !== "insert") ids.push(change.id);
    for (const row of await this.table.selectIn("RECORD_ID", ids, onlyActive)) this.stored.set(row.id, row);

    const missing = ids.filter((id) => !this.stored.has(id));
    const firstRows = await this.table.selectIn("RECORD_ID", missing, (query) =>
      query.where("RECORD_VERSION", "=", 1),
    );
    for (const row of firstRows) this.deleted.set(row.id, row);

    for (const { change, guard, index: record } of steps) {
      if (change.op === "insert") continue;
      const row = this.stored.get(change.id) ?? this.deleted.get(change.id);
      // A record that a row rule hides is answered like one that never was.
      if (row && guard.sees(row.cells)) continue;
      const message = `This dataset has no record with the id "${change.id}". Read the records to find it.`;
      throw new StoreError("not-found", "ERR_RECORD_NOT_FOUND", `changes[${record}]: ${message}`, {
        problems: [{ record, message }],
      });
    }
  }

  /** Comes before any search for a conflict, whose answer shows a stored record. */
  private allows({ actor, guard, revives, index, change, row }: Step): boolean {
    const id = change.op === "insert" ? "" : change.id;
    const target = (row ?? this.latest.get(id) ?? this.stored.get(id) ?? this.deleted.get(id)) as Row;
    const writer = revives ? revives.writer : target.active ? target.username : actor.username;
    const refusal = guard.refusal(index, target.cells, writer);
    if (refusal && this.refusals.length < MAX_REPORTED) this.refusals.push(refusal);
    return !refusal;
  }

  /** What a dataset holds only one record for. */
  private slot({ keyHash, username }: Row): string {
    return this.table.dataset.mode === "one-per-user" ? `${keyHash} ${username}` : keyHash;
  }

  private async loadHolders(steps: readonly Step[]): Promise<void> {
    const { mode } = this.table.dataset;
    if (mode === "many") return;
    const hashes: string[] = [];
    for (const { row } of steps) if (row) hashes.push(row.keyHash);
    const usernames = [...new Set(steps.map(({ actor }) => actor.username))];
    const rows = await this.table.selectIn("KEY_HASH", hashes, (query) =>
      mode === "one" || usernames.length > 1
        ? onlyActive(query)
        : onlyActive(query).where("USERNAME", "=", usernames[0]),
    );
    for (const row of rows) this.holders.set(this.slot(row), { row });
  }

  private insert({ index }: Step, row: Row): void {
    if (this.table.dataset.mode !== "many") {
      const holder = this.holders.get(this.slot(row));
      if (holder?.change !== undefined) {
        const message = `It has the same keys as changes[${holder.change}], and this dataset holds one record for them. Merge the two.`;
        throw invalidInput([{ record: index, message }]);
      }
      if (holder) {
        this.conflict(index, holder.row, "A record for these keys already exists. Update that one instead.");
        return;
      }
      this.holders.set(this.slot(row), { row, change: index });
    }
    this.added.push(row);
  }

  private change(step: Step, { op, id, version }: Exclude<Change, { op: "insert" }>): void {
    const { actor, index, cells } = step;
    const stored = this.stored.get(id);
    const row = this.latest.get(id) ?? stored;
    if (!row?.active) {
      this.conflict(index, undefined, "The record has been deleted. Insert it again if it is still wanted.");
      return;
    }
    if (this.table.dataset.mode === "one-per-user" && row.username !== actor.username) {
      const message = "The record is someone else's. In this dataset people change only their own.";
      throw new StoreError("forbidden", "ERR_FORBIDDEN", `changes[${index}]: ${message}`, {
        problems: [{ record: index, message }],
      });
    }
    if (row.version !== version) {
      const reason = `The record is at version ${row.version}, not ${version}. Review its current values, then send the change again.`;
      this.conflict(index, stored, reason);
      return;
    }

    const ended = { active: false, deactivatedUtc: this.at.utc, deactivatedBy: actor.username };
    if (row !== stored) Object.assign(row, ended);
    else if (this.deactivated.has(actor.username)) this.deactivated.get(actor.username)?.push(row.rowKey);
    else this.deactivated.set(actor.username, [row.rowKey]);

    let next: Row;
    if (op === "update") {
      next = this.newRow(actor, newId(), id, version + 1, this.merge(index, row, cells), row.keyHash);
      this.added.push(next);
    } else {
      next = { ...row, ...ended };
      if (this.holders.get(this.slot(row))?.row.id === id) this.holders.delete(this.slot(row));
    }
    this.latest.set(id, next);
    step.row = next;
  }

  private merge(record: number, row: Row, cells: Cells): Value[] {
    for (const [index, { name }] of this.table.dataset.keys.entries()) {
      if (cells[index] === undefined || cells[index] === row.cells[index]) continue;
      const message = `"${name}" is a key, and a record's keys cannot change. Delete the record and insert another.`;
      throw invalidInput([{ record, field: name, message }]);
    }
    return row.cells.map((old, index) => (cells[index] === undefined ? old : cells[index]));
  }

  private conflict(record: number, current: Row | undefined, reason: string): void {
    this.firstConflict ||= `changes[${record}]: ${reason}`;
    if (this.conflicts.length >= MAX_REPORTED) return;
    this.conflicts.push({ record, current: current ? this.table.toRecord(current) : null });
  }
}
