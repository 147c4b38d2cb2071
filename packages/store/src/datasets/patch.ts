import { isDeepStrictEqual } from "node:util";
import type {
  DatasetDefinition,
  DatasetPatch,
  Field,
  FieldDefinition,
  InputProblem,
} from "@trexkit/contract";
import { checkDefinition, withDefaults } from "@trexkit/dataset";
import type { DatasetEntry } from "../catalog/catalog";
import { invalidInput, StoreError } from "../core/errors";
import { newId } from "../core/ids";
import type { ColumnChanges } from "../sources/versioned/layout";
import { columnNamer } from "./names";

export interface FieldChange {
  before: Field;
  after: Field;
  retyped: boolean;
  /** Something besides its name differs. */
  modified: boolean;
}

export interface Alteration {
  entry: DatasetEntry;
  added: Field[];
  dropped: Field[];
  changed: FieldChange[];
  columns: ColumnChanges;
  /** For the audit trail; empty when the patch changes nothing. */
  actions: string[];
}

function repeatsName(list: readonly FieldDefinition[]): boolean {
  return new Set(list.map(({ name }) => name)).size < list.length;
}

/** The definition with its defaults filled in, if it is valid. */
export function validDefinition<T extends DatasetDefinition>(definition: T): T {
  const problems = checkDefinition(definition);
  if (problems.length === 0) return { ...definition, ...withDefaults(definition) };
  if (repeatsName(definition.keys)) throw invalidInput(problems, "ERR_DUPLICATE_ENTRY_EXCEPTION");
  throw invalidInput(problems, repeatsName(definition.fields) ? "ERR_DUPLICATE_COLUMN_EXCEPTION" : undefined);
}

export function typeOf({ type, precision, scale }: FieldDefinition): string {
  return type === "decimal" ? `decimal(${precision}, ${scale})` : type;
}

function patchFields(
  { dataset }: DatasetEntry,
  wanted: NonNullable<DatasetPatch["fields"]>,
  nameColumn: (name: string) => string,
): Field[] {
  const unclaimed = new Map(dataset.fields.map((field) => [field.id, field]));
  const problems: InputProblem[] = [];
  const fields = wanted.map((field): Field => {
    if (field.id === undefined) return { ...field, id: newId(), column: nameColumn(field.name) };
    const old = unclaimed.get(field.id);
    unclaimed.delete(field.id);
    if (!old) {
      const message = `"${field.name}" has an id that is repeated or is not one of this dataset's fields. Read the dataset again.`;
      problems.push({ field: field.name, message });
      return { ...field, id: field.id, column: "" };
    }
    const next = { ...field, id: old.id, column: old.column };
    if (next.type === "decimal" && old.type === "decimal") {
      next.precision ??= old.precision;
      next.scale ??= old.scale;
    }
    return next;
  });
  if (problems.length > 0) throw invalidInput(problems);
  return fields;
}

export function planPatch(before: DatasetEntry, patch: DatasetPatch): Alteration {
  const old = before.dataset;
  if ((patch.revision ?? old.revision) !== old.revision) {
    const message = `Someone has changed "${old.name}" since you read it. Read it again, then repeat your change.`;
    throw new StoreError("conflict", "ERR_DATASET_CHANGED", message);
  }
  const nameColumn = columnNamer([...old.keys, ...old.fields, ...before.removed].map(({ column }) => column));
  const dataset = validDefinition({
    ...old,
    revision: old.revision + 1,
    name: patch.name ?? old.name,
    fields: patch.fields ? patchFields(before, patch.fields, nameColumn) : old.fields,
  });
  const kept = (field: Field): Field | undefined => dataset.fields.find(({ id }) => id === field.id);
  const survivors = old.fields.filter(kept);
  const dropped = old.fields.filter((field) => !kept(field));
  const added = dataset.fields.filter((field) => !survivors.some(({ id }) => id === field.id));
  const unnamed = (fields: Field[]): Field[] => fields.map((field) => ({ ...field, name: "" }));
  const changed = survivors.flatMap((field): FieldChange[] => {
    const after = kept(field) as Field;
    const modified = !isDeepStrictEqual(unnamed([field]), unnamed([after]));
    return modified || after.name !== field.name
      ? [{ before: field, after, modified, retyped: typeOf(after) !== typeOf(field) }]
      : [];
  });
  const setAside = changed
    .filter(({ retyped }) => retyped)
    .map(({ before: field }) => ({
      field,
      column: field.column,
      aside: nameColumn(`${field.column}_before`),
    }));
  const superseded = setAside.map(({ field, aside }) => ({ ...field, id: newId(), column: aside }));
  const did = {
    renameDataset: dataset.name !== old.name,
    renameColumn: survivors.some((field) => kept(field)?.name !== field.name),
    dropColumn: dropped.length > 0,
    modifyColumn: !isDeepStrictEqual(
      unnamed(survivors),
      unnamed(dataset.fields.filter((field) => !added.includes(field))),
    ),
    addColumn: added.length > 0,
  };
  return {
    entry: { ...before, dataset, removed: [...before.removed, ...dropped, ...superseded] },
    added,
    dropped,
    changed,
    columns: {
      added: added.map(({ column }) => column),
      setAside: setAside.map(({ column, aside }) => ({ column, aside })),
    },
    actions: Object.entries(did).flatMap(([action, happened]) => (happened ? [action] : [])),
  };
}
