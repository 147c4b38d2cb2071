import { BOTH_PROFILES } from "../support";
import { expect, openProbe, test } from "./probe";

test(
  "the fixture's profile decides captions, row order, events and storage",
  BOTH_PROFILES,
  async ({ workbench, workbook }) => {
    const { run, log } = await openProbe(workbench, workbook, { locale: "ja-JP" });
    await workbench.sheet("Regions").select("East");
    const seen = await run(async () => {
      const { columns, data } = await sheet("Months").getSummaryDataAsync();
      const storage = await Promise.resolve()
        .then(() => localStorage.length)
        .catch((error) => error.name);
      return [columns.map((each) => each.fieldName).join(), data[0][0].value, storage];
    });
    const expected = {
      kind: ["MONTH(Day),SUM(Sales),SUM(Plan)", "2026-01-01", 0, 1],
      harsh: ["月(Day),合計(Sales),合計(Plan)", "2026-04-01", "SecurityError", 2],
    };
    expect([...seen, await log.count()]).toEqual(expected[workbench.profile]);
  },
);

test.describe("under harsh", () => {
  test.use({ workbenchProfile: "harsh" });

  test("a page keeps its old sheet list, while its dialog has the new one", async ({
    workbench,
    workbook,
  }) => {
    const names = () => tableau.extensions.dashboardContent.dashboard.worksheets.map((each) => each.name);
    const { run } = await openProbe(workbench, workbook);
    await workbench.sheet("Regions").rename("Areas");
    await expect(workbench.sheet("Areas").locator).toBeVisible();
    await expect(run(() => sheet("Regions").getFiltersAsync())).rejects.toThrow(
      '"Regions" is not on the dashboard',
    );
    expect(await run(names)).toEqual(["Totals", "Regions", "Months", "Detail"]);
    const note = (await workbench.extension("Probe").configure()).frame.getByLabel("Note");
    await expect(note).toBeEnabled();
    expect(await note.evaluate(names)).toEqual(["Totals", "Areas", "Months", "Detail"]);

    await openProbe(workbench, workbook, { quirks: { staleSheetList: false } });
    await workbench.sheet("Regions").rename("Areas");
    await expect.poll(() => run(names)).toEqual(["Totals", "Areas", "Months", "Detail"]);
  });

  test("a date filter's bounds survive settings and a viewer's reload, and apply again", async ({
    workbench,
    workbook,
  }) => {
    workbook.parameters.push({ name: "Net", type: "bool", value: true });
    const { run, state } = await openProbe(workbench, workbook, { mode: "viewing" });
    await workbench.setFilter("Day", { min: "2026-02-01", max: "2026-02-28" });
    await run(async () => {
      const { settings } = tableau.extensions;
      const [, { minValue, maxValue }] = await sheet("Detail").getFiltersAsync();
      await sheet("Detail").applyRangeFilterAsync("Day", { min: minValue.value, max: maxValue.value });
      settings.set("bounds", JSON.stringify([minValue.value, maxValue.value]));
      settings.set("kept", true);
      await settings.saveAsync();
    });
    await workbench.reload();
    await expect(state).toContainText('"kept":"true"');
    const seen = await run(async () => {
      const [min, max] = JSON.parse(tableau.extensions.settings.get("bounds")).map((text) => new Date(text));
      await sheet("Detail").applyRangeFilterAsync("Day", { min, max });
      const { data } = await sheet("Detail").getSummaryDataAsync();
      const { type, allowableValues } = (await sheet("Detail").findParameterAsync("Net")).allowableValues;
      return [data.map((row) => row[2].value), type, allowableValues.map((each) => each.nativeValue)];
    });
    expect(seen).toEqual([[900, 300], "list", [true, false]]);

    await openProbe(workbench, workbook, { mode: "authoring" });
    await expect(state).toContainText("{}");
    await workbench.reload({ denySummaryData: true });
    await expect(state).toHaveText("internal-error: 403");
  });

  test("an extension does not start in too old a Tableau, in its exports, or on a tile that it lacks", async ({
    page,
    workbench,
    workbook,
  }) => {
    await expect(workbench.open(workbook, { dashboard: "Drawn", tableauVersion: "2024.1" })).rejects.toThrow(
      '"Viz" needs API 1.12, and Tableau 2024.1.0 has 1.11. Choose Tableau 2024.2 or later.',
    );
    await workbench.open(workbook, { exporting: true, tableauVersion: "2026.1" });
    await expect(page.getByText("runs no extension in an export")).toBeVisible();
    await expect(page.locator("iframe")).toHaveCount(0);
    workbook.sheets.find(({ type }) => type === "viz").encodings.size = ["SUM(Plan)"];
    await expect(workbench.open(workbook, { dashboard: "Drawn" })).rejects.toThrow(
      'the tile "size", which the manifest lacks',
    );
    await page.getByRole("button", { name: "Edit sheets" }).click();
    await page.getByRole("button", { name: "Remove the fields on size" }).click();
    await page.getByRole("button", { name: "Try again" }).click();
    await workbench.extension("Viz").ready();
  });

  test("Chromium 87 meets the same quirks", async ({ workbench87, workbook }) => {
    await workbench87.open(workbook, { language: "de" });
    const frame = await workbench87.extension("Probe");
    await frame.waitFor(() => document.body.textContent.includes("Ready authoring"));
    const seen = await frame.evaluate(async () => {
      const { columns } = await sheet("Months").getSummaryDataAsync();
      const storage = await Promise.resolve()
        .then(() => localStorage.length)
        .catch((error) => error.name);
      return [columns[0].fieldName, storage];
    });
    expect(seen).toEqual(["MONAT(Day)", "SecurityError"]);
  });
});
