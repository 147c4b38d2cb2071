import { describe, expect, test } from "vitest";
import { attach, settle } from "./links";

/** A scrollbar that, like a browser's, goes no further than its end. */
function barOf(range) {
  let position = 0;
  return {
    clientHeight: 100,
    scrollHeight: 100 + range,
    get scrollTop() {
      position = Math.min(position, this.scrollHeight - this.clientHeight);
      return position;
    },
    set scrollTop(to) {
      position = to;
    },
  };
}

/** Sheets with these ranges, in groups such as `["pixel", "ABC"]`. */
function tie(ranges, groups) {
  const bars = Object.fromEntries(Object.entries(ranges).map(([name, range]) => [name, barOf(range)]));
  const links = groups.map(([mode, names]) => ({
    group: { mode, sheets: [...names] },
    axis: "vertical",
    bars: [],
  }));
  const find = () =>
    attach(new Map(links.map((link) => [link, link.group.sheets.map((name) => bars[name])])));
  find();
  return {
    positions: () => Object.values(bars).map((bar) => bar.scrollTop),
    scroll(name, to) {
      bars[name].scrollTop = to;
      settle(links, bars[name]);
    },
    redraw(changed) {
      for (const [name, range] of Object.entries(changed)) bars[name] = barOf(range);
      find();
    },
    resize(changed) {
      for (const [name, range] of Object.entries(changed)) bars[name].scrollHeight = 100 + range;
      for (const name of Object.keys(changed)) settle(links, bars[name]);
    },
  };
}

const RANGES = { A: 2000, B: 2000, C: 2000, D: 1000 };
const PIXEL = ["pixel", "ABC"];
const PROPORTION = ["proportion", "CD"];

describe.each([
  ["redraw", [PIXEL, PROPORTION]],
  ["redraw", [PROPORTION, PIXEL]],
  ["resize", [PIXEL, PROPORTION]],
  ["resize", [PROPORTION, PIXEL]],
])("after a %s in %j", (change, groups) => {
  test.each([
    ["A", 600],
    ["D", 300],
  ])("C stays beside A and B, and D takes its new share, when %s led", (leader, to) => {
    const sheets = tie(RANGES, groups);
    sheets.scroll(leader, to);
    sheets[change]({ C: 1000 });
    expect(sheets.positions()).toEqual([600, 600, 600, 600]);
    sheets[change]({ A: 1500, B: 1500, C: 1500, D: 500 });
    expect(sheets.positions()).toEqual([600, 600, 600, 200]);
  });

  test("a C that is too short, or empty, holds nobody back and returns to its place", () => {
    const sheets = tie(RANGES, groups);
    sheets.scroll("A", 600);
    sheets[change]({ C: 0 });
    expect(sheets.positions()).toEqual([600, 600, 0, 300]);
    sheets[change]({ C: 400 });
    expect(sheets.positions()).toEqual([600, 600, 400, 1000]);
    sheets[change]({ C: 2000 });
    expect(sheets.positions()).toEqual([600, 600, 600, 300]);
  });
});

test("a redraw that changes no length moves nothing, though the shared sheet's position was rounded", () => {
  const sheets = tie({ ...RANGES, C: 100, D: 9000 }, [PIXEL, PROPORTION]);
  sheets.scroll("D", 4540);
  sheets.redraw({ C: 100, D: 9000 });
  expect(sheets.positions()).toEqual([50, 50, 50, 4540]);
});

test("a sheet that gets shorter pulls back neither of two groups by pixel", () => {
  const sheets = tie(RANGES, [PIXEL, ["pixel", "CD"]]);
  sheets.scroll("D", 900);
  sheets.redraw({ C: 400 });
  expect(sheets.positions()).toEqual([900, 900, 400, 900]);
});
