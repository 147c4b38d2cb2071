import type { Condition, Key, Value } from "@trexkit/contract";
import { formatEntry, hasBounds, parseEntry } from "@trexkit/dataset";
import { currentLocale } from "@trexkit/ui/core";
import { problemText, valueText } from "@trexkit/write-back-ui";
import { EntryError } from "../common/entry-error";

export const hasRange = ({ type }: Key): boolean => hasBounds(type);

/** A condition as it is being typed. */
export interface ConditionDraft {
  key: Key;
  test: "in" | "range";
  /** One value on each line. */
  lines: string;
  withNull: boolean;
  /** Listed texts that no line can hold, being blank or of several lines. They stay in the list. */
  kept: Value[];
  from: string;
  to: string;
}

export function newDraft(key: Key): ConditionDraft {
  return { key, test: "in", lines: "", withNull: false, kept: [], from: "", to: "" };
}

const fitsLine = (value: Value): boolean =>
  typeof value !== "string" || (value.trim() !== "" && !/[\r\n]/.test(value));

export function toDrafts(keys: readonly Key[], where: readonly Condition[] = []): ConditionDraft[] {
  return where.map(({ key: name, in: listed, from = null, to = null }) => {
    // A dataset's keys never change.
    const key = keys.find((candidate) => candidate.name === name) as Key;
    const text = (value: Value): string => formatEntry(key, value, currentLocale());
    if (!listed) return { ...newDraft(key), test: "range", from: text(from), to: text(to) };
    const values = listed.filter((value) => value !== null);
    return {
      ...newDraft(key),
      lines: values.filter(fitsLine).map(text).join("\n"),
      withNull: values.length < listed.length,
      kept: values.filter((value) => !fitsLine(value)),
    };
  });
}

function read(key: Key, text: string): Value {
  const parsed = parseEntry(key, text, currentLocale());
  if (parsed.ok) return parsed.value;
  throw new EntryError(`${key.name} cannot be “${text}”. ${problemText(key, parsed.problem)}`);
}

function toCondition({ key, test, lines, withNull, kept, from, to }: ConditionDraft): Condition {
  if (test === "range") {
    const [first, last] = [from, to].map((text) => (read(key, text) ?? undefined) as Condition["from"]);
    if (first === undefined && last === undefined)
      throw new EntryError(`Give ${key.name} a start, an end or both.`);
    return { key: key.name, from: first, to: last };
  }
  const typed = lines.split("\n").filter((line) => line.trim() !== "");
  const values = [...typed.map((line) => read(key, line)), ...kept, ...(withNull ? [null] : [])];
  if (values.length === 0) throw new EntryError(`List at least one value of ${key.name}.`);
  return { key: key.name, in: values };
}

export function toConditions(drafts: readonly ConditionDraft[]): Condition[] | undefined {
  return drafts.length > 0 ? drafts.map(toCondition) : undefined;
}

/** Which records a grant or a lock bears on, in words. */
export function describeWhere(keys: readonly Key[], where: readonly Condition[] = []): string {
  const parts = where.map(({ key: name, in: listed, from, to }) => {
    const key = keys.find((candidate) => candidate.name === name);
    const text = (value: Value): string => {
      if (value === null) return "null";
      // The audit trail outlives a purged dataset's keys.
      if (!key) return String(value);
      // A space at either end is part of a key, and would not show.
      return typeof value === "string" && (value === "" || value !== value.trim())
        ? `“${value}”`
        : valueText(key, value);
    };
    if (listed) return `${name} is ${listed.map(text).join(" or ")}`;
    if (from === undefined) return `${name} is up to ${text(to ?? null)}`;
    return `${name} is from ${text(from)}${to === undefined ? "" : ` to ${text(to)}`}`;
  });
  return parts.join(", and ") || "All records";
}
