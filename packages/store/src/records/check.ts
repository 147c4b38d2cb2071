import type { Dataset, FieldDefinition, InputProblem, Value, Values } from "@trexkit/contract";
import { checkValue, describeProblem, ownValue } from "@trexkit/dataset";
import { invalidInput, MAX_REPORTED } from "../core/errors";

/** Canonical values in column order; undefined where an update leaves the value as it is. */
export type Cells = (Value | undefined)[];

/** What a set of values must name: an insert and a filter name every key, and an insert gets the defaults. */
type Use = "insert" | "update" | "filter";

class Checker {
  readonly problems: InputProblem[] = [];
  private readonly names: Set<string>;

  constructor(
    private readonly columns: readonly FieldDefinition[],
    private readonly keyCount: number,
  ) {
    this.names = new Set(columns.map(({ name }) => name));
  }

  cells(values: Values, use: Use, record?: number): Cells {
    for (const name of Object.keys(values)) {
      if (this.names.has(name)) continue;
      const what = use === "filter" ? "key" : "key or field";
      this.report(record, name, `is not a ${what} of this dataset; use a display name, with the same case`);
    }
    return this.columns.map((column, index) => {
      let input = ownValue(values, column.name);
      if (input === undefined) {
        if (use === "update") return undefined;
        if (index < this.keyCount)
          return this.report(record, column.name, "is a key; give it a value or null");
        input = column.default ?? null;
      }
      const result = checkValue(column, input);
      if (result.ok) return result.value;
      return this.report(record, column.name, describeProblem(result.problem), { problem: result.problem });
    });
  }

  private report(
    record: number | undefined,
    field: string,
    text: string,
    more?: Partial<InputProblem>,
  ): undefined {
    this.problems.push({ record, field, message: `"${field}" ${text}.`, ...more });
    if (this.problems.length >= MAX_REPORTED) this.finish();
  }

  finish(): void {
    if (this.problems.length > 0) throw invalidInput(this.problems);
  }
}

/** Gives each change's cells. Its `finish` throws an error that lists what is wrong with them. */
export function changeChecker({ keys, fields }: Dataset): Checker {
  return new Checker([...keys, ...fields], keys.length);
}

export function checkKeyFilter({ keys }: Dataset, filter: readonly Values[]): Value[][] {
  const checker = new Checker(keys, keys.length);
  const cells = filter.map((values) => checker.cells(values, "filter"));
  checker.finish();
  return cells as Value[][];
}
