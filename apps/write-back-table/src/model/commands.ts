import type { Field } from "@trexkit/contract";
import { formatNumber, isNumeric, parseNumber } from "@trexkit/dataset";
import { type Entry, readEntry, type Write } from "@trexkit/editing";
import { currentLocale } from "@trexkit/ui/core";
import { problemText } from "@trexkit/write-back-ui";
import { t } from "../texts";
import { fromDigits, scaleOf, spread, sum, toDigits } from "./amount";
import { Assumed } from "./assumed";
import type { Block } from "./clipboard";
import { seriesOf } from "./layout";
import { type Position, positionsIn, type Range, span } from "./range";
import type { Address, Sheet } from "./sheet";

/** What a command would write, and what the person must be told about the rest. */
export interface Outcome {
  writes: Write<Address>[];
  warnings: string[];
  /** To select afterwards. */
  range?: Range;
}

function refusal(reason: string): Outcome {
  return { writes: [], warnings: [reason] };
}

/** Totals follow from the cells, so they are passed over in silence. So is a cell that `entryFor` leaves out. */
function writeRange(
  sheet: Sheet,
  range: Range,
  entryFor: (at: Position, field: Field) => Entry | undefined,
): Outcome {
  const writes: Write<Address>[] = [];
  let reason: string | undefined;
  let locked = 0;
  for (const at of positionsIn(range)) {
    if (sheet.isTotal(at)) continue;
    const lock = sheet.lock(at);
    const address = sheet.address(at);
    if (lock !== undefined || !address) {
      reason ??= lock;
      locked++;
      continue;
    }
    const entry = entryFor(at, address.field);
    if (entry) writes.push({ address, entry });
  }
  return { writes, warnings: reason === undefined ? [] : [`${t("skipped", { count: locked })} ${reason}`] };
}

/** The start of a single option stands for all of it. */
function completed(field: Field, text: string): string {
  const start = text.trim().toLowerCase();
  const matches = field.options?.filter((option) => option.toLowerCase().startsWith(start)) ?? [];
  return start !== "" && matches.length === 1 ? (matches[0] ?? text) : text;
}

export function enterInCell(address: Address, text: string): Outcome {
  const assumed = new Assumed();
  assumed.see(address.field, text);
  return {
    writes: [{ address, entry: readEntry(address.field, completed(address.field, text)) }],
    warnings: assumed.warnings(),
  };
}

/** Puts typed text in every cell of the range, or spreads it when the range is one total. */
export function enter(sheet: Sheet, range: Range, text: string): Outcome {
  const first = { row: range.top, column: range.left };
  if (range.top === range.bottom && range.left === range.right) {
    const lock = sheet.lock(first);
    if (lock !== undefined) return refusal(lock);
    if (sheet.isTotal(first)) return spreadTotal(sheet, first, text);
  }
  const assumed = new Assumed();
  const { writes, warnings } = writeRange(sheet, range, (_, field) => {
    assumed.see(field, text);
    return readEntry(field, completed(field, text));
  });
  return { writes, warnings: [...warnings, ...assumed.warnings()] };
}

/** Cells that are read-only or bad stay as they are, and the others share the rest. */
function spreadTotal(sheet: Sheet, at: Position, text: string): Outcome {
  const locale = currentLocale();
  const digits = parseNumber(text, locale);
  if (!digits) return refusal(text.trim() === "" ? t("spreadHint") : t("notATotal", { text }));
  const open: { address: Address; amount: bigint }[] = [];
  // The total holds only while its other cells stay as they are, so those are entered too.
  const others: Write<Address>[] = [];
  let reason: string | undefined;
  for (const part of sheet.parts(at)) {
    const address = sheet.address(part);
    const lock = sheet.lock(part);
    reason ??= lock;
    if (!address) continue;
    const entry = sheet.draft.entry(address.key, address.field);
    if (lock === undefined && entry.bad === undefined) open.push({ address, amount: sheet.amount(part) });
    else others.push({ address, entry });
  }
  const [first] = open;
  if (!first) return refusal(reason ?? t("nothingToSpread"));
  const present = open.map(({ amount }) => amount);
  const scale = open.reduce((least, { address }) => Math.min(least, scaleOf(address.field)), Infinity);
  const shares = spread(fromDigits(digits) - sheet.amount(at) + sum(present), present, scale);
  if (!shares) return refusal(problemText(first.address.field, { code: "too-many-decimals", scale }));
  const writes = open.map(({ address, amount }, index) => {
    const share = shares[index] ?? amount;
    const { key, field } = address;
    const entry =
      share === amount
        ? sheet.draft.entry(key, field)
        : readEntry(field, formatNumber(toDigits(share), locale));
    return { address, entry };
  });
  return { writes: [...writes, ...others], warnings: [] };
}

/** Fills from the range's first row or column, or from the one before it when the range has only one. */
export function fill(sheet: Sheet, range: Range, direction: "down" | "right"): Outcome {
  const { columns, across } = sheet.layout;
  const sourceRow = range.top === range.bottom ? range.top - 1 : range.top;
  // With members across, each field is filled from its own column: January's price never lands in units.
  const sourceColumns = span(range.left, range.right).map((column) => {
    const own = columns[column];
    const fits = (other: number): boolean => {
      const candidate = columns[other];
      return !!own && !!candidate && (!across || seriesOf(candidate) === seriesOf(own));
    };
    return (range.left === range.right ? span(0, column - 1).reverse() : span(range.left, column)).find(fits);
  });
  return writeRange(sheet, range, (at, field) => {
    const source =
      direction === "down"
        ? { row: sourceRow, column: at.column }
        : { row: at.row, column: sourceColumns[at.column - range.left] ?? -1 };
    if (source.row < 0 || source.column < 0) return undefined;
    const from = sheet.address(source);
    return from?.field === field ? sheet.draft.entry(from.key, field) : readEntry(field, sheet.text(source));
  });
}

export function copy(sheet: Sheet, { top, left, bottom, right }: Range): Block {
  return span(top, bottom).map((row) => span(left, right).map((column) => sheet.text({ row, column })));
}

/** Excel's accounting format writes zero as a dash. */
const ACCOUNTING_ZERO = /^\s*\p{Sc}?\s*-\s*\p{Sc}?\s*$/u;

/** Pastes at the selection's first cell, and repeats the block where the selection is a multiple of it. */
export function paste(sheet: Sheet, selection: Range, block: Block): Outcome {
  const { top, left } = selection;
  const height = block.length;
  const width = block.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (sheet.isTotal({ row: top, column: left })) {
    if (height * width > 1) return refusal(t("pasteOnTotal"));
    return enter(sheet, { top, left, bottom: top, right: left }, block[0]?.[0] ?? "");
  }
  const lastRow = sheet.layout.rows.length - 1;
  const lastColumn = sheet.layout.columns.filter(({ kind }) => kind !== "total").length - 1;
  const covered = (selected: number, own: number): number => (selected % own === 0 ? selected : own);
  const bottom = top + covered(Math.min(selection.bottom, lastRow) - top + 1, height) - 1;
  const right = left + covered(Math.min(selection.right, lastColumn) - left + 1, width) - 1;
  const range = { top, left, bottom: Math.min(bottom, lastRow), right: Math.min(right, lastColumn) };
  const assumed = new Assumed();
  const { writes, warnings } = writeRange(sheet, range, ({ row, column }, field) => {
    const text = block[(row - top) % height]?.[(column - left) % width];
    if (text === undefined) return undefined;
    assumed.see(field, text);
    const entry = readEntry(field, text);
    return entry.bad !== undefined && isNumeric(field.type) && ACCOUNTING_ZERO.test(text)
      ? readEntry(field, "0")
      : entry;
  });
  if (bottom > lastRow || right > lastColumn)
    warnings.unshift(t("overflow", { rows: bottom - range.bottom, columns: right - range.right }));
  return { writes, warnings: [...warnings, ...assumed.warnings()], range };
}
