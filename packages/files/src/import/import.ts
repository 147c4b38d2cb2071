import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import type {
  BadCell,
  Dataset,
  FileProgress,
  ImportReport,
  InputProblem,
  RecordHistory,
} from "@trexkit/contract";
import { type Actor, type Once, type RecordTransaction, type Store, StoreError } from "@trexkit/store";
import type { Query } from "../common/holders";
import { Earlier } from "./earlier";
import { openForm } from "./form";
import type { ImportOptions } from "./options";
import { findOrigin } from "./origin";
import { type PlannedRecord, Planner, toChange } from "./planner";
import { type CheckedRecords, Review } from "./review";
import { withSpool } from "./spool";
import { nameWriters } from "./writers";

/** Gives the commit, if there is something to save. A refusal names the file's rows, not places in a batch. */
async function save(
  tx: RecordTransaction,
  dataset: Dataset,
  records: PlannedRecord[],
): Promise<number | undefined> {
  const changes = records.flatMap(({ change, values }) =>
    change ? [toChange(dataset, change, values)] : [],
  );
  if (changes.length === 0) return undefined;
  const { seq } = await tx.apply(changes).catch((error: unknown) => {
    if (!(error instanceof StoreError)) throw error;
    const rows = records.filter(({ change }) => change).map(({ row }) => row);
    const rowAt = (position = -1): number | undefined => rows[position];
    const { problems = [], conflicts = [] } = error.details ?? {};
    const faults: InputProblem[] = [
      ...problems,
      ...conflicts.map(({ record }) => ({ record, message: error.message })),
    ];
    const badCells = faults.flatMap(({ record, otherRecord, ...fault }): BadCell[] => {
      const [row, other] = [rowAt(record), rowAt(otherRecord)];
      if (row === undefined) return [];
      const place = other === undefined ? `Row ${row}` : `Rows ${other} and ${row}`;
      return [{ ...fault, row, message: `${place}: ${fault.message}` }];
    });
    const message = badCells[0]?.message ?? error.message;
    throw new StoreError(error.kind, error.code, message, { badCells }, { cause: error });
  });
  return seq;
}

/** Two imports are the same if their files are, and all that was said of them. */
async function identify(path: string, options: ImportOptions): Promise<Once | undefined> {
  const { idempotencyKey, dryRun, onBadCell, onProgress, signal, ...said } = options;
  if (idempotencyKey === undefined || dryRun) return undefined;
  const given = Object.entries(said).filter(([, value]) => value !== undefined);
  const hash = createHash("sha256").update(JSON.stringify(given.sort(([a], [b]) => (a < b ? -1 : 1))));
  for await (const piece of createReadStream(path)) hash.update(piece);
  return { idempotencyKey, request: hash.digest("hex") };
}

/**
 * Imports a CSV, TSV or xlsx file as one commit by `actor`. The file is read twice: to learn how it writes numbers and
 * dates, and to check it. The checked records wait on disk, so the dataset is locked only while they are stored.
 */
export async function importFile(
  store: Store,
  actor: Actor,
  datasetId: string,
  path: string,
  options: ImportOptions = {},
): Promise<ImportReport> {
  const access = await store.gate.demand(actor, datasetId, "write");
  const { dataset } = await store.datasets.get(actor.site, datasetId);
  const query: Query = (asked) => store.records.query(actor, datasetId, asked);
  const progress =
    (phase: FileProgress["phase"], total?: number) =>
    (done: number): void => {
      options.onProgress?.({ phase, done, total });
      options.signal?.throwIfAborted();
    };
  const found = await findOrigin(store, actor, dataset, path);
  const once = await identify(path, options);
  const form = await openForm(path, { dataset, origin: found.origin, query }, options, progress("reading"));
  const { seq: checkedAt } = await query({ keys: [] });
  // Asked only now: a first try that commits before `checkedAt` would look like a colleague's save.
  const repeated = once && (await store.records.earlierResult<ImportReport>(actor, datasetId, once));
  if (repeated) return repeated;
  const earlier = new Earlier(
    dataset,
    access.username,
    form,
    found.doubt ? undefined : found.origin,
    options,
    query,
  );
  const planner = new Planner(dataset, access, form, options, earlier.isExport);
  const review = new Review(dataset, form, found, earlier, planner, options.onBadCell);

  async function checkFile(keep?: (checked: CheckedRecords) => Promise<void>): Promise<void> {
    for await (const checked of review.readFile(checkedAt)) {
      if (review.isSound) await keep?.(checked);
      progress("checking", form.rows)(checked.done);
    }
    const historyOf = (id: string): Promise<RecordHistory> => store.records.history(actor, datasetId, id);
    for (const tally of [review.tally, review.untouched])
      await nameWriters(dataset, access.username, tally, historyOf);
  }
  if (options.dryRun) return checkFile().then(() => review.report(checkedAt));

  return withSpool<CheckedRecords, ImportReport>(async (spool) => {
    await checkFile(spool.add);
    review.refuseIfUnsound();
    const saveAll = async (tx: RecordTransaction): Promise<ImportReport> => {
      let { seq } = tx;
      // Someone has written meanwhile, so each record is compared again.
      const outdated = seq !== checkedAt;
      if (outdated) review.restart();
      for await (const { records, done } of spool.read()) {
        if (outdated) await review.compareAgain(records, tx.query);
        if (review.isSound) seq = (await save(tx, dataset, records)) ?? seq;
        progress("saving", form.rows)(done);
      }
      review.refuseIfUnsound();
      return review.report(seq);
    };
    return store.records.transaction(actor, datasetId, saveAll, once);
  });
}
