import { markColor } from "@trexkit/host";
import type { ReactElement, ReactNode } from "react";
import type { MarkMeasure, Pivot } from "./pivot";
import type { Scale } from "./scale";

export interface Drawing {
  pivot: Pivot;
  selection: ReadonlySet<string>;
  /** How many rows, or upright bars, to draw so far. */
  limit: number;
}

interface MarkProps extends Omit<Drawing, "limit"> {
  cell: MarkMeasure;
  children: ReactNode;
}

/** The sheet is the one tab stop; arrow keys move among its marks. */
export function MarkButton({ pivot, selection, cell, children }: MarkProps): ReactElement {
  return (
    <button
      type="button"
      className="mark"
      tabIndex={-1}
      data-mark={cell.index}
      aria-pressed={selection.has(cell.mark.key)}
      aria-label={pivot.describe(cell)}
    >
      {children}
    </button>
  );
}

interface BarProps {
  pivot: Pivot;
  cell: MarkMeasure;
  scale: Scale;
  upright?: boolean;
}

export function Bar({ pivot, cell, scale, upright }: BarProps): ReactElement {
  const value = pivot.value(cell);
  const reference = pivot.reference(cell);
  const [start, length] = upright ? ["bottom", "height"] : ["left", "width"];
  const span = (end: number): object => ({
    [start]: `${scale.at(Math.min(end, 0))}%`,
    [length]: `${Math.abs(scale.at(end) - scale.at(0))}%`,
  });
  const background = markColor(pivot.view.sheet, cell.measure);
  return (
    <span className="track">
      {value !== null && <span className="bar" style={{ ...span(value), background }} />}
      {reference !== null && <span className="reference" style={{ [start]: `${scale.at(reference)}%` }} />}
    </span>
  );
}
