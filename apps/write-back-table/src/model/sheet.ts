import type { Field, Value, Values } from "@trexkit/contract";
import { formatEntry, formatNumber, parseNumber } from "@trexkit/dataset";
import {
  type CellAddress,
  type Draft,
  type Entry,
  keyList,
  keyValues,
  type SaveRules,
} from "@trexkit/editing";
import { currentLocale } from "@trexkit/ui/core";
import { valueText } from "@trexkit/write-back-ui";
import { t } from "../texts";
import { amountOf, round, SCALE, scaleOf, sum, toDigits } from "./amount";
import { addsUp, type Column, type Layout, seriesOf } from "./layout";
import { headingIds, type Measure, recordKey } from "./marks";
import { type Position, span } from "./range";

export const SAVE_RULES: SaveRules = { deleteBlank: true };

/** What may not be edited. Each part gives its reason, which the person is shown. */
export interface ReadOnly {
  grid?: string;
  /** `writer` wrote the record that is stored for these keys. */
  record?(keys: Values, writer: string | null | undefined): string | undefined;
}

/** A cell of the grid. */
export type Address = CellAddress & Position;

export function entryText(field: Field, { value, bad }: Entry): string {
  if (bad !== undefined) return bad;
  return typeof value === "boolean" ? valueText(field, value) : formatEntry(field, value, currentLocale());
}

/** As many decimals as the sheet shows for the measure, judging by its first marks. */
export function shownDecimals({ values }: Measure): number {
  let decimals = 0;
  let seen = 0;
  for (const [cell] of values.values()) {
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
  /** Added up when first shown, and then kept up with each write, so that no keystroke walks a column. */
  private readonly columnSums = new Map<number, bigint>();
  /** Counts the changes that may have touched any row. */
  private revision = 0;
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
  }

  /** Undefined for a measure or a total. */
  address({ row, column }: Position): Address | undefined {
    const [ownRow, own] = [this.layout.rows[row], this.layout.columns[column]];
    return ownRow && own?.kind === "entry"
      ? { key: recordKey(ownRow, own.member), field: own.field, row, column }
      : undefined;
  }

  locate({ key, field }: CellAddress): Position | undefined {
    const [rowId, memberId] = this.headingsOf(key);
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
    const { dataset, rows, columns } = this.layout;
    const { grid, record: recordRule } = this.readOnly;
    const [row, column] = [rows[at.row], columns[at.column]];
    if (grid !== undefined || !column) return grid;
    if (measureOf(column)) return t("fromSheet");
    if (!row) return addsUp(column) ? undefined : t("noTotal");
    if (!recordRule || column.kind !== "entry") return undefined;
    const key = recordKey(row, column.member);
    return recordRule(keyValues(dataset, key), this.draft.records.record(key)?.username);
  }

  amount({ row, column }: Position): bigint {
    const [ownRow, own] = [this.layout.rows[row], this.layout.columns[column]];
    if (!own) return 0n;
    if (own.kind === "total") return sum(own.parts.map((column) => this.amount({ row, column })));
    if (!ownRow) return this.columnSum(column);
    const key = recordKey(ownRow, own.member);
    if (own.kind === "entry") return amountOf(this.draft.entry(key, own.field).value);
    return sum((own.measure.values.get(key) ?? []).map(({ value }) => amountOf(value)));
  }

  text(at: Position): string {
    const [row, column] = [this.layout.rows[at.row], this.layout.columns[at.column]];
    if (!column) return "";
    if (!row || column.kind === "total")
      return addsUp(column) ? this.amountText(column, this.amount(at)) : "";
    const key = recordKey(row, column.member);
    if (column.kind === "entry") return entryText(column.field, this.draft.entry(key, column.field));
    const cells = column.measure.values.get(key) ?? [];
    const [first] = cells;
    if (cells.length > 1 && column.measure.additive) return this.amountText(column, this.amount(at));
    if (cells.some(({ label }) => label !== first?.label)) return "*";
    return first && (first.value !== null || first.withheld) ? first.label : "";
  }

  /** Call after each write to a cell. */
  noteWrite({ row, column }: Position, before: Value, after: Value): void {
    this.touch(row);
    const known = this.columnSums.get(column);
    if (known !== undefined) this.columnSums.set(column, known + amountOf(after) - amountOf(before));
  }

  /** Call when these records, or any, have changed in another way. */
  refresh(keys: readonly string[] | undefined): void {
    if (!keys || keys.length > this.height) {
      this.columnSums.clear();
      this.revision++;
      return;
    }
    for (const key of keys) {
      const [rowId, memberId] = this.headingsOf(key);
      const row = this.rowIndexes.get(rowId);
      if (row === undefined) continue;
      this.touch(row);
      for (const { id } of this.layout.dataset.fields)
        this.columnSums.delete(this.columnIndexes.get(`${memberId} ${id}`) ?? -1);
    }
  }

  /** Changes whenever the row may look different, so that the others need not be drawn again. */
  revisionOf(row: number): number {
    return this.revision + (this.touches.get(row) ?? 0);
  }

  private touch(row: number): void {
    for (const own of [row, this.layout.rows.length]) this.touches.set(own, (this.touches.get(own) ?? 0) + 1);
  }

  private columnSum(column: number): bigint {
    const { rows, columns } = this.layout;
    const own = columns[column];
    if (!own || !addsUp(own)) return 0n;
    const total = this.columnSums.get(column) ?? sum(rows.map((_, row) => this.amount({ row, column })));
    this.columnSums.set(column, total);
    return total;
  }

  private headingsOf(key: string): [row: string, member: string] {
    const { dataset, across } = this.layout;
    return headingIds(keyList(key), across ? dataset.keys.indexOf(across) : -1);
  }

  private find(rowId: string | undefined, columnId: string): Position | undefined {
    const row = rowId === undefined ? this.layout.rows.length : this.rowIndexes.get(rowId);
    const column = this.columnIndexes.get(columnId);
    return row === undefined || row >= this.height || column === undefined ? undefined : { row, column };
  }

  private amountText(column: Column, amount: bigint): string {
    const series = seriesOf(column);
    if (series && "additive" in series) {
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
  return series && "additive" in series ? series : undefined;
}
