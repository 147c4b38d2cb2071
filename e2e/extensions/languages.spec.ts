import { mergeTests } from "@playwright/test";
import { test as addons, scroll } from "../addons/support";
import { chartIn } from "../waterfall/stage";
import { test as base, expect, NAME } from "./released";

const test = mergeTests(addons, base);

const VIEWERS = {
  "de-DE": { sum: "Summe von Sales", mean: "Mittelwert von Sales", year: "Jahr von Day" },
  "ja-JP": { sum: "Sales の合計", mean: "Sales の平均", year: "Day の年" },
};

for (const [locale, words] of Object.entries(VIEWERS)) {
  test.describe(`settings as c390b1d saved them, in ${locale}`, () => {
    test("the form stores a mark's year", async ({ released, workbench }) => {
      const { frame } = released;
      await released.open("write-back-form", { locale });
      await workbench.sheet("Sales").select("West");
      await expect(frame.locator(".form-marks")).toHaveText("West · 2026");
      await frame.getByLabel("Comment").fill("kept");
      await frame.locator("form [type=submit]").click();
      await expect
        .poll(() => released.stored())
        .toEqual([{ Region: "West", "Year of Day": 2026, Comment: "kept" }]);
    });

    test("the table runs months across, adds up its measure and saves", async ({ released, page }) => {
      const { frame } = released;
      await released.open("write-back-table", { locale });
      await expect(frame.getByRole("grid")).toContainText(words.sum);
      await expect(frame.locator(".grid-foot")).toContainText("750");
      await frame.locator('[role=gridcell][data-row="0"][data-column="1"]').click();
      for (const key of ["7", "Enter", "ControlOrMeta+s"]) await page.keyboard.press(key);
      await expect
        .poll(() => released.stored())
        .toEqual([{ Region: "East", "Month of Day": "2025-12-01", Plan: "7.00" }]);
    });

    test("the ranking lists years beside their measures and submits", async ({ released, workbench }) => {
      const { frame } = released;
      await released.open("ranking", { locale });
      await workbench.sheet("Sales").select("2025", "2026");
      await expect(frame.locator("thead th")).toContainText([words.year, words.mean, words.sum]);
      await expect(frame.locator("tbody tr").last().locator("td")).toContainText(["2026", /^216/, "650"]);
      await frame.locator(".tk-button-primary").click();
      await expect
        .poll(async () => (await released.stored()).map(({ Rank, Item }) => `${Rank} ${Item}`).sort())
        .toEqual(["1 2025", "2 2026"]);
    });

    test("the date range finds its column, and its dialog saves the column's id", async ({
      released,
      workbench,
    }) => {
      await released.open("date-range", { locale, mode: "authoring" });
      const shown = () => workbench.sheet("Sales").cells();
      await expect.poll(shown).toEqual([
        ["East", "600"],
        ["West", "50"],
      ]);
      const extension = workbench.extension(NAME);
      const { frame } = await extension.configure();
      await expect(frame.getByText("(missing)")).toHaveCount(0);
      await frame.getByRole("button", { name: "Save" }).click();
      await expect
        .poll(async () => JSON.parse((await extension.settings()).trexkit))
        .toMatchObject({
          version: 2,
          value: { dataColumns: { latest: { id: expect.stringContaining("[max:Day:") } } },
        });
      await workbench.reload({ locale: "en-US" });
      await expect(released.frame.getByLabel("End date")).toHaveValue("Jan 20, 2026");
    });

    test("the waterfall keeps the manual order of its measures", async ({ released, workbench }) => {
      await released.open("waterfall", { locale });
      const { surface, speech } = chartIn(released.frame);
      await expect(workbench.extension(NAME).frame.locator("svg")).toContainText(words.mean);
      await surface.press("Home");
      await expect(speech).toContainText(words.mean);
      await surface.press("ArrowRight");
      await expect(speech).not.toContainText(words.mean);
    });

    test("the scrollbars move together", async ({ released, workbench, site, page }) => {
      const workbook = await released.load("sync-scrollbar");
      const [dashboard] = workbook.dashboards;
      dashboard.serverMode = { vqlweb: site.vqlweb };
      dashboard.zones.at(-1).url = `${site.url}/sync-scrollbar/index.html`;
      await workbench.open(workbook, { locale, mode: "viewing" });
      await expect(released.frame.getByRole("status")).toContainText("Sales + Means");
      expect(await scroll(page, "Sales", 10)).toEqual([10, 10]);
    });
  });
}

test("a German author is offered plain keys and no measure, renames one, and a Japanese viewer saves", async ({
  released,
  workbench,
}) => {
  const workbook = await released.load("write-back-form");
  workbook.dashboards[0].zones.at(-1).settings = {};
  Object.assign(workbook.sheets[0], {
    rows: ["Region", "TRUNC_MONTH(Day)"],
    columns: ["Measure Names"],
    measures: ["SUM(Sales)", "AVG(Sales)"],
  });
  await workbench.open(workbook, { locale: "de-DE" });
  const dialog = workbench.extension(NAME).dialog.frame;
  await released.signIn(dialog);
  const keys = dialog.getByRole("group", { name: "Keys" });
  await expect(keys.locator("label")).toHaveText(["Region", "MONAT(Day)", "Kennzahlnamen", "Kennzahlwerte"]);
  await expect(keys.locator("label:has(:checked)")).toHaveText(["Region", "MONAT(Day)"]);
  await expect(dialog.getByLabel("Key 2 is called")).toHaveValue("Month");

  await dialog.getByLabel("Dataset name").fill("Notes");
  await dialog.getByLabel("Key 1 is called").fill("Month");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(dialog.getByLabel("Key 1 is called")).toHaveAccessibleDescription(/name of another key/);
  await dialog.getByLabel("Key 1 is called").fill(" Territory ");
  expect(await workbench.accessibilityViolations()).toEqual([]);
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(workbench.extension(NAME).dialog.locator).toBeHidden();

  await workbench.reload({ locale: "ja-JP", mode: "viewing" });
  await released.signIn();
  await workbench.sheet("Sales").select("West");
  await expect(released.frame.locator(".form-marks li")).toHaveCount(1);
  await released.frame.getByLabel("Comment").fill("once");
  await released.frame.locator("form [type=submit]").click();
  released.dataset = (await released.api("GET", "/datasets")).datasets.find(({ name }) => name === "Notes");
  await expect
    .poll(() => released.stored())
    .toEqual([{ Territory: "West", Month: "2026-01-01", Comment: "once" }]);
});
