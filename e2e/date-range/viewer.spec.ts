import { BOTH_PROFILES } from "../support/profiles";
import { between, expect, on, partsOf, test } from "./stage";

const SEPTEMBER = { range: between("2026-09-01", "2026-09-30"), filters: [on("Orders")] };

test(
  "a viewer steps, types, errs, uses the calendar and resets in a 40 px strip; nothing is saved",
  BOTH_PROFILES,
  async ({ page, dates, workbench }) => {
    const hosts = new Set();
    page.on("request", (request) => hosts.add(new URL(request.url()).host));
    await dates.open(
      SEPTEMBER,
      {},
      { blockStorage: true, faults: [{ verb: "save-extension-settings", error: "No." }] },
    );
    await dates.rows("Orders", "sep1 sep24 sep25");
    await dates.press("Previous period");
    await dates.shows("Aug 1, 2026 – Aug 31, 2026");
    await dates.rows("Orders", "aug31");
    await dates.press("Next period");
    await expect(dates.period.locator(":checked")).toHaveText("Default range");

    await dates.type("03/04/2026", "");
    await expect(dates.start).toHaveValue("Mar 4, 2026");
    await dates.shows("From Mar 4, 2026");
    await dates.rows("Orders", "apr3 aug31 sep1 sep24 sep25");

    await workbench.clearCalls();
    await dates.type("02/30/2026", "");
    await expect(dates.alert).toContainText("“02/30/2026” is not a date. Type one like 12/31/");
    await expect(dates.start).toHaveValue("02/30/2026");
    await dates.type("9/2/2026", "9/1/2026");
    await expect(dates.alert).toHaveText("The start, Sep 2, 2026, is after the end, Sep 1, 2026");
    for (const part of [dates.period, dates.end, dates.alert])
      await expect(part).toBeInViewport({ ratio: 1 });
    expect(await dates.sent()).toBe(0);

    await dates.press("Calendar");
    const calendar = partsOf(workbench.extension("Dates").dialog.frame);
    await calendar.frame.getByRole("button", { name: "March 4, 2026" }).press("PageDown");
    for (const key of ["ArrowLeft", "Enter", "ArrowDown", "Enter"]) await page.keyboard.press(key);
    await expect(calendar.end).toHaveValue("Apr 10, 2026");
    expect(await workbench.accessibilityViolations()).toEqual([]);
    await calendar.press("Apply");
    await dates.shows("Apr 3, 2026 – Apr 10, 2026");
    await expect(dates.start).toHaveValue("Apr 3, 2026");
    await dates.rows("Orders", "apr3");

    await dates.press("Reset");
    await dates.rows("Orders", "sep1 sep24 sep25");
    await dates.press("Previous period");
    await dates.rows("Orders", "aug31");
    expect(await dates.sent("save-extension-settings")).toBe(0);
    expect([...hosts].sort()).toEqual([new URL(page.url()).host, new URL(dates.url).host]);

    await workbench.reload();
    await dates.shows("Sep 1, 2026 – Sep 30, 2026");
  },
);

test("the control follows the viewer's locale and language, and fits 240 px", async ({
  dates,
  workbench,
}) => {
  await dates.open(
    SEPTEMBER,
    { width: 240, height: 620, formatting: { theme: "dark" } },
    { locale: "en-GB" },
  );
  await dates.type("03/04/2026", "03/04/2026");
  await expect(dates.start).toHaveValue("3 Apr 2026");
  await dates.rows("Orders", "apr3");
  await expect(dates.frame.getByRole("table")).toHaveCount(2);
  await expect(dates.frame.getByRole("table").last()).toBeInViewport({ ratio: 1 });
  expect(await workbench.accessibilityViolations()).toEqual([]);

  await dates.open(SEPTEMBER, { width: 240 }, { locale: "de-DE" });
  await dates.press("Vorheriger Zeitraum");
  await dates.shows("1. Aug. 2026 – 31. Aug. 2026");
  await expect(dates.frame.getByRole("status")).toBeInViewport({ ratio: 1 });
  await expect(dates.frame.getByRole("button", { name: "Zurücksetzen" })).toBeInViewport({ ratio: 1 });
  await dates.press("Kalender");
  await expect(workbench.extension("Dates").dialog.frame.getByLabel("Startdatum")).toHaveValue(
    "1. Aug. 2026",
  );
});

test("the last 7 days apply though the data ended long before; the last 7 days of data find it", async ({
  page,
  dates,
}) => {
  await page.clock.setFixedTime("2026-10-15T12:00:00");
  const moments = { aug1: "2026-08-01 12:00:00", aug31: "2026-08-31 12:00:00", undated: null };
  const settings = {
    ...SEPTEMBER,
    range: between("2026-08-01", "2026-08-01"),
    presets: ["last7Days", "last7DaysOfData"],
  };
  await dates.open(settings, { moments });
  await dates.rows("Orders", "aug1");
  await dates.period.selectOption("Last 7 days");
  await dates.shows("Oct 9, 2026 – Oct 15, 2026");
  await dates.rows("Orders", "");
  await expect(dates.alert).toHaveCount(0);
  await dates.period.selectOption("Last 7 days of data");
  await dates.shows("Aug 25, 2026 – Aug 31, 2026");

  await dates.open({ ...settings, mode: "invisible", includeNulls: true }, { moments });
  await dates.rows("Orders", "aug1 undated");
  await expect(dates.frame.locator("main")).toBeEmpty();
});
