import type { Field } from "@trexkit/contract";
import type { CellAddress, CellProblem, Draft, Entry } from "@trexkit/editing";
import { editingText as t } from "@trexkit/ui/core";
import { readOnlyText } from "../server/read-only-text";
import { authorshipText, problemText, valueText } from "../values/value-text";

export function cellProblemText(field: Field, problem: CellProblem): string {
  if (problem.code === "refused") return problem.message;
  return problem.code === "read-only" ? readOnlyText(problem.reason) : problemText(field, problem);
}

/** The person's side of a conflict. */
export function mineText(field: Field, { value, bad }: Entry): string {
  return t("yours", { value: (bad ?? valueText(field, value)).slice(0, 200) });
}

/** The other side of a conflict. */
export function theirText(draft: Draft, { key, field }: CellAddress): string {
  const record = draft.records.record(key);
  return t("theirs", {
    value: valueText(field, draft.stored(key, field)).slice(0, 200),
    who: record ? authorshipText(record) : t("deleted"),
  });
}

/** Who changed the cell while this page was open, if somebody did. */
export function changedByText(draft: Draft, { key, field }: CellAddress): string | undefined {
  const change = draft.records.get(key)?.outsideChange;
  if (!change?.fieldIds.includes(field.id)) return undefined;
  return change.by ? t("changedBy", { who: authorshipText(change.by) }) : t("changedMeanwhile");
}
