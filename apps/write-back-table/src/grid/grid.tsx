// biome-ignore-all lint/a11y/useSemanticElements: the rows of a real table can't be placed freely.
// biome-ignore-all lint/a11y/noStaticElementInteractions: the cell input gives the keyboard all that the mouse has.
import { type MouseEvent, type ReactElement, useEffectEvent, useLayoutEffect, useMemo, useRef } from "react";
import { useStore } from "zustand";
import type { GridController } from "../editing/grid-controller";
import { type Position, rangeOf } from "../model/range";
import type { Sheet } from "../model/sheet";
import { t } from "../texts";
import { CellInput } from "./cell-input";
import { Geometry, ROW_HEIGHT } from "./geometry";
import { Keys } from "./keys";
import { selectByMouse } from "./mouse";
import { BodyRow, HeadRows } from "./rows";
import { useViewport, viewportOf } from "./use-viewport";
import { useWidths } from "./use-widths";

/** Draws only the cells in view, so that its cost does not grow with the sheet. */
export function Grid({
  grid,
  sheet,
  label,
}: {
  grid: GridController;
  sheet: Sheet;
  label: string;
}): ReactElement {
  const { cursor, moves, revision } = useStore(grid.state);
  const box = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLTextAreaElement>(null);
  const [view, look] = useViewport(box);
  const keys = useMemo(() => new Keys(grid), [grid]);
  const widths = useWidths(sheet, revision);
  const geometry = useMemo(() => new Geometry(sheet, widths, view.width), [sheet, widths, view.width]);
  const { rows, totalsRow } = sheet.layout;
  keys.page = Math.max(1, Math.floor((view.height - geometry.headHeight) / ROW_HEIGHT) - 1);

  function reveal(at: Position): void {
    if (!box.current) return;
    box.current.scrollTo(geometry.reveal(at, viewportOf(box.current)));
    look();
  }

  const onMove = useEffectEvent(() => reveal(cursor.corner));
  useLayoutEffect(() => onMove(), [moves]);

  // A colleague's save can open the list of conflicts under the grid, which must not cover the cell being typed in.
  const onResize = useEffectEvent(() => grid.state.getState().typing && reveal(cursor.active));
  useLayoutEffect(() => void onResize(), [view.height]);

  function onMouseDown(event: MouseEvent): void {
    if (!box.current || !selectByMouse(event.nativeEvent, grid, box.current, geometry)) return;
    event.preventDefault();
    input.current?.focus({ preventScroll: true });
  }

  function onDoubleClick({ target }: MouseEvent): void {
    if (!(target instanceof Element && target.matches("[role=gridcell]"))) return;
    const text = sheet.text(cursor.active);
    if (grid.open("amend", text)) input.current?.setSelectionRange(text.length, text.length);
  }

  const shared = { sheet, geometry, columns: geometry.columnsIn(view), selection: rangeOf(cursor) };
  const single = cursor.active.row === cursor.corner.row && cursor.active.column === cursor.corner.column;
  return (
    <div
      className="grid-box"
      ref={box}
      onScroll={look}
      onMouseDown={onMouseDown}
      onDoubleClick={onDoubleClick}
    >
      <div
        role="grid"
        id="grid"
        className={single ? "grid" : "grid grid-ranged"}
        style={{ width: geometry.width }}
        aria-label={label}
        aria-multiselectable="true"
        aria-readonly={sheet.readOnly.grid !== undefined || undefined}
        aria-rowcount={geometry.headHeight / ROW_HEIGHT + sheet.height}
        aria-colcount={geometry.labelWidths.length + sheet.width}
      >
        <HeadRows {...shared} />
        <div role="rowgroup" className="grid-rows" style={{ height: rows.length * ROW_HEIGHT }}>
          {geometry.rowsIn(view).map((row) => (
            <BodyRow key={row} row={row} revision={sheet.revisionOf(row)} {...shared} />
          ))}
        </div>
        {totalsRow && <BodyRow row={rows.length} revision={sheet.revisionOf(rows.length)} {...shared} />}
      </div>
      <CellInput
        {...{ grid, keys, sheet, input }}
        place={{ ...geometry.corner(cursor.active, view), width: geometry.widthOf(cursor.active.column) }}
        reveal={() => reveal(cursor.active)}
      />
      <p id="grid-keys" hidden>
        {t("keysHint")}
      </p>
    </div>
  );
}

/** Puts the keyboard back in the grid, after a button has done its work. */
export function focusGrid(): void {
  document.querySelector<HTMLElement>(".grid-cursor textarea")?.focus({ preventScroll: true });
}
