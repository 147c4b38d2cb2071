import type { DatasetRecord, Field, Values } from "@trexkit/contract";
import { formatEntry, formatNumber, parseNumber } from "@trexkit/dataset";
import { currentLocale } from "@trexkit/ui/core";
import { valueText } from "@trexkit/write-back-ui";
import { t } from "../texts";
import { amountOf, isNumeric, round, SCALE, scaleOf, sum, toDigits } from "./amount";
import { keyValues } from "./changes";
import type { Draft, Entry } from "./draft";
import { addsUp, type Column, headingIds, type Layout, type Measure, recordKey, seriesOf } from "./layout";
import { type Position, span } from "./range";

/** What may not be edited. Each part gives its reason, which the person is shown. */
export interface ReadOnly {
  grid?: string;
  /** Given the keys that run down the side. */
  row?(keys: Values): string | undefined;
  cell?(keys: Values, field: Field, record: DatasetRecord | undefined): string | undefined;
}

/** A field of a record, wherever it is shown. The position is absent when it is not. */
export interface Address extends Partial<Position> {
  key: string;
  field: Field;
}

export function entryText(field: Field, { value, bad }: Entry): string {
  if (bad !== undefined) return bad;
  return typeof value === "boolean" ? valueText(field, value) : formatEntry(field, value, currentLocale());
}

/** As many decimals as the sheet shows for the measure, judging by its first marks. */
function shownDecimals({ cells }: Measure): number {
  let decimals = 0;
  let seen = 0;
  for (const [cell] of cells.values()) {
    decimals = Math.max(decimals, parseNumber(cell?.label ?? "", currentLocale())?.fraction.length ?? 2);
    if (++seen === 20) break;
  }
  return Math.min(decimals, SCALE);
}

/** A layout filled from a draft: the cells by position, with their totals. */
export class Sheet {
  /** With the row of totals. */
  readonly height: number;
  readonly width: number;
  /** Kept up with each write, so that no keystroke walks a column. */
  private readonly columnSums: bigint[];
  private readonly touches = new Map<number, number>();
  private readonly rowIndexes: Map<string, number>;
  private readonly columnIndexes: Map<string, number>;
  private readonly measureDecimals = new Map<Measure, number>();

  constructor(
    readonly layout: Layout,
    readonly draft: Draft,
    readonly readOnly: ReadOnly = {},
  ) {
    const { rows, columns, totalsRow } = layout;
    this.height = rows.length + Number(totalsRow && rows.length > 0);
    this.width = columns.length;
    this.rowIndexes = new Map(rows.map(({ id }, index) => [id, index]));
    this.columnIndexes = new Map(columns.map(({ id }, index) => [id, index]));
    this.columnSums = columns.map((own, column) =>
      own.kind !== "total" && addsUp(own) ? sum(rows.map((_, row) => this.amount({ row, column }))) : 0n,
    );
  }

  /** Undefined for a measure or a total. */
  address({ row, column }: Position): Address | undefined {
    const [ownRow, own] = [this.layout.rows[row], this.layout.columns[column]];
    return ownRow && own?.kind === "entry"
      ? { key: recordKey(ownRow, own.member), field: own.field, row, column }
      : undefined;
  }

  locate({ key, field }: Address): Position | undefined {
    const { dataset, across } = this.layout;
    const [rowId, memberId] = headingIds(JSON.parse(key), across ? dataset.keys.indexOf(across) : -1);
    return this.find(rowId, `${memberId} ${field.id}`);
  }

  /** Where a cell of another sheet is in this one. */
  follow(other: Sheet, { row, column }: Position): Position | undefined {
    return this.find(other.layout.rows[row]?.id, other.layout.columns[column]?.id ?? "");
  }

  isTotal({ row, column }: Position): boolean {
    return row === this.layout.rows.length || this.layout.columns[column]?.kind === "total";
  }

  /** The cells that a total adds up. */
  parts({ row, column }: Position): Position[] {
    const { rows, columns } = this.layout;
    const own = columns[column];
    const across = own?.kind === "total" ? own.parts : [column];
    const down = row === rows.length ? span(0, row - 1) : [row];
    return down.flatMap((row) => across.map((column) => ({ row, column })));
  }

  /** Why nothing can be typed here; undefined when it can. */
  lock(at: Position): string | undefined {
    const { dataset, rows, rowKeys, columns } = this.layout;
    const { grid, row: rowRule, cell: cellRule } = this.readOnly;
    const [row, column] = [rows[at.row], columns[at.column]];
    if (grid !== undefined || !column) return grid;
    if (measureOf(column)) return t("fromSheet");
    if (!row) return addsUp(column) ? undefined : t("noTotal");
    const ofRow = rowRule?.(
      Object.fromEntries(rowKeys.map(({ name }, index) => [name, row.values[index] ?? null])),
    );
    if (ofRow !== undefined || !cellRule || column.kind !== "entry") return ofRow;
    const key = recordKey(row, column.member);
    return cellRule(keyValues(dataset, key), column.field, this.draft.records.get(key));
  }

  amount({ row, column }: Position): bigint {
    const [ownRow, own] = [this.layout.rows[row], this.layout.columns[column]];
    if (!own) return 0n;
    if (own.kind === "total") return sum(own.parts.map((column) => this.amount({ row, column })));
    if (!ownRow) return this.columnSums[column] ?? 0n;
    const key = recordKey(ownRow, own.member);
    if (own.kind === "entry") return amountOf(this.draft.entry(key, own.field).value);
    return sum((own.measure.cells.get(key) ?? []).map(({ value }) => amountOf(value)));
  }

  text(at: Position): string {
    const [row, column] = [this.layout.rows[at.row], this.layout.columns[at.column]];
    if (!column) return "";
    if (!row || column.kind === "total")
      return addsUp(column) ? this.amountText(column, this.amount(at)) : "";
    const key = recordKey(row, column.member);
    if (column.kind === "entry") return entryText(column.field, this.draft.entry(key, column.field));
    const cells = column.measure.cells.get(key) ?? [];
    const [first] = cells;
    if (cells.length > 1 && column.measure.additive) return this.amountText(column, this.amount(at));
    if (cells.some(({ label }) => label !== first?.label)) return "*";
    return first && (first.value !== null || first.withheld) ? first.label : "";
  }

  /** Returns what the cell held before. */
  write({ key, field, row, column }: Address, entry: Entry): Entry {
    const before = this.draft.entry(key, field);
    this.draft.write(key, field, entry);
    if (row !== undefined) this.touch(row);
    if (column !== undefined && isNumeric(field))
      this.columnSums[column] =
        (this.columnSums[column] ?? 0n) + amountOf(entry.value) - amountOf(before.value);
    return before;
  }

  /** Changes whenever the row may look different, so that the others need not be drawn again. */
  revisionOf(row: number): number {
    return this.touches.get(row) ?? 0;
  }

  touch(row: number): void {
    for (const own of [row, this.layout.rows.length]) this.touches.set(own, this.revisionOf(own) + 1);
  }

  private find(rowId: string | undefined, columnId: string): Position | undefined {
    const row = rowId === undefined ? this.layout.rows.length : this.rowIndexes.get(rowId);
    const column = this.columnIndexes.get(columnId);
    return row === undefined || row >= this.height || column === undefined ? undefined : { row, column };
  }

  private amountText(column: Column, amount: bigint): string {
    const series = seriesOf(column);
    if (series && "cells" in series) {
      const decimals = this.measureDecimals.get(series) ?? shownDecimals(series);
      this.measureDecimals.set(series, decimals);
      return formatNumber(toDigits(round(amount, decimals)), currentLocale(), decimals);
    }
    // Doubles bring noise in their last digits, as in 0.30000000000000004.
    const digits = toDigits(series?.type === "number" ? round(amount, 10) : amount);
    const cents =
      digits.fraction && series?.type !== "number" ? Math.min(2, series ? scaleOf(series) : 2) : 0;
    return formatNumber(digits, currentLocale(), cents);
  }
}

function measureOf(column: Column): Measure | undefined {
  const series = seriesOf(column);
  return series && "cells" in series ? series : undefined;
}
