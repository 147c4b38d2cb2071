import { markColor, measureLabel, type SheetZone, type View } from "@trexkit/host";
import { memo, type ReactElement, type UIEvent, useMemo, useState } from "react";
import { useWorkbench } from "../state/store";
import { Annotations } from "./annotations";
import { BigNumbers } from "./big-numbers";
import { Crosstab, MAX_COLUMNS } from "./crosstab";
import type { Drawing } from "./mark";
import { pivot as layOut } from "./pivot";
import { Tooltip } from "./tooltip";
import { UprightBars } from "./upright-bars";
import { useSelecting } from "./use-selecting";

/** A long sheet is drawn this many rows at a time, as it is scrolled. */
const BATCH = 200;
const NEAR_END_PIXELS = 400;

function isUpright({ sheet }: View): boolean {
  return sheet.type === "bar" && !sheet.rows?.length && Boolean(sheet.columns?.length);
}

const Marks = memo(function Marks(props: Drawing & { locale: string }): ReactElement {
  const { view } = props.pivot;
  if (view.marks.length === 0) return <p className="no-marks">No data to show</p>;
  if (isUpright(view)) return <UprightBars {...props} />;
  if (view.sheet.type === "text" && view.dimensions.length === 0) return <BigNumbers {...props} />;
  return <Crosstab {...props} />;
});

function Legend({ view }: { view: View }): ReactElement | null {
  const { sheet, measures, aggregates } = view;
  const reference = aggregates.find(({ ref }) => ref === sheet.reference);
  if (sheet.type !== "bar" || (measures.length < 2 && !reference)) return null;
  return (
    <ul className="legend">
      {measures.map((measure, at) => (
        <li key={measure.id}>
          <i style={{ background: markColor(sheet, at) }} />
          {measureLabel(measure)}
        </li>
      ))}
      {reference && (
        <li>
          <i className={isUpright(view) ? "reference-key level" : "reference-key"} />
          {measureLabel(reference)}
        </li>
      )}
    </ul>
  );
}

export function SheetView({ zone }: { zone: SheetZone }): ReactElement {
  const { host, environment } = useWorkbench();
  const { session } = host;
  const { locale } = environment;
  const view = session.view(zone.sheet);
  const selection = session.selection(zone.sheet);
  const pivot = useMemo(() => layOut(view, locale), [view, locale]);
  const [limit, setLimit] = useState(BATCH);
  const { handlers, band, hover } = useSelecting(session, pivot);
  const upright = isUpright(view);
  const title = zone.title ?? zone.sheet;

  function drawMore({ currentTarget: area }: UIEvent<HTMLElement>): void {
    const left = upright
      ? area.scrollWidth - area.scrollLeft - area.clientWidth
      : area.scrollHeight - area.scrollTop - area.clientHeight;
    const total = (upright ? pivot.columns : pivot.rows).length;
    if (left < NEAR_END_PIXELS && limit < total) setLimit(limit + BATCH);
  }

  return (
    <div className="card sheet" data-sheet={zone.sheet}>
      {title && (
        <div className="sheet-title">
          <h2>{title}</h2>
          {selection.size > 0 && <span className="selected-count">{selection.size} selected</span>}
          <Legend view={view} />
        </div>
      )}
      <section
        className={selection.size > 0 ? "marks has-selection" : "marks"}
        aria-label={`Marks of ${zone.sheet}`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and it is the keyboard's way to the marks.
        tabIndex={0}
        onScroll={drawMore}
        {...handlers}
      >
        <Marks pivot={pivot} selection={selection} limit={limit} locale={locale} />
      </section>
      {!upright && pivot.columns.length > MAX_COLUMNS && (
        <p className="sheet-note">
          The first {MAX_COLUMNS} of {pivot.columns.length} columns are drawn. Extensions get them all.
        </p>
      )}
      <Annotations view={view} />
      {band && <div className="band" style={band} />}
      {hover && <Tooltip view={view} locale={locale} {...hover} />}
    </div>
  );
}
