import type { Dataset, Key, TableCells, TableHeading, Value, Values } from "@trexkit/contract";
import { checkValue, describeProblem } from "@trexkit/dataset";
import { invalidInput } from "@trexkit/store";
import { list, quote } from "./errors";

export type Headings = Pick<TableCells, "acrossKeyId" | "rows" | "members">;

export const badTable = (message: string): Error => invalidInput([{ message }]);

/** A dataset's keys, as a table splits them: one across, if any, and the others down the side. */
export class TableKeys {
  readonly down: Key[];

  constructor(
    private readonly keys: readonly Key[],
    readonly across: Key | undefined,
  ) {
    this.down = keys.filter((key) => key !== across);
  }

  static of({ keys }: Dataset, acrossKeyId: string | undefined): TableKeys {
    const across = keys.find(({ id }) => id === acrossKeyId);
    if (acrossKeyId !== undefined && !across) throw badTable("acrossKeyId is not a key of this dataset.");
    return new TableKeys(keys, across);
  }

  /** Without a prototype, since a key may be called __proto__. */
  join(row: readonly Value[], [member = null]: readonly Value[]): Values {
    const values: Values = Object.create(null);
    let next = 0;
    for (const key of this.keys) values[key.name] = key === this.across ? member : (row[next++] ?? null);
    return values;
  }

  /** The same headings with canonical values. It throws if one does not fit the keys. */
  check<Table extends Headings>(table: Table): Table {
    const checked = (keys: Key[], { values, labels }: TableHeading): TableHeading => {
      if (values.length !== keys.length || labels.length !== keys.length)
        throw badTable("A row or member of the table needs one value and one label for each of its keys.");
      const canonical = keys.map((key, at) => {
        const result = checkValue(key, values[at]);
        if (result.ok) return result.value;
        throw badTable(`In the table, ${quote(key.name)} ${describeProblem(result.problem)}.`);
      });
      return { values: canonical, labels };
    };
    return {
      ...table,
      rows: table.rows.map((row) => checked(this.down, row)),
      members: table.members.map((member) => checked(this.across ? [this.across] : [], member)),
    };
  }
}

/** The key or field that an option names. */
export function keyNamed<Named extends Key>(
  among: readonly Named[],
  name: string,
  what: "key" | "field",
): Named {
  const found =
    among.find((own) => own.name === name) ??
    among.find((own) => own.name.toLowerCase() === name.toLowerCase());
  if (found) return found;
  throw badTable(
    `The dataset has no ${what} ${quote(name)}. Name one of ${list(among.map((own) => own.name))}.`,
  );
}
