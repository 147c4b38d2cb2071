import type { DatasetRecord, Key, TableHeading, UnmatchedKey, Value, Values } from "@trexkit/contract";
import { keyOf, ownValue } from "@trexkit/dataset";
import type { Headings, TableKeys } from "../common/table-cells";
import { tidy } from "../common/text";
import { looseName } from "../read/header";

/** Keeps the memory flat for a file whose every row has a key of its own. */
const MOST_LEARNT = 10_000;
export const FIRST_OF_MONTH = /^\d{4}-\d\d-01(?:T00:00:00)?$/;

/** What is left of a text when letter case, spacing, accents and a last full stop don't count. */
const loose = (text: string): string =>
  looseName(text)
    .normalize("NFD")
    .replace(/[\u0300-\u036f]|\.$/g, "");

/** The values of one key that are in use, with what people see of them. */
export class KnownValues {
  readonly values = new Set<Value>();
  /** Undefined for a label that several values have. */
  readonly labels = new Map<string, Value | undefined>();
  private readonly spellings = new Map<string, Value>();
  private allMonths = true;

  constructor(private readonly key: Key) {}

  add(value: Value): void {
    if (this.values.has(value)) return;
    this.values.add(value);
    if (typeof value !== "string") return;
    this.allMonths &&= FIRST_OF_MONTH.test(value);
    if (this.key.type === "text" && !this.spellings.has(loose(value)))
      this.spellings.set(loose(value), value);
  }

  /** Labels that were added earlier keep their meaning. */
  addLabels(headings: readonly TableHeading[], at: number): void {
    const own = new Map<string, Value | undefined>();
    for (const { values, labels } of headings) {
      const [value = null, label] = [values[at], tidy(labels[at] ?? "")];
      this.add(value);
      own.set(label, own.has(label) && own.get(label) !== value ? undefined : value);
    }
    for (const [label, value] of own) {
      if (label === "" || this.labels.has(label)) continue;
      this.labels.set(label, value);
      if (value !== undefined && !this.spellings.has(loose(label))) this.spellings.set(loose(label), value);
    }
  }

  /** Whether it is plain that the key holds months, each as its first day. */
  get areMonths(): boolean {
    return this.allMonths && this.values.size > 1;
  }

  /** The known value that an unknown one was probably meant to be. */
  nearest(value: Value): Value | undefined {
    const { type } = this.key;
    if (typeof value !== "string") return undefined;
    if (type !== "date" && type !== "datetime") return this.spellings.get(loose(value));
    if (!this.areMonths || FIRST_OF_MONTH.test(value)) return undefined;
    return `${value.slice(0, 8)}01${type === "date" ? "" : "T00:00:00"}`;
  }
}

/** The key values that people work with: those of a table's cells, or else of some stored records. */
export class KnownKeys {
  private readonly byKey: Map<Key, KnownValues>;
  private readonly tables: { down: Key[]; rows: Set<string> }[] = [];

  constructor(private readonly keys: readonly Key[]) {
    this.byKey = new Map(keys.map((key) => [key, new KnownValues(key)]));
  }

  /** Whether they are a table's, so that a record with any others would not be shown. */
  get areShown(): boolean {
    return this.tables.length > 0;
  }

  of(key: Key): KnownValues {
    return this.byKey.get(key) as KnownValues;
  }

  addTable({ down, across }: TableKeys, { rows, members }: Headings): void {
    for (const [at, key] of down.entries()) this.of(key).addLabels(rows, at);
    if (across) this.of(across).addLabels(members, 0);
    this.tables.push({ down, rows: new Set(rows.map(({ values }) => JSON.stringify(values))) });
  }

  addRecords(records: readonly DatasetRecord[]): void {
    for (const { values } of records)
      for (const key of this.keys) this.of(key).add(ownValue(values, key.name) ?? null);
  }

  /** Why a new record would not be where its author expects it. Without a table, only a near miss counts. */
  unmatched(values: Values): Pick<UnmatchedKey, "keys" | "suggestion"> | undefined {
    const pick = (keys: readonly Key[]): Values =>
      Object.fromEntries(keys.map(({ name }) => [name, ownValue(values, name) ?? null]));
    for (const key of this.keys) {
      const value = ownValue(values, key.name) ?? null;
      if (this.of(key).values.has(value)) continue;
      const suggestion = this.of(key).nearest(value);
      if (suggestion !== undefined || this.areShown) return { keys: pick([key]), suggestion };
      // A file may disagree with itself, too.
      if (key.type === "text" && this.of(key).values.size < MOST_LEARNT) this.of(key).add(value);
    }
    const [first] = this.tables;
    if (!first || this.tables.some(({ down, rows }) => rows.has(keyOf(down, values)))) return undefined;
    return { keys: pick(first.down) };
  }
}
