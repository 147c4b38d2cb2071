import type {
  CellChange,
  Change,
  ConflictSide,
  Dataset,
  DatasetAccess,
  DatasetRecord,
  Field,
  Value,
  Values,
} from "@trexkit/contract";
import { describeReadOnly, keyOf, ownValue, whyReadOnly } from "@trexkit/dataset";
import { quote } from "../common/errors";
import { holdersAmong, keysIn } from "../common/holders";
import { needsValue } from "./columns";
import type { FileRecord } from "./earlier";
import type { Form } from "./form";
import { asSaved, mergeCell, type Verdict } from "./merge";
import type { ImportOptions } from "./options";
import { shortened, type Tally } from "./tally";

/** A change without its values, which are the file's. It writes the keys and `fields`, or else all that the file has. */
export type PlannedChange = { fields?: string[] } & (
  | { op: "insert" }
  | { op: "update" | "delete"; id: string; version: number }
);

export interface PlannedRecord extends FileRecord {
  change?: PlannedChange;
}

interface MergedCell {
  field: Field;
  verdict: Verdict;
}

const valueIn = (values: Values | null | undefined, { name }: Field): Value =>
  (values && ownValue(values, name)) ?? null;

export function toChange(dataset: Dataset, { fields, ...change }: PlannedChange, values: Values): Change {
  if (change.op === "delete") return { op: "delete", id: change.id, version: change.version };
  if (!fields) return { ...change, values };
  const written = Object.fromEntries(fields.map((name) => [name, ownValue(values, name) ?? null]));
  return { ...change, values: { ...keysIn(dataset, values), ...written } };
}

/** Decides, without I/O, what each record of a file changes. */
export class Planner {
  private readonly choices: Map<string, ConflictSide>;

  constructor(
    private readonly dataset: Dataset,
    private readonly access: DatasetAccess,
    private readonly form: Form,
    private readonly options: ImportOptions,
    /** Whether a value must be compared as a spreadsheet would have saved it. */
    private readonly isExport: boolean,
  ) {
    const sides = ["mine", "theirs"] as const;
    this.choices = new Map(
      sides.flatMap((side) => (options[side] ?? []).map((cell) => [cell, side] as const)),
    );
  }

  /** `current` are the stored records with the same keys. */
  plan(records: PlannedRecord[], current: readonly DatasetRecord[], tally: Tally): void {
    const { dataset, access } = this;
    const holders = holdersAmong(dataset, access.username, current);
    for (const record of records) {
      const holder = holders.size > 0 ? holders.get(keyOf(dataset.keys, record.values)) : undefined;
      if (record.settled) tally.counts.unchanged++;
      else record.change = this.planRecord(record, holder, tally);
    }
  }

  /** Whether the record is as it was when the file was made, and so changes nothing whatever is saved meanwhile. */
  isUntouched(record: FileRecord): boolean {
    const { base, values, settled } = record;
    if (settled) return true;
    if (base === undefined || (base === null && !this.form.isWide)) return false;
    return this.dataset.fields.every(
      (field) =>
        ownValue(values, field.name) === undefined ||
        (this.read(values, field) === this.read(base, field) && this.choiceFor(record, field) !== "mine"),
    );
  }

  private read(values: Values | null | undefined, field: Field): Value {
    return this.isExport ? asSaved(field, valueIn(values, field)) : valueIn(values, field);
  }

  private choiceFor(record: FileRecord, { name }: Field): ConflictSide | undefined {
    const { choices, form } = this;
    return choices.size > 0 ? choices.get(`${form.columnOf(record, name)}${record.row}`) : undefined;
  }

  private planRecord(
    record: FileRecord,
    holder: DatasetRecord | undefined,
    tally: Tally,
  ): PlannedChange | undefined {
    const { dataset, access, form, options } = this;
    const { row, values } = record;
    const cells = this.merge(record, holder, tally);
    const written = cells.filter(({ verdict }) => verdict.write).map(({ field }) => field);
    // In the long form a row is a record, even one without values.
    const isNewRow =
      !form.isWide && !holder && !record.base && cells.every(({ verdict }) => verdict.kind !== "conflict");
    const wanted = cells.filter(
      ({ verdict }) => verdict.write || (verdict.kind === "conflict" && verdict.open),
    );
    // What changes nothing needs no right, so an export with closed months can come back.
    if (wanted.length > 0 || isNewRow) {
      const readOnly = whyReadOnly(access, dataset.keys, values, holder?.username);
      if (readOnly && options.skipReadOnly) tally.readOnlyCells += wanted.length;
      else if (readOnly) {
        const column = form.isWide ? form.columnOf(record, wanted[0]?.field.name ?? "") : undefined;
        const message = `Row ${row}${column ? `, column ${column}` : ""}: ${describeReadOnly(readOnly)}`;
        tally.addFault({ row, column, message, readOnly });
      }
      if (readOnly || (!holder && !record.base && !this.admits(record, tally))) return undefined;
    }
    for (const cell of cells) this.list(record, holder, cell, tally);
    if (written.length === 0 && !isNewRow) {
      if (holder && wanted.length === 0) tally.counts.unchanged++;
      return undefined;
    }
    const change = holder ? this.alter(record, holder, written) : this.insert(record, written, isNewRow);
    if (this.lacksValue(record, change, tally)) return undefined;
    tally.counts[({ insert: "inserted", update: "updated", delete: "deleted" } as const)[change.op]]++;
    return change;
  }

  /** The cells that differ from what is stored. */
  private merge(record: FileRecord, holder: DatasetRecord | undefined, tally: Tally): MergedCell[] {
    const cells: MergedCell[] = [];
    for (const field of this.dataset.fields) {
      if (ownValue(record.values, field.name) === undefined) continue;
      const read = (values: Values | null | undefined): Value => this.read(values, field);
      const [file, saved] = [read(record.values), read(holder?.values)];
      if (file === saved) continue;
      if (file === null && record.silent?.includes(field.name)) {
        tally.emptyCells++;
        continue;
      }
      const base = record.base === undefined ? saved : read(record.base);
      const seen = record.seen === undefined ? saved : read(record.seen);
      const chosen = this.choiceFor(record, field);
      cells.push({ field, verdict: mergeCell({ file, saved, base, seen }, chosen, this.options.conflicts) });
    }
    return cells;
  }

  /** Notes a new record that nobody would see. False if it is to be left out. */
  private admits(record: FileRecord, tally: Tally): boolean {
    const unmatched = this.form.known.unmatched(record.values);
    if (!unmatched) return true;
    const column = this.form.columnOf(record, Object.keys(unmatched.keys)[0] ?? "") ?? "";
    tally.addUnmatched({ row: record.row, column, ...unmatched });
    return !this.options.skipUnmatched;
  }

  private list(
    record: FileRecord,
    holder: DatasetRecord | undefined,
    { field, verdict }: MergedCell,
    tally: Tally,
  ): void {
    const saved = valueIn(holder?.values, field);
    const describe = (): CellChange => {
      const cell = {
        row: record.row,
        column: this.form.columnOf(record, field.name) ?? "",
        keys: keysIn(this.dataset, record.values),
        field: field.name,
        saved: shortened(saved),
        value: shortened(valueIn(record.values, field)),
        username: holder?.username ?? null,
        at: holder?.at ?? null,
      };
      const id = holder?.id ?? record.baseId;
      if (id && verdict.kind !== "change") tally.records.set(cell, { id, version: holder?.version });
      return cell;
    };
    if (verdict.kind === "conflict") tally.addCell("conflicts", describe, verdict.open);
    else tally.addCell(verdict.kind === "newer" ? "newer" : "changes", describe);
    if (verdict.write && holder && saved !== null && holder.username !== this.access.username)
      tally.addReplaced(holder.username, holder.at);
  }

  /** As in the grid, a record whose cells are all emptied is deleted. */
  private alter(
    { values }: FileRecord,
    { id, version, values: saved }: DatasetRecord,
    written: Field[],
  ): PlannedChange {
    const isEmptied =
      this.form.isWide &&
      this.dataset.fields.every((field) => valueIn(written.includes(field) ? values : saved, field) === null);
    return { op: isEmptied ? "delete" : "update", id, version, fields: written.map(({ name }) => name) };
  }

  /** Of a record that a colleague has deleted, only the changed cells come back, with those that it cannot do without. */
  private insert({ values }: FileRecord, written: Field[], isNewRow: boolean): PlannedChange {
    if (isNewRow) return { op: "insert" };
    const fields = this.dataset.fields.filter(
      (field) => written.includes(field) || (field.required && valueIn(values, field) !== null),
    );
    return { op: "insert", fields: fields.map(({ name }) => name) };
  }

  private lacksValue(record: FileRecord, { op, fields }: PlannedChange, tally: Tally): boolean {
    const { row, values } = record;
    const field = this.dataset.fields.find((own) => {
      if (op === "delete" || !own.required || valueIn(values, own) !== null) return false;
      return op === "insert" ? needsValue(own) : fields?.includes(own.name);
    });
    if (!field) return false;
    const column = this.form.columnOf(record, field.name);
    const message = column
      ? `Row ${row}, column ${column} (${quote(field.name)}): the cell needs a value, since its record has others.`
      : `Row ${row} is a new record, and so needs ${quote(field.name)}. Add that column.`;
    tally.addFault({ row, column, field: field.name, message, problem: { code: "required" } });
    return true;
  }
}
