import type { Field, FieldDefinition, FieldType, Value } from "@trexkit/contract";
import { decimalShape, formatEntry, hasBounds, parseEntry } from "@trexkit/dataset";
import { problemText } from "../values/value-text";

/** A field as it stands in the dialog, with numbers and dates as the author typed them. */
export interface FieldDraft {
  /** Tells the drafts apart while their names change. */
  handle: number;
  stored?: Field;
  name: string;
  type: FieldType;
  required: boolean;
  multiline: boolean;
  min: string;
  max: string;
  maxLength: string;
  scale: string;
  /** One to a line. */
  options: string;
  default: string;
  help: string;
}

export type DraftErrors = Partial<Record<keyof FieldDraft, string>>;

let handles = 0;

export function toDraft(field: FieldDefinition | Field, locale: string): FieldDraft {
  const text = (value: Value | undefined): string => formatEntry(field, value ?? null, locale);
  return {
    handle: handles++,
    stored: "id" in field ? field : undefined,
    name: field.name,
    type: field.type,
    required: field.required ?? false,
    multiline: field.multiline ?? false,
    min: text(field.min),
    max: text(field.max),
    maxLength: String(field.maxLength ?? ""),
    scale: field.type === "decimal" ? String(decimalShape(field).scale) : "2",
    options: (field.options ?? []).join("\n"),
    default: text(field.default),
    help: field.help ?? "",
  };
}

function readOptions({ options, stored }: FieldDraft): string[] {
  // Options made through the API may hold spaces and line breaks that this box can't tell apart.
  if (stored?.options && stored.options.join("\n") === options) return stored.options;
  return options
    .split(/\r?\n/)
    .map((line) => line.trim())
    .filter((line) => line !== "");
}

/** The definition that a draft stands for, and what could not be read. Inputs that the type hides are left out. */
export function fromDraft(
  draft: FieldDraft,
  locale: string,
): { field: FieldDefinition & { id?: string }; errors: DraftErrors } {
  const errors: DraftErrors = {};
  const { type, stored } = draft;
  // Read back from its boxes, a limit of "0" would be "0.00", and count as a change.
  if (stored && isUntouched(draft, locale)) return { field: stored, errors };
  const read = (
    input: "min" | "max" | "maxLength" | "scale" | "default",
    as: FieldDefinition,
  ): Value | undefined => {
    const checked = parseEntry(as, draft[input], locale);
    if (checked.ok) return checked.value ?? undefined;
    errors[input] = problemText(as, checked.problem);
    return undefined;
  };
  const count = (input: "maxLength" | "scale"): number | undefined =>
    read(input, { name: "", type: "integer", min: 0 }) as number | undefined;

  const shape: FieldDefinition = { name: draft.name.trim(), type };
  if (type === "decimal") Object.assign(shape, { precision: stored?.precision, scale: count("scale") });
  if (type === "choice") shape.options = readOptions(draft);
  if (type === "text")
    Object.assign(shape, { maxLength: count("maxLength"), multiline: draft.multiline || undefined });
  const bound = (input: "min" | "max"): string | number | undefined =>
    hasBounds(type) ? (read(input, shape) as string | number | undefined) : undefined;
  const bounded = { ...shape, min: bound("min"), max: bound("max") };
  const field = {
    ...bounded,
    id: stored?.id,
    required: draft.required || undefined,
    default: read("default", bounded),
    help: draft.help.trim() || undefined,
  };
  return { field, errors };
}

/** Whether the author has left a stored field as it was. */
export function isUntouched(draft: FieldDraft, locale: string): boolean {
  if (!draft.stored) return false;
  return JSON.stringify(draft) === JSON.stringify({ ...toDraft(draft.stored, locale), handle: draft.handle });
}
