import { canonicalDatetime } from "@trexkit/dataset";

const DAY = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);
/** Excel counts a 29 February 1900, which never was. */
const FALSE_LEAP_DAY = 60;
const END = 2_958_466;
export const DAYS_TO_1904 = 1_462;

/** The datetime that Excel's count of days stands for. */
export function fromSerial(serial: number): string | undefined {
  if (!(serial >= 1 && serial < END) || Math.floor(serial) === FALSE_LEAP_DAY) return undefined;
  const days = serial < FALSE_LEAP_DAY ? serial + 1 : serial;
  return canonicalDatetime(new Date(EPOCH + Math.round(days * DAY)).toISOString());
}

/** Undefined before March 1900, where spreadsheets disagree or have no dates. */
export function toSerial(iso: string): number | undefined {
  const serial = (Date.parse(iso.length > 10 ? `${iso}Z` : iso) - EPOCH) / DAY;
  return serial > FALSE_LEAP_DAY + 1 ? serial : undefined;
}
