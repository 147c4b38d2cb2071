import type { Tone } from "@trexkit/ui";
import { createStore, type StoreApi } from "zustand";
import type { Obstacle } from "../model/changes";
import { enter, type Outcome } from "../model/commands";
import { type Cursor, ORIGIN, type Position, type Range, rangeOf } from "../model/range";
import type { Address, Sheet } from "../model/sheet";
import { t } from "../texts";
import type { Work } from "./work";

export interface DeskState {
  sheet?: Sheet;
  /** Counts the writes to the sheet, which change it in place. */
  revision: number;
  cursor: Cursor;
  /** Counts the moves that should bring a cell into view. A new sheet alone must not scroll. */
  moves: number;
  /** In `replace`, begun by typing, an arrow key leaves the cell. In `amend`, begun by F2, it moves the caret. */
  typing?: "replace" | "amend";
  notice?: { tone: Tone; text: string };
}

/** The sheet on screen, the cursor in it, and every way of changing its cells. */
export class Desk {
  readonly state: StoreApi<DeskState> = createStore<DeskState>(() => ({
    revision: 0,
    moves: 0,
    cursor: { active: ORIGIN, corner: ORIGIN },
  }));
  /** The text of the open cell. It is not state, so a keystroke there draws nothing but itself. */
  typed = "";
  /** What the open cell showed before. */
  private untouched = "";
  private work: Work | undefined;

  /** The cursor stays on its record, and an open cell stays open. If the record has gone, its text is kept. */
  show(sheet: Sheet | undefined, work: Work | undefined): void {
    const { sheet: old, cursor } = this.state.getState();
    const follow = (at: Position): Position | undefined => old && sheet?.follow(old, at);
    const active = follow(cursor.active);
    if (!active) this.commit();
    this.work = work;
    this.state.setState(({ moves }) => ({
      sheet,
      moves: active ? moves : moves + 1,
      cursor: { active: active ?? ORIGIN, corner: (active && follow(cursor.corner)) ?? active ?? ORIGIN },
    }));
  }

  select(active: Position, corner: Position = active, reveal = true): void {
    this.commit();
    const { sheet, moves } = this.state.getState();
    if (!sheet) return;
    const inside = ({ row, column }: Position): Position => ({
      row: Math.max(0, Math.min(row, sheet.height - 1)),
      column: Math.max(0, Math.min(column, sheet.width - 1)),
    });
    this.state.setState({
      cursor: { active: inside(active), corner: inside(corner) },
      moves: moves + Number(reveal),
    });
  }

  /** Opens the active cell with this text, unless it is read-only. */
  open(typing: "replace" | "amend", text: string): boolean {
    const { sheet, cursor } = this.state.getState();
    const lock = sheet?.lock(cursor.active);
    if (!this.state.getState().typing) this.untouched = sheet?.text(cursor.active) ?? "";
    this.typed = text;
    if (lock === undefined) this.state.setState({ typing });
    else this.tell("warning", lock);
    return lock === undefined;
  }

  cancel(): void {
    this.state.setState({ typing: undefined });
  }

  /** Writes the open cell's text to that cell, or to the whole selection. */
  commit(where: "cell" | "selection" = "cell"): void {
    const { typing, cursor, sheet } = this.state.getState();
    if (!typing || !sheet) return;
    this.cancel();
    // A cell that was only opened keeps its value, even one that its text can't tell from NULL.
    if (where === "cell" && this.typed === this.untouched) return;
    const range = rangeOf(where === "cell" ? { active: cursor.active, corner: cursor.active } : cursor);
    this.run(() => enter(sheet, range, this.typed));
  }

  /** Carries out a command on the selection, as one step to undo. */
  run(command: (sheet: Sheet, selection: Range) => Outcome): void {
    this.commit();
    const { sheet, cursor } = this.state.getState();
    if (!sheet || !this.work) return;
    const { writes, warnings, range } = command(sheet, rangeOf(cursor));
    this.work.history.apply(sheet, writes);
    const flagged = writes.length > 1 ? writes.filter(({ entry }) => entry.bad !== undefined).length : 0;
    const told = flagged > 0 ? [...warnings, t("flagged", { count: flagged })] : warnings;
    this.changed(told.length > 0 ? { tone: "warning", text: told.join(" ") } : undefined);
    if (!range) return;
    const active = { row: range.top, column: range.left };
    this.state.setState({ cursor: { active, corner: { row: range.bottom, column: range.right } } });
  }

  travel(direction: "undo" | "redo"): void {
    this.commit();
    const { sheet } = this.state.getState();
    const history = this.work?.history;
    if (!sheet || !history || !(direction === "undo" ? history.canUndo : history.canRedo)) return;
    const at = history[direction](sheet);
    this.changed(at ? undefined : { tone: "info", text: t("changedElsewhere") });
    if (at) this.select(at);
  }

  /** Puts the stored values back in these cells, shown or not. */
  revert(cells: readonly Address[]): void {
    this.run((sheet) => ({
      writes: cells.map(({ key, field }) => ({
        address: { key, field, ...sheet.locate({ key, field }) },
        entry: { value: sheet.draft.stored(key, field) },
      })),
      warnings: [],
    }));
    this.amend(cells, "withdraw");
  }

  discard(): void {
    this.commit();
    const { sheet } = this.state.getState();
    if (!sheet) return;
    const edited = [...sheet.draft.edits.keys()].flatMap((key) =>
      sheet.layout.dataset.fields
        .filter((field) => sheet.draft.edit(key, field))
        .map((field) => ({ key, field })),
    );
    this.revert(edited);
    this.tell("info", t("discarded"));
  }

  insist(conflicts: readonly Obstacle[]): void {
    this.amend(conflicts, "insist");
  }

  tell(tone: Tone, text: string): void {
    this.state.setState({ notice: { tone, text } });
  }

  /** Changes how edits stand to what is stored, and not what their cells hold. */
  private amend(cells: readonly Address[], how: "withdraw" | "insist"): void {
    const { sheet } = this.state.getState();
    for (const cell of cells) {
      sheet?.draft[how](cell.key, cell.field);
      const at = sheet?.locate(cell);
      if (at) sheet?.touch(at.row);
    }
    this.changed(undefined);
  }

  private changed(notice: DeskState["notice"]): void {
    this.work?.keep();
    this.state.setState(({ revision }) => ({ revision: revision + 1, notice }));
  }
}
