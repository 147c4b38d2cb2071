import { type Dataset, type GridPage, type GridQuery, type Key, LIMITS, type Value } from "@trexkit/contract";
import { checkValue } from "@trexkit/dataset";
import type { Commit } from "../commits/history";
import { awaitedLater, letOthersRun, SLICE } from "../core/async";
import { invalidInput, StoreError } from "../core/errors";
import { fromSqlTime } from "../core/time";
import { keyHashOf } from "../sources/record";
import type { FoundFields } from "../sources/source";
import type { Reading } from "./read";

/** A request of a few bytes could otherwise ask for one long text thousands of times. */
const MAX_CHARACTERS = 64_000_000;

/** With many fields, a slice has fewer places. */
const VALUES_A_SLICE = 20_000;

const refuse = (message: string): StoreError => invalidInput([{ message }]);

/** A value that the key cannot have stays as it is, and so finds no record. */
function canonical(key: Key, value: Value): Value {
  const checked = checkValue(key, value);
  return checked.ok ? checked.value : value;
}

interface Places {
  count: number;
  /** The values of all keys, in their order. The next call overwrites them. */
  keysAt(place: number): Value[];
}

function placesOf({ mode, keys }: Dataset, { rows, across }: GridQuery): Places {
  if (mode === "many")
    throw refuse("This dataset can have many records for a key, so it has no grid. Use records/query.");
  const acrossKey = keys.find(({ name }) => name === across?.key);
  if (across && !acrossKey)
    throw refuse(`"${across.key}" is not a key of this dataset; use a display name, with the same case.`);
  const width = across?.members.length ?? 1;
  const count = rows.length * width;
  if (count > LIMITS.placesPerGrid)
    throw refuse(`Ask for at most ${LIMITS.placesPerGrid} places at once; these are ${count}.`);
  const rowKeys = keys.filter((key) => key !== acrossKey);
  const wrong = rows.findIndex((row) => row.length !== rowKeys.length);
  if (wrong >= 0) {
    const names = JSON.stringify(rowKeys.map(({ name }) => name));
    throw refuse(`rows[${wrong}] must have a value for each of the keys ${names}, in that order.`);
  }

  const position = acrossKey ? keys.indexOf(acrossKey) : -1;
  const members = acrossKey && across?.members.map((member) => canonical(acrossKey, member));
  let cells: Value[] = [];
  let lastRow = -1;
  return {
    count,
    keysAt(place) {
      const row = Math.floor(place / width);
      if (row !== lastRow) {
        lastRow = row;
        cells = rowKeys.map((key, index) => canonical(key, rows[row]?.[index] ?? null));
        if (members) cells.splice(position, 0, null);
      }
      if (members) cells[position] = members[place % width] ?? null;
      return cells;
    },
  };
}

/** Collects records into the lists of a `GridPage`. */
class GridBuilder {
  readonly page: GridPage;
  private readonly writerIndexes = new Map<string | null, number>();
  private characters = 0;

  constructor({ fields }: Dataset, seq: number, count: number, versions: boolean) {
    const filled = <T>(value: T): T[] => new Array<T>(count).fill(value);
    this.page = {
      seq,
      fields: fields.map(({ id }) => id),
      values: fields.map(() => filled<Value>(null)),
      writers: [],
      writer: filled(-1),
      ...(versions && { ids: filled(""), versions: filled(0), at: filled("") }),
    };
  }

  put(place: number, { fields, username, id = "", version = 0, writtenUtc = "" }: FoundFields): void {
    const { values, writers, writer, ids, versions, at } = this.page;
    for (let field = 0; field < values.length; field++) {
      const value = fields[field] ?? null;
      (values[field] as Value[])[place] = value;
      if (typeof value === "string") this.characters += value.length;
    }
    if (this.characters > MAX_CHARACTERS) {
      const message = `These places hold more than ${MAX_CHARACTERS} characters. Ask for fewer at once.`;
      throw new StoreError("invalid", "ERR_TOO_LARGE", message);
    }
    if (!this.writerIndexes.has(username)) this.writerIndexes.set(username, writers.push(username) - 1);
    writer[place] = this.writerIndexes.get(username) as number;
    if (!ids || !versions || !at) return;
    ids[place] = id;
    versions[place] = version;
    at[place] = fromSqlTime(writtenUtc);
  }
}

/** In the mode `one-per-user` it reads the records of `username`. */
export async function readGrid(
  { reader, dataset, source, sight }: Reading,
  { seq, lastChange }: Commit,
  username: string,
  query: GridQuery,
): Promise<GridPage> {
  const { versions = false } = query;
  const { count, keysAt } = placesOf(dataset, query);
  const grid = new GridBuilder(dataset, seq, count, versions);
  const request = {
    through: lastChange,
    versions,
    username: dataset.mode === "one-per-user" ? username : undefined,
  };

  const length = Math.min(SLICE, Math.ceil(VALUES_A_SLICE / Math.max(dataset.fields.length, 1)));

  async function readSlice(start: number): Promise<void> {
    // Keys that are asked for twice are read once.
    const places = new Map<string, number[]>();
    for (let place = start; place < Math.min(start + length, count); place++) {
      const keys = keysAt(place);
      if (!sight.sees(keys)) continue;
      const keyHash = keyHashOf(dataset, keys);
      const same = places.get(keyHash);
      if (same) same.push(place);
      else places.set(keyHash, [place]);
    }
    const lists = [...places.values()];
    for (const found of await source.fieldsByKey(reader, { ...request, keyHashes: [...places.keys()] }))
      for (const place of lists[found.index] ?? []) grid.put(place, found);
  }

  // The next slice is hashed while the database looks one up.
  let reading: Promise<void> | undefined;
  for (let start = 0; start < count; start += length) {
    const before = reading;
    reading = awaitedLater(readSlice(start));
    await before;
    await letOthersRun();
  }
  await reading;
  return grid.page;
}
