import type { Dataset, ImportReport, Values } from "@trexkit/contract";
import { keyOf } from "@trexkit/dataset";
import { StoreError } from "@trexkit/store";
import { FileError } from "../common/errors";
import { findRecords, type Query } from "../common/holders";
import type { Earlier } from "./earlier";
import type { Entry } from "./entries";
import type { Form } from "./form";
import { describeImportRemark } from "./notes";
import type { ImportOptions } from "./options";
import type { FoundOrigin } from "./origin";
import type { PlannedRecord, Planner } from "./planner";
import { SeenKeys } from "./seen-keys";
import { Tally } from "./tally";

const SAMPLE_SIZE = 10;

/** Some sound records of the file, with what each was found to change, and how many rows have been read with them. */
export interface CheckedRecords {
  records: PlannedRecord[];
  done: number;
}

/** Finds what a file would change, and what is wrong with it. */
export class Review {
  tally: Tally;
  /** Of the records that the file leaves as they were. They are compared once, and never while the dataset is locked. */
  readonly untouched = new Tally();
  private readonly seen = new SeenKeys();
  private readonly sample: Values[] = [];

  constructor(
    private readonly dataset: Dataset,
    private readonly form: Form,
    private readonly source: FoundOrigin,
    private readonly earlier: Earlier,
    private readonly planner: Planner,
    private readonly onBadCell: ImportOptions["onBadCell"],
  ) {
    this.tally = new Tally(onBadCell);
  }

  /** Compares the file with the commit `seq`. */
  async *readFile(seq: number): AsyncGenerator<CheckedRecords> {
    const { sample } = this;
    for await (const { entries, done } of this.form.entries()) {
      const sound = entries.filter((entry) => this.check(entry));
      for (const { values } of sound.slice(0, SAMPLE_SIZE - sample.length)) sample.push({ ...values });
      const { records, current } = await this.earlier.read(sound, seq);
      const [touched, others]: [PlannedRecord[], PlannedRecord[]] = [[], []];
      for (const record of records) (this.planner.isUntouched(record) ? others : touched).push(record);
      this.planner.plan(others, current, this.untouched);
      this.planner.plan(touched, current, this.tally);
      yield { records: touched, done };
    }
  }

  /** Forgets the tally, so that every record can be compared with a later commit. */
  restart(): void {
    this.tally = new Tally(this.onBadCell);
  }

  async compareAgain(records: PlannedRecord[], query: Query): Promise<void> {
    const wanted = this.dataset.mode === "many" ? [] : records.map(({ values }) => values);
    this.planner.plan(records, await findRecords(this.dataset, wanted, query), this.tally);
  }

  get isSound(): boolean {
    return this.tally.badCellCount + this.tally.openCount === 0;
  }

  refuseIfUnsound(): void {
    const { badCells, badCellCount, open, openCount } = this.tally;
    if (badCellCount > 0) {
      const cells = badCellCount === 1 ? "1 bad cell. Correct it" : `${badCellCount} bad cells. Correct them`;
      throw new FileError(
        "ERR_FILE_BAD_CELLS",
        `Nothing was imported: the file has ${cells} and try again.`,
        { badCells },
      );
    }
    if (openCount === 0) return;
    const cells = openCount === 1 ? "1 cell was" : `${openCount} cells were`;
    const message = `Nothing was imported: ${cells} changed both in the file and in the dataset. Give --conflicts mine or theirs.`;
    throw new StoreError("conflict", "ERR_CONFLICT", message, { cellConflicts: open });
  }

  report(seq: number): ImportReport {
    const { form, tally, untouched, earlier, sample } = this;
    const { origin, doubt } = this.source;
    const counted = [
      { code: "missing-rows", count: earlier.missingRows },
      { code: "empty-cells", count: tally.emptyCells + untouched.emptyCells },
      { code: "read-only-cells", count: tally.readOnlyCells },
    ] as const;
    const remarks = [...(doubt ? [doubt] : []), ...form.remarks, ...counted.filter(({ count }) => count > 0)];
    return {
      ...tally.forReport(untouched),
      seq,
      ...(origin &&
        earlier.isExport && {
          origin: { seq: origin.seq, username: origin.username, at: origin.exportedAt },
        }),
      columns: form.columns,
      sample,
      notes: remarks.map(describeImportRemark),
      remarks,
    };
  }

  private check({ row, values, badCells }: Entry): boolean {
    for (const cell of badCells) this.tally.addFault(cell);
    const { mode, keys } = this.dataset;
    const hasKeys = mode !== "many" && keys.every(({ name }) => values[name] !== undefined);
    const earlier = hasKeys ? this.seen.add(keyOf(keys, values), row) : undefined;
    if (earlier === undefined) return badCells.length === 0;
    const message = `Row ${row} has the same keys as row ${earlier}, and the dataset holds one record for them. Remove one.`;
    this.tally.addFault({ row, message });
    return false;
  }
}
