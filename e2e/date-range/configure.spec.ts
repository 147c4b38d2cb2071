import { BOTH_PROFILES } from "../support/profiles";
import { expect, test } from "./stage";

test(
  "an author sets each end, sees it in words and saves, though one sheet cannot be read",
  BOTH_PROFILES,
  async ({ page, dates, workbench }) => {
    await page.clock.setFixedTime("2026-09-25T12:00:00");
    const verbs = ["get-filters", "get-data-sources", "get-summary-data"];
    const faults = verbs.map((verb) => ({ verb, sheet: "Extent", error: "The source is offline." }));
    await dates.open(undefined, {}, { mode: "authoring", faults });
    const { frame } = workbench.extension("Dates").dialog;
    const save = () => frame.getByRole("button", { name: "Save" }).click();
    const section = frame.getByRole("region", { name: "Default range" });
    const [start, end] = ["Start", "End"].map((name) => section.getByRole("group", { name }));
    await expect(section.getByRole("status")).toContainText("Today: Aug 27, 2026 – Sep 25, 2026");
    await expect(frame.getByText("The source is offline.")).toBeVisible();

    await frame.getByLabel("Fiscal year starts in").selectOption("April");
    await start.getByLabel("Plus or minus").fill("many");
    await save();
    await expect(frame.getByRole("alert")).toContainText("Default range: Type a whole number");
    await start.getByLabel("Plus or minus").fill("0");
    await start.getByLabel("Unit").selectOption("fiscal years");
    await start.getByLabel("Then take").selectOption("The start of that fiscal year");
    await end.getByLabel("Plus or minus").fill("-1");
    await expect(section.getByRole("status")).toContainText(
      "From the start of this fiscal year to yesterday.Today: Apr 1, 2026 – Sep 24, 2026",
    );
    await frame.getByLabel("Field on “Times”").selectOption("At");
    await frame.getByLabel("Start parameter").selectOption("From");

    await frame.getByRole("button", { name: "Add your own preset" }).click();
    const own = frame.getByRole("group", { name: "Your preset 1" });
    await own.getByLabel("Name").fill("Since <launch>");
    await own.getByRole("combobox", { name: "Start" }).selectOption("A fixed date");
    await own.getByRole("textbox", { name: "Date" }).fill("1 Sep 2026");
    await own.getByRole("combobox", { name: "End" }).selectOption("The latest date in the data");
    await expect(own.getByRole("status")).toContainText("From Sep 1, 2026 to the latest date in the data");
    await own.getByRole("status").scrollIntoViewIfNeeded();
    expect(await workbench.accessibilityViolations()).toEqual([]);
    expect(await dates.sent()).toBe(0);

    await workbench.fail("save-extension-settings", { once: true });
    await save();
    await expect(frame.getByRole("alert")).toContainText("The settings were not saved.");
    await save();
    await dates.rows("Orders", "apr3 aug31 sep1 sep24");
    await dates.rows("Times", "apr3 aug31 sep1 sep24");
    expect(await workbench.parameter("From")).toBe("2026-04-01");
    await expect(dates.alert).toHaveText("“Extent” did not take the range. The source is offline.");
    await workbench.restore();
    await dates.press("Try again");
    await expect(dates.alert).toHaveCount(0);
    await expect.poll(async () => (await workbench.calls("range-filter")).at(-1).sheet).toBe("Extent");

    await workbench.reload({ mode: "viewing" });
    await dates.period.selectOption("Since <launch>");
    await dates.rows("Times", "sep1 sep24 sep25");
  },
);
