import {
  type DatasetDefinition,
  type FieldDefinition,
  type InputProblem,
  type KeyDefinition,
  LIMITS,
} from "@trexkit/contract";
import { checkValue, compareValues } from "./check-value";
import { decimalShape } from "./field-types/decimal";
import { hasBounds } from "./field-types/groups";
import { isStorableText } from "./field-types/text";
import { describeProblem } from "./problem";

function isWithin(value: number, least: number, most: number): boolean {
  return Number.isInteger(value) && value >= least && value <= most;
}

function nameFault(name: string): string | undefined {
  if (name.trim() === "") return "needs a name";
  if (name.length > LIMITS.nameLength) return `needs a name of at most ${LIMITS.nameLength} characters`;
  return isStorableText(name) ? undefined : `has a name that ${describeProblem({ code: "bad-character" })}`;
}

function optionsFault(options: readonly string[]): string | undefined {
  if (options.length === 0) return "needs at least one option";
  if (options.length > LIMITS.options) return `has more than ${LIMITS.options} options; use a text field`;
  const seen = new Set<string>();
  for (const option of options) {
    if (option.trim() === "") return "has an empty option; remove it";
    if (option.length > LIMITS.optionLength) return `has an option over ${LIMITS.optionLength} characters`;
    if (!isStorableText(option)) return `has an option that ${describeProblem({ code: "bad-character" })}`;
    if (seen.has(option)) return `lists the option "${option}" twice; remove one`;
    seen.add(option);
  }
  return undefined;
}

/** A setting of a field, and what is wrong with it, as the end of a sentence about the field. */
export type SettingFault = [
  setting: "options" | "scale" | "maxLength" | "min" | "max" | "help" | "default",
  fault: string,
];

function typeFault(field: FieldDefinition): SettingFault | undefined {
  if (field.type === "choice") {
    const fault = optionsFault(field.options ?? []);
    return fault === undefined ? undefined : ["options", fault];
  }
  if (field.type === "decimal") {
    const { precision, scale } = decimalShape(field);
    if (!isWithin(precision, 1, LIMITS.decimalPrecision)) {
      return ["scale", `needs a precision from 1 to ${LIMITS.decimalPrecision}`];
    }
    if (!isWithin(scale, 0, precision)) return ["scale", `needs from 0 to ${precision} decimal places`];
  }
  if (field.maxLength !== undefined && !isWithin(field.maxLength, 1, LIMITS.textLength)) {
    return ["maxLength", `needs a maximum length from 1 to ${LIMITS.textLength}`];
  }
  return undefined;
}

function boundsFault({ min, max, ...field }: FieldDefinition): SettingFault | undefined {
  if (min === undefined && max === undefined) return undefined;
  if (!hasBounds(field.type)) return ["min", "cannot have a minimum or maximum; only numbers and dates do"];
  for (const [setting, label, bound] of [
    ["min", "minimum", min],
    ["max", "maximum", max],
  ] as const) {
    const checked = bound === undefined ? undefined : checkValue(field, bound);
    if (checked?.ok === false) return [setting, `has a ${label} that ${describeProblem(checked.problem)}`];
  }
  const reversed = min !== undefined && max !== undefined && compareValues(field, min, max) > 0;
  return reversed ? ["min", "has a minimum above its maximum; swap them"] : undefined;
}

function extrasFault(field: FieldDefinition): SettingFault | undefined {
  const help = field.help ?? "";
  if (help.length > LIMITS.helpLength)
    return ["help", `needs a help text of at most ${LIMITS.helpLength} characters`];
  if (!isStorableText(help))
    return ["help", `has a help text that ${describeProblem({ code: "bad-character" })}`];
  const checked = (field.default ?? null) === null ? undefined : checkValue(field, field.default);
  return checked?.ok === false
    ? ["default", `has a default that ${describeProblem(checked.problem)}`]
    : undefined;
}

/** The first thing that is wrong with a field, apart from its name. */
export function settingFault(field: FieldDefinition): SettingFault | undefined {
  return typeFault(field) ?? boundsFault(field) ?? extrasFault(field);
}

/** Everything that is wrong with a definition; an empty list when it can be stored. */
export function checkDefinition({ name, keys, fields }: DatasetDefinition): InputProblem[] {
  const problems: InputProblem[] = [];
  const datasetFault = nameFault(name);
  if (datasetFault) problems.push({ message: `The dataset ${datasetFault}.` });
  if (fields.length === 0) problems.push({ message: "The dataset needs at least one field." });
  if (keys.length > LIMITS.keys || fields.length > LIMITS.fields) {
    return [
      ...problems,
      { message: `A dataset has at most ${LIMITS.keys} keys and ${LIMITS.fields} fields.` },
    ];
  }
  const seen = new Set<string>();
  for (const field of [...keys, ...fields]) {
    const fault =
      nameFault(field.name) ??
      (seen.has(field.name) ? "is the name of another key or field; rename one" : undefined) ??
      settingFault(field)?.[1];
    const subject = field.name.trim() === "" ? "Each key and field" : `"${field.name.slice(0, 60)}"`;
    if (fault) problems.push({ field: field.name, message: `${subject} ${fault}.` });
    seen.add(field.name);
  }
  return problems;
}

/** Spells out each decimal's precision and scale, so that a stored dataset does not depend on the defaults. */
export function withDefaults<T extends DatasetDefinition>(definition: T): T {
  const fill = (field: KeyDefinition): KeyDefinition =>
    field.type === "decimal" ? { ...field, ...decimalShape(field) } : field;
  return { ...definition, keys: definition.keys.map(fill), fields: definition.fields.map(fill) };
}
