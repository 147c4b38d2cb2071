import { parseCaption } from "./captions";
import { TableauFailure } from "./failure";
import { parseFieldId } from "./field-id";
import { describeField, type FieldReference } from "./field-meaning";
import { isObject } from "./settings-format";

/** What settings store of a field. */
export function toReference({ name, id }: FieldReference): FieldReference {
  return id ? { name, id } : { name };
}

/** Reads a stored reference. Version 1 of the settings stored the caption alone. */
export function parseReference(value: unknown): FieldReference | undefined {
  if (typeof value === "string") return { name: value };
  if (!isObject(value) || typeof value.name !== "string") return undefined;
  return toReference({ name: value.name, id: typeof value.id === "string" ? value.id : undefined });
}

/** The upgrade from captions to references. It changes nothing, because `parseReference` reads both. */
export function upgradeCaptions(older: unknown): unknown {
  return older;
}

export function parseReferences(value: unknown): FieldReference[] {
  return Array.isArray(value) ? value.flatMap((each) => parseReference(each) ?? []) : [];
}

/** Whether the field is derived from the one that a caption has in its brackets. */
function isMadeFrom(field: FieldReference, base: string): boolean {
  const own = describeField(field);
  if (own.tableCalculation || !(own.aggregation ?? own.datePart)) return false;
  return own.base === base || parseFieldId(field.id)?.field === base;
}

/** The fields that would have the reference's caption in its author's language. */
function translations<Field extends FieldReference>(
  fields: readonly Field[],
  reference: FieldReference,
): Field[] {
  const wanted = describeField(reference);
  if (wanted.generated) return fields.filter((field) => describeField(field).generated === wanted.generated);
  if (wanted.tableCalculation) return [];
  if (wanted.aggregation ?? wanted.datePart) {
    return fields.filter((field) => {
      const { aggregation, datePart } = describeField(field);
      return (
        aggregation === wanted.aggregation && datePart === wanted.datePart && isMadeFrom(field, wanted.base)
      );
    });
  }
  if (reference.id) return [];
  if (reference.name.endsWith("(generated)"))
    return fields.filter((field) => parseFieldId(field.id)?.field === reference.name);
  // A word that we don't know can only mean the one column made from that field. If we don't know the column's
  // word either, both are probably of one language, and then they differ because the sheet has changed.
  const base = parseCaption(reference.name)?.base;
  const made = base === undefined ? [] : fields.filter((field) => isMadeFrom(field, base));
  return made.length === 1 ? made.filter(({ name }) => parseCaption(name)?.known) : [];
}

/**
 * The field that a reference means, in any language: by its id, with or without the data source's prefix; then by
 * its caption; then by what that caption says, so that `YEAR(Day)` finds `[yr:Day:ok]`.
 */
export function findField<Field extends FieldReference>(
  fields: readonly Field[],
  reference: FieldReference,
): Field | undefined {
  const identity = parseFieldId(reference.id)?.identity;
  const sameId = fields.filter(({ id }) => identity !== undefined && parseFieldId(id)?.identity === identity);
  return (
    fields.find(({ id }) => id && id === reference.id) ??
    // A blend may have one id in several sources.
    sameId.find(({ name }) => name === reference.name) ??
    sameId[0] ??
    fields.find(({ name }) => name === reference.name) ??
    translations(fields, reference)[0]
  );
}

/** The place of `findField`'s answer, or -1. */
export function indexOfField(fields: readonly FieldReference[], reference: FieldReference): number {
  const found = findField(fields, reference);
  return found ? fields.indexOf(found) : -1;
}

/** The reference as the sheet has it now, to be saved: one of version 1 gains its id. */
export function currentReference(
  fields: readonly FieldReference[],
  reference: FieldReference,
): FieldReference {
  return toReference(findField(fields, reference) ?? reference);
}

/** As `findField`, for a field that is sought on any sheet: an unrelated source may use its id for another field. */
export function findSharedField<Field extends FieldReference>(
  fields: readonly Field[],
  reference: FieldReference,
): Field | undefined {
  const source = parseFieldId(reference.id)?.source;
  const sameSource = fields.filter(({ id }) => parseFieldId(id)?.source === source);
  return findField(sameSource, reference) ?? findField(fields, { name: reference.name });
}

export function missingField({ name }: FieldReference): TableauFailure {
  return new TableauFailure("missing-field", `The field "${name}" is not on the sheet.`, name);
}

/** A sheet without rows may name no columns, which does not show that a field has gone. */
export function hasGone(columns: readonly FieldReference[], reference: FieldReference): boolean {
  return columns.length > 0 && !findField(columns, reference);
}

/** Throws for the first reference whose field has gone. */
export function requireFields(
  columns: readonly FieldReference[],
  references: readonly FieldReference[],
): void {
  const gone = references.find((reference) => hasGone(columns, reference));
  if (gone) throw missingField(gone);
}
