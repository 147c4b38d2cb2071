import type { Field, Value } from "@trexkit/contract";
import { convertValue } from "@trexkit/dataset";
import type { DatasetEntry } from "../../catalog/catalog";
import { awaitedLater, LARGE_SLICE, letOthersRun } from "../../core/async";
import type { Transaction } from "../../database/database";
import { type SqlValue, untyped } from "../../database/dialect";
import { MADE } from "./columns";
import type { ColumnChanges } from "./layout";

const allFields = ({ dataset, removed }: DatasetEntry): Field[] => [
  ...dataset.keys,
  ...dataset.fields,
  ...removed,
];

/**
 * Fills each retyped column from the one that was set aside, in earlier versions too, through the change `lastChange`.
 * A value of an earlier version that does not convert is left NULL, and remains in the old column.
 */
export async function convertRows(
  tx: Transaction,
  before: DatasetEntry,
  after: DatasetEntry,
  { setAside }: ColumnChanges,
  lastChange: number,
): Promise<void> {
  if (setAside.length === 0) return;
  const { db, dialect } = tx;
  const moved = setAside.flatMap(({ column, aside }) => [column, aside]);
  const movesDecimal = allFields(after).some(
    ({ type, column }) => type === "decimal" && moved.includes(column),
  );
  const extras = movesDecimal ? Object.keys(dialect.extraColumns) : [];
  // An extra column holds something of every decimal, so all of them are needed to write it again.
  const needed = ({ type, column }: Field): boolean =>
    moved.includes(column) || (extras.length > 0 && type === "decimal");
  const [oldFields, newFields] = [allFields(before).filter(needed), allFields(after).filter(needed)];
  const [oldCodec, newCodec] = [dialect.codec(oldFields), dialect.codec(newFields)];
  const retyped = (field: Field): boolean => setAside.some(({ column }) => column === field.column);
  const sources = newFields.map((field) => {
    const from = setAside.find(({ aside }) => aside === field.column)?.column ?? field.column;
    return {
      index: oldFields.findIndex(({ column }) => column === from),
      convertTo: retyped(field) ? field : undefined,
    };
  });
  const written = [...setAside.map(({ column }) => column), ...extras];
  const places = written.map((column) => newCodec.columns.indexOf(column));
  const { table } = after.dataset;

  function converted(row: Record<string, unknown>): SqlValue[][] {
    if (setAside.every(({ aside }) => row[aside] === null)) return [];
    for (const { column, aside } of setAside) row[column] = row[aside];
    const old = oldCodec.decode(row);
    const values = sources.map(({ index, convertTo }): Value => {
      const value = old[index] ?? null;
      const result = convertTo && convertValue(value, convertTo);
      return result ? (result.ok ? result.value : null) : value;
    });
    const encoded = newCodec.encode(values);
    return [[row.surrogateKey as string, ...places.map((place) => encoded[place] as SqlValue)]];
  }

  const read = (from: number): Promise<Record<string, unknown>[]> =>
    untyped(db)
      .selectFrom(table)
      .select(["surrogateKey", ...(newCodec.selections ?? newCodec.columns)])
      .where(MADE, ">", from)
      .where(MADE, "<=", from + LARGE_SLICE)
      .execute();
  // The database updates one page while the next is converted.
  let updates: SqlValue[][] = [];
  const write = (): Promise<void> => tx.updateRows(table, ["surrogateKey", ...written], updates);
  for (let from = 0; from < lastChange; from += LARGE_SLICE) {
    const page = await read(from);
    const writing = awaitedLater(write());
    await letOthersRun();
    updates = page.flatMap(converted);
    await writing;
  }
  await write();
}
