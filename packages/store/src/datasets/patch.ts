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
  /** Removed fields that come back, as they were when they were removed. */
  restored: Field[];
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
  known: readonly Field[],
  wanted: NonNullable<DatasetPatch["fields"]>,
  nameColumn: (name: string) => string,
): Field[] {
  const unclaimed = new Map(known.map((field) => [field.id, field]));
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

/** The removed fields that the patch brings back. */
function toRestore({ removed }: DatasetEntry, { restore = [], fields = [] }: DatasetPatch): Field[] {
  const restored = removed.filter(
    ({ id }) => restore.includes(id) && fields.some((field) => field.id === id),
  );
  const unknown = restore.find((wanted) => !restored.some(({ id }) => id === wanted));
  if (unknown === undefined) return restored;
  const message = `"${unknown.slice(0, 60)}" can't be restored. It must be the id of one of this dataset's removed fields, and be in "fields" too.`;
  throw invalidInput([{ message }]);
}

export function planPatch(before: DatasetEntry, patch: DatasetPatch): Alteration {
  const old = before.dataset;
  if ((patch.revision ?? old.revision) !== old.revision) {
    const message = `Someone has changed "${old.name}" since you read it. Read it again, then repeat your change.`;
    throw new StoreError("conflict", "ERR_DATASET_CHANGED", message);
  }
  const nameColumn = columnNamer([...old.keys, ...old.fields, ...before.removed].map(({ column }) => column));
  const restored = toRestore(before, patch);
  const dataset = validDefinition({
    ...old,
    revision: old.revision + 1,
    name: patch.name ?? old.name,
    fields: patch.fields ? patchFields([...old.fields, ...restored], patch.fields, nameColumn) : old.fields,
  });
  const kept = (field: Field): Field | undefined => dataset.fields.find(({ id }) => id === field.id);
  const survivors = old.fields.filter(kept);
  const dropped = old.fields.filter((field) => !kept(field));
  const isAmong = (fields: Field[], { id }: Field): boolean => fields.some((field) => field.id === id);
  const added = dataset.fields.filter((field) => !isAmong([...survivors, ...restored], field));
  const unnamed = (fields: Field[]): Field[] => fields.map((field) => ({ ...field, name: "" }));
  const changed = [...survivors, ...restored].flatMap((field): FieldChange[] => {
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
      unnamed(dataset.fields.filter((field) => isAmong(survivors, field))),
    ),
    addColumn: added.length + restored.length > 0,
  };
  const stillRemoved = before.removed.filter((field) => !restored.includes(field));
  return {
    entry: { ...before, dataset, removed: [...stillRemoved, ...dropped, ...superseded] },
    added,
    restored,
    dropped,
    changed,
    columns: {
      added: added.map(({ column }) => column),
      setAside: setAside.map(({ column, aside }) => ({ column, aside })),
    },
    actions: Object.entries(did).flatMap(([action, happened]) => (happened ? [action] : [])),
  };
}
