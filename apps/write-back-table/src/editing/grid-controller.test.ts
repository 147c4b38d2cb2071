import { Draft, findObstacles, RecordCache, UndoHistory } from "@trexkit/editing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cellNote, cellState } from "../grid/cell-note";
import { copy, enter, fill, paste } from "../model/commands";
import { buildLayout } from "../model/layout";
import { Marks } from "../model/marks";
import { Sheet } from "../model/sheet";
import { parseOptions } from "../settings";
import { GridController } from "./grid-controller";

const AMOUNT = { id: "a", name: "Amount", type: "decimal", scale: 2 };
const KEYS = ["Month", "Region"].map((name) => ({ id: name, name, type: "text" }));

function layoutOf({
  regions = ["East", "West"],
  months = ["Feb", "Jan"],
  fields = [AMOUNT],
  ...options
} = {}) {
  const cell = (value) => ({ value, label: String(value) });
  const table = {
    columns: ["Month", "Region", "SUM(Sales)"].map((name) => ({ name })),
    rows: regions.flatMap((region) => months.map((month) => [month, region, 2000].map(cell))),
  };
  const settings = {
    ...parseOptions({ acrossKeyId: "Month", ...options }),
    keys: KEYS.map(({ id }) => ({ keyId: id, field: { name: id } })),
  };
  const dataset = { mode: "one", keys: KEYS, fields };
  const marks = new Marks(dataset, settings);
  marks.addPage(table);
  return buildLayout(dataset, settings, marks);
}

function gridOf(options, readOnly) {
  const draft = new Draft(new RecordCache());
  const history = new UndoHistory(draft);
  let notice: { text: string } | undefined;
  let seq = 0;
  const grid = new GridController((told) => {
    notice = told;
  });
  const sheet = () => grid.state.getState().sheet;
  const replay = (direction) => () => {
    const changed = history[direction](sheet().layout.dataset);
    grid.refresh(changed.map(({ key }) => key));
    return changed;
  };
  const edits = { write: (writes) => history.apply(writes), undo: replay("undo"), redo: replay("redo") };
  const show = (options, readOnly) => grid.show(new Sheet(layoutOf(options), draft, readOnly), edits);
  show(options, readOnly);
  return {
    grid,
    sheet,
    show,
    draft,
    notice: () => notice?.text,
    rows: () =>
      copy(sheet(), { top: 0, left: 0, bottom: sheet().height - 1, right: sheet().width - 1 }).map((row) =>
        row.join("|"),
      ),
    type: (row, column, text) =>
      grid.run((own) => enter(own, { top: row, bottom: row, left: column, right: column }, text)),
    /** As a colleague's save does. */
    store(key, amount) {
      draft.records.putChange(JSON.stringify(key), ++seq, { username: "bob", values: { a: amount } }, false);
      draft.compareWithStored(sheet().layout.dataset);
      grid.refresh([JSON.stringify(key)]);
    },
    conflicts: () =>
      findObstacles(sheet().layout.dataset, draft, {}).map(({ key }) => JSON.parse(key).join(" ")),
  };
}

test("members run by the calendar, or in the sheet's order, or against it", () => {
  const members = (order) =>
    layoutOf({ months: ["Mar", "Jan", "Feb"], order })
      .members.map(({ labels }) => labels[0])
      .join();
  expect(["natural", "sheet", "reversed"].map(members)).toEqual([
    "Jan,Feb,Mar",
    "Mar,Jan,Feb",
    "Feb,Jan,Mar",
  ]);
});

test("a sheet that is finer than the dataset adds up its sums", () => {
  expect(
    gridOf({ regions: ["East", "East", "East"], months: ["Jan"], measures: ["SUM(Sales)"] }).rows()[0],
  ).toBe("6,000||6,000|0");
});

test("too many columns are refused", () => {
  const months = Array.from({ length: 2001 }, (_, month) => `M${month}`);
  expect(layoutOf({ months })).toMatchObject({ tooLarge: true, rows: [] });
});

test("read-only cells, rows and grids give their reason, and no command writes to them", () => {
  const readOnly = {
    record: ({ Region, Month }) =>
      Region === "West" ? "Not your region." : Month === "Jan" ? "January is closed." : undefined,
  };
  const { grid, sheet, show, store, rows, type, notice, draft } = gridOf({}, readOnly);
  store(["Jan", "East"], "10.00");
  expect(grid.open("replace", "1")).toBe(false);
  expect(notice()).toBe("January is closed.");
  expect([cellState(sheet(), { row: 1, column: 1 }), cellNote(sheet(), { row: 1, column: 1 })]).toEqual([
    "locked",
    "Not your region.",
  ]);
  grid.run((own, range) =>
    paste(own, range, [
      ["1", "2"],
      ["3", "4"],
    ]),
  );
  expect(notice()).toBe("3 read-only cells were left as they are. January is closed.");
  type(2, 2, "50");
  expect(rows()).toEqual(["10|40|50", "||0", "10|40|50"]);
  type(2, 0, "7");
  expect(notice()).toBe("January is closed.");

  show({}, { grid: "The plan is approved." });
  type(0, 1, "1");
  expect(notice()).toBe("The plan is approved.");
  expect(draft.size).toBe(1);
});

test("a block repeats over a selection that is a multiple of it", () => {
  const { grid, rows } = gridOf();
  grid.select({ row: 0, column: 0 }, { row: 1, column: 1 });
  grid.run((own, range) => paste(own, range, [["1", "2"]]));
  expect(rows()).toEqual(["1|2|3", "1|2|3", "2|4|6"]);
});

test("a single cell fills from its field's previous column, or from the row above", () => {
  const { grid, rows, type } = gridOf({
    fields: [AMOUNT, { ...AMOUNT, id: "p", name: "Price" }],
    rowTotals: false,
    columnTotals: false,
  });
  type(0, 0, "1");
  type(0, 1, "2");
  grid.select({ row: 0, column: 2 });
  grid.run((own, range) => fill(own, range, "right"));
  grid.select({ row: 1, column: 2 });
  grid.run((own, range) => fill(own, range, "down"));
  expect(rows()).toEqual(["1|2|1|", "||1|"]);
});

test("an open cell whose row goes keeps its text, and undo reaches it", () => {
  const { grid, show, draft, notice } = gridOf();
  grid.open("replace", "5");
  show({ regions: ["West"] });
  expect([...draft.edits.entries()]).toMatchObject([['["Jan","East"]', "a", { value: "5.00" }]]);
  grid.undo();
  expect([draft.size, notice()]).toEqual([0, "That step changed cells that are not shown now."]);
});

test("neither undo nor a cell that was only opened overwrites what someone stored meanwhile", () => {
  const { grid, store, type, draft, rows, sheet } = gridOf();
  store(["Jan", "East"], "1.00");
  type(0, 0, "2");
  store(["Jan", "East"], "3.00");
  expect(findObstacles(sheet().layout.dataset, draft, {})).toHaveLength(1);
  grid.undo();
  grid.open("amend", "3");
  store(["Jan", "East"], "4.00");
  grid.commit();
  expect([draft.size, rows()[0]]).toEqual([0, "4||4"]);
});

test("a total is in conflict when a colleague changes any of its cells, even one that it left as it was", () => {
  const { type, store, conflicts, rows } = gridOf(
    { months: ["Jan", "Feb", "Mar"] },
    { record: ({ Month }) => (Month === "Mar" ? "Closed." : undefined) },
  );
  store(["Jan", "East"], "100.00");
  type(0, 3, "1000");
  expect([rows()[0], conflicts()]).toEqual(["1,000|||1,000", []]);
  store(["Feb", "East"], "500.00");
  store(["Mar", "East"], "7.00");
  store(["Feb", "West"], "1.00");
  expect([rows()[0], conflicts()]).toEqual(["1,000|||1,000", ["Feb East", "Mar East"]]);
});

test("a colleague's change or a lock leaves an open cell's text alone, and its entry is then a conflict", () => {
  const { grid, store, show, conflicts, rows } = gridOf();
  store(["Jan", "East"], "1.00");
  grid.open("replace", "25");
  store(["Jan", "East"], "9.00");
  show({}, { grid: "Locked." });
  expect([grid.state.getState().typing, grid.typed]).toEqual(["replace", "25"]);
  grid.commit();
  expect([rows(), conflicts()]).toEqual([["25||25", "||0", "25|0|25"], ["Jan East"]]);
});

test("after any edits, undos and redos the live totals equal fresh ones, and undoing all leaves nothing", () => {
  const index = fc.integer({ min: 0, max: 2 });
  const step = fc.oneof(
    fc.constantFrom("undo", "redo"),
    fc.tuple(index, index, fc.constantFrom("", "x", "0", "1.01", "-7", "100")),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 20 }), (steps) => {
      const { grid, rows, type, show, store, draft } = gridOf();
      store(["Feb", "West"], "3.00");
      for (const own of steps) typeof own === "string" ? grid[own]() : type(...own);
      const live = rows();
      show();
      expect(live).toEqual(rows());
      for (const _ of steps) grid.undo();
      expect(draft.size).toBe(0);
    }),
    { seed: 8 },
  );
});

test("typing in a cell while its own save arrives is no conflict", () => {
  const { grid, type, store, conflicts, rows } = gridOf();
  type(0, 0, "5");
  grid.open("replace", "6");
  store(["Jan", "East"], "5.00");
  grid.commit();
  expect([rows()[0], conflicts()]).toEqual(["6||6", []]);
});
