import type { Dataset } from "@trexkit/contract";
import { parseEntry } from "@trexkit/dataset";
import { currentLocale } from "@trexkit/ui/core";
import type { CellAddress, CellProblem, Draft } from "../drafts/draft";
import { defaultOf } from "../drafts/entry";
import { NEW_RECORD } from "../records/record-key";
import { readOnlyReason } from "../records/rights";

/** How an extension's edits become changes. */
export interface SaveRules {
  /** The record keys to save; by default all that are edited. */
  keys?: readonly string[];
  /** A record whose fields are all empty is deleted, as a spreadsheet's cell is. */
  deleteBlank?: boolean;
  /** Also writes the records that were only expected, so that the save conflicts with any other that meets them. */
  rewriteExpected?: boolean;
  /** What was typed for `NEW_RECORD` is added once for each of these `keyOf`s. */
  newRecordKeys?: readonly string[];
}

/** A cell that stands in the way of a save. Without a problem, it is in conflict. */
export interface Obstacle extends CellAddress {
  problem?: CellProblem;
}

export function isBlank(dataset: Dataset, draft: Draft, key: string): boolean {
  return dataset.fields.every((field) => {
    const { value, bad } = draft.entry(key, field);
    return value === null && bad === undefined;
  });
}

/** Why a cell can't be saved as it is. */
export function cellProblem(
  dataset: Dataset,
  draft: Draft,
  { key, field }: CellAddress,
  { deleteBlank }: SaveRules,
): CellProblem | undefined {
  const edit = draft.edit(key, field);
  // A locked cell that a total was spread around is in conflict, and nothing is to be written there.
  const writes = edit && key !== NEW_RECORD && (edit.value !== edit.base || edit.bad !== undefined);
  const reason = writes && readOnlyReason(dataset, draft.records, key);
  if (reason) return { code: "read-only", reason };
  if (edit?.bad !== undefined) {
    const checked = parseEntry(field, edit.bad, currentLocale());
    return checked.ok ? undefined : checked.problem;
  }
  if (edit?.refusal) return edit.refusal;
  if (!field.required || draft.entry(key, field).value !== null) return undefined;
  // An update names only the edited fields, so a record that is older than a required field can still be changed.
  if (!edit && (draft.records.record(key) || defaultOf(field) !== null)) return undefined;
  return deleteBlank && isBlank(dataset, draft, key) ? undefined : { code: "required" };
}

export function findObstacles(dataset: Dataset, draft: Draft, rules: SaveRules): Obstacle[] {
  const obstacles: Obstacle[] = [];
  for (const key of rules.keys ?? draft.edits.keys()) {
    for (const field of dataset.fields) {
      const problem = cellProblem(dataset, draft, { key, field }, rules);
      if (problem || draft.inConflict(key, field)) obstacles.push({ key, field, problem });
    }
  }
  return obstacles;
}
