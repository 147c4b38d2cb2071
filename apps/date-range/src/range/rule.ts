import { type Calendar, type Day, endOf, shift, startOf, type Unit } from "./days";

export const MAX_OFFSET = 9999;

export const EDGES = ["same", "start", "end"] as const;
export type Edge = (typeof EDGES)[number];

/** Goes `offset` units from an anchor, then stays on that day or goes to the start or end of its unit. */
export interface Move {
  offset: number;
  unit: Unit;
  edge: Edge;
}

export type DataAnchor = "earliest" | "latest";

export type MovingEnd = Move &
  ({ anchor: "today" | DataAnchor } | { anchor: "parameter"; parameter: string });

export type End = { anchor: "open" } | { anchor: "fixed"; date: Day } | MovingEnd;

/** How to find a range, whenever it is asked for. */
export interface Rule {
  start: End;
  end: End;
}

/** Both days are included. Null is an open end. */
export interface Range {
  start: Day | null;
  end: Day | null;
}

export const ALL_DATES: Range = { start: null, end: null };

export function isMoving(end: End): end is MovingEnd {
  return end.anchor !== "open" && end.anchor !== "fixed";
}

export function move(from: Day, { offset, unit, edge }: Move, calendar: Calendar): Day {
  const day = shift(from, offset, unit);
  if (edge === "same") return day;
  return (edge === "start" ? startOf : endOf)(day, unit, calendar);
}

export type AnchorOf = (end: MovingEnd) => Day | Promise<Day>;

/** The days that the rule's ends give, each on its own. `anchorOf` is asked for one anchor at a time. */
export async function resolveEnds(rule: Rule, calendar: Calendar, anchorOf: AnchorOf): Promise<Range> {
  async function dayOf(end: End): Promise<Day | null> {
    if (isMoving(end)) return move(await anchorOf(end), end, calendar);
    return end.anchor === "fixed" ? end.date : null;
  }
  return { start: await dayOf(rule.start), end: await dayOf(rule.end) };
}

/** Whether the end goes to that edge of a week or a longer period. */
export function takesEdge(end: End, edge: "start" | "end"): end is MovingEnd {
  return isMoving(end) && end.edge === edge && end.unit !== "day";
}

/**
 * "This year to yesterday" runs backwards on 1 January. The period's edge is then counted from the other end, which
 * gives the year that yesterday is in. Any other range comes back as it is.
 */
export function mend(range: Range, { start, end }: Rule, calendar: Calendar): Range {
  if (!isBackwards(range)) return range;
  if (takesEdge(start, "start") && start.offset <= 0)
    return { ...range, start: move(range.end, start, calendar) };
  if (takesEdge(end, "end") && end.offset >= 0) return { ...range, end: move(range.start, end, calendar) };
  return range;
}

export async function resolve(rule: Rule, calendar: Calendar, anchorOf: AnchorOf): Promise<Range> {
  return mend(await resolveEnds(rule, calendar, anchorOf), rule, calendar);
}

export function isBackwards(range: Range): range is { start: Day; end: Day } {
  return range.start !== null && range.end !== null && range.start > range.end;
}

export function parametersIn({ start, end }: Rule): string[] {
  return [start, end].flatMap((each) => (each.anchor === "parameter" ? [each.parameter] : []));
}

export function usesData({ start, end }: Rule): boolean {
  return [start, end].some(({ anchor }) => anchor === "earliest" || anchor === "latest");
}

function meaning(end: End): string {
  if (!isMoving(end)) return end.anchor === "fixed" ? end.date : end.anchor;
  const edge = end.unit === "day" ? "same" : end.edge;
  const unit = end.offset === 0 && edge === "same" ? "day" : end.unit;
  return [end.anchor, end.offset, unit, edge, end.anchor === "parameter" && end.parameter].join();
}

export function sameRule(a: Rule, b: Rule): boolean {
  return meaning(a.start) === meaning(b.start) && meaning(a.end) === meaning(b.end);
}

export function sameRange(a: Range, b: Range): boolean {
  return a.start === b.start && a.end === b.end;
}
