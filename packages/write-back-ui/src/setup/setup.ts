import { type Column, currentReference, hasGone } from "@trexkit/api-client/tableau";
import type {
  Dataset,
  DatasetDefinition,
  DatasetMode,
  FieldDefinition,
  RightsChange,
} from "@trexkit/contract";
import { checkDefinition, settingFault } from "@trexkit/dataset";
import type { DatasetLink } from "../server/link";
import { type DraftErrors, type FieldDraft, fromDraft, isUntouched, toDraft } from "./field-draft";
import { columnNamed, type KeyDraft } from "./key-draft";

/** A dataset as it stands in the dialog. */
export interface DatasetDraft {
  /** Absent until it has been created. */
  stored?: Dataset;
  name: string;
  mode: DatasetMode;
  keys: KeyDraft[];
  fields: FieldDraft[];
  /** Absent until the author changes who may use it. */
  rights?: RightsChange;
}

export function newDataset(
  mode: DatasetMode,
  fields: readonly FieldDefinition[],
  locale: string,
): DatasetDraft {
  return { name: "", mode, keys: [], fields: fields.map((field) => toDraft(field, locale)) };
}

/**
 * Keeps the saved mappings, whatever the sheet returns today. Other keys are matched by name: to the keys of the
 * dataset that was shown `earlier`, or else to the columns.
 */
export function storedDataset(
  dataset: Dataset,
  mapped: DatasetLink["keys"],
  columns: readonly Column[],
  locale: string,
  earlier: readonly KeyDraft[] = [],
): DatasetDraft {
  return {
    stored: dataset,
    name: dataset.name,
    mode: dataset.mode,
    keys: dataset.keys.map((key) => ({
      definition: key,
      field:
        mapped.find(({ keyId }) => keyId === key.id)?.field ??
        earlier.find(({ definition }) => definition.name === key.name)?.field ??
        columnNamed(columns, key.name),
    })),
    fields: dataset.fields.map((field) => toDraft(field, locale)),
  };
}

export function mappingsOf(
  dataset: Dataset,
  keys: readonly KeyDraft[],
  columns: readonly Column[],
): DatasetLink["keys"] {
  return dataset.keys.flatMap((key, index) => {
    const field = keys[index]?.field;
    return field ? [{ keyId: key.id, field: currentReference(columns, field) }] : [];
  });
}

export function isUnchanged({ stored, name, fields }: DatasetDraft, locale: string): boolean {
  if (stored?.name !== name.trim() || stored.fields.length !== fields.length) return false;
  return fields.every((draft, index) => draft.stored === stored.fields[index] && isUntouched(draft, locale));
}

export interface DraftCheck {
  definition: DatasetDefinition;
  /** By each field's handle. */
  fieldErrors: Map<number, DraftErrors>;
  /** What is wrong with each key's name, in the order of the keys. */
  keyErrors: (string | undefined)[];
  /** The first reason why it can't be saved. */
  refusal?: string;
}

export function checkDraft(draft: DatasetDraft, columns: readonly Column[], locale: string): DraftCheck {
  const read = draft.fields.map((field) => ({ handle: field.handle, ...fromDraft(field, locale) }));
  const definition = {
    name: draft.name.trim(),
    mode: draft.mode,
    keys: draft.keys.map(({ definition }) => ({ ...definition, name: definition.name.trim() })),
    fields: read.map(({ field }) => field),
  };
  const problems = checkDefinition(definition);
  const fieldErrors = new Map<number, DraftErrors>();
  // Without their settings, only the fields' names can be at fault.
  const bare = definition.fields.map(({ name }): FieldDefinition => ({ name, type: "text" }));
  const nameProblems = checkDefinition({ ...definition, fields: bare });
  for (const { handle, field, errors } of read) {
    const name = nameProblems.find((problem) => problem.field === field.name)?.message;
    const [setting, fault] = settingFault(field) ?? [];
    const all = { ...(name && { name }), ...(setting && { [setting]: `This field ${fault}.` }), ...errors };
    if (Object.keys(all).length > 0) fieldErrors.set(handle, all);
  }
  const unmapped = draft.keys.find(({ field }) => !field || hasGone(columns, field));
  const refusal =
    (unmapped && `Choose the sheet's field for the key "${unmapped.definition.name}".`) ??
    problems[0]?.message ??
    (fieldErrors.size > 0 ? "Correct the marked inputs." : undefined);
  const keyErrors = definition.keys.map(
    ({ name }) => nameProblems.find(({ field }) => field === name)?.message,
  );
  return { definition, fieldErrors, keyErrors, refusal };
}
