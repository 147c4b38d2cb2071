import type { Change, DatasetRecord, Field, Problem, Value, Values } from "@trexkit/contract";
import { checkValue, formatEntry, ownValue, parseEntry } from "@trexkit/dataset";
import type { Draft } from "./drafts";

/** One record that a save writes: a new one for these keys, or a new version of `record`. */
export interface Subject {
  id: string;
  keys: Values;
  record?: DatasetRecord;
}

function standingValue(field: Field, { record }: Subject): Value {
  return (record ? ownValue(record.values, field.name) : field.default) ?? null;
}

/** What a field shows until it is edited. Undefined when the subjects differ. */
export function standingText(field: Field, subjects: readonly Subject[], locale: string): string | undefined {
  const [first = field.default ?? null, ...rest] = subjects.map((subject) => standingValue(field, subject));
  return rest.every((value) => value === first) ? formatEntry(field, first, locale) : undefined;
}

/** Notes the version of each subject that the draft has not met before. */
export function pinVersions(draft: Draft, subjects: readonly Subject[]): Draft {
  const unmet = subjects.filter(({ id }) => draft.seen[id] === undefined);
  if (unmet.length === 0) return draft;
  const versions = unmet.map(({ id, record }) => [
    id,
    record ? { id: record.id, version: record.version } : null,
  ]);
  return { ...draft, seen: { ...draft.seen, ...Object.fromEntries(versions) } };
}

export interface Planned {
  changes: Change[];
  problems: Map<Field, Problem>;
}

/** The changes that save a draft whose versions are pinned. An update names only the edited fields. */
export function planChanges(
  fields: readonly Field[],
  subjects: readonly Subject[],
  draft: Draft,
  locale: string,
): Planned {
  const problems = new Map<Field, Problem>();
  const edited = new Map<Field, Value>();
  for (const field of fields) {
    const text = draft.texts[field.id];
    if (text === undefined) continue;
    const checked = parseEntry(field, text, locale);
    if (checked.ok) edited.set(field, checked.value);
    else problems.set(field, checked.problem);
  }
  const named = (entries: Iterable<[Field, Value]>): Values =>
    Object.fromEntries(Array.from(entries, ([field, value]) => [field.name, value]));

  const changes: Change[] = [];
  for (const subject of subjects) {
    const seen = draft.seen[subject.id];
    if (seen) {
      if (edited.size > 0) changes.push({ op: "update", ...seen, values: named(edited) });
      continue;
    }
    const values = new Map(edited);
    for (const field of fields.filter(({ id }) => draft.texts[id] === undefined)) {
      // A record that turned up after typing began must not alter the request, or a retry would not be one.
      const source = subject.id === subject.record?.id ? subject : { ...subject, record: undefined };
      const checked = checkValue(field, standingValue(field, source));
      if (checked.ok) values.set(field, checked.value);
      else problems.set(field, checked.problem);
    }
    const isBlank = [...values.values()].every((value) => value === null);
    if (!isBlank) changes.push({ op: "insert", values: { ...subject.keys, ...named(values) } });
  }
  return { changes, problems };
}
