import type { GridController } from "../editing/grid-controller";
import type { Position } from "../model/range";
import type { Geometry } from "./geometry";
import { lastCell } from "./keys";
import { viewportOf } from "./use-viewport";

const SCROLL_EVERY_MS = 50;

/** A header has only its row or its column. */
function hit(target: EventTarget | null): Partial<Position> | undefined {
  const cell = target instanceof Element ? target.closest<HTMLElement>(".grid-cell") : null;
  const index = (text: string | undefined): number | undefined =>
    text === undefined ? undefined : Number(text);
  return cell ? { row: index(cell.dataset.row), column: index(cell.dataset.column) } : undefined;
}

/** Selects the cell, row or column under a press, and extends the selection until the button is released. */
export function selectByMouse(
  event: MouseEvent,
  grid: GridController,
  box: HTMLElement,
  geometry: Geometry,
): boolean {
  const pressed = hit(event.target);
  const { sheet, cursor } = grid.state.getState();
  if (!pressed || !sheet) return false;
  if (event.button !== 0) return true;
  const last = lastCell(sheet);
  const start = event.shiftKey ? cursor.active : pressed;
  const active = {
    row: pressed.row === undefined ? 0 : (start.row ?? 0),
    column: pressed.column === undefined ? 0 : (start.column ?? 0),
  };
  const extend = ({ row = 0, column = 0 }: Partial<Position>): void => {
    const corner = {
      row: pressed.row === undefined ? last.row : row,
      column: pressed.column === undefined ? last.column : column,
    };
    grid.select(active, corner, pressed.row !== undefined && pressed.column !== undefined);
  };
  extend(pressed);

  let pointer: MouseEvent | undefined;
  const follow = (): void => {
    if (!pointer) return;
    const over = hit(document.elementFromPoint(pointer.clientX, pointer.clientY));
    const { left, top } = box.getBoundingClientRect();
    const under = geometry.cellAt(pointer.clientX - left, pointer.clientY - top, viewportOf(box));
    // A drag that began among the cells scrolls on beneath the frozen totals.
    const onTotals = pressed.row === sheet.layout.rows.length || (pressed.column ?? 0) > last.column;
    extend(
      onTotals
        ? { row: over?.row ?? under.row, column: over?.column ?? under.column }
        : { row: Math.min(under.row, last.row), column: Math.min(under.column, last.column) },
    );
  };
  const timer = setInterval(follow, SCROLL_EVERY_MS);
  const move = (moved: MouseEvent): void => {
    // The button may have been released outside this frame.
    if (moved.buttons === 0) {
      stop();
      return;
    }
    // A hand shakes a little in a click, by which time the pressed cell may have scrolled.
    if (!pointer && Math.hypot(moved.clientX - event.clientX, moved.clientY - event.clientY) < 4) return;
    pointer = moved;
    follow();
  };
  const stop = (): void => {
    clearInterval(timer);
    window.removeEventListener("mousemove", move);
    window.removeEventListener("mouseup", stop);
  };
  window.addEventListener("mousemove", move);
  window.addEventListener("mouseup", stop);
  return true;
}
