import type { Value } from "@trexkit/contract";
import type { EditingSession } from "@trexkit/editing";
import type { PageState } from "@trexkit/write-back-ui";
import { createStore, type StoreApi } from "zustand";
import { enter, enterInCell, type Outcome } from "../model/commands";
import { type Cursor, ORIGIN, type Position, type Range, rangeOf } from "../model/range";
import type { Address, Sheet } from "../model/sheet";
import { t } from "../texts";

type Edits = Pick<EditingSession, "write" | "undo" | "redo">;

export interface GridState {
  sheet?: Sheet;
  /** Counts the changes to the sheet, which are made in place. */
  revision: number;
  cursor: Cursor;
  /** Counts the moves that should bring a cell into view. A new sheet alone must not scroll. */
  moves: number;
  /** In `replace`, begun by typing, an arrow key leaves the cell. In `amend`, begun by F2, it moves the caret. */
  typing?: "replace" | "amend";
}

/** The sheet on screen, the cursor in it, and every way of changing its cells. */
export class GridController {
  readonly state: StoreApi<GridState> = createStore<GridState>(() => ({
    revision: 0,
    moves: 0,
    cursor: { active: ORIGIN, corner: ORIGIN },
  }));
  /** The text of the open cell. It is not state, so a keystroke there draws nothing but itself. */
  typed = "";
  /** What the open cell showed before. */
  private untouched = "";
  /** What was stored for the open cell when it was opened. A colleague's later change is a conflict. */
  private seen: Value | undefined;
  /** What it held with its edit. That is no conflict, when a save stores it meanwhile. */
  private held: Value | undefined;
  private edits: Edits | undefined;

  constructor(private readonly setNotice: (notice: PageState["notice"]) => void) {}

  /** The cursor stays on its record, and an open cell stays open. If the record has gone, its text is kept. */
  show(sheet: Sheet | undefined, edits: Edits | undefined): void {
    const { sheet: old, cursor } = this.state.getState();
    const follow = (at: Position): Position | undefined => old && sheet?.follow(old, at);
    const active = follow(cursor.active);
    if (!active) this.commit();
    this.edits = edits;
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
    if (sheet && !this.state.getState().typing) {
      const address = sheet.address(cursor.active);
      this.untouched = sheet.text(cursor.active);
      this.seen = address && sheet.draft.stored(address.key, address.field);
      this.held = address && sheet.draft.entry(address.key, address.field).value;
    }
    this.typed = text;
    if (lock === undefined) this.state.setState({ typing });
    else this.warn(lock);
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
    const address = sheet.address(cursor.active);
    // A cell that was only opened keeps its value, even one that its text can't tell from NULL.
    if (where === "cell" && this.typed === this.untouched && (typing === "amend" || !address)) return;
    const { typed, held } = this;
    const seen = address && sheet.draft.stored(address.key, address.field) === held ? held : this.seen;
    const range = rangeOf(where === "cell" ? { active: cursor.active, corner: cursor.active } : cursor);
    this.run(() => {
      // A lock may have arrived since the cell was opened. Its text is then kept, and flagged.
      const outcome = where === "cell" && address ? enterInCell(address, typed) : enter(sheet, range, typed);
      const own = outcome.writes.find(
        (write) => write.address.key === address?.key && write.address.field === address.field,
      );
      if (own) own.seen = seen;
      return outcome;
    });
  }

  /** Carries out a command on the selection, as one step to undo. */
  run(command: (sheet: Sheet, selection: Range) => Outcome): void {
    this.commit();
    const { sheet, cursor } = this.state.getState();
    if (!sheet || !this.edits) return;
    const { writes, warnings, range } = command(sheet, rangeOf(cursor));
    const flagged = writes.length > 1 ? writes.filter(({ entry }) => entry?.bad !== undefined).length : 0;
    const told = flagged > 0 ? [...warnings, t("flagged", { count: flagged })] : warnings;
    this.setNotice(told.length > 0 ? { tone: "warning", text: told.join(" ") } : undefined);
    const valueAt = ({ key, field }: Address): Value => sheet.draft.entry(key, field).value;
    const before = writes.map(({ address }) => valueAt(address));
    this.edits.write(writes);
    for (const [index, { address }] of writes.entries())
      sheet.noteWrite(address, before[index] ?? null, valueAt(address));
    this.nextRevision();
    if (!range) return;
    const active = { row: range.top, column: range.left };
    this.state.setState({ cursor: { active, corner: { row: range.bottom, column: range.right } } });
  }

  undo(): void {
    this.replay("undo");
  }

  redo(): void {
    this.replay("redo");
  }

  /** Draws again these records, or all, which have changed other than by a command. */
  refresh(keys: readonly string[] | undefined): void {
    this.state.getState().sheet?.refresh(keys);
    this.nextRevision();
  }

  warn(text: string): void {
    this.setNotice({ tone: "warning", text });
  }

  private replay(direction: "undo" | "redo"): void {
    this.commit();
    const { sheet } = this.state.getState();
    const changed = this.edits?.[direction]() ?? [];
    if (!sheet || changed.length === 0) return;
    const shown = changed.find((cell) => sheet.locate(cell));
    const at = shown && sheet.locate(shown);
    this.setNotice(at ? undefined : { tone: "info", text: t("changedElsewhere") });
    if (at) this.select(at);
  }

  private nextRevision(): void {
    this.state.setState(({ revision }) => ({ revision: revision + 1 }));
  }
}
