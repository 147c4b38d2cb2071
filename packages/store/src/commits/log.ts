import { writeAudit } from "../audit/write";
import { allInOrder, awaitedLater } from "../core/async";
import { joined } from "../core/sequence";
import type { Rows, Transaction } from "../database/database";
import type { SqlValue } from "../database/dialect";
import { failAs } from "../database/faults";

const COMMIT_COLUMNS = ["DATASET_ID", "SEQ", "LAST_CHANGE", "AT_UTC"];
const HEAD_COLUMNS = ["DATASET_ID", "SEQ", "LAST_CHANGE", "EARLIEST_UTC"];

/** What one transaction has to add to the tables that all datasets share. Gathered, it takes one statement for each. */
export class CommitLog {
  private storing: Promise<void>[] = [];
  private audit: Rows[] = [];
  private commits: SqlValue[][] = [];
  private readonly heads = new Map<string, SqlValue[]>();

  constructor(private readonly tx: Transaction) {}

  /** Rows that are on their way. `flush` waits for them, so that all can share a round trip. */
  addPending(storing: Promise<void>): void {
    this.storing.push(awaitedLater(storing));
  }

  addAudit(rows: Rows): void {
    this.audit.push(rows);
  }

  addCommit(datasetId: string, seq: number, lastChange: number, atUtc: string): void {
    const row = [datasetId, seq, lastChange, atUtc];
    this.commits.push(row);
    this.heads.set(datasetId, row);
  }

  async flush(): Promise<void> {
    const { tx, storing, audit, commits } = this;
    const heads = [...this.heads.values()];
    this.storing = [];
    this.audit = [];
    this.commits = [];
    this.heads.clear();
    await allInOrder([
      ...storing,
      writeAudit(tx, joined(audit)).catch(failAs("ERR_INSERT_AUDIT")),
      tx.insertRows("trexkit_commit", COMMIT_COLUMNS, commits),
      tx.updateRows("trexkit_head", HEAD_COLUMNS, heads),
    ]);
  }
}
