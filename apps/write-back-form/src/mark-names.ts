import type { Dataset } from "@trexkit/contract";
import { keyList, withoutId } from "@trexkit/editing";
import { type Target, valueText } from "@trexkit/write-back-ui";

/** Names a record key as the sheet does if its mark is selected, and else by its values. */
export function markNamer(dataset: Dataset, targets: readonly Target[]): (key: string) => string {
  const labels = new Map(targets.map(({ key, labels }) => [key, labels]));
  return (key) =>
    (labels.get(withoutId(key)) ?? dataset.keys.map((own, at) => valueText(own, keyList(key)[at]))).join(
      " · ",
    );
}
