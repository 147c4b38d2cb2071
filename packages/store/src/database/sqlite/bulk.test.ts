import Sqlite from "better-sqlite3";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inserts } from "./bulk";

function roundTrip(rows, width) {
  const handle = new Sqlite(":memory:");
  const columns = Array.from({ length: width }, (_, at) => `c${at}`);
  handle.exec(`create table t (${columns})`);
  for (const { text, values } of inserts("t", columns, rows)) handle.prepare(text).run(values);
  const stored = handle.prepare("select * from t order by rowid").raw().all();
  handle.close();
  return stored;
}

test("rows are stored as given and in order, wherever a column begins to vary", () => {
  const value = fc.constantFrom(null, "", "1", 1, 0, 2.5, "é");
  const column = fc.record({ usual: value, odd: value, oddAt: fc.nat(700) });
  fc.assert(
    fc.property(fc.array(column, { minLength: 1, maxLength: 6 }), fc.nat(700), (columns, length) => {
      const rows = Array.from({ length }, (_, row) =>
        columns.map(({ usual, odd, oddAt }) => (row === oddAt ? odd : usual)),
      );
      expect(roundTrip(rows, columns.length)).toEqual(rows);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("a wide table stays within SQLite's limit on parameters", () => {
  const rows = Array.from({ length: 250 }, (_, row) => Array.from({ length: 400 }, (_, at) => row + at));
  expect(roundTrip(rows, 400)).toEqual(rows);
});
