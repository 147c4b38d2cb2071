import type { FileRemark } from "@trexkit/contract";
import { list, quote } from "./errors";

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
    case "unknown-columns":
      return `Left out ${list(remark.names)}: the dataset has no such column.`;
    case "absent-columns":
      return `The file has no column for ${list(remark.names)}.`;
  }
}
