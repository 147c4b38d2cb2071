/** One instant as the `…_LOCAL` and `…_UTC` columns hold it. */
export interface Stamp {
  local: string;
  utc: string;
}

/** `YYYY-MM-DD HH:mm:ss.SSS`, which every database reads and which sorts as text. */
export function toSqlTime(instant: Date): string {
  return instant.toISOString().slice(0, -1).replace("T", " ");
}

/** Gives a timestamp from a database, or from an admin's own SQL, exactly three digits after the point. */
export function withMilliseconds(time: string): string {
  if (time.length === 23) return time;
  const [, date, clock = "00:00:00", fraction = ""] =
    /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d:\d\d)(?:\.(\d+))?Z?)?$/.exec(time) ?? [];
  return date ? `${date} ${clock}.${fraction.padEnd(3, "0").slice(0, 3)}` : time;
}

export function fromSqlTime(utc: string): string {
  return `${withMilliseconds(String(utc)).replace(" ", "T")}Z`;
}

/** Milliseconds since 1970. */
export const parseSqlTime = (utc: string): number => Date.parse(fromSqlTime(utc));

/** The datasets that are written together mostly have one instant, and wording it takes a while. */
let latest: { time: number; stamp: Stamp } | undefined;

export function stamp(instant = new Date()): Stamp {
  const time = instant.getTime();
  if (latest?.time !== time) {
    const wallClock = new Date(time - instant.getTimezoneOffset() * 60_000);
    latest = { time, stamp: { local: toSqlTime(wallClock), utc: toSqlTime(instant) } };
  }
  return latest.stamp;
}
