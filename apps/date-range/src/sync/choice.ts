import type { Range, Rule } from "../range/rule";
import { stepRange } from "../range/step";

export interface Choice {
  /** Absent while a rule is being resolved, or when the filter is not a range. */
  range?: Range;
  /** The preset or default that the range comes from. */
  rule?: Rule;
  /** Steps count from where they began, so that going back and forth returns to the same days. */
  stepped?: { from: Choice; steps: number };
}

/** Whether there are periods before and after it. A range with an open end has no length. */
export function canStep(choice: Choice): boolean {
  const { range, rule } = choice.stepped?.from ?? choice;
  if (range) return range.start !== null && range.end !== null && range.start <= range.end;
  return rule !== undefined && rule.start.anchor !== "open" && rule.end.anchor !== "open";
}

/** The choice some periods on. It has no range while the rule that it began with has none. */
export function stepChoice(choice: Choice, by: number): Choice {
  const from = choice.stepped?.from ?? choice;
  const steps = (choice.stepped?.steps ?? 0) + by;
  if (steps === 0) return from;
  return { range: from.range && stepRange(from.range, steps, from.rule), stepped: { from, steps } };
}

/** The choice with its range worked out. */
export async function resolveChoice(
  choice: Choice,
  resolve: (rule: Rule | undefined) => Promise<Range>,
): Promise<Choice & { range: Range }> {
  const { range, stepped } = choice;
  if (range) return { ...choice, range };
  if (!stepped) return { ...choice, range: await resolve(choice.rule) };
  const from = await resolveChoice(stepped.from, resolve);
  return { range: stepRange(from.range, stepped.steps, from.rule), stepped: { ...stepped, from } };
}
