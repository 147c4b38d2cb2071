import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { today, UNITS } from "./days";
import { nextCrossing } from "./outlook";
import { PRESETS } from "./presets";
import { EDGES, move, resolve } from "./rule";
import { stepRange } from "./step";

// The arithmetic stated again, with neither Date nor date-fns: a list of all days, walked one day at a time.
const DAYS = [];
for (let year = 1880, weekday = 4; year <= 2120; year++) {
  const leap = year % 400 === 0 || (year % 4 === 0 && year % 100 !== 0);
  for (const [index, length] of [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31].entries()) {
    for (let day = 1; day <= length; day++, weekday = (weekday + 1) % 7) {
      const iso = `${year}-${String(index + 1).padStart(2, "0")}-${String(day).padStart(2, "0")}`;
      DAYS.push({ iso, year, month: index + 1, day, weekday, last: day === length });
    }
  }
}
const POSITION = new Map(DAYS.map(({ iso }, at) => [iso, at]));

function opensPeriod({ day, month, weekday }, unit, { weekStart, fiscalStart }) {
  if (unit === "day") return true;
  if (unit === "week") return weekday === weekStart;
  const opening = {
    month: [month],
    quarter: [1, 4, 7, 10],
    year: [1],
    "fiscal-quarter": [0, 3, 6, 9].map((later) => ((fiscalStart + later - 1) % 12) + 1),
    "fiscal-year": [fiscalStart],
  };
  return day === 1 && opening[unit].includes(month);
}

function walk(from, { offset, unit, edge }, calendar) {
  let at = POSITION.get(from);
  if (unit === "day" || unit === "week") at += offset * (unit === "week" ? 7 : 1);
  else {
    const { day } = DAYS[at];
    const months = Math.abs(offset) * (unit === "month" ? 1 : unit.endsWith("quarter") ? 3 : 12);
    at -= day - 1;
    for (let passed = 0; passed < months; ) {
      at += Math.sign(offset);
      if (DAYS[at].day === 1) passed++;
    }
    while (DAYS[at].day < day && !DAYS[at].last) at++;
  }
  if (edge === "start") while (!opensPeriod(DAYS[at], unit, calendar)) at--;
  if (edge === "end") while (!opensPeriod(DAYS[at + 1], unit, calendar)) at++;
  return DAYS[at].iso;
}

const inner = DAYS.filter(({ year }) => year >= 1896 && year <= 2104);
const among = (days) => fc.nat(days.length - 1).map((at) => days[at].iso);
// Days that lacked a midnight, an hour, or did not happen at all in one of the zones below.
const CLOCK_CHANGES = ["2018-11-04", "2018-02-17", "2026-03-08", "2026-11-01", "2011-12-30", "1994-12-31"];
const anyDay = fc.oneof(
  among(inner),
  among(inner.filter(({ day }) => day >= 28)),
  among(inner.filter(({ month, last }) => month === 2 && last)),
  among(inner.filter(({ weekday }) => weekday === 0)),
  fc
    .tuple(fc.constantFrom(...CLOCK_CHANGES), fc.integer({ min: -2, max: 2 }))
    .map(([day, near]) => DAYS[POSITION.get(day) + near].iso),
);
const anyMove = fc.record({
  offset: fc.integer({ min: -13, max: 13 }),
  unit: fc.constantFrom(...UNITS),
  edge: fc.constantFrom(...EDGES),
});
const anyCalendar = fc.record({ weekStart: fc.nat(6), fiscalStart: fc.integer({ min: 1, max: 12 }) });
const RUNS = { seed: 4, numRuns: 2000 };
const MONDAY_APRIL = { weekStart: 1, fiscalStart: 4 };

describe.each([
  ["America/Sao_Paulo", "2026-09-24"],
  ["America/Chicago", "2026-09-24"],
  ["Pacific/Kiritimati", "2026-09-25"],
  ["Pacific/Apia", "2026-09-25"],
  ["Pacific/Pago_Pago", "2026-09-24"],
])("in %s", (zone, localDay) => {
  beforeAll(() => void vi.stubEnv("TZ", zone));
  afterAll(() => void vi.unstubAllEnvs());

  test("today is the day on the viewer's clock", () => {
    expect(today(new Date("2026-09-24T11:30:00Z"))).toBe(localDay);
  });

  test("every move lands where a walk through the calendar does", () => {
    fc.assert(
      fc.property(anyDay, anyMove, anyCalendar, (day, by, calendar) => {
        expect(move(day, by, calendar)).toBe(walk(day, by, calendar));
      }),
      RUNS,
    );
  });
});

test.each([
  ["thisWeek", "2026-09-27", "2026-09-21", "2026-09-27"],
  ["lastWeek", "2026-09-27", "2026-09-14", "2026-09-20"],
  ["lastMonth", "2024-03-31", "2024-02-01", "2024-02-29"],
  ["lastMonth", "2100-03-31", "2100-02-01", "2100-02-28"],
  ["last7Days", "2026-01-03", "2025-12-28", "2026-01-03"],
  ["fiscalYearToDate", "2026-03-31", "2025-04-01", "2026-03-31"],
  ["fiscalYearToDate", "2026-04-01", "2026-04-01", "2026-04-01"],
  ["lastFiscalYear", "2026-02-10", "2024-04-01", "2025-03-31"],
  ["allDates", "2026-02-10", null, null],
])("%s on %s", async (id, day, start, end) => {
  expect(await resolve(PRESETS[id], MONDAY_APRIL, () => day)).toEqual({ start, end });
});

test("sums stop at the ends of the calendar, and of a short month", () => {
  expect(move("2026-08-31", { offset: -6, unit: "month", edge: "same" }, MONDAY_APRIL)).toBe("2026-02-28");
  expect(move("9999-12-31", { offset: 0, unit: "fiscal-year", edge: "end" }, MONDAY_APRIL)).toBe(
    "9999-12-31",
  );
  expect(move("2026-01-01", { offset: -9999, unit: "year", edge: "same" }, MONDAY_APRIL)).toBe("0001-01-01");
});

test("periods follow one another without a gap or an overlap", () => {
  const anyRange = fc.oneof(
    fc
      .tuple(anyDay, fc.nat(200))
      .map(([start, days]) => ({ start, end: DAYS[POSITION.get(start) + days].iso })),
    fc.tuple(anyDay, anyMove, anyCalendar).map(([day, { unit }, calendar]) => ({
      start: walk(day, { offset: 0, unit, edge: "start" }, calendar),
      end: walk(day, { offset: 0, unit, edge: "end" }, calendar),
    })),
  );
  fc.assert(
    fc.property(anyRange, fc.integer({ min: -9, max: 9 }), (range, steps) => {
      const [one, next] = [stepRange(range, steps), stepRange(range, steps + 1)];
      expect(POSITION.get(next.start)).toBe(POSITION.get(one.end) + 1);
      expect(stepRange(range, 0)).toEqual(range);
    }),
    RUNS,
  );
});

test.each([
  [undefined, "2024-03-01/2024-03-31", "2024-02-01/2024-02-29"],
  [undefined, "2026-04-01/2026-06-30", "2026-01-01/2026-03-31"],
  [undefined, "2026-03-01/2026-03-10", "2026-02-19/2026-02-28"],
  ["monthToDate", "2026-03-01/2026-03-10", "2026-02-01/2026-02-10"],
  ["yearToDate", "2026-01-01/2026-03-31", "2025-01-01/2025-03-31"],
  ["last30Days", "2026-04-01/2026-04-30", "2026-03-02/2026-03-31"],
])("the period before %s %s", (id, from, to) => {
  const [start, end] = from.split("/");
  expect(Object.values(stepRange({ start, end }, -1, PRESETS[id])).join("/")).toBe(to);
});

const from = (anchor, offset = 0, unit = "day", edge = "same") => ({ anchor, offset, unit, edge });
const FISCAL_YEAR = from("today", 0, "fiscal-year", "start");
const text = ({ start, end }) => `${start}/${end}`;

test.each([
  [FISCAL_YEAR, from("latest"), "2026-04-01/2026-12-10", "2025-04-01/2025-12-10"],
  [FISCAL_YEAR, from("today", -1, "month", "end"), "2026-04-01/2026-11-30", "2025-04-01/2025-11-30"],
  [FISCAL_YEAR, from("latest"), "2025-04-01/2026-03-31", "2024-04-01/2025-03-31"],
  [from("today", -2, "month", "start"), from("latest"), "2026-10-01/2026-12-31", "2026-07-01/2026-09-30"],
])("the period before %j to %j, %s", (start, end, shown, before) => {
  const [first, last] = shown.split("/");
  expect(text(stepRange({ start: first, end: last }, -1, { start, end }))).toBe(before);
});

test.each([
  [FISCAL_YEAR, from("latest"), "2026-04-02", "2025-04-01/2026-03-30"],
  [from("today", 0, "year", "start"), from("today", -1), "2027-01-01", "2026-01-01/2026-12-31"],
  [from("today", 1), from("today", 0, "month", "end"), "2026-04-30", "2026-05-01/2026-05-31"],
  // No period's edge is at fault, so these stay backwards and are refused.
  [from("today", -1), from("latest"), "2026-04-02", "2026-04-01/2026-03-30"],
  [from("today", 1, "month", "start"), from("today"), "2026-04-02", "2026-05-01/2026-04-02"],
])("%j to %j on %s, with data up to 30 March", async (start, end, day, range) => {
  const anchorOf = ({ anchor }) => (anchor === "latest" ? "2026-03-30" : day);
  expect(text(await resolve({ start, end }, MONDAY_APRIL, anchorOf))).toBe(range);
});

test("the day on which a rule's ends next cross is found, and no preset has one", async () => {
  expect(await nextCrossing({ start: FISCAL_YEAR, end: from("latest") }, MONDAY_APRIL, "2026-12-10")).toEqual(
    {
      day: "2027-04-01",
      range: { start: "2026-04-01", end: "2027-03-31" },
      moved: "start",
    },
  );
  for (const rule of Object.values(PRESETS))
    expect(await nextCrossing(rule, MONDAY_APRIL, "2026-12-10")).toBeUndefined();
});
