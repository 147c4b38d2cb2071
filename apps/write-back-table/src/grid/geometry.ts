import { isNumeric } from "@trexkit/dataset";
import { type Column, type Layout, seriesOf } from "../model/layout";
import { type Position, span } from "../model/range";
import type { Sheet } from "../model/sheet";

export const ROW_HEIGHT = 24;
const CHARACTER = 7;
const PADDING = 16;
const SPARE_ROWS = 4;
const SPARE_WIDTH = 100;

/** What the scrolling box shows, in pixels. */
export interface Viewport {
  left: number;
  top: number;
  width: number;
  height: number;
}

export function hasTwoHeaderRows({ across, members, columns }: Layout): boolean {
  return across !== undefined && columns.filter(({ kind }) => kind !== "total").length > members.length;
}

export function isFigure(column: Column): boolean {
  return column.kind !== "entry" || isNumeric(column.field.type);
}

function widthFor(texts: readonly string[], least: number, most: number): number {
  // Chinese, Japanese and Korean characters are twice as wide.
  const length = (text: string): number => text.length + (text.match(/[\u2e80-\uffef]/g)?.length ?? 0);
  return Math.min(most, Math.max(least, ...texts.map((text) => length(text) * CHARACTER + PADDING)));
}

export function figureFits(text: string, width: number): boolean {
  return widthFor([text], 0, Infinity) <= width;
}

/** A few rows from all over the sheet stand for the rest. */
function sampleRows({ layout }: Sheet, most: number): number[] {
  const count = Math.min(layout.rows.length, most);
  return span(1, count).map((step) => Math.ceil((step * layout.rows.length) / count) - 1);
}

export interface Widths {
  labels: number[];
  columns: number[];
}

/** The columns of one field are equally wide. */
export function measure(sheet: Sheet): Widths {
  const { rowKeys, rows, columns, across } = sheet.layout;
  const sample = sampleRows(sheet, 8);
  const named = !across || hasTwoHeaderRows(sheet.layout);
  const groupOf = (column: Column): unknown => (column.kind === "total" ? column : seriesOf(column));
  const widest = new Map<unknown, number>();
  columns.forEach((own, column) => {
    const heading = named ? seriesOf(own)?.name : own.kind === "total" ? "" : own.member.labels[0];
    const shown = widest.has(groupOf(own)) ? [] : sample;
    const texts = [heading ?? "", ...[...shown, sheet.height - 1].map((row) => sheet.text({ row, column }))];
    const least = isFigure(own) ? 68 : own.kind === "entry" && own.field.type === "text" ? 160 : 96;
    widest.set(groupOf(own), widthFor(texts, Math.max(least, widest.get(groupOf(own)) ?? 0), 240));
  });
  return {
    labels: rowKeys.map(({ name }, at) =>
      widthFor([name, ...sampleRows(sheet, 50).map((row) => rows[row]?.labels[at] ?? "")], 56, 200),
    ),
    columns: columns.map((column) => widest.get(groupOf(column)) ?? 0),
  };
}

const added = (widths: readonly number[]): number => widths.reduce((sum, width) => sum + width, 0);

/** Where everything lies in a box of a given width. */
export class Geometry {
  readonly labelWidths: number[];
  readonly labelsWidth: number;
  readonly headHeight: number;
  readonly width: number;
  /** The index of the first row total, or the number of columns. */
  readonly firstTotal: number;
  /** Of the row totals when they are frozen at the right, as they are where there is room; otherwise 0. */
  readonly frozenWidth: number;
  private readonly lefts: number[];

  constructor(
    private readonly sheet: Sheet,
    widths: Widths,
    boxWidth: number,
  ) {
    // Frozen labels must leave room for cells, however narrow the zone.
    const squeeze = Math.min(1, (boxWidth * 0.5) / added(widths.labels));
    this.labelWidths = widths.labels.map((width) => Math.floor(width * squeeze));
    this.labelsWidth = added(this.labelWidths);
    const stretch = Math.min(1.5, Math.max(1, (boxWidth - this.labelsWidth) / added(widths.columns)));
    let edge = this.labelsWidth;
    this.lefts = [0, ...widths.columns].map((width) => {
      edge += width * stretch;
      return Math.floor(edge + 0.01);
    });
    this.width = this.left(sheet.width);
    this.headHeight = ROW_HEIGHT * (hasTwoHeaderRows(sheet.layout) ? 2 : 1);
    this.firstTotal = sheet.layout.columns.filter(({ kind }) => kind !== "total").length;
    const totalsWidth = this.width - this.left(this.firstTotal);
    this.frozenWidth = this.labelsWidth + totalsWidth < boxWidth / 2 ? totalsWidth : 0;
  }

  left(column: number): number {
    return this.lefts[column] ?? 0;
  }

  widthOf(column: number): number {
    return this.left(column + 1) - this.left(column);
  }

  rowsIn({ top, height }: Viewport): number[] {
    const first = Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS);
    return span(
      first,
      Math.min(this.sheet.layout.rows.length - 1, Math.ceil((top + height) / ROW_HEIGHT) + SPARE_ROWS),
    );
  }

  /** Without the row totals, which are always drawn. */
  columnsIn({ left, width }: Viewport): number[] {
    return span(
      this.columnAt(left + this.labelsWidth - SPARE_WIDTH),
      Math.min(this.firstTotal - 1, this.columnAt(left + width + SPARE_WIDTH)),
    );
  }

  /** A cell's top left corner in the scrolled content. A frozen cell's moves with the viewport. */
  corner({ row, column }: Position, view: Viewport): { left: number; top: number } {
    const top = this.headHeight + row * ROW_HEIGHT;
    const pulledIn = this.isFrozen(column) ? Math.max(0, this.width - view.left - view.width) : 0;
    return {
      left: this.left(column) - pulledIn,
      top: row === this.sheet.layout.rows.length ? Math.min(top, view.top + view.height - ROW_HEIGHT) : top,
    };
  }

  /** The cell under a point of the box, as if no row or column of totals were frozen above it. */
  cellAt(x: number, y: number, view: Viewport): Position {
    return {
      row: Math.floor((view.top + y - this.headHeight) / ROW_HEIGHT),
      column: this.columnAt(view.left + x),
    };
  }

  /** The least scroll that brings a cell out from under the frozen edges. */
  reveal({ row, column }: Position, view: Viewport): { left: number; top: number } {
    const { rows, totalsRow } = this.sheet.layout;
    const lowest = this.headHeight + (row + 1 + Number(totalsRow)) * ROW_HEIGHT - view.height;
    const rightmost = this.left(column + 1) + this.frozenWidth - view.width;
    return {
      top: row === rows.length ? view.top : Math.min(Math.max(view.top, lowest), row * ROW_HEIGHT),
      left: this.isFrozen(column)
        ? view.left
        : Math.min(Math.max(view.left, rightmost), this.left(column) - this.labelsWidth),
    };
  }

  private isFrozen(column: number): boolean {
    return this.frozenWidth > 0 && column >= this.firstTotal;
  }

  private columnAt(x: number): number {
    const beyond = this.lefts.findIndex((left) => left > x);
    return beyond === -1 ? this.sheet.width - 1 : Math.max(0, beyond - 1);
  }
}
