import { type KeyboardEvent, type ReactElement, useLayoutEffect, useRef, useState } from "react";
import { type Calendar, type Day, endOf, firstOfMonth, LAST_DAY, shift, startOf, today } from "../range/days";
import { type Range, sameRange } from "../range/rule";
import { t } from "../texts";
import { IconButton } from "./icon-button";
import { Month } from "./month";

const LAST_PAGE = shift(firstOfMonth(LAST_DAY), -1, "month");

function ordered(a: Day, b: Day): Range {
  return a <= b ? { start: a, end: b } : { start: b, end: a };
}

function dayAfterKey({ key, shiftKey }: KeyboardEvent, day: Day, calendar: Calendar): Day | undefined {
  const page = shiftKey ? "year" : "month";
  return {
    ArrowLeft: shift(day, -1, "day"),
    ArrowRight: shift(day, 1, "day"),
    ArrowUp: shift(day, -1, "week"),
    ArrowDown: shift(day, 1, "week"),
    PageUp: shift(day, -1, page),
    PageDown: shift(day, 1, page),
    Home: startOf(day, "week", calendar),
    End: endOf(day, "week", calendar),
  }[key];
}

/** The left month: `page` if that shows the day, or else the nearest one that does. */
function pageShowing(day: Day, page: Day): Day {
  const month = firstOfMonth(day);
  if (month < page) return month;
  return month > shift(page, 1, "month") ? shift(month, -1, "month") : page;
}

interface View {
  /** The range and the generation that the view was last turned to. */
  range: Range;
  generation: number;
  page: Day;
  cursor: Day;
}

/** Shows the range's end, which is nearest the present, or else the start of one that was typed. */
function viewOf({ range, generation, typed }: Props, page?: Day): View {
  const { start, end } = range;
  const last = end ?? start ?? today();
  const lastPage = pageShowing(last, page ?? shift(firstOfMonth(last), -1, "month"));
  if (!start || !typed || !sameRange(typed, range))
    return { range, generation, page: lastPage, cursor: last };
  return { range, generation, page: pageShowing(start, lastPage), cursor: start };
}

interface Props {
  range: Range;
  calendar: Calendar;
  /** Changes with each choice, even of the range that is shown already. That ends a half-made pick. */
  generation: number;
  /** The last range that was typed. */
  typed?: Range;
  onRange(range: Range): void;
  /** Tells of a first click, which is a range of one day until the second comes. */
  onFirstDay?(day: Day): void;
}

/** Two clicks, in either order, pick a range. */
export function TwoMonths(props: Props): ReactElement {
  const { range, calendar, generation, onRange, onFirstDay } = props;
  const [view, setView] = useState(() => viewOf(props));
  const [picking, setPicking] = useState<{ first: Day; pointed: Day }>();
  const root = useRef<HTMLFieldSetElement>(null);
  const wantsFocus = useRef(false);
  const [ownPick, setOwnPick] = useState<Range>();
  if (!sameRange(view.range, range) || view.generation !== generation) {
    // The months stay under the pointer that is picking in them.
    const own = ownPick && sameRange(ownPick, range);
    setView(own ? { ...view, range, generation } : viewOf(props, view.page));
    setOwnPick(undefined);
    if (!own) setPicking(undefined);
  }

  useLayoutEffect(() => {
    if (wantsFocus.current) root.current?.querySelector<HTMLElement>(`[data-day="${view.cursor}"]`)?.focus();
    wantsFocus.current = false;
  });

  const point = (day: Day): void => setPicking((current) => current && { ...current, pointed: day });

  function turn(months: number): void {
    const page = firstOfMonth(shift(view.page, months, "month"));
    if (page > LAST_PAGE) return;
    setView({ ...view, page, cursor: page });
  }

  function pick(day: Day): void {
    setView({ ...view, cursor: day });
    setPicking(picking ? undefined : { first: day, pointed: day });
    const picked = ordered(picking?.first ?? day, day);
    const changes = picking !== undefined || (onFirstDay !== undefined && !sameRange(picked, range));
    setOwnPick(changes ? picked : undefined);
    if (picking) onRange(picked);
    else onFirstDay?.(day);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape" && picking) {
      event.stopPropagation();
      setPicking(undefined);
    }
    const from = (event.target as HTMLElement).dataset.day;
    const day = from && dayAfterKey(event, from, calendar);
    if (!day) return;
    event.preventDefault();
    wantsFocus.current = true;
    setView({ ...view, page: pageShowing(day, view.page), cursor: day });
    point(day);
  }

  return (
    <fieldset className="calendar" aria-label={t("calendar")} ref={root} onKeyDown={onKeyDown}>
      <div className="turn">
        <IconButton icon="farBack" label={t("previousYear")} onClick={() => turn(-12)} />
        <IconButton icon="back" label={t("previousMonth")} onClick={() => turn(-1)} />
        <IconButton icon="forward" label={t("nextMonth")} onClick={() => turn(1)} />
        <IconButton icon="farForward" label={t("nextYear")} onClick={() => turn(12)} />
      </div>
      <div className="months">
        {[0, 1].map((months) => (
          <Month
            key={months}
            month={shift(view.page, months, "month")}
            calendar={calendar}
            range={picking ? ordered(picking.first, picking.pointed) : range}
            cursor={view.cursor}
            onPick={pick}
            onPoint={point}
          />
        ))}
      </div>
      <p className="tk-hint calendar-hint" aria-live="polite">
        {picking && t("pickOther")}
      </p>
    </fieldset>
  );
}
