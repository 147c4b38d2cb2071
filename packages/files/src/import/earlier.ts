import { hash } from "node:crypto";
import type { Dataset, DatasetRecord, Field, Values } from "@trexkit/contract";
import { keyOf, ownValue } from "@trexkit/dataset";
import { findRecords, holdersAmong, type Query } from "../common/holders";
import type { Origin } from "../common/origin";
import type { Entry } from "./entries";
import type { Form } from "./form";
import { asSaved } from "./merge";
import type { ImportOptions } from "./options";
import { exportedFields } from "./origin";

/** An entry, with all that earlier commits say of its record. A transaction can then compare it without reading those. */
export interface FileRecord extends Omit<Entry, "badCells"> {
  /** The record that the file was made from, or null if it had none. Absent if that is not known. */
  base?: Values | null;
  baseId?: string;
  /** The record when the person saw the preview. */
  seen?: Values | null;
  /** The fields whose empty cells say nothing, since the file never held their values. */
  silent?: string[];
  /** An exported row that is as it was, and has no record that the importer could change. */
  settled?: boolean;
}

/** Reads a dataset's records as they were at an export and at a preview. */
export class Earlier {
  /** Whether the base of a record is what a spreadsheet held. */
  readonly isExport: boolean;
  private readonly baseSeq: number | undefined;
  private readonly fieldsOf: ((keys: Values) => readonly Field[]) | undefined;
  /** In a `many` dataset, how often the export had each row. */
  private exportedRows: Map<string, number> | undefined;
  private foundAgain = 0;

  /** `origin` is given only if it can be relied on. */
  constructor(
    private readonly dataset: Dataset,
    private readonly username: string,
    private readonly form: Form,
    private readonly origin: Origin | undefined,
    private readonly options: ImportOptions,
    private readonly query: Query,
  ) {
    this.isExport = origin !== undefined && !options.overwrite;
    this.baseSeq = this.isExport ? origin?.seq : (options.since ?? options.seen);
    this.fieldsOf = origin && exportedFields(dataset, origin);
  }

  /** How many rows of a long export the file no longer has. */
  get missingRows(): number {
    return this.isExport ? Math.max(0, (this.origin?.records ?? 0) - this.foundAgain) : 0;
  }

  /** Also gives the records that the entries would change as of the commit `now`. */
  async read(entries: Entry[], now: number): Promise<{ records: FileRecord[]; current: DatasetRecord[] }> {
    const { dataset, username, form, options, baseSeq } = this;
    const records = entries.map(({ row, member, values }): FileRecord => ({ row, member, values }));
    if (dataset.mode === "many") {
      if (this.isExport) await this.settleExported(records);
      return { records, current: [] };
    }
    if (this.origin?.exactTexts?.includes("")) await this.restoreEmptyKeys(records);
    const wanted = entries.map(({ values }) => values);
    const read = new Map<number | undefined, DatasetRecord[]>();
    for (const seq of new Set([now, baseSeq ?? now, options.seen ?? now]))
      read.set(seq, await findRecords(dataset, wanted, (query) => this.query({ ...query, seq })));
    const [bases, seen] = [baseSeq, options.seen].map((seq) => {
      const found = read.get(seq);
      return found && holdersAmong(dataset, username, found);
    });
    const others = new Set(
      this.isExport && !form.isWide
        ? read
            .get(baseSeq)
            ?.flatMap((own) =>
              dataset.mode !== "one" && own.username !== username ? [this.print(own.values)] : [],
            )
        : [],
    );
    for (const record of records) {
      const key = keyOf(dataset.keys, record.values);
      const exported = this.fieldsOf?.(record.values) ?? [];
      if (form.isWide)
        record.silent = dataset.fields.filter((field) => !exported.includes(field)).map(({ name }) => name);
      if (seen) record.seen = seen.get(key)?.values ?? null;
      if (!bases) continue;
      const base = this.isExport && exported.length === 0 ? undefined : bases.get(key);
      record.baseId = base?.id;
      record.base = !base
        ? null
        : this.isExport
          ? Object.fromEntries(exported.map(({ name }) => [name, ownValue(base.values, name) ?? null]))
          : base.values;
      // The long export of a one-per-user dataset has everybody's records.
      if (!base && others.size > 0 && others.has(this.print(record.values))) record.settled = true;
      if (base || record.settled) this.foundAgain++;
    }
    return { records, current: read.get(now) ?? [] };
  }

  /** LibreOffice saves an empty text as an empty cell, which would make its key NULL and its record a new one. */
  private async restoreEmptyKeys(records: FileRecord[]): Promise<void> {
    const { dataset } = this;
    const emptied = (values: Values): Values =>
      Object.fromEntries(
        dataset.keys.map(({ name, type }) => [name, values[name] ?? (type === "text" ? "" : null)]),
      );
    const wanted = records.flatMap(({ values }) => [values, emptied(values)]);
    const found = await findRecords(dataset, wanted, (query) =>
      this.query({ ...query, seq: this.origin?.seq }),
    );
    const stored = new Set(found.map(({ values }) => keyOf(dataset.keys, values)));
    for (const { values } of records) {
      if (!stored.has(keyOf(dataset.keys, values)) && stored.has(keyOf(dataset.keys, emptied(values))))
        Object.assign(values, emptied(values));
    }
  }

  /** Such records have no identity in a file, so a changed row is a new one. */
  private async settleExported(records: FileRecord[]): Promise<void> {
    const counts = this.exportedRows ?? (await this.countExported());
    this.exportedRows = counts;
    for (const record of records) {
      const print = this.print(record.values);
      const left = counts.get(print) ?? 0;
      if (left === 0) continue;
      counts.set(print, left - 1);
      record.settled = true;
      this.foundAgain++;
    }
  }

  private async countExported(): Promise<Map<string, number>> {
    const counts = new Map<string, number>();
    let cursor: string | undefined;
    do {
      const page = await this.query({ seq: this.baseSeq, cursor });
      for (const { values } of page.records) {
        const print = this.print(values);
        if (this.fieldsOf?.(values).length) counts.set(print, (counts.get(print) ?? 0) + 1);
      }
      cursor = page.next ?? undefined;
    } while (cursor);
    return counts;
  }

  /** The same for two records that agree in every column of the file. */
  private print(values: Values): string {
    const { keys, fields } = this.dataset;
    const cells = [...keys, ...fields].map((field) =>
      this.form.columnOf({}, field.name) ? asSaved(field, ownValue(values, field.name) ?? null) : null,
    );
    return hash("sha1", JSON.stringify(cells), "base64");
  }
}
