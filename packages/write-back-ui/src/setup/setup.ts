import { type Column, type ColumnType, looksLikeMeasure, readableName } from "@trexkit/api-client/tableau";
import type {
  Dataset,
  DatasetDefinition,
  DatasetMode,
  FieldDefinition,
  FieldType,
  KeyDefinition,
  RightsChange,
} from "@trexkit/contract";
import { checkDefinition } from "@trexkit/dataset";
import type { DatasetLink } from "../server/link";
import { type DraftErrors, type FieldDraft, fromDraft, isUntouched, toDraft } from "./field-draft";

/** A key of the dataset, and the sheet's field that supplies it; empty until one is chosen. */
export interface KeyDraft {
  definition: KeyDefinition;
  field: string;
}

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

const KEY_TYPES: Record<ColumnType, FieldType> = {
  string: "text",
  int: "integer",
  float: "number",
  bool: "boolean",
  date: "date",
  "date-time": "datetime",
  spatial: "text",
  unknown: "text",
};

/** Keys for these columns, with readable names where those stay distinct: `Region` and `ATTR(Region)` don't. */
export function keysFor(columns: readonly Column[]): KeyDraft[] {
  const readable = columns.map((column) => readableName(column.name));
  return columns.map((column) => {
    const name = readableName(column.name);
    const shared = readable.indexOf(name) !== readable.lastIndexOf(name);
    return {
      definition: { name: shared ? column.name : name, type: KEY_TYPES[column.type] },
      field: column.name,
    };
  });
}

export function suggestKeys(columns: readonly Column[]): KeyDraft[] {
  return keysFor(columns.filter((column) => !looksLikeMeasure(column.name) && column.type !== "spatial"));
}

export function newDataset(
  mode: DatasetMode,
  fields: readonly FieldDefinition[],
  locale: string,
): DatasetDraft {
  return { name: "", mode, keys: [], fields: fields.map((field) => toDraft(field, locale)) };
}

/** Keeps the saved mappings, whatever the sheet returns today, and matches other keys by name. */
export function storedDataset(
  dataset: Dataset,
  mapped: DatasetLink["keys"],
  columns: readonly Column[],
  locale: string,
): DatasetDraft {
  const byName = (name: string): string | undefined =>
    (
      columns.find((column) => column.name === name) ??
      columns.find((column) => readableName(column.name) === name)
    )?.name;
  return {
    stored: dataset,
    name: dataset.name,
    mode: dataset.mode,
    keys: dataset.keys.map((key) => ({
      definition: key,
      field: mapped.find(({ keyId }) => keyId === key.id)?.field ?? byName(key.name) ?? "",
    })),
    fields: dataset.fields.map((field) => toDraft(field, locale)),
  };
}

export function mappingsOf(dataset: Dataset, keys: readonly KeyDraft[]): DatasetLink["keys"] {
  return dataset.keys.map((key, index) => ({ keyId: key.id, field: keys[index]?.field ?? "" }));
}

export function isUnchanged({ stored, name, fields }: DatasetDraft, locale: string): boolean {
  if (stored?.name !== name.trim() || stored.fields.length !== fields.length) return false;
  return fields.every((draft, index) => draft.stored === stored.fields[index] && isUntouched(draft, locale));
}

export interface DraftCheck {
  definition: DatasetDefinition;
  /** By each field's handle. */
  fieldErrors: Map<number, DraftErrors>;
  /** The first reason why it can't be saved. */
  refusal?: string;
}

export function checkDraft(draft: DatasetDraft, columns: readonly Column[], locale: string): DraftCheck {
  const read = draft.fields.map((field) => ({ handle: field.handle, ...fromDraft(field, locale) }));
  const definition = {
    name: draft.name.trim(),
    mode: draft.mode,
    keys: draft.keys.map((key) => key.definition),
    fields: read.map(({ field }) => field),
  };
  const problems = checkDefinition(definition);
  const fieldErrors = new Map<number, DraftErrors>();
  for (const { handle, field, errors } of read) {
    const problem = problems.find((candidate) => candidate.field === field.name);
    const all = problem ? { name: problem.message, ...errors } : errors;
    if (Object.keys(all).length > 0) fieldErrors.set(handle, all);
  }
  const unmapped = draft.keys.find(
    ({ field }) => field === "" || (columns.length > 0 && !columns.some(({ name }) => name === field)),
  );
  const refusal =
    (unmapped && `Choose the sheet's field for the key "${unmapped.definition.name}".`) ??
    problems[0]?.message ??
    (fieldErrors.size > 0 ? "Correct the marked inputs." : undefined);
  return { definition, fieldErrors, refusal };
}
