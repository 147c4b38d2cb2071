import type { FieldDefinition, FieldType, Problem, Value } from "@trexkit/contract";
import { formatEntry, spellDate } from "@trexkit/dataset";
import { currentLocale, fieldValueText as t } from "@trexkit/ui/core";

const EXAMPLES: Partial<Record<FieldType, Value>> = {
  integer: 1200,
  number: 1234.5,
  decimal: "1234.5",
  date: "2025-12-31",
  datetime: "2025-12-31T14:30:00",
};

/** How a value of this type is written in the viewer's locale. */
export function exampleText(type: FieldType): string {
  return formatEntry({ name: "", type }, EXAMPLES[type] ?? null, currentLocale());
}

/** A stored value, for reading. */
export function valueText(field: FieldDefinition, value: Value | undefined): string {
  if (value === null || value === undefined) return "–";
  if (typeof value === "boolean") return t(value ? "yes" : "no");
  const isDate = field.type === "date" || field.type === "datetime";
  return isDate ? spellDate(String(value), currentLocale()) : formatEntry(field, value, currentLocale());
}

/** Who wrote a version, and when by the viewer's clock. */
export function authorshipText({ username, at }: { username: string | null; at?: string }): string {
  if (!at) return username ?? t("unknownUser");
  const when = new Date(at).toLocaleString(currentLocale(), { dateStyle: "medium", timeStyle: "short" });
  return `${username ?? t("unknownUser")}, ${when}`;
}

function typeText(type: FieldType): string {
  const example = exampleText(type);
  if (type === "integer") return t("integer", { example });
  if (type === "number" || type === "decimal") return t("number", { example });
  return type === "date" || type === "datetime" ? t("date", { example }) : t("choose");
}

/** Why a value was refused, to stand beside its field. */
export function problemText(field: FieldDefinition, problem: Problem): string {
  switch (problem.code) {
    case "required":
      return t("required");
    case "wrong-type":
      return typeText(problem.type);
    case "too-small":
      return t("min", { bound: valueText(field, problem.min) });
    case "too-large":
      return t("max", { bound: valueText(field, problem.max) });
    case "too-long":
      return t("tooLong", problem);
    case "too-many-decimals":
      return problem.scale === 0 ? typeText("integer") : t("decimals", problem);
    case "too-many-digits":
      return t("digits", problem);
    case "not-an-option":
      return t("choose");
    case "bad-character":
      return t("badCharacter");
  }
}
