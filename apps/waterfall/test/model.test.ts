import { describe, expect, test } from "vitest";
import { isDrawable } from "../src/chart/chart";
import { isComplete } from "../src/model/binding";
import { rowsOf } from "../src/model/model";
import { litBars, nextSelection } from "../src/page/selection";
import { completeSettings, DEFAULT_SETTINGS } from "../src/settings";
import { barsOf, chartOf } from "./support";

const simple = (rows, settings = {}) => ({ step: ["Item"], value: ["SUM(Sales)"], rows, settings });
const texts = (source) => {
  const { model, formats } = chartOf(source);
  return model.bars.map((bar) => `${bar.label} ${formats.value(bar)}`);
};

describe("tiles", () => {
  test("a chart needs a Value and something to make steps of", () => {
    const tile = (...names) => names.map((name) => ({ name, id: name }));
    expect(isComplete({})).toBe(false);
    expect(isComplete({ step: tile("Region") })).toBe(false);
    expect(isComplete({ value: tile("A") })).toBe(false);
    expect(isComplete({ value: tile("A", "B") })).toBe(true);
    expect(isComplete({ value: tile("Measure Values") })).toBe(true);
    expect(isComplete({ value: tile("A"), baseline: tile("B") })).toBe(true);
  });

  test("rows that Detail splits are summed into their step", () => {
    const rows = [
      ["A", "x", 1],
      ["B", "x", 10],
      ["A", "y", 2],
    ];
    const { model } = chartOf({ ...simple(rows), columns: ["Item", "Detail", "SUM(Sales)"] });
    expect(model.bars.map((bar) => [bar.value, rowsOf(model, bar)])).toEqual([
      [3, [0, 2]],
      [10, [1]],
      [13, [0, 2, 1]],
    ]);
  });

  test("a bridge opens with Baseline, steps by variance and closes with Value", () => {
    const rows = [
      ["A", 12, 10],
      ["Lost", null, 4],
      ["New", 3, null],
    ];
    expect(barsOf({ ...simple(rows), baseline: ["SUM(Plan)"] })).toEqual([
      ["Plan", 14],
      ["A", 2],
      ["Lost", -4],
      ["New", 3],
      ["Sales", 15],
    ]);
  });

  test("several measures are steps in the tile's order, and a row's Baseline and Total count once", () => {
    const source = { value: ["SUM(Price)", "SUM(Mix)"], baseline: ["SUM(Prior)"], rows: [[5, -2, 100, 7]] };
    expect(barsOf(source)).toEqual([
      ["Prior", 100],
      ["Price", 5],
      ["Mix", -2],
      ["Total", 103],
    ]);
    expect(barsOf({ ...source, total: ["SUM(Booked)"] }).at(-1)).toEqual(["Sum of Booked", 7]);
  });

  const folded = {
    columns: ["Region", "Measure Names", "Measure Values", "SUM(Prior)"],
    rows: [
      ["East", "Price", 1, 100],
      ["East", "Mix", 2, 100],
      ["West", "Price", 10, 200],
      ["West", "Mix", 20, 200],
    ],
    settings: { subtotal: "none" },
  };

  test("Measure Names makes steps or groups, and a Baseline that repeats on its rows counts once", () => {
    const source = { ...folded, value: ["Measure Values"], baseline: ["SUM(Prior)"] };
    const expected = [
      ["Prior", 300],
      ["Price", 11],
      ["Mix", 22],
      ["Total", 333],
    ];
    expect(barsOf({ ...source, step: ["Measure Names"] })).toEqual(expected);
    expect(barsOf(source)).toEqual(expected);
    const groups = (step) => chartOf({ ...source, step }).model.groups.map(({ label }) => label);
    expect(groups(["Measure Names", "Region"])).toEqual(["Price", "Mix"]);
    expect(groups(["Region", "Measure Names"])).toEqual(["East", "West"]);
  });

  test("a tile's measure is found among the rows of Measure Names", () => {
    expect(barsOf({ ...folded, step: ["Region"], value: ["SUM(Mix)"], baseline: ["SUM(Price)"] })).toEqual([
      ["Price", 11],
      ["East", 1],
      ["West", 10],
      ["Mix", 22],
    ]);
  });

  test("a field that the data lacks is named", () => {
    expect(() => chartOf({ ...simple([["A", 1]]), columns: ["Area", "SUM(Sales)"] })).toThrow('"Item"');
  });
});

describe("totals", () => {
  const categories = {
    step: ["Category"],
    value: ["AVG(Sales)"],
    total: ["SUM(Orders)"],
    rows: [
      ["Furniture", 349.7, 2121],
      ["Office Supplies", 119.3, 6026],
      ["Technology", 452.7, 1847],
      ["Unsold", null, 6],
    ],
  };

  test.each([
    ["sum", "Total 921.7"],
    ["average", "Average 307.2"],
    ["weighted", "Weighted average 229.8"],
    ["min", "Minimum 119.3"],
    ["max", "Maximum 452.7"],
    ["last", "Last 452.7"],
    ["field", "Sum of Orders 10,000"],
    ["auto", "Sum of Orders 10,000"],
  ])("%s gives %s, with or without top N", (total, expected) => {
    for (const layout of ["bars", "waterfall"])
      for (const topN of [0, 1])
        expect(texts({ ...categories, settings: { layout, total, topN } }).at(-1)).toBe(expected);
  });

  test("a custom total says what it is under any name", () => {
    const label = (total) => barsOf({ ...categories, settings: { total, totalName: "All" } }).at(-1)[0];
    expect([label("sum"), label("average")]).toEqual(["All", "All (Average)"]);
  });

  test("among plain bars, Other is combined as the total is", () => {
    expect(texts({ ...categories, settings: { layout: "bars", total: "average", topN: 1 } })[1]).toBe(
      "Other (Average) 234.5",
    );
  });

  test("subtotals and the grand total are chosen apart", () => {
    const rows = [
      ["A", "x", 1],
      ["A", "y", 3],
      ["B", "x", 10],
      ["B", "y", 20],
    ];
    const totals = (settings) =>
      chartOf({ ...simple(rows, settings), step: ["Group", "Item"] })
        .model.bars.filter(({ kind }) => kind !== "step")
        .map(({ label, start, end }) => `${label} ${start}..${end}`);
    expect(totals({})).toEqual(["Subtotal 0..4", "Subtotal 0..34", "Total 0..34"]);
    expect(totals({ subtotal: "average", total: "max" })).toEqual([
      "Average 0..2",
      "Average 0..15",
      "Maximum 0..20",
    ]);
    expect(totals({ subtotal: "group", total: "none" })).toEqual(["Group sum 0..4", "Group sum 4..34"]);
    expect(totals({ layout: "bars" })).toEqual(["Subtotal 0..4", "Subtotal 0..30", "Total 0..34"]);
  });

  test("a total that lacks its field is a sum, and the chart says so", () => {
    const { model } = chartOf(simple([["A", 2]], { total: "weighted" }));
    expect(model.bars[1]).toMatchObject({ label: "Total", value: 2 });
    expect(model.notes).toEqual(["The Total tile is empty, so the totals are sums."]);
  });

  test("weights that cancel give no value", () => {
    const rows = [
      ["A", 1, 2],
      ["B", 5, -2],
    ];
    expect(barsOf({ ...categories, rows, settings: { total: "weighted" } }).at(-1)[1]).toBeNull();
  });
});

describe("awkward values", () => {
  const total = (...values) => barsOf(simple(values.map((value, index) => [index, value]))).at(-1)[1];

  test("numbers that arrive as text are added, not joined", () =>
    expect(total("2000", "2000", "2000")).toBe(6000));
  test("1e-6 survives beside 1e12", () => expect(total(1e12, 1e-6, -1e12)).toBe(1e-6));
  test("decimal fractions that cancel leave nothing", () => expect(total(0.1, 0.2, -0.3)).toBe(0));
  test("null is neither zero nor NaN", () => {
    expect([total(null, 0), total(null, "n/a"), total(null, 4)]).toEqual([0, null, 4]);
    expect(
      texts(
        simple([
          [null, null],
          ["null", 1],
        ]),
      ),
    ).toEqual(["null +1", "Null –", "Total 1"]);
  });
  test("a sum that overflows is refused", () => {
    expect(
      isDrawable(
        chartOf(
          simple([
            ["A", 1e308],
            ["B", 1e308],
          ]),
        ),
      ),
    ).toBe(false);
    expect(isDrawable(chartOf(simple([["A", 1e200]])))).toBe(true);
  });
});

describe("order", () => {
  const ordered = (members, settings = {}, locale = "en-US") =>
    barsOf({
      ...simple(
        members.map((member, index) => [member, index + 1]),
        { total: "none", ...settings },
      ),
      locale,
    }).map(([label]) => label);

  test.each([
    [
      "en-US",
      "January February March April May June July August September October November December".split(" "),
    ],
    ["de-DE", ["Jan.", "März", "Mai", "Okt.", "Dez."]],
    ["pt-BR", ["janeiro", "fevereiro", "abril", "dezembro"]],
    ["ja-JP", ["1月", "2月", "10月", "12月"]],
    ["en-US", ["Nov 2025", "Dec 2025", "Jan 2026", "Apr 26"]],
    ["es-ES", ["diciembre de 2025", "enero de 2026", "abril de 2026"]],
    ["en-US", ["Q4 2025", "Q1 2026", "Q2 2026"]],
    ["en-US", ["Mon", "Tue", "Fri", "Sun"]],
    ["en-US", ["12/1/2025", "1/2/2026", "2/1/2026"]],
    ["en-GB", ["02/01/2026", "01/02/2026"]],
    ["en-US", ["apples", "Éclairs", "Item 2", "Item 10", "May"]],
  ])("%s: %j comes out so from its reverse", (locale, labels) => {
    expect(ordered(labels.toReversed(), {}, locale)).toEqual(labels);
  });

  test("dates and numbers go by value whatever their labels, and null comes last", () => {
    const dates = [null, { value: "2026-02-01", label: "A" }, { value: "2025-12-01", label: "B" }];
    expect(ordered(dates)).toEqual(["B", "A", "Null"]);
    expect(ordered([10, -3, 2])).toEqual(["-3", "2", "10"]);
  });

  test.each([
    [{ order: "data" }, "bca"],
    [{ order: "reversed" }, "acb"],
    [{ order: "label" }, "abc"],
    [{ order: "descending" }, "acb"],
    [{ order: "ascending" }, "bca"],
    [{ order: "manual", manualSteps: ["gone", "c"] }, "cab"],
    [{ topN: 2, otherName: "!" }, "ac!"],
  ])("%j gives %s", (settings, expected) => {
    expect(ordered(["b", "c", "a"], settings).join("")).toBe(expected);
  });
});

describe("selection", () => {
  test("a total is lit only when all its members are", () => {
    const { model } = chartOf(
      simple([
        ["A", 1],
        ["B", 2],
      ]),
    );
    expect(litBars(model, new Set())).toBeUndefined();
    expect([...litBars(model, new Set([1]))]).toEqual([0, 1, 0]);
    expect([...litBars(model, new Set([0, 1]))]).toEqual([1, 1, 1]);
  });

  test.each([
    [[1, 2], [1], "click", [1]],
    [[1], [1], "click", []],
    [[1], [], "click", []],
    [[1], [2], "toggle", [1, 2]],
    [[1, 2], [2], "toggle", [1]],
    [[1], [1, 2], "toggle", [1, 2]],
    [[1], [1], "add", [1]],
    [[1], [1], "replace", [1]],
  ])("%j and %j by %s give %j", (before, rows, gesture, after) => {
    expect([...nextSelection(new Set(before), rows, gesture)]).toEqual(after);
  });
});

test("unusable settings take their defaults one by one", () => {
  const stored = { layout: "pie", topN: -3, goodColor: "red", manualSteps: 4, axis: "no", total: "max" };
  expect(completeSettings(stored)).toEqual({ ...DEFAULT_SETTINGS, total: "max" });
});

describe("the order by Detail", () => {
  const settings = { order: "detail" };

  test("puts an income statement's groups and lines by their numbers, and unnumbered lines last", () => {
    const rows = [
      ["Net income", "Fees", -1, "x", null],
      ["Net income", "Tax", -5, "x", 30],
      ["Gross profit", "Costs", -40, "x", 2],
      ["Gross profit", "Sales", 60, "x", 99],
      ["Gross profit", "Sales", 40, "y", 1],
      ["Operating income", "Rent", -20, "x", 10],
    ];
    const tiles = { step: ["Section", "Line"], value: ["SUM(Amount)"], detail: ["Unit", "Number"] };
    expect(barsOf({ ...tiles, rows, settings }).join(" ")).toBe(
      "Sales,100 Costs,-40 Subtotal,60 Rent,-20 Subtotal,40 Tax,-5 Fees,-1 Subtotal,34 Total,34",
    );
  });

  test("takes dates, and is automatic with nothing on Detail", () => {
    const rows = [
      ["B", 1, "2026-01-31"],
      ["A", 2, "2026-02-01"],
    ];
    expect(barsOf({ ...simple(rows, settings), detail: ["Day"] }).join(" ")).toBe("B,1 A,2 Total,3");
    expect(barsOf(simple(rows, settings)).join(" ")).toBe("A,2 B,1 Total,3");
  });
});
