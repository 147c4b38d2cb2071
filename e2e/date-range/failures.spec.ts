import { BOTH_PROFILES } from "../support/profiles";
import { between, expect, fixed, on, test } from "./stage";

const FROM_COLUMN = {
  range: { start: fixed("2026-09-01"), end: { anchor: "latest" } },
  filters: [on("Orders")],
  dataColumns: { sheet: "Extent", latest: "MAX(Day)" },
};
const APRIL = { type: "range", field: "Day", min: "2026-04-01", max: "2026-04-30", sheets: ["Orders"] };

test(
  "an empty sheet, a failed call and a backwards default leave the filter as it was",
  BOTH_PROFILES,
  async ({ dates, workbench }) => {
    const nothing = { type: "categorical", field: "Name", values: [], sheets: ["Extent"] };
    await dates.open(FROM_COLUMN, { filters: [APRIL, nothing] });
    await expect(dates.alert).toHaveText("The sheet “Extent” has no dates. The range stays as it was.");
    await dates.shows("Apr 1, 2026 – Apr 30, 2026");
    expect(await dates.sent()).toBe(0);
    await workbench.setFilter("Name", {}, "Extent");
    await dates.shows("Sep 1, 2026 – Sep 25, 2026");
    await expect(dates.alert).toHaveCount(0);

    await workbench.fail("range-filter", { once: true, message: "The server is busy." });
    await dates.type("1/1/2026", "1/31/2026");
    await expect(dates.alert).toHaveText("“Orders” did not take the range. The server is busy.");
    await dates.shows("Sep 1, 2026 – Sep 25, 2026");
    await dates.press("Try again");
    await dates.rows("Orders", "jan15");

    await workbench.fail("get-summary-data-reader", { once: true, message: "No data." });
    await dates.press("Reset");
    await expect(dates.alert).toContainText("No data.");
    await dates.rows("Orders", "jan15");
    await dates.press("Try again");
    await dates.rows("Orders", "sep1 sep24 sep25");

    await dates.open(
      { ...FROM_COLUMN, range: { ...FROM_COLUMN.range, start: fixed("2027-01-01") } },
      { filters: [APRIL] },
    );
    await expect(dates.alert).toContainText("The start, Jan 1, 2027, is after the end, Sep 25, 2026");
    expect(await dates.sent()).toBe(0);
  },
);

test("a refused permission is named once, and not retried", BOTH_PROFILES, async ({ dates, workbench }) => {
  const verbs = ["get-filters", "get-range-domain", "get-summary-data-reader", "get-data-sources"];
  const faults = verbs.map((verb) => ({ verb, error: "permission-denied: no summary data" }));
  await dates.open(FROM_COLUMN, { filters: [APRIL] }, { faults });
  await expect(dates.frame.getByText("Download Summary Data permission")).toHaveCount(1);
  await workbench.clearCalls();
  await workbench.setFilter("Name", ["sep1"]);
  await workbench.restore();
  expect(await workbench.calls()).toEqual([]);
  await dates.press("Try again");
  await dates.rows("Orders", "sep1");
});

test("a sheet and a field that were renamed are named, and can be remapped", async ({ dates, workbench }) => {
  const settings = {
    range: between("2026-04-01", "2026-04-30"),
    filters: [on("Orders"), on("Times", "At", "date-time")],
  };
  await dates.open(settings, { dayField: "Date" });
  await expect(dates.frame.getByText("The sheet “Orders” has no date field “Day”")).toBeVisible();
  expect(await dates.sent()).toBe(0);

  await dates.open(settings, { dayField: "Date", sheets: ["Sales", "Times"] }, { mode: "authoring" });
  await expect(dates.frame.getByText("The sheet “Orders” is not on this dashboard")).toBeVisible();
  await dates.press("Configure");
  const { frame } = workbench.extension("Dates").dialog;
  const save = () => frame.getByRole("button", { name: "Save" }).click();
  await frame.getByLabel("Replace “Orders” with").selectOption("Sales");
  await save();
  await expect(frame.getByRole("alert")).toContainText("The sheet “Sales” has no date field “Day”");
  await frame.getByLabel("Field on “Sales”").selectOption("Date");
  await save();
  await dates.rows("Sales", "apr3");
  await dates.rows("Times", "apr3");
});
