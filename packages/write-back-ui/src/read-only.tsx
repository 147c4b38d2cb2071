import type { Dataset, ReadOnlyReason, Values } from "@trexkit/contract";
import { whyAllReadOnly, whyReadOnly } from "@trexkit/dataset";
import { Button, Notice } from "@trexkit/ui";
import type { ReactElement } from "react";
import { readOnlyText, recheckText } from "./server/read-only-text";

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

/** Rights are read with the dataset, so a lock that was lifted since shows only after another read. */
export function ReadOnlyNotice({ text, onRecheck }: { text: string; onRecheck(): void }): ReactElement {
  return (
    <Notice tone="info">
      <p>{text}</p>
      <Button variant="link" onClick={onRecheck}>
        {recheckText()}
      </Button>
    </Notice>
  );
}
