import type { Dataset } from "@trexkit/contract";
import { datasetReadOnly, recordReadOnly } from "@trexkit/write-back-ui";
import type { ReadOnly } from "./sheet";

/** The cells that the viewer's rights and the dataset's locks close. What was typed there before stays in the draft. */
export function readOnlyOf(dataset: Dataset): ReadOnly {
  const { locks = [], permits = [] } = dataset.access ?? {};
  // Spares a large paste the test of each cell.
  if (locks.length === 0 && permits.some(({ access, where }) => access === "write" && !where)) return {};
  return {
    grid: datasetReadOnly(dataset),
    record: (keys, writer) => recordReadOnly(dataset, keys, writer),
  };
}
