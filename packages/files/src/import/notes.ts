import type { ImportReport } from "@trexkit/contract";
import { list, quote } from "../common/errors";
import { describeRemark } from "../common/remarks";

const WHOLE = "so every cell that differs from the saved one counts as a change";

/** In English, and for the command line. An extension has its own words. */
export function describeImportRemark(remark: ImportReport["remarks"][number]): string {
  switch (remark.code) {
    case "across":
      return `Read the columns as values of ${quote(remark.key)}, and their cells as ${list(remark.fields)}.`;
    case "other-dataset":
      return `The file was exported from another dataset, ${WHOLE}.`;
    case "other-history":
      return `The file was exported from another copy of this dataset, ${WHOLE}.`;
    case "damaged-origin":
      return `The file's hidden sheet has been altered, ${WHOLE}.`;
    case "other-user":
      return `The file holds the records of ${quote(remark.name)}, ${WHOLE}.`;
    case "missing-rows":
      return `Exported rows that the file no longer has: ${remark.count}. Their records stay.`;
    case "empty-cells":
      return `Empty cells that have a saved value: ${remark.count}. Those values stay.`;
    case "read-only-cells":
      return `Left out cells that you may not change: ${remark.count}.`;
    case "typed-totals":
      return `Totals are not imported, and these are not the sum of their cells: ${list(remark.names)}.`;
    case "unnamed-rows":
      return `Left out rows that have values but no keys, at ${list(remark.names)}.`;
    case "carried-keys":
      return `Took the key above for the empty cells ${list(remark.names)}.`;
    default:
      return describeRemark(remark);
  }
}
