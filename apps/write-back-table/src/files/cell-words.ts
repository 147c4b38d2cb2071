import type { CellChange, Dataset, Key, Value, Values } from "@trexkit/contract";
import { ownValue } from "@trexkit/dataset";
import { authorshipText, valueText } from "@trexkit/write-back-ui";
import type { Layout } from "../model/layout";
import type { Heading } from "../model/marks";

/** Words a report's cells with the labels that the table has for their keys. */
export class CellWords {
  private readonly labels = new Map<string, Map<Value, string | undefined>>();

  constructor(
    private readonly dataset: Dataset,
    layout: Layout | undefined,
  ) {
    const learn = ({ name }: Key, headings: Heading[], at: number): unknown =>
      this.labels.set(name, new Map(headings.map(({ values, labels }) => [values[at] ?? null, labels[at]])));
    for (const [at, key] of layout?.rowKeys.entries() ?? []) learn(key, layout?.rows ?? [], at);
    if (layout?.across) learn(layout.across, layout.members, 0);
  }

  /** Some or all of a record's keys. */
  keys(values: Values): string {
    return this.dataset.keys
      .flatMap((key) => {
        const value = ownValue(values, key.name);
        return value === undefined ? [] : [this.labels.get(key.name)?.get(value) || valueText(key, value)];
      })
      .join(" · ");
  }

  place({ keys, field }: CellChange): string {
    return this.dataset.fields.length > 1 ? `${this.keys(keys)} · ${field}` : this.keys(keys);
  }

  value({ field: name }: CellChange, value: Value): string {
    const field = this.dataset.fields.find((own) => own.name === name);
    return field ? valueText(field, value) : String(value ?? "");
  }

  author({ username, at }: Pick<CellChange, "username" | "at">): string {
    return at === null ? "" : authorshipText({ username, at });
  }
}
