import type { FileRemark } from "@trexkit/contract";
import { list, quote } from "./errors";

const listPlaces = ({ places, count }: { places: string[]; count: number }): string =>
  places.join(", ") + (count > places.length ? ` and ${count - places.length} more` : "");

/** In English, and for the command line. An extension has its own words. */
export function describeRemark(remark: FileRemark): string {
  switch (remark.code) {
    case "windows-1252":
      return "Read as Windows-1252. If accents look wrong, name another with --encoding.";
    case "sheet":
      return `Read the sheet ${quote(remark.name)}. Choose another with --sheet.`;
    case "header-row":
      return `Took row ${remark.row} as the header, and left out what is above it.`;
    case "totals-row":
      return `Left out row ${remark.row}, which holds the totals.`;
    case "totals-rows":
      return `Left out rows ${listPlaces(remark)}, which hold totals.`;
    case "total-kept":
      return `Kept row ${remark.row}: it is labelled as a total, but is not the sum of the rows above. Delete it if it is no record.`;
    case "hidden-rows":
      return `Also read the rows that are hidden or filtered out: ${listPlaces(remark)}.`;
    case "beside-table":
      return `Left out what stands beside or below the table: ${listPlaces(remark)}.`;
    case "merged-filled":
      return `Gave each merged cell in ${quote(remark.name)} to all of its rows.`;
    case "merged-once":
      return `Counted each merged cell in ${quote(remark.name)} once, in its first row and column.`;
    case "centuries":
      return `Read the two-digit years in ${quote(remark.name)} as ${remark.years.join(" and ")}. If a century is wrong, write four digits.`;
    case "months":
      return `Read each month in ${quote(remark.name)} as its first day.`;
    case "buddhist-years":
      return `Read years in ${quote(remark.name)} as Buddhist ones: 2569 is 2026.`;
    case "utc":
      return `Moved the times with an offset in ${quote(remark.name)} to UTC.`;
    case "milliseconds":
      return `Cut the times in ${quote(remark.name)} off at the millisecond.`;
    case "unknown-columns":
      return `Left out ${list(remark.names)}: the dataset has no such column.`;
    case "absent-columns":
      return `The file has no column for ${list(remark.names)}.`;
  }
}
