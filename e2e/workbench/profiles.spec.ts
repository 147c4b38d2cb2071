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
