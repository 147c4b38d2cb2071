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
import { planChanges, type Query } from "./changes";
import { matchColumns, needsValue } from "./columns";
import { type Entry, type Layout, readEntries } from "./entries";
import { SeenKeys } from "./seen-keys";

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

/** One reading of the file from top to bottom. With `apply` it saves as it goes. */
class Pass {
  readonly report: ImportReport;
  private readonly seen = new SeenKeys();

  constructor(
    private readonly dataset: Dataset,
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

  async run(
    access: DatasetAccess,
    onRows: (done: number) => void,
    query: Query,
    apply?: Apply,
  ): Promise<ImportReport> {
    const { report, dataset, layout } = this;
    const lacking = dataset.fields.find(
      (field) => needsValue(field) && !layout.columns.some(({ id }) => id === field.id),
    );
    let done = 0;
    for await (const entries of readEntries(layout, LIMITS.keysPerQuery, (row) =>
      report.remarks.push({ code: "totals-row", row: row.number }),
    )) {
      const sound = entries.filter((entry) => this.check(entry));
      const planned = await planChanges(dataset, access.username, sound, query);
      for (const [index, { row, values }] of sound.entries()) {
        const op = planned[index]?.op;
        // A row that changes nothing needs no right, so an export with closed months can come back.
        const readOnly = op && whyReadOnly(access, dataset.keys, values, planned[index]?.writer);
        if (readOnly) this.fault({ row, message: `Row ${row}: ${describeReadOnly(readOnly)}` });
        else if (op === "insert" && lacking) {
          const message = `Row ${row} is a new record, and so needs ${quote(lacking.name)}. Add that column.`;
          this.fault({ row, field: lacking.name, message, problem: { code: "required" } });
        } else report[op === "insert" ? "inserted" : op ? "updated" : "unchanged"]++;
        if (report.sample.length < SAMPLE_SIZE) report.sample.push({ ...values });
      }
      if (apply) {
        refuseIfBad(report);
        await save(apply, planned, sound);
      }
      done += entries.length;
      onRows(done);
    }
    report.notes = report.remarks.map(describeRemark);
    return report;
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
async function save(apply: Apply, planned: (Change | undefined)[], entries: Entry[]): Promise<void> {
  const changes = planned.filter((change) => change !== undefined);
  if (changes.length === 0) return;
  await apply(changes).catch((error: unknown) => {
    if (!(error instanceof StoreError)) throw error;
    const rows = entries.filter((_, index) => planned[index]).map(({ row }) => row);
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
 * Imports a CSV, TSV or xlsx file in one transaction, as `actor`. The file is read three times: to learn how it
 * writes numbers and dates, to check it, and to save it. Only the last holds up other people's saves.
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
  const pass = (): Pass => new Pass(dataset, layout, columns, options.onBadCell);

  const preview = await pass().run(access, progress("checking", rows), (query) =>
    store.records.query(actor, datasetId, query),
  );
  if (options.dryRun) return preview;
  refuseIfBad(preview);
  return store.records.transaction(actor, datasetId, ({ query, apply }) =>
    pass().run(access, progress("saving", rows), query, apply),
  );
}
