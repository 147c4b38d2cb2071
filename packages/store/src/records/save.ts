import type { Change, ChangesResult } from "@trexkit/contract";
import type { DatasetEntry } from "../catalog/catalog";
import type { DatasetWrite } from "../commits/dataset-write";
import type { Actor } from "../core/actor";
import { StoreError } from "../core/errors";
import type { Queries } from "../database/dialect";
import { DatabaseError } from "../database/faults";
import type { PlannedChange, StoredRecord } from "../sources/record";

/** What one caller asks to have saved. */
export interface Save {
  actor: Actor;
  changes: readonly Change[];
  idempotencyKey?: string;
  /** Makes the one change, an insert, the next version of this deleted record. */
  revives?: StoredRecord;
}

/** A refused save has written nothing, so the others in its transaction go on. */
export type SaveOutcome = ChangesResult | StoreError;

/** Gives the refusal that `work` throws. A failure of the database is thrown on, since it ends the transaction. */
export async function orRefusal<T>(work: () => T | Promise<T>): Promise<T | StoreError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof StoreError && !(error instanceof DatabaseError)) return error;
    throw error;
  }
}

/** What must be done in the transaction of a dataset's saves. The write path knows no more of it than this. */
export interface SaveListener {
  /** Whether it looks at the database and may refuse. It then hears of each save alone, once that is stored and audited. */
  inspects: boolean;
  saved(write: DatasetWrite, changes: readonly PlannedChange[]): Promise<void>;
}

export type FindListener = (db: Queries, entry: DatasetEntry) => Promise<SaveListener | undefined>;
