import "./server-sheet.css";
import type { SheetZone, View } from "@trexkit/host";
import { type CSSProperties, type ReactElement, useLayoutEffect, useMemo, useRef, useState } from "react";
import { MAX_COLUMNS } from "../sheets/crosstab";
import { pivot as layOut } from "../sheets/pivot";
import { Tooltip } from "../sheets/tooltip";
import { useSelecting } from "../sheets/use-selecting";
import { useWorkbench } from "../state/store";
import { Cells, ColumnLabels, type Grid, RowLabels } from "./panes";

const MAX_ROWS = 1_000;
const ROW_PIXELS = 24;
const COLUMN_PIXELS = 96;

const drawings = new WeakMap<View, number>();
let drawn = 0;

/** Another number for each result of a query, so that a redraw replaces the sheet's elements and their positions. */
function drawingOf(view: View): number {
  if (!drawings.has(view)) drawings.set(view, ++drawn);
  return drawings.get(view) ?? 0;
}

function Scrollbar(props: { axis: "X" | "Y"; sheet: string; length: number; room: number }): ReactElement {
  const { axis, sheet, length, room } = props;
  return (
    <section
      className={`tab-tvScroll${axis} tvimages`}
      style={{ display: length > room ? undefined : "none" }}
      aria-label={`${axis === "Y" ? "Vertical" : "Horizontal"} scrollbar of ${sheet}`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls.
      tabIndex={0}
    >
      <div className="tvimagesContainer" style={axis === "Y" ? { height: length } : { width: length }} />
    </section>
  );
}

function TiledViewer(grid: Grid): ReactElement {
  const { host, environment } = useWorkbench();
  const { view } = grid.pivot;
  const sheet = view.sheet.name;
  const selection = host.session.selection(sheet);
  const { handlers, band, hover } = useSelecting(host.session, grid.pivot);
  const marks = useRef<HTMLElement>(null);
  const [room, setRoom] = useState({ width: 0, height: 0 });

  useLayoutEffect(() => {
    const area = marks.current as HTMLElement;
    const measure = (): void => setRoom({ width: area.clientWidth, height: area.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(area);
    measure();
    return () => observer.disconnect();
  }, []);

  const width = grid.columns.length * COLUMN_PIXELS;
  const sizes = { "--row": `${ROW_PIXELS}px`, "--width": `${width}px` } as CSSProperties;
  return (
    <div className="tab-tiledViewer">
      <div className="tab-clip" style={sizes}>
        <div className="corner" />
        <div className="tab-tvXLabel">
          <ColumnLabels {...grid} />
        </div>
        <div className="tab-tvYLabel">
          <RowLabels {...grid} />
        </div>
        <section
          ref={marks}
          className={selection.size > 0 ? "tab-tvView has-selection" : "tab-tvView"}
          aria-label={`Marks of ${sheet}`}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it is the keyboard's way to the marks.
          tabIndex={0}
          {...handlers}
        >
          <div className="tvScrollContainer">
            {grid.rows.length > 0 ? (
              <Cells {...grid} selection={selection} />
            ) : (
              <p className="no-marks">No data to show</p>
            )}
          </div>
        </section>
        <Scrollbar axis="X" sheet={sheet} length={width} room={room.width} />
        <Scrollbar axis="Y" sheet={sheet} length={grid.rows.length * ROW_PIXELS} room={room.height} />
      </div>
      {band && <div className="band" style={band} />}
      {hover && <Tooltip view={view} locale={environment.locale} {...hover} />}
    </div>
  );
}

/** A sheet in the elements that Tableau Server's page is known to have. vqlweb.js makes it scroll. */
export function ServerSheet({ zone }: { zone: SheetZone }): ReactElement {
  const { host, dashboard, environment } = useWorkbench();
  const view = host.session.view(zone.sheet);
  const grid = useMemo((): Grid => {
    const pivot = layOut(view, environment.locale);
    return { pivot, rows: pivot.rows.slice(0, MAX_ROWS), columns: pivot.columns.slice(0, MAX_COLUMNS) };
  }, [view, environment.locale]);
  const title = zone.title ?? zone.sheet;
  const cut = grid.pivot.rows.length > MAX_ROWS || grid.pivot.columns.length > MAX_COLUMNS;

  return (
    <div
      id={`tabZoneId${dashboard.zones.indexOf(zone) + 1}`}
      className="tab-zone card sheet"
      data-sheet={zone.sheet}
    >
      <div className="tab-zone-margin">
        <div className="tab-zone-padding">
          {title && (
            <div className="sheet-title">
              <h2>{title}</h2>
            </div>
          )}
          <TiledViewer key={drawingOf(view)} {...grid} />
          {cut && (
            <p className="sheet-note">
              Server mode draws {MAX_ROWS} rows and {MAX_COLUMNS} columns at most. Extensions get them all.
            </p>
          )}
        </div>
      </div>
    </div>
  );
}
