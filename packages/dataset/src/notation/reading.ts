/** Something that the text left open or that was changed in reading it, for the person to check. */
export type Assumption =
  /** The year that two digits were taken for. */
  | { code: "century"; year: number }
  /** A month was taken for its first day. */
  | { code: "month" }
  | { code: "buddhist-year" }
  /** A time with an offset was moved to UTC. */
  | { code: "utc" }
  /** Digits beyond the millisecond were cut off. */
  | { code: "milliseconds" };

/** What a text was read as. */
export interface Reading<T> {
  value: T;
  assumptions?: Assumption[];
}
