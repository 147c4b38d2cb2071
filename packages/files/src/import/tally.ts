import type { BadCell, CellChange, ImportReport, UnmatchedKey, Value } from "@trexkit/contract";
import { MAX_REPORTED } from "@trexkit/store";

const SHOWN_CHARACTERS = 200;

type CellList = "changes" | "conflicts" | "newer";
const COUNTS = { changes: "changeCount", conflicts: "conflictCount", newer: "newerCount" } as const;

export const shortened = (value: Value): Value =>
  typeof value === "string" && value.length > SHOWN_CHARACTERS
    ? `${value.slice(0, SHOWN_CHARACTERS - 1).replace(/[\ud800-\udbff]$/, "")}…`
    : value;

/** What one comparison of a file with the stored records has found. Its lists are bounded, and its counts are whole. */
export class Tally {
  readonly counts = {
    inserted: 0,
    updated: 0,
    deleted: 0,
    unchanged: 0,
    changeCount: 0,
    conflictCount: 0,
    newerCount: 0,
    unmatchedCount: 0,
  };
  readonly cells: Record<CellList, CellChange[]> = { changes: [], conflicts: [], newer: [] };
  /** The conflicts that no choice settles. */
  readonly open: CellChange[] = [];
  openCount = 0;
  /** The record of each listed cell that was changed in the dataset. A deleted one has no version. */
  readonly records = new Map<CellChange, { id: string; version?: number }>();
  emptyCells = 0;
  readOnlyCells = 0;
  readonly badCells: BadCell[] = [];
  badCellCount = 0;
  private lastFault = "";
  private readonly unmatched = new Map<string, UnmatchedKey>();
  private readonly replaced = new Map<string | null, ImportReport["replaced"][number]>();

  constructor(private readonly onBadCell?: (cell: BadCell) => void) {}

  /** `describe` is called only for a cell that is listed. */
  addCell(list: CellList, describe: () => CellChange, isOpen = false): void {
    const isListed = ++this.counts[COUNTS[list]] <= MAX_REPORTED;
    const isListedOpen = isOpen && ++this.openCount <= MAX_REPORTED;
    if (!isListed && !isListedOpen) return;
    const cell = describe();
    if (isListed) this.cells[list].push(cell);
    if (isListedOpen) this.open.push(cell);
  }

  addReplaced(username: string | null, at: string): void {
    const { cells = 0, at: latest = at } = this.replaced.get(username) ?? {};
    this.replaced.set(username, { username, cells: cells + 1, at: at > latest ? at : latest });
  }

  addUnmatched(found: UnmatchedKey): void {
    this.counts.unmatchedCount++;
    const id = JSON.stringify(found.keys);
    if (this.unmatched.size < MAX_REPORTED && !this.unmatched.has(id)) this.unmatched.set(id, found);
  }

  /** A fault of a whole row is told once, however many records the row holds. */
  addFault(cell: BadCell): void {
    if (cell.message === this.lastFault) return;
    this.lastFault = cell.message;
    if (++this.badCellCount <= MAX_REPORTED) this.badCells.push(cell);
    this.onBadCell?.(cell);
  }

  /** `untouched` has only records that change nothing. */
  forReport(untouched: Tally): Omit<ImportReport, "seq" | "columns" | "sample" | "notes" | "remarks"> {
    const { counts, cells, badCells, badCellCount } = this;
    const replaced = [...this.replaced.values()].sort((a, b) => b.cells - a.cells);
    return {
      ...counts,
      ...cells,
      unchanged: counts.unchanged + untouched.counts.unchanged,
      newer: [...cells.newer, ...untouched.cells.newer].sort((a, b) => a.row - b.row).slice(0, MAX_REPORTED),
      newerCount: counts.newerCount + untouched.counts.newerCount,
      replaced,
      unmatched: [...this.unmatched.values()],
      badCells,
      badCellCount,
    };
  }
}
