import { canonicalDatetime } from "./calendar";
import { plainCharacters } from "./characters";
import { LONGEST_DATE, readDate } from "./locale-date";
import type { Reading } from "./reading";

// Oracle and Db2 put points between hours, minutes and seconds; SQL Server may put a colon before milliseconds.
const CLOCK =
  /(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+)|:(\d{3}))?)?|[ -](\d\d)\.(\d\d)\.(\d\d)(?:\.(\d+))?)(?!\d)/i;
const HALF_DAY = /^ ?([ap])\.? ?m\.?/i;
const ZONE = /^ ?(?:Z|UTC|GMT)?(?:([+-])(0?\d|1[0-4])(?::?([0-5]\d))?(?: UTC)?)?$/i;

/** A date and time as they were written, and how many minutes their zone is ahead of UTC. */
interface ClockTime extends Required<Reading<string>> {
  offset: number;
}

function readClockTime(text: string, locale: string): ClockTime | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  const plain = plainCharacters(text);
  const clock = CLOCK.exec(plain);
  const date = readDate(clock ? plain.slice(0, clock.index) : plain, locale);
  if (!date) return undefined;
  const { assumptions = [] } = date;
  if (!clock) return { value: `${date.value}T00:00:00`, assumptions, offset: 0 };

  const [hourText, minutes, seconds = "00", fraction = "0"] = clock.slice(1).filter(Boolean);
  const rest = plain.slice(clock.index + clock[0].length);
  const half = HALF_DAY.exec(rest)?.[1]?.toLowerCase();
  const zone = ZONE.exec(rest.replace(HALF_DAY, ""));
  if (!zone || (half && Number(hourText) > 12) || assumptions.some(({ code }) => code === "month"))
    return undefined;
  // "10:00-12:00" is more often a span of time than an offset.
  if (/^ \d+:\d+$/.test(clock[0]) && /^ ?-/.test(rest.replace(HALF_DAY, ""))) return undefined;
  const hours = half ? (Number(hourText) % 12) + (half === "p" ? 12 : 0) : Number(hourText);
  const time = `${String(hours).padStart(2, "0")}:${minutes}:${seconds}.${fraction.slice(0, 3)}`;
  const value = canonicalDatetime(`${date.value}T${time}`);
  if (Number(fraction.slice(3))) assumptions.push({ code: "milliseconds" });
  const [, sign, zoneHours = 0, zoneMinutes = 0] = zone;
  const offset = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return value === undefined ? undefined : { value, assumptions, offset };
}

/** A date as `readDate` reads it, then an optional time on the 24-hour or 12-hour clock. One with an offset is moved to UTC. */
export function readDatetime(text: string, locale: string): Reading<string> | undefined {
  const written = readClockTime(text, locale);
  if (!written?.offset) return written;
  const utc = new Date(Date.parse(`${written.value}Z`) - written.offset * 60_000);
  const value = canonicalDatetime(utc.toISOString());
  return value === undefined ? undefined : { value, assumptions: [...written.assumptions, { code: "utc" }] };
}

/** A date, alone or with the midnight that databases add, in whichever zone. Any other time would be lost, and is refused. */
export function readDay(text: string, locale: string): Reading<string> | undefined {
  const written = readClockTime(text, locale);
  if (!written?.value.endsWith("T00:00:00")) return undefined;
  return { value: written.value.slice(0, 10), assumptions: written.assumptions };
}

/** `readDatetime` without what it assumed. */
export function parseDatetime(text: string, locale: string): string | undefined {
  return readDatetime(text, locale)?.value;
}
