import {
  findField,
  indexOfField,
  isAdditive,
  type MarkValue,
  requireFields,
  type Table,
  TableauFailure,
} from "@trexkit/api-client/tableau";
import type { Dataset, Key, Value } from "@trexkit/contract";
import { readableName } from "@trexkit/ui/core";
import { keyValue, type MappedKey, mapKeys } from "@trexkit/write-back-ui";
import type { TableSettings } from "../settings";

/** A row, or a member of the key that runs across. */
export interface Heading {
  /** Its key values as JSON. */
  id: string;
  values: Value[];
  labels: string[];
}

export interface Member extends Heading {
  /** Its place in the order that the marks came in. */
  index: number;
}

export interface Row extends Heading {
  /** A record's key is these two with a member's id between them. */
  before: string;
  after: string;
  /** By member index. A map finds a string that it has seen before much sooner than a fresh copy of it. */
  keys: string[];
}

export interface Measure {
  id: string;
  name: string;
  /** Sums and counts add up; averages and ratios don't. */
  additive: boolean;
  /** The sheet's values by record key. There are several where the sheet is finer than the dataset. */
  values: Map<string, MarkValue[]>;
}

export function recordKey(row: Row, member: Member): string {
  row.keys[member.index] ??= [row.before, member.id, row.after].join("");
  return row.keys[member.index] as string;
}

/** The ids of the row and the member that a record's key values belong to. */
export function headingIds(values: readonly Value[], acrossAt: number): [row: string, member: string] {
  if (acrossAt < 0) return [JSON.stringify(values), ""];
  return [JSON.stringify(values.filter((_, at) => at !== acrossAt)), JSON.stringify(values[acrossAt])];
}

interface KeyValue {
  value: Value;
  json: string;
}

/** Converts each distinct value of a key once, since a large sheet repeats few of them. Null for an unusable one. */
function keyReader(key: Key): (mark: MarkValue | undefined) => KeyValue | null {
  const known = new Map<Value, KeyValue | null>();
  return (mark) => {
    if (!mark || mark.withheld) return null;
    let found = known.get(mark.value);
    if (found === undefined) {
      const value = keyValue(mark, key);
      found = value === undefined ? null : { value, json: JSON.stringify(value) };
      known.set(mark.value, found);
    }
    return found;
  };
}

/** The rows, members and measures that a sheet's marks give, in the order that they come. */
export class Marks {
  readonly rows: Row[] = [];
  /** Without a key across there is one, with an empty id. */
  readonly members: Member[] = [];
  readonly measures: Measure[];
  readonly across: Key | undefined;
  /** Marks with a key that has no usable value. */
  unusable = 0;
  private readonly acrossAt: number;
  private readonly mapped: MappedKey[];
  private readonly readers: ReturnType<typeof keyReader>[];
  /** By their key values as JSON, without the brackets. */
  private readonly rowsById = new Map<string, Row>();
  private readonly membersById = new Map<string, Member>();

  constructor(
    dataset: Dataset,
    private readonly settings: TableSettings,
  ) {
    this.mapped = mapKeys(dataset.keys, settings);
    this.readers = dataset.keys.map(keyReader);
    this.acrossAt = dataset.keys.findIndex(({ id }) => id === settings.acrossKeyId);
    this.across = dataset.keys[this.acrossAt];
    if (settings.acrossKeyId !== "" && !this.across)
      throw new TableauFailure(
        "missing-field",
        "The key across is not in the dataset.",
        settings.acrossKeyId,
      );
    if (!this.across) this.members.push({ id: "", values: [], labels: [], index: 0 });
    this.measures = settings.measures.map((field, at) => ({
      id: `measure ${at}`,
      name: readableName(field),
      additive: isAdditive(field),
      values: new Map(),
    }));
  }

  /** A page of the whole sheet. */
  addPage(page: Table): void {
    if (page.rows.length === 0) return;
    requireFields(page.columns, [...this.mapped.map(({ field }) => field), ...this.settings.measures]);
    this.add(
      page,
      this.measures.map(({ values }) => values),
    );
  }

  /** The selected marks. A dual axis gives a table for each axis, which may lack the other's measure. */
  addSelection(tables: readonly Table[]): void {
    const filled = tables.filter(({ rows }) => rows.length > 0);
    requireFields(
      filled.flatMap(({ columns }) => columns),
      this.mapped.map(({ field }) => field),
    );
    for (const table of filled) {
      const found = this.measures.map(() => new Map<string, MarkValue[]>());
      this.add(table, found);
      // Both axes may carry a measure, and it must not count twice.
      for (const [at, { values }] of this.measures.entries())
        for (const [key, own] of found[at] ?? []) values.set(key, own);
    }
  }

  private add({ columns, rows }: Table, measureValues: Measure["values"][]): void {
    const { acrossAt, readers, settings } = this;
    const keyPlaces = this.mapped.map(({ field }) => indexOfField(columns, field));
    const measurePlaces = settings.measures.map((saved, at) => {
      const field = findField(columns, saved);
      if (field)
        Object.assign(this.measures[at] ?? {}, { name: readableName(field), additive: isAdditive(field) });
      return indexOfField(columns, saved);
    });
    const keys: KeyValue[] = [];
    const labelsOf = (mark: MarkValue[]): string[] => keyPlaces.map((place) => mark[place]?.label ?? "");
    // This runs for each of up to half a million marks, so it allocates nothing for a row and member that are known.
    for (const mark of rows) {
      let rowId = "";
      let read = 0;
      for (; read < readers.length; read++) {
        const key = readers[read]?.(mark[keyPlaces[read] ?? -1]);
        if (!key) break;
        keys[read] = key;
        if (read !== acrossAt) rowId = rowId === "" ? key.json : `${rowId},${key.json}`;
      }
      if (read < readers.length) {
        this.unusable++;
        continue;
      }
      const row = this.rowsById.get(rowId) ?? this.addRow(rowId, keys, labelsOf(mark));
      const across = keys[acrossAt];
      const member = across
        ? (this.membersById.get(across.json) ?? this.addMember(across, labelsOf(mark)[acrossAt] ?? ""))
        : (this.members[0] as Member);
      for (let at = 0; at < measurePlaces.length; at++) {
        const [value, found, key] = [
          mark[measurePlaces[at] ?? -1],
          measureValues[at],
          recordKey(row, member),
        ];
        if (value && !found?.get(key)?.push(value)) found?.set(key, [value]);
      }
    }
  }

  private addRow(id: string, keys: readonly KeyValue[], labels: string[]): Row {
    const { acrossAt } = this;
    const down = <Item>(items: readonly Item[]): Item[] => items.filter((_, at) => at !== acrossAt);
    const texts = keys.map(({ json }) => json);
    const row = {
      id: `[${id}]`,
      values: down(keys).map(({ value }) => value),
      labels: down(labels),
      before: acrossAt < 0 ? `[${id}]` : `[${[...texts.slice(0, acrossAt), ""].join()}`,
      after: acrossAt < 0 ? "" : `${["", ...texts.slice(acrossAt + 1)].join()}]`,
      keys: [],
    };
    this.rowsById.set(id, row);
    this.rows.push(row);
    return row;
  }

  private addMember({ json, value }: KeyValue, label: string): Member {
    const member = { id: json, values: [value], labels: [label], index: this.members.length };
    this.membersById.set(json, member);
    this.members.push(member);
    return member;
  }
}
