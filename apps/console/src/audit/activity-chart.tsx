import type { Activity } from "@trexkit/contract";
import { currentLocale } from "@trexkit/ui/core";
import { type KeyboardEvent, type ReactElement, useState } from "react";
import { numberText } from "../common/format";

const SERIES: { kind: keyof Activity; label: string }[] = [
  { kind: "added", label: "Added" },
  { kind: "changed", label: "Changed" },
  { kind: "deleted", label: "Deleted" },
  { kind: "other", label: "Other events" },
];
const MOST_LABELS = 6;

export interface Day extends Activity {
  start: Date;
}

const totalOf = (day: Activity): number => day.added + day.changed + day.deleted + day.other;
const dayText = ({ start }: Day, year?: "numeric"): string =>
  start.toLocaleDateString(currentLocale(), { day: "numeric", month: "short", year });

/** The top of the axis: a round number whose half is whole. */
function axisTop(highest: number): number {
  const unit = 10 ** Math.floor(Math.log10(Math.max(highest, 1)));
  return unit * ([1, 2, 4, 6, 8].find((step) => step * unit >= Math.max(highest, 2)) ?? 10);
}

function Bar({ day, top }: { day: Day; top: number }): ReactElement {
  return (
    <>
      {SERIES.map(
        ({ kind }) =>
          day[kind] > 0 && (
            <i key={kind} className={`con-${kind}`} style={{ height: `${(100 * day[kind]) / top}%` }} />
          ),
      )}
    </>
  );
}

/** Audit rows by day. The pointer or the arrow keys choose a day, whose figures the legend then gives. */
export function ActivityChart({ days, onPick }: { days: Day[]; onPick(day: Date): void }): ReactElement {
  const [index, setIndex] = useState<number>();
  const chosen = index === undefined ? undefined : days[index];
  const last = days.length - 1;
  const top = axisTop(Math.max(...days.map(totalOf)));
  const labelEvery = Math.ceil(days.length / MOST_LABELS);
  const countOf = (kind: keyof Activity): string =>
    numberText((chosen ? [chosen] : days).reduce((sum, day) => sum + day[kind], 0));
  const ends = chosen || last === 0 ? [chosen ?? days[0]] : [days[0], days[last]];
  const period = ends.map((day) => day && dayText(day, "numeric")).join(" – ");

  function move(event: KeyboardEvent): void {
    if (event.key === "Enter" && chosen) onPick(chosen.start);
    const at = index ?? last;
    const wanted = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: last }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    setIndex(Math.max(0, Math.min(last, wanted)));
  }

  return (
    <figure className="con-chart">
      <figcaption>
        <strong>{period}</strong>
        {SERIES.map(({ kind, label }) => (
          <span key={kind}>
            <i className={`con-${kind}`} />
            {label} <strong>{countOf(kind)}</strong>
          </span>
        ))}
      </figcaption>
      <div className="con-axis" aria-hidden="true">
        {[top, top / 2, 0].map((tick) => (
          <span key={tick}>{numberText(tick)}</span>
        ))}
      </div>
      <div
        className="con-plot"
        role="slider"
        tabIndex={0}
        aria-label="Activity by day. Enter lists the chosen day’s events"
        aria-valuemin={0}
        aria-valuemax={last}
        aria-valuenow={chosen ? index : last}
        aria-valuetext={`${period}: ${SERIES.map(({ kind, label }) => `${label} ${countOf(kind)}`).join(", ")}`}
        onKeyDown={move}
        onFocus={() => setIndex((current) => current ?? last)}
        onBlur={() => setIndex(undefined)}
        onPointerLeave={() => setIndex(undefined)}
      >
        {days.map((day, at) => (
          <div
            key={day.start.getTime()}
            className={day === chosen ? "con-chosen" : undefined}
            onPointerMove={() => setIndex(at)}
            onPointerUp={({ button }) => button === 0 && onPick(day.start)}
          >
            <Bar day={day} top={top} />
            {(last - at) % labelEvery === 0 && <span>{dayText(day)}</span>}
          </div>
        ))}
      </div>
    </figure>
  );
}
