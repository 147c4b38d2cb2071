import type { GridController } from "../editing/grid-controller";
import { enter, fill } from "../model/commands";
import { ORIGIN, type Position, rangeOf } from "../model/range";
import type { Sheet } from "../model/sheet";

export type KeyPress = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "shiftKey" | "altKey">;

const ARROWS: Record<string, [down: number, right: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The last cell that is not a total. */
export function lastCell({ layout }: Sheet): Position {
  return {
    row: layout.rows.length - 1,
    column: layout.columns.filter(({ kind }) => kind !== "total").length - 1,
  };
}

/** The spreadsheet's keys. */
export class Keys {
  /** How many rows Page Up and Page Down move. */
  page = 1;
  /** Where a run of Tabs began and ended. Enter goes to the next row under its beginning. */
  private run?: { column: number; end: Position };
  private escaped = false;

  constructor(private readonly grid: GridController) {}

  /** False leaves the key to the browser. */
  press(press: KeyPress): boolean {
    const { grid, escaped } = this;
    const { sheet, typing, cursor } = grid.state.getState();
    if (!sheet || press.key === "Shift") return false;
    // Many keyboards type characters with Ctrl and Alt together.
    const command = (press.ctrlKey || press.metaKey) && !press.altKey;
    this.escaped = press.key === "Escape" && !typing;
    switch (press.key) {
      case "Escape":
        if (typing) grid.cancel();
        else grid.select(cursor.active);
        return true;
      case "Tab":
        return !escaped && !command && this.tab(sheet, cursor.active, press.shiftKey ? -1 : 1);
      case "Enter":
        if (command) grid.commit("selection");
        else this.enter(cursor.active, press.shiftKey ? -1 : 1);
        return true;
      case "F2":
        if (typing) grid.open(typing === "amend" ? "replace" : "amend", grid.typed);
        else grid.open("amend", sheet.text(cursor.active));
        return true;
    }
    if (typing === "amend" || (typing && !ARROWS[press.key])) return false;
    const target = this.target(sheet, press.shiftKey ? cursor.corner : cursor.active, press.key, command);
    if (target) grid.select(press.shiftKey ? cursor.active : target, target);
    else if (press.key === "Delete" || press.key === "Backspace")
      grid.run((own, range) => enter(own, range, ""));
    else return command && this.shortcut(sheet, press);
    return true;
  }

  private target(sheet: Sheet, { row, column }: Position, key: string, far: boolean): Position | undefined {
    const last = lastCell(sheet);
    const arrow = ARROWS[key];
    if (arrow) {
      const step = (from: number, by: number, edge: number): number =>
        !far || by === 0 ? from + by : by < 0 ? 0 : Math.max(edge, from + 1);
      return { row: step(row, arrow[0], last.row), column: step(column, arrow[1], last.column) };
    }
    if (key === "Home") return far ? ORIGIN : { row, column: 0 };
    if (key === "End") return far ? last : { row, column: last.column };
    if (key === "PageUp") return { row: row - this.page, column };
    return key === "PageDown" ? { row: Math.min(row + this.page, last.row), column } : undefined;
  }

  private shortcut(sheet: Sheet, { key, code, shiftKey }: KeyPress): boolean {
    const { grid } = this;
    // On a keyboard without Latin letters, a key's place stands for its letter.
    const letter = (/^[ -~]+$/.test(key) ? key : code.replace("Key", "")).toLowerCase();
    if (letter === "a") grid.select(ORIGIN, lastCell(sheet));
    else if (letter === "z" || letter === "y") grid[letter === "y" || shiftKey ? "redo" : "undo"]();
    else if (letter === "d" || letter === "r")
      grid.run((own, range) => fill(own, range, letter === "d" ? "down" : "right"));
    else if (letter === " ") {
      const { left, right } = rangeOf(grid.state.getState().cursor);
      grid.select({ row: 0, column: left }, { row: lastCell(sheet).row, column: right });
    } else return false;
    return true;
  }

  /** Passes over the sheet's measures and the row totals. Past either end, the focus leaves the grid. */
  private tab(sheet: Sheet, from: Position, by: 1 | -1): boolean {
    const { width, layout } = sheet;
    if (!layout.columns.some(({ kind }) => kind === "entry")) return false;
    const end = Math.max(layout.rows.length, from.row + 1) * width;
    let index = from.row * width + from.column + by;
    while (index >= 0 && index < end && layout.columns[index % width]?.kind !== "entry") index += by;
    if (index < 0 || index >= end) return false;
    const to = { row: Math.floor(index / width), column: index % width };
    this.run = to.row === from.row ? { column: this.runStart(from), end: to } : undefined;
    this.grid.select(to);
    return true;
  }

  private enter(from: Position, by: 1 | -1): void {
    const { sheet } = this.grid.state.getState();
    // Enter stops short of the totals, where the next figure typed would rewrite the whole column.
    const row = Math.min(from.row + by, Math.max(from.row, sheet ? lastCell(sheet).row : 0));
    this.grid.select({ row, column: this.runStart(from) });
    this.run = undefined;
  }

  private runStart(at: Position): number {
    const { run } = this;
    return run?.end.row === at.row && run.end.column === at.column ? run.column : at.column;
  }
}
