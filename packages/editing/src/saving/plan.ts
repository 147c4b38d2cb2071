import type { Change, Dataset, Field, Value, Values } from "@trexkit/contract";
import type { Draft } from "../drafts/draft";
import { defaultOf } from "../drafts/entry";
import type { CachedRecord } from "../records/record-cache";
import { keyValues, NEW_RECORD } from "../records/record-key";
import { isBlank, type SaveRules } from "./obstacles";

export interface PlannedChange {
  /** The record key whose edits it saves. */
  key: string;
  change: Change;
  /** All of the record's values once it is saved; undefined for a delete. */
  result?: CachedRecord["values"];
}

function planRecord(dataset: Dataset, draft: Draft, key: string, rules: SaveRules): PlannedChange[] {
  const record = draft.records.record(key);
  const savedValue = (field: Field): Value =>
    record || draft.edit(key, field) ? draft.entry(key, field).value : defaultOf(field);
  const named = (fields: Field[]): Values =>
    Object.fromEntries(fields.map((field) => [field.name, savedValue(field)]));
  const result = Object.fromEntries(dataset.fields.map((field) => [field.id, savedValue(field)]));
  const blank = rules.deleteBlank && isBlank(dataset, draft, key);
  if (!record) {
    if (blank || !draft.edits.hasKey(key) || Object.values(result).every((value) => value === null))
      return [];
    const values = named(dataset.fields);
    return (key === NEW_RECORD ? (rules.newRecordKeys ?? []) : [key]).map((target) => ({
      key,
      change: { op: "insert", values: { ...keyValues(dataset, target), ...values } },
      result,
    }));
  }
  const written = dataset.fields.filter(
    (field) => draft.edit(key, field) || (rules.rewriteExpected && draft.expected.get(key, field.id)),
  );
  if (written.length === 0) return [];
  const { id = "", version = 0 } = record;
  if (blank) return [{ key, change: { op: "delete", id, version } }];
  return [{ key, change: { op: "update", id, version, values: named(written) }, result }];
}

/** One change for each edited record. An update names only the edited fields. The cache must have the records' ids. */
export function planChanges(dataset: Dataset, draft: Draft, rules: SaveRules): PlannedChange[] {
  const keys = rules.keys ?? (rules.rewriteExpected ? draft.keys() : draft.edits.keys());
  return keys.flatMap((key) => planRecord(dataset, draft, key, rules));
}
