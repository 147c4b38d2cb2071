import {
  type BadCell,
  type Change,
  type Dataset,
  type DatasetAccess,
  type FileHints,
  type FileProgress,
  type ImportReport,
  type InputProblem,
  LIMITS,
} from "@trexkit/contract";
import { describeReadOnly, keyOf, whyReadOnly } from "@trexkit/dataset";
import { type Actor, MAX_REPORTED, type Store, StoreError } from "@trexkit/store";
import { FileError, quote } from "../common/errors";
import { describeRemark } from "../common/remarks";
import { learnConventions } from "../read/conventions";
import { openSource } from "../read/source";
import { type PlannedChange, planChanges, type Query, type SoundRow } from "./changes";
import { matchColumns, needsValue } from "./columns";
import { type Entry, type Layout, readEntries } from "./entries";
import { SeenKeys } from "./seen-keys";
import { withSpool } from "./spool";

export interface ImportOptions extends FileHints {
  /** Checks and counts, changes nothing, and reports bad cells where an import throws. */
  dryRun?: boolean;
  /** Hears of every bad cell; a report and an error hold only the first 1,000. */
  onBadCell?(cell: BadCell): void;
  onProgress?(progress: FileProgress): void;
  /** Rolls the import back. */
  signal?: AbortSignal;
}

type Apply = (changes: Change[]) => Promise<unknown>;

const SAMPLE_SIZE = 10;

/** Some sound rows of the file, with what each was found to change, and how many rows have been read with them. */
interface CheckedRows {
  rows: (SoundRow & { change?: PlannedChange })[];
  done: number;
}

/** Finds what the file's rows would change, and what is wrong with them. */
class Review {
  readonly report: ImportReport;
  private readonly seen = new SeenKeys();

  constructor(
    private readonly dataset: Dataset,
    private readonly access: DatasetAccess,
    private readonly layout: Layout,
    columns: ImportReport["columns"],
    private readonly onBadCell: ImportOptions["onBadCell"],
  ) {
    this.report = {
      inserted: 0,
      updated: 0,
      unchanged: 0,
      columns,
      sample: [],
      notes: [],
      remarks: [...layout.source.remarks],
      badCells: [],
      badCellCount: 0,
    };
  }

  async *readFile(query: Query): AsyncGenerator<CheckedRows> {
    const { report, layout } = this;
    let done = 0;
    for await (const entries of readEntries(layout, LIMITS.keysPerQuery, this.dataset.keys)) {
      const sound = entries.filter((entry) => this.check(entry));
      for (const { values } of sound.slice(0, SAMPLE_SIZE - report.sample.length))
        report.sample.push({ ...values });
      done += entries.length;
      yield { rows: await this.compare(sound, query), done };
    }
    report.remarks.push(...layout.source.findings.remarks());
    report.notes = report.remarks.map(describeRemark);
  }

  /** Compares rows with the stored records, and counts them. */
  async compare(rows: SoundRow[], query: Query): Promise<CheckedRows["rows"]> {
    const { report, dataset, access, layout } = this;
    const lacking = dataset.fields.find(
      (field) => needsValue(field) && !layout.columns.some(({ id }) => id === field.id),
    );
    const planned = await planChanges(dataset, access.username, rows, query);
    return rows.map(({ row, values }, index) => {
      const change = planned[index];
      const op = change?.op;
      // A row that changes nothing needs no right, so an export with closed months can come back.
      const readOnly = op && whyReadOnly(access, dataset.keys, values, change?.writer);
      if (readOnly) this.fault({ row, message: `Row ${row}: ${describeReadOnly(readOnly)}` });
      else if (op === "insert" && lacking) {
        const message = `Row ${row} is a new record, and so needs ${quote(lacking.name)}. Add that column.`;
        this.fault({ row, field: lacking.name, message, problem: { code: "required" } });
      } else report[op === "insert" ? "inserted" : op ? "updated" : "unchanged"]++;
      return { row, values, change };
    });
  }

  private check({ row, values, badCells }: Entry): boolean {
    for (const cell of badCells) this.fault(cell);
    const { mode, keys } = this.dataset;
    const hasKeys = mode !== "many" && keys.every(({ name }) => values[name] !== undefined);
    const earlier = hasKeys ? this.seen.add(keyOf(keys, values), row) : undefined;
    if (earlier === undefined) return badCells.length === 0;
    const message = `Row ${row} has the same keys as row ${earlier}, and the dataset holds one record for them. Remove one.`;
    this.fault({ row, message });
    return false;
  }

  private fault(cell: BadCell): void {
    if (++this.report.badCellCount <= MAX_REPORTED) this.report.badCells.push(cell);
    this.onBadCell?.(cell);
  }
}

function refuseIfBad({ badCells, badCellCount: count }: ImportReport): void {
  if (count === 0) return;
  const cells = count === 1 ? "1 bad cell. Correct it" : `${count} bad cells. Correct them`;
  throw new FileError("ERR_FILE_BAD_CELLS", `Nothing was imported: the file has ${cells} and try again.`, {
    badCells,
  });
}

/** The store names a change by its place in a batch, which means nothing to someone who holds a file. */
async function save(apply: Apply, checked: CheckedRows["rows"]): Promise<void> {
  const changes = checked.flatMap(({ change, values }) => (change ? [{ ...change, values }] : []));
  if (changes.length === 0) return;
  await apply(changes).catch((error: unknown) => {
    if (!(error instanceof StoreError)) throw error;
    const rows = checked.filter(({ change }) => change).map(({ row }) => row);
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
}

/**
 * Imports a CSV, TSV or xlsx file as one commit by `actor`. The file is read twice: to learn how it writes numbers and
 * dates, and to check it. The checked rows wait on disk, so the dataset is locked only while they are stored.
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
  const source = await openSource(
    path,
    options,
    [...dataset.keys, ...dataset.fields].map(({ name }) => name),
  );
  const { matched, columns } = matchColumns(dataset, source);
  const progress =
    (phase: FileProgress["phase"], total?: number) =>
    (done: number): void => {
      options.onProgress?.({ phase, done, total });
      options.signal?.throwIfAborted();
    };
  const { locales, rows } = await learnConventions(source, matched, options.locale, progress("reading"));
  const layout: Layout = { source, columns: matched, locales, askedLocale: options.locale };
  const review = new Review(dataset, access, layout, columns, options.onBadCell);
  const { report } = review;

  async function checkFile(keep?: (checked: CheckedRows) => Promise<void>): Promise<void> {
    for await (const checked of review.readFile((query) => store.records.query(actor, datasetId, query))) {
      if (report.badCellCount === 0) await keep?.(checked);
      progress("checking", rows)(checked.done);
    }
  }
  if (options.dryRun) return checkFile().then(() => report);

  return withSpool<CheckedRows, ImportReport>(async (spool) => {
    const { seq: checkedAt } = await store.records.query(actor, datasetId, { keys: [] });
    await checkFile(spool.add);
    refuseIfBad(report);
    return store.records.transaction(actor, datasetId, async ({ seq, query, apply }) => {
      // Someone has written meanwhile, so each row is compared again.
      const outdated = seq !== checkedAt;
      if (outdated) Object.assign(report, { inserted: 0, updated: 0, unchanged: 0 });
      for await (const checked of spool.read()) {
        const current = outdated ? await review.compare(checked.rows, query) : checked.rows;
        refuseIfBad(report);
        await save(apply, current);
        progress("saving", rows)(checked.done);
      }
      return report;
    });
  });
}
