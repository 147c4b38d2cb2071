import type { CellAddress, Draft, OutsideChange } from "@trexkit/editing";
import type { ReactElement } from "react";

/** As long as the mark's animation lasts. */
const MARKED_MS = 4_000;

/** Somebody else's change to this cell in the last few seconds. */
export function recentChange(draft: Draft, { key, field }: CellAddress): OutsideChange | undefined {
  const change = draft.records.get(key)?.outsideChange;
  return change?.fieldIds.includes(field.id) && Date.now() - change.noticedAt < MARKED_MS
    ? change
    : undefined;
}

/** Tints its positioned parent for a moment, with the name of who changed it. */
export function ChangedMark({ change }: { change: OutsideChange | undefined }): ReactElement | null {
  if (!change) return null;
  // A new element for each change starts the animation again.
  return (
    <span key={change.noticedAt} className="wb-changed" data-by={change.by?.username ?? ""} aria-hidden />
  );
}
