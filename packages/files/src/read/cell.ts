/** A cell about which the file says more than its text. */
export type TypedCell =
  /** Text that is meant exactly so: quoted in CSV, or behind an apostrophe in Excel. */
  | { kind: "exact"; text: string }
  /** `serial` is the day count, were it a date. `isSum` tells of a formula that only adds up. */
  | { kind: "number"; text: string; value: number; serial: number; isSum?: boolean }
  /** `text` is an ISO date or datetime. */
  | { kind: "date"; text: string }
  | { kind: "error"; text: string };

/** A cell as it was read from a file. Plain text is tidied already; an empty one is an empty cell. */
export type FileCell = string | TypedCell;

export interface Row {
  /** As a spreadsheet numbers it, from 1. */
  number: number;
  cells: FileCell[];
  /** Hidden by hand or by a filter. */
  hidden?: boolean;
  /** A cell's formula adds up, averages or counts other rows of its own column. */
  aggregates?: boolean;
}

/** Merged cells, by row number and column index, both ends included. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** A CSV file, or one sheet of a workbook. */
export interface Grid {
  /** The sheet's name, or a CSV file's separator. */
  sheet?: string;
  separator?: string;
  /** Reads from the top, in batches, without the blank rows. */
  rows(): AsyncGenerator<Row[]>;
  /** From the top down. */
  merges?(): Promise<Merge[]>;
}

export const textOf = (cell: FileCell = ""): string => (typeof cell === "string" ? cell : cell.text);

export const isWord = (cell: FileCell): boolean =>
  (typeof cell === "string" || cell.kind === "exact") && /\p{L}/u.test(textOf(cell));

/** The index of the column in a reference such as AA7. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return column - 1;
}

/** 0 is A, 26 is AA. */
export function columnLetters(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetters(Math.floor(index / 26) - 1) + letter;
}
