import type { Change, Dataset, Field, Value, Values } from "@trexkit/contract";
import { parseEntry } from "@trexkit/dataset";
import { currentLocale } from "@trexkit/ui/core";
import { problemText } from "@trexkit/write-back-ui";
import type { Draft } from "./draft";

/** The key values that a `keyOf` stands for. */
export function keyValues(dataset: Dataset, key: string): Values {
  const values: Value[] = JSON.parse(key);
  return Object.fromEntries(dataset.keys.map(({ name }, at) => [name, values[at] ?? null]));
}

function isBlank(dataset: Dataset, draft: Draft, key: string): boolean {
  return dataset.fields.every((field) => {
    const { value, bad } = draft.entry(key, field);
    return value === null && bad === undefined;
  });
}

/** Why a cell can't be saved as it is. An emptied record is deleted, so nothing is required of it. */
export function cellProblem(dataset: Dataset, draft: Draft, key: string, field: Field): string | undefined {
  if (!draft.edits.has(key)) return undefined;
  const edit = draft.edit(key, field);
  if (edit?.bad !== undefined) {
    const checked = parseEntry(field, edit.bad, currentLocale());
    return checked.ok ? undefined : problemText(field, checked.problem);
  }
  if (edit?.refusal) return edit.refusal;
  if (!field.required || draft.entry(key, field).value !== null) return undefined;
  const takesDefault = !draft.records.has(key) && (field.default ?? null) !== null;
  return takesDefault || isBlank(dataset, draft, key) ? undefined : problemText(field, { code: "required" });
}

/** A cell that stands in the way of a save. Without a problem, it is in conflict. */
export interface Obstacle {
  key: string;
  field: Field;
  problem?: string;
}

export function findObstacles(dataset: Dataset, draft: Draft): Obstacle[] {
  const obstacles: Obstacle[] = [];
  for (const key of draft.edits.keys()) {
    for (const field of dataset.fields) {
      const problem = cellProblem(dataset, draft, key, field);
      if (problem || draft.inConflict(key, field)) obstacles.push({ key, field, problem });
    }
  }
  return obstacles;
}

export interface Planned {
  key: string;
  change: Change;
}

/** One change for each edited record, naming only the fields that differ from what is stored. */
export function planChanges(dataset: Dataset, draft: Draft): Planned[] {
  return [...draft.edits.keys()].flatMap((key): Planned[] => {
    const changed = dataset.fields
      .map((field) => ({ field, value: draft.entry(key, field).value }))
      .filter(({ field, value }) => value !== draft.stored(key, field));
    if (changed.length === 0) return [];
    const values = Object.fromEntries(changed.map(({ field, value }) => [field.name, value]));
    const record = draft.records.get(key);
    if (!record)
      return [{ key, change: { op: "insert", values: { ...keyValues(dataset, key), ...values } } }];
    const { id, version } = record;
    const blank = isBlank(dataset, draft, key);
    return [{ key, change: blank ? { op: "delete", id, version } : { op: "update", id, version, values } }];
  });
}
