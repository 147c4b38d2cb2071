import { between, expect, on, test } from "./stage";

test.use({ workbenchProfile: "harsh" });

const SEPTEMBER = between("2026-09-01", "2026-09-24");
const PARAMETERS = { startParameter: "From", endParameter: "To" };
const own = (sheet, bounds) => ({ type: "range", field: "Day", sheets: [sheet], ...bounds });

test("a target that was changed elsewhere is named, and its range can be applied to all", async ({
  dates,
  workbench,
}) => {
  await dates.open({ range: SEPTEMBER, filters: [on("Orders"), on("Times")] });
  await dates.shows("Sep 1, 2026 – Sep 24, 2026");
  await workbench.clearCalls();
  await workbench.setFilter("Day", { min: "2026-04-01", max: "2026-04-30" }, "Orders");
  await dates.shows("Apr 1, 2026 – Apr 30, 2026");
  await expect(dates.alert).toHaveText("Ranges differ: “Times” has another");
  await expect(dates.frame.getByRole("button", { name: "Apply to all" })).toBeInViewport({ ratio: 1 });
  expect(await workbench.accessibilityViolations()).toEqual([]);
  expect(await dates.sent()).toBe(0);
  await dates.press("Apply to all");
  await dates.rows("Times", "apr3");
  await dates.shows("Apr 1, 2026 – Apr 30, 2026");
  await expect(dates.alert).toHaveCount(0);
  expect(await dates.sent()).toBe(1);

  await workbench.setFilter("Day", ["2026-01-15"], "Times");
  await dates.shows("Filtered in Tableau");
  await dates.press("Apply Apr 1, 2026 – Apr 30, 2026 to all");
  await dates.rows("Times", "apr3");
  await dates.shows("Apr 1, 2026 – Apr 30, 2026");

  const january = { min: "2026-01-01", max: "2026-01-31" };
  await workbench.setFilter("Day", january, "Times");
  await expect(dates.alert).toContainText("“Orders”");
  await workbench.setFilter("Day", january, "Orders");
  await expect(dates.alert).toHaveCount(0);
});

test("parameters that stand backwards are pointed out, at the start and later", async ({
  dates,
  workbench,
}) => {
  const parameters = [
    { name: "From", type: "date", value: "2026-03-10" },
    { name: "To", type: "date", value: "2026-02-28" },
  ];
  await dates.open({ ...PARAMETERS, mode: "keep" }, { parameters });
  await expect(dates.alert).toHaveText("The start, Mar 10, 2026, is after the end, Feb 28, 2026");
  await expect(dates.frame.getByLabel("Previous period")).toBeDisabled();
  await dates.press("Apply Feb 28, 2026 – Mar 10, 2026 to all");
  await dates.shows("Feb 28, 2026 – Mar 10, 2026");
  await expect(dates.alert).toHaveCount(0);
  await workbench.setParameter("To", "2026-01-01");
  await expect(dates.alert).toHaveText("The start, Feb 28, 2026, is after the end, Jan 1, 2026");
});

test("an open end is the same range in a filter and in a parameter", async ({ dates, workbench }) => {
  const parameters = [
    { name: "From", type: "date", value: "2026-04-01" },
    { name: "To", type: "date", value: "9999-12-31" },
  ];
  const filters = [own("Orders", { min: "2026-09-01" })];
  await dates.open({ ...PARAMETERS, filters: [on("Orders")], mode: "keep" }, { parameters, filters });
  await expect(dates.alert).toHaveText("Ranges differ: “From” has another");
  await workbench.setParameter("From", "2026-09-01");
  await expect(dates.alert).toHaveCount(0);
});
