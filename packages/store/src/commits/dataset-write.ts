import { type AuditEntry, auditRow } from "../audit/write";
import type { DatasetEntry, DatasetState } from "../catalog/catalog";
import type { Actor } from "../core/actor";
import { awaitedLater } from "../core/async";
import { changeIds } from "../core/ids";
import { lazyMap, type Sequence } from "../core/sequence";
import { type Stamp, stamp } from "../core/time";
import type { Transaction } from "../database/database";
import type { RecordSource } from "../sources/source";
import { sourceOf } from "../sources/versioned/table";
import type { CommitLog } from "./log";

/** One dataset, locked for the length of a transaction. It numbers the changes made in it, and groups them into commits. */
export class DatasetWrite {
  readonly entry: DatasetEntry;
  readonly source: RecordSource;
  /** The instant of its commits: by the database's clock, and never before an earlier commit's. */
  readonly at: Stamp;
  /** The id of a change's row, and of its audit entry. */
  readonly idOf: (number: number) => string;
  private committed: { seq: number; lastChange: number };
  private numbered: number;
  private outside: Promise<boolean> | undefined;

  constructor(
    readonly tx: Transaction,
    readonly log: CommitLog,
    { entry, head }: DatasetState,
    /** Whether other datasets wait for the same transaction. */
    private readonly isShared = false,
  ) {
    const instant = Math.max(head.now, head.earliest);
    this.entry = entry;
    this.source = sourceOf(tx.dialect, entry);
    this.at = stamp(new Date(instant));
    this.idOf = changeIds(instant);
    this.committed = head;
    this.numbered = head.lastChange;
  }

  get lastChange(): number {
    return this.numbered;
  }

  /** Of the commit that holds the last change. */
  get seq(): number {
    return this.committed.seq + (this.numbered > this.committed.lastChange ? 1 : 0);
  }

  /** Takes the next numbers, for changes that the source is given. */
  addChanges(count: number): void {
    this.numbered += count;
  }

  /** Closes the commit, if it has a change. Later changes make another. */
  endCommit(): void {
    const { seq, lastChange } = this;
    if (seq === this.committed.seq) return;
    this.log.addCommit(this.entry.dataset.id, seq, lastChange, this.at.utc);
    this.committed = { seq, lastChange };
  }

  audit(entries: Sequence<AuditEntry>): void {
    this.log.addAudit(lazyMap(entries, (entry) => auditRow(this.entry.dataset, this.at, entry)));
  }

  /** A commit that changes no record, but the dataset itself: its definition, rights, locks or actions. */
  commitEvent(by: Actor, action: AuditEntry["action"], params: string | null = null): void {
    this.addChanges(1);
    this.audit([{ id: this.idOf(this.numbered), action, params, by }]);
    this.endCommit();
  }

  /** Whether there is something to adopt. The source is asked once. */
  hasOutsideChanges(): Promise<boolean> {
    this.outside ??= awaitedLater(this.source.hasOutsideChanges(this.tx));
    return this.outside;
  }

  /** What has been done by SQL becomes a commit of its own. */
  async adopt(): Promise<void> {
    if (!(await this.hasOutsideChanges())) return;
    if (this.isShared) throw new Error("Adopting may take long, and needs a transaction of its own.");
    this.addChanges(await this.source.adopt(this.tx, this.numbered));
    this.endCommit();
    this.outside = Promise.resolve(false);
  }
}
