import type { Dataset, ReadOnlyReason, Values } from "@trexkit/contract";
import { whyAllReadOnly, whyReadOnly } from "@trexkit/dataset";
import { readOnlyText } from "./server/read-only-text";

const worded = (why: ReadOnlyReason | undefined): string | undefined => why && readOnlyText(why);

/** In the viewer's language, why they can change nothing in the dataset, if that is so. */
export function datasetReadOnly({ access }: Dataset): string | undefined {
  return worded(access && whyAllReadOnly(access));
}

/** The same for the record with these keys. `writer` wrote its current version; a new record has none. */
export function recordReadOnly(
  { access, keys }: Dataset,
  values: Values,
  writer?: string | null,
): string | undefined {
  return worded(access && whyReadOnly(access, keys, values, writer));
}
