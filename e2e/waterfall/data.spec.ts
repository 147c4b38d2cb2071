import { BOTH_PROFILES } from "../support/profiles";
import { chartIn, expect, ORDERS, SHEET, stored, test } from "./stage";

test(
  "it follows the Marks card, from empty tiles to Measure Names",
  BOTH_PROFILES,
  async ({ workbench, workbookWith }) => {
    await workbench.open(workbookWith({ encodings: {} }));
    const { frame } = workbench.extension(SHEET);
    const [chart, sheet] = [chartIn(frame), workbench.sheet(SHEET)];
    await expect(frame.getByRole("term")).toHaveText(["Step", "Value", "Baseline", "Total"]);
    await sheet.edit({ encodings: { step: ["Region"] } });
    await expect(frame.getByRole("definition").first()).toHaveText("✓ Region");
    await expect(frame.getByRole("definition").nth(1)).toContainText("A measure");
    expect(await workbench.accessibilityViolations()).toEqual([]);

    await test.step("a bridge sums Detail into its steps, on the active card and with none active", async () => {
      const encodings = { step: ["Region"], value: ["SUM(Sales)"], baseline: ["SUM(Plan)"] };
      await sheet.edit({
        encodings,
        detail: ["Product"],
        otherCards: [{ color: ["Product"] }],
        activeCard: 1,
      });
      await chart.expectValues(["$5,700", "+$300", "+$100", "−$100", "−$500", "$5,500"]);
      await expect(frame.locator(".break")).toHaveCount(1);
      await chart.surface.press("Home");
      await chart.surface.press("ArrowRight");
      await chart.surface.press("Enter");
      await expect.poll(() => sheet.selected()).toHaveLength(2);
      await sheet.clearSelection();
      await sheet.edit({
        encodings: { step: ["Product"], value: ["SUM(Sales)"] },
        detail: [],
        activeCard: -1,
      });
      await chart.expectSteps(["Chairs", "Desks", "Total"]);
    });

    await test.step("several measures are steps", async () => {
      await sheet.edit({ encodings: { value: ["SUM(Sales)", "SUM(Plan)"] } });
      await chart.expectSteps(["Sales", "Plan", "Total"]);
      await chart.expectValues(["+$5,500", "+$5,700", "$11,200"]);
    });

    await test.step("Measure Names shows captions, and selects by tuple", async () => {
      const encodings = { step: ["Measure Names"], value: ["Measure Values"] };
      await sheet.edit({ encodings, measures: ["SUM(Plan)", "AGG(Gap)"], dataOrder: "view" });
      await chart.expectSteps(["Plan", "Gap", "Total"]);
      await workbench.page.mouse.click(...(await chart.pointAt("Gap")));
      await expect.poll(() => sheet.selected()).toEqual([["Gap"]]);
      await sheet.select("Plan");
      await expect(frame.locator(".bars:not(.faded)")).toHaveClass([/increase/]);
    });
  },
);

test(
  "empty sheets and failed calls get a message, and the chart comes back",
  BOTH_PROFILES,
  async ({ workbench, workbookWith }) => {
    const others = [
      { name: "Broken", dataSource: "Orders", type: "text", rows: ["Product"], measures: ["SUM(Plan)"] },
    ];
    const faults = [{ verb: "*", sheet: "Broken", error: "This sheet is broken." }];
    await workbench.open(workbookWith({ others, settings: stored({ layout: "pie" }, 9) }), { faults });
    const { frame } = workbench.extension(SHEET);
    const chart = chartIn(frame);
    await chart.expectSteps(["Central", "East", "South", "West", "Total"]);
    await expect(frame.getByRole("status")).toContainText("newer version");

    await workbench.setFilter("Region", []);
    await expect(frame.getByText("No data to show")).toBeVisible();
    await workbench.setFilter("Region", ["East"]);
    await chart.expectValues(["+$4,000", "$4,000"]);

    await workbench.fail("get-summary-data-reader", { once: true, message: "The query timed out." });
    await workbench.setFilter("Region", ["West"]);
    await expect(frame.getByText("The query timed out.")).toBeVisible();
    await frame.getByRole("button", { name: "Try again" }).click();
    await chart.expectValues(["−$1,500", "−$1,500"]);

    await workbench.fail("get-summary-data-reader", { message: "permission-denied" });
    await workbench.clearCalls();
    await workbench.setFilter("Region", ["East"]);
    await expect(frame.getByText("Download Summary Data permission")).toHaveCount(1);
    expect(await workbench.calls("get-summary-data-reader")).toHaveLength(1);
    await workbench.restore();

    await test.step("renamed fields need no repair, as the tiles say where they are", async () => {
      const fields = ORDERS.fields.map((field) =>
        field.name === "Region" ? { ...field, name: "Area" } : field,
      );
      const settings = stored({ order: "manual", manualSteps: ["West"] });
      const encodings = { step: ["Area"], value: ["SUM(Sales)"] };
      await workbench.replaceWorkbook(workbookWith({ source: { ...ORDERS, fields }, encodings, settings }));
      await chart.expectSteps(["West", "Central", "East", "South", "Total"]);
    });
  },
);

test("text numbers, reversed months and long names, in German, on a dark sheet and in an export", async ({
  page,
  workbench,
  workbookWith,
}) => {
  const months = ["Dezember", "März", "Januar"];
  const names = [
    "販売費及び一般管理費（のれん償却額を除く）",
    "<img src=x> Abschreibungen auf Sachanlagen",
    "إيرادات أخرى",
  ];
  const source = {
    name: "Ledger",
    fields: ["Month", "Name", "Amount"].map((name) => ({ name, type: "string" })),
    rows: months.map((month, index) => [month, names[index], "2000"]),
  };
  const encodings = { step: ["Month"], value: ["MIN(Amount)"] };
  const formatting = { theme: "dark", background: "#101418" };
  await workbench.open(workbookWith({ source, encodings, formatting }), { locale: "de-DE", exporting: true });
  const { frame } = workbench.extension(SHEET);
  const chart = chartIn(frame);
  await expect.poll(() => workbench.calls("report-render-complete")).toHaveLength(1);
  expect(await frame.locator(".bars").count()).toBe(2);
  expect(await frame.locator("body").evaluate(() => document.getAnimations().length)).toBe(0);
  await chart.expectSteps(["Januar", "März", "Dezember", "Gesamt"]);
  await chart.expectValues(["+2.000", "+2.000", "+2.000", "6.000"]);
  await expect(frame.locator("svg rect")).toHaveAttribute("fill", "#101418");

  await workbench.reload({ exporting: "flag-only" });
  await workbench.sheet(SHEET).edit({ encodings: { ...encodings, step: ["Month", "Name"] } });
  await expect(frame.locator("svg")).toContainText("<img src=x>");
  await expect(frame.getByRole("status")).toBeEmpty();
  for (const width of [1280, 700, 360]) {
    await page.setViewportSize({ width, height: 600 });
    await expect
      .poll(() => frame.locator("svg").evaluate((svg) => svg.clientWidth === innerWidth))
      .toBe(true);
    await expect.poll(() => chart.collisions()).toEqual([]);
  }
  expect(await workbench.calls("report-render-complete")).toEqual([]);
});

test("every page of a long sheet is read, up to a stated limit", async ({ workbench, workbookWith }) => {
  test.slow();
  const source = {
    name: "Events",
    fields: [
      { name: "Batch", type: "string" },
      { name: "Id", type: "int", role: "dimension" },
      { name: "Amount", type: "int" },
    ],
    rows: Array.from({ length: 200_001 }, (_, row) => [
      row < 10_001 ? "a" : row < 25_000 ? "b" : row < 200_000 ? "c" : "d",
      row + 1,
      1,
    ]),
  };
  const workbook = workbookWith({
    source,
    encodings: { step: ["Id"], value: ["SUM(Amount)"] },
    dataOrder: "view",
  });
  workbook.filters[0].values = ["a"];
  await workbench.open(workbook);
  const { frame } = workbench.extension(SHEET);
  const chart = chartIn(frame);
  for (const [batches, count] of [
    [["a"], "10,001"],
    [["a", "b"], "25,000"],
  ]) {
    await workbench.setFilter("Batch", batches);
    await expect(frame.locator("text.value")).toHaveText(count, { timeout: 60_000 });
    for (const key of ["End", "ArrowLeft", "Enter"]) await chart.surface.press(key);
    await expect
      .poll(async () => String(await workbench.sheet(SHEET).selected()).replace(",", ""))
      .toBe(count.replace(",", ""));
  }
  await workbench.setFilter("Batch", ["a", "b", "c"]);
  await expect(frame.locator("text.value")).toHaveText(/^200(,000|K)$/, { timeout: 90_000 });
  await workbench.setFilter("Batch", {});
  await expect(frame.getByText("The sheet has more than 200,000 rows")).toBeVisible({ timeout: 60_000 });
});
