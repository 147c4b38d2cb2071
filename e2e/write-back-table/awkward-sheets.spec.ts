import { readSheet } from "@trexkit/files/testing";
import { BOTH_PROFILES } from "../support/profiles";
import { BY_MONTH, expect, orders, PLAN, SALES, test } from "./stage";
import { chooseFile, exportAndType, filePanel, press } from "./workbooks";

test(
  "recovers from an empty sheet and a failed read, names a refused permission once, and explains a stale view",
  BOTH_PROFILES,
  async ({ stage, workbench }) => {
    const { frame } = stage;
    await stage.create(PLAN);
    await stage.view({ dataSources: [{ ...orders().dataSources[0], extract: true }] });
    await stage.enter(0, 0, "1");
    await workbench.setFilter("Region", []);
    await expect(frame.getByText("“Sales” shows no rows.")).toBeVisible();
    await stage.save(/^Saved\. “Orders” is an extract/);

    await workbench.fail("*", { message: "The data is unavailable." });
    await workbench.setFilter("Region", ["East"]);
    await expect(frame.getByRole("alert")).toContainText("The data is unavailable.");
    await workbench.restore();
    await frame.getByRole("button", { name: "Try again" }).click();
    await stage.expectRows("East|1|||1", "Total|1|0|0|1");
    await workbench.fail("refresh-data-source");
    await stage.enter(0, 1, "2");
    await stage.save(/^Saved\. The dashboard was not refreshed/);

    await workbench.fail("*", { message: "Missing required permission to run get-summary-data" });
    await workbench.setFilter("Region", {});
    await expect(frame.getByRole("alert")).toContainText("Download Summary Data");
    // One read at the start and one for Try again, and then none but for an event.
    const reads = await workbench.calls("get-summary-data-reader");
    expect(reads.length).toBeLessThanOrEqual(2 + (await workbench.events()).length);
  },
);

test("Measure Names runs across by its labels, and a null key is stored as NULL", async ({
  stage,
  workbench,
}) => {
  await stage.create({ ...PLAN, keys: [PLAN.keys[0], { name: "Measure Names", type: "text" }] });
  const [source] = orders(["East", null], ["January"]).dataSources;
  source.rows[1][2] = null;
  await stage.view(
    {
      dataSources: [{ ...source, calculations: [{ name: "Gap", formula: "SUM(Sales) - 50" }] }],
      sheets: [{ ...SALES, columns: ["Measure Names"], measures: ["SUM(Sales)", "AGG(Gap)"] }],
    },
    {
      acrossKeyId: stage.dataset.keys[1].id,
      measures: ["Measure Values"],
      rowTotals: false,
      columnTotals: false,
    },
  );
  await expect(stage.frame.getByRole("columnheader").first()).toHaveText("Gap");
  await stage.expectRows("East|50||100|", "Null||||");
  await stage.enter(1, 1, "4");
  await stage.save();
  expect(await stage.stored()).toEqual([{ Region: null, "Measure Names": "Gap", Amount: "4.00" }]);
  expect(await workbench.accessibilityViolations()).toEqual([]);
});

test(
  "reads both tables of a dual axis, stores the value under an alias, and survives a failed selection",
  BOTH_PROFILES,
  async ({ stage, workbench }) => {
    await stage.create({
      ...PLAN,
      fields: [
        { name: "Units", type: "integer" },
        { name: "Price", type: "decimal", scale: 2, required: true },
      ],
    });
    const [source] = orders().dataSources;
    source.fields[0].aliases = { East: "Atlantic" };
    const measures = ["SUM(Sales)", "AVG(Sales)"];
    await stage.view(
      { dataSources: [source], sheets: [{ ...BY_MONTH, type: "bar", dualAxis: true, measures }] },
      { rows: "selection", measures },
    );
    const sheet = workbench.sheet("Sales");
    await workbench.fail("get-selected-marks", { message: "Marks are unavailable." });
    await sheet.select("West");
    await expect(stage.frame.getByRole("alert")).toContainText("Marks are unavailable.");
    await workbench.restore();
    await sheet.select(["Atlantic", "January"], ["Atlantic", "February"]);
    await stage.enter(0, 2, "3");
    await stage.save(/Atlantic · January · Price.*Enter a value/);
    await expect(stage.frame.getByRole("columnheader")).toContainText(["Sum of Sales", "Average of Sales"]);
    await stage.cell(0, 3).click();
    await stage.type("9.5");
    await stage.press("ArrowLeft", "Shift+End", "ControlOrMeta+r");
    await stage.save();
    expect(await stage.lines()).toEqual(["East February 3 9.50", "East January 3 9.50"]);
    await stage.press("Home");
    await expect(stage.frame.locator(".grid-body .grid-totals .grid-cell")).toHaveText(["201", "6", "19"]);
    await expect(stage.cell(0, 1)).toHaveText("100");

    const file = await exportAndType(stage, { D3: 4 });
    const [months, series, figures] = await readSheet(Buffer.from(file));
    expect([months.slice(0, 3), series.slice(0, 3), figures]).toEqual([
      [null, "January", "January"],
      ["Region", "Sum of Sales", "Average of Sales"],
      ["Atlantic", 100, 100, 4, 9.5, 101, 101, 3, 9.5, 201, 6, 19],
    ]);
    await press(stage, "Import");
    await chooseFile(stage, "Plan.xlsx", file);
    await expect(filePanel(stage).locator("tbody tr")).toHaveText([/^Atlantic · January · Units D334ann/]);
  },
);
