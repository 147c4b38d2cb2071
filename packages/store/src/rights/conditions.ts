import type { Condition, Dataset, Value } from "@trexkit/contract";
import { checkValue, compareValues, describeProblem, hasBounds } from "@trexkit/dataset";
import { invalidInput } from "../core/errors";

function checkCondition({ keys }: Dataset, condition: Condition, place: string): Condition {
  const { key: field, in: listed, from, to } = condition;
  const refuse = (text: string): Error => invalidInput([{ field, message: `${place}: "${field}" ${text}.` }]);
  const key = keys.find(({ name }) => name === field);
  if (!key) throw refuse("is not a key of this dataset; use a key's display name, with the same case");
  const canonical = (input: Value): Value => {
    const result = checkValue(key, input);
    if (!result.ok) throw refuse(describeProblem(result.problem));
    return result.value;
  };
  const ranged = from !== undefined || to !== undefined;
  if (listed ? ranged || listed.length === 0 : !ranged) {
    throw refuse('needs either "in" with at least one value, or a range with "from", "to" or both');
  }
  if (listed) return { key: field, in: [...new Set(listed.map(canonical))] };
  if (!hasBounds(key.type))
    throw refuse('is not a number or a date, so it has no range; list its values with "in"');
  const [first, last] = [from, to].map((bound) =>
    bound === undefined ? bound : (canonical(bound) as string | number),
  );
  if (first !== undefined && last !== undefined && compareValues(key, first, last) > 0) {
    throw refuse('has a range that ends before it starts; swap "from" and "to"');
  }
  return { key: field, from: first, to: last };
}

/** The conditions with canonical values, which compare exactly with a record's; nothing if there are none. */
export function checkConditions(
  dataset: Dataset,
  where: readonly Condition[] = [],
  place = "where",
): Condition[] | undefined {
  if (where.length === 0) return undefined;
  return where.map((condition, index) => checkCondition(dataset, condition, `${place}[${index}]`));
}
