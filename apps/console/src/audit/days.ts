import { MAX_ACTIVITY_PERIODS } from "@trexkit/contract";

const DEFAULT_DAYS = 30;

/** The start of a day by the reader's clock. A day need not have 24 hours. */
export function dayAfter(day: Date, days: number): Date {
  return new Date(day.getFullYear(), day.getMonth(), day.getDate() + days);
}

/** Reads a date box. Undefined while it is empty, or its year is still being typed. */
export function readDay(text: string): Date | undefined {
  return /^[12]\d{3}-\d\d-\d\d$/.test(text) ? new Date(`${text}T00:00`) : undefined;
}

/** The start of each day that the chart shows, then the end of the last. Of a long range it shows the last year. */
export function dayEdges(from: Date | undefined, to: Date | undefined, now: Date): Date[] {
  const last = to ?? (from && from > now ? from : now);
  const first = from ?? dayAfter(last, 1 - DEFAULT_DAYS);
  const edges = [dayAfter(last, 1)];
  for (let back = 0; back < MAX_ACTIVITY_PERIODS && dayAfter(last, -back) >= first; back++) {
    edges.unshift(dayAfter(last, -back));
  }
  return edges;
}
