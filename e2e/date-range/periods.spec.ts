import { between, expect, on, partsOf, test } from "./stage";

test.use({ workbenchProfile: "harsh" });

const SEPTEMBER = { range: between("2026-09-01", "2026-09-30"), filters: [on("Orders")] };
const FISCAL = {
  range: { start: { anchor: "today", unit: "fiscal-year", edge: "start" }, end: { anchor: "latest" } },
  filters: [on("Orders")],
  fiscalStart: 4,
};
const at = (days) => ({ moments: Object.fromEntries(days.map((day) => [day, `${day} 12:00:00`])) });

test("Previous steps from a preset that is still being read", async ({ page, dates, workbench }) => {
  await page.clock.setFixedTime("2026-05-15T12:00:00");
  await dates.open(SEPTEMBER);
  await dates.period.selectOption("All dates");
  await dates.shows("All dates");
  await workbench.delay("get-filters", 1200);
  await dates.period.selectOption("Last month");
  await dates.press("Previous period");
  await dates.shows("Mar 1, 2026 – Mar 31, 2026");
  await workbench.restore();
  await dates.press("Next period");
  await dates.shows("Apr 1, 2026 – Apr 30, 2026");
  await expect(dates.period.locator(":checked")).toHaveText("Last month");
});

test("the fiscal year to the latest date steps by years, and shows last year until the new one has rows", async ({
  page,
  dates,
  workbench,
}) => {
  await page.clock.setFixedTime("2026-12-12T12:00:00");
  await dates.open(FISCAL, at(["2025-03-01", "2026-12-10"]));
  await dates.shows("Apr 1, 2026 – Dec 10, 2026");
  await dates.press("Previous period");
  await dates.shows("Apr 1, 2025 – Dec 10, 2025");

  await page.clock.setFixedTime("2026-04-02T12:00:00");
  await dates.open(FISCAL, at(["2025-03-01", "2026-03-30"]), { mode: "authoring" });
  await dates.shows("Apr 1, 2025 – Mar 30, 2026");
  await dates.rows("Orders", "2026-03-30");
  await expect(dates.alert).toHaveCount(0);
  const { frame } = await workbench.extension("Dates").configure();
  const preview = frame.getByRole("region", { name: "Default range" }).getByRole("status");
  await expect(preview).toContainText("Today: Apr 1, 2025 – Mar 30, 2026");
  await expect(preview).toContainText(
    "the start is counted from the end. Apr 1, 2027 with data up to the day before gives Apr 1, 2026 – Mar 31, 2027.",
  );
});

test("Reset ends a half-made pick, and the calendar turns to the start of a typed range", async ({
  dates,
}) => {
  const lit = dates.frame.locator(".day[aria-pressed=true]");
  const months = dates.frame.locator("caption");
  await dates.open(SEPTEMBER, { height: 400 });
  await dates.shows("Sep 1, 2026 – Sep 30, 2026");
  await dates.frame.getByRole("button", { name: "August 12, 2026" }).click();
  await expect(lit).toHaveCount(1);
  await dates.press("Reset");
  await expect(lit).toHaveCount(30);
  await expect(dates.frame.getByText("Now pick the other end.")).toHaveCount(0);

  await dates.type("2/10/2026", "11/20/2026");
  await dates.shows("Feb 10, 2026 – Nov 20, 2026");
  await expect(months).toHaveText(["February 2026", "March 2026"]);
  await dates.type("6/10/2026", "7/20/2026");
  await expect(months).toHaveText(["June 2026", "July 2026"]);

  await dates.frame.getByRole("button", { name: "July 12, 2026" }).click();
  await dates.press("Previous year");
  await dates.frame.getByRole("button", { name: "June 3, 2025" }).click();
  await dates.shows("Jun 3, 2025 – Jul 12, 2026");
  await expect(months).toHaveText(["June 2025", "July 2025"]);
});

test("Escape drops a pick or typing first, then closes the calendar's dialog", async ({
  page,
  dates,
  workbench,
}) => {
  const { dialog } = workbench.extension("Dates");
  const calendar = partsOf(dialog.frame);
  await dates.open(SEPTEMBER);
  await dates.press("Calendar");
  await expect(calendar.frame.getByRole("button", { name: "September 30, 2026" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(calendar.frame.getByText("Now pick the other end.")).toBeVisible();
  await page.keyboard.press("Escape");
  await calendar.start.fill("half typ");
  await page.keyboard.press("Escape");
  await expect(calendar.start).toHaveValue("Sep 30, 2026");
  await page.keyboard.press("Escape");
  await expect(dialog.locator).toBeHidden();
  await dates.shows("Sep 1, 2026 – Sep 30, 2026");
});

test("a Japanese viewer types dates without separators", async ({ dates }) => {
  await dates.open(SEPTEMBER, {}, { locale: "ja-JP" });
  await dates.frame.getByLabel("開始日").fill("20260401");
  await dates.frame.getByLabel("終了日").fill("20260430");
  await dates.frame.getByLabel("終了日").press("Enter");
  await dates.rows("Orders", "apr3");
});

test("a Thai viewer types a Buddhist year, and a month as the end", async ({ dates }) => {
  await dates.open(SEPTEMBER, {}, { locale: "th-TH", language: "en" });
  await dates.type("15/1/2569", "ก.พ. 2569");
  await dates.shows(/^15 ม\.ค\. (ค\.ศ\. )?2026 – 28 ก\.พ\. (ค\.ศ\. )?2026$/);
});

test("a guessed century is named until the range changes, even in one row", async ({ dates }) => {
  const note = dates.frame.getByRole("alert");
  await dates.open(SEPTEMBER, { height: 40 });
  await dates.type("2/20/50", "2/20/49");
  await expect(note).toHaveText("Two-digit year read as 1950, 2049");
  await expect(note).toBeInViewport({ ratio: 0.9 });
  await dates.press("Reset");
  await expect(note).toHaveCount(0);
});
