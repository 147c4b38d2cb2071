import { BOTH_PROFILES } from "../support/profiles";
import { between, expect, fixed, on, test } from "./stage";

const SEPTEMBER = between("2026-09-01", "2026-09-24");
const range = (changes) => ({ type: "range", field: "Day", ...changes });

test(
  "a matching range sends no call; a change or a clear in Tableau shows, and is not answered",
  BOTH_PROFILES,
  async ({ dates, workbench }) => {
    const settings = { range: SEPTEMBER, filters: [on("Orders")] };
    await dates.open(settings, { filters: [range({ min: "2026-09-01", max: "2026-09-24" })] });
    await dates.shows("Sep 1, 2026 – Sep 24, 2026");
    await dates.end.fill("half typ");
    await workbench.setFilter("Day", { min: "2026-04-01", max: "2026-04-30" });
    await dates.shows("Apr 1, 2026 – Apr 30, 2026");
    await expect(dates.end).toHaveValue("half typ");
    await dates.end.press("Escape");
    expect(await dates.sent()).toBe(0);

    await dates.press("Reset");
    await dates.shows("Sep 1, 2026 – Sep 24, 2026");
    await workbench.setFilter("Day", {});
    await dates.shows("All dates");
    await expect(dates.start).toHaveValue("");
    await dates.press("Reset");
    await dates.rows("Orders", "sep1 sep24");
    await dates.shows("Sep 1, 2026 – Sep 24, 2026");
    await workbench.setFilter("Day", ["2026-04-03"]);
    await dates.shows("Filtered in Tableau");
    expect(await dates.sent()).toBe(2);

    const openEnded = { start: fixed("2026-09-01"), end: { anchor: "open" } };
    await dates.open({ ...settings, range: openEnded }, { filters: [range({ min: "2026-09-01" })] });
    await dates.shows("From Sep 1, 2026");
    expect(await dates.sent()).toBe(0);
  },
);

test("calls to all sheets go out together, and the last choice wins", async ({ dates, workbench }) => {
  const allSheets = { field: "Day", type: "date" };
  await dates.open({
    range: between("2026-09-01", "2026-09-30"),
    allSheets,
    filters: [on("Times", "At", "date-time")],
  });
  await dates.shows("Sep 1, 2026 – Sep 30, 2026");
  await workbench.delay("range-filter", 500, { sheet: "Orders" });
  // In one task, so that all five come before Tableau's first answer.
  await workbench.clearCalls();
  await dates.frame.getByLabel("Previous period").evaluate(async (button) => {
    for (let click = 0; click < 5; click++) button.click();
  });
  await dates.shows("Apr 1, 2026 – Apr 30, 2026");
  expect((await workbench.calls("range-filter")).map(({ sheet }) => sheet)).toEqual([
    "Times",
    "Orders",
    "Extent",
  ]);

  await dates.press("Previous period");
  await dates.rows("Orders", "");
  await dates.press("Reset");
  await dates.shows("Sep 1, 2026 – Sep 30, 2026");
  await dates.rows("Orders", "sep1 sep24 sep25");
  await dates.rows("Times", "sep1 sep24 sep25");

  // No call is ever answered, and still all three arrive.
  await workbench.restore();
  await workbench.delay("range-filter", 600_000);
  await workbench.clearCalls();
  await dates.press("Previous period");
  await expect.poll(() => dates.sent()).toBe(3);
});

test(
  "parameters: the live value shows, an anchor moves the range, and limits are reported",
  BOTH_PROFILES,
  async ({ dates, workbench }) => {
    const targets = { startParameter: "From", endParameter: "To" };
    const asOf = (edge) => ({ anchor: "parameter", parameter: "As of", unit: "month", edge });
    const settings = { ...targets, range: { start: asOf("start"), end: asOf("same") } };
    await dates.open({ ...settings, mode: "keep" });
    await dates.shows("Feb 1, 2026 – Feb 28, 2026");
    await workbench.setParameter("From", "2026-02-10");
    await dates.shows("Feb 10, 2026 – Feb 28, 2026");
    expect(await dates.sent("change-parameter-value")).toBe(0);

    await dates.press("Reset");
    await dates.shows("Apr 1, 2026 – Apr 20, 2026");
    await workbench.setParameter("As of", "2026-04-25");
    await dates.shows("Apr 1, 2026 – Apr 25, 2026");
    expect(await workbench.parameter("To")).toBe("2026-04-25 23:59:59");
    expect(await dates.sent("change-parameter-value")).toBe(3);
    await dates.period.selectOption("All dates");
    await dates.shows("All dates");
    expect([await workbench.parameter("From"), await workbench.parameter("To")]).toEqual([
      "1900-01-01",
      "9999-12-31 23:59:59",
    ]);

    const parameters = [
      { name: "From", type: "date", value: "2026-01-01", list: ["2026-01-01", "2026-09-01"] },
      { name: "To", type: "date", value: "2026-01-31", range: { max: "2026-09-10" } },
    ];
    await dates.open({ ...targets, range: SEPTEMBER }, { parameters });
    await dates.shows("Sep 1, 2026 – Sep 10, 2026");
    await expect(dates.alert).toHaveText("Tableau set another range on “To”");
    await dates.type("9/2/2026", "9/5/2026");
    await expect(dates.alert).toContainText("The parameter “From” does not allow Sep 2, 2026");
    expect(await workbench.parameter("To")).toBe("2026-09-10");
  },
);

test(
  "the data's dates do not shrink under our own filter, even one saved with the workbook",
  BOTH_PROFILES,
  async ({ dates }) => {
    const toLatest = {
      range: { start: fixed("2026-04-01"), end: { anchor: "latest" } },
      allSheets: { field: "Day", type: "date" },
    };
    const customPresets = [
      { name: "First days", start: { anchor: "earliest" }, end: { anchor: "earliest", offset: 6 } },
    ];
    const columns = { sheet: "Extent", earliest: "MIN(Day)", latest: "MAX(Day)" };
    for (const dataColumns of [null, columns]) {
      await dates.open(
        { ...toLatest, customPresets, dataColumns },
        { filters: [range({ min: "2026-04-01", max: "2026-08-31" })] },
      );
      await dates.shows("Apr 1, 2026 – Sep 25, 2026");
      await dates.period.selectOption("First days");
      await dates.shows("Jan 15, 2026 – Jan 21, 2026");
      await dates.press("Reset");
      await dates.shows("Apr 1, 2026 – Sep 25, 2026");
      await dates.rows("Orders", "apr3 aug31 sep1 sep24 sep25");
    }

    await dates.open(
      { ...toLatest, dataColumns: columns },
      { filters: [range({ min: "2026-04-01", max: "2026-09-25" })] },
    );
    await dates.shows("Apr 1, 2026 – Sep 25, 2026");
    expect(await dates.sent()).toBe(0);

    await dates.open(toLatest);
    await dates.shows("Apr 1, 2026 – Sep 25, 2026");
    await dates.rows("Times", "apr3 aug31 sep1 sep24 sep25");
  },
);
