import { BOTH_PROFILES } from "../support/profiles";
import { COMMENTS, expect, SALES, test } from "./stage";

test("Measure Names is stored by its label, and a null measure as NULL", async ({
  stage,
  form,
  workbench,
}) => {
  const keys = [
    ...COMMENTS.keys,
    { name: "Measure Names", type: "text" },
    { name: "Measure Values", type: "number" },
  ];
  const [source] = stage.workbook().dataSources;
  await stage.view(
    { ...COMMENTS, keys },
    {
      dataSources: [{ ...source, calculations: [{ name: "Gap", formula: "SUM(Sales) - 50" }] }],
      sheets: [{ ...SALES, columns: ["Measure Names"], measures: ["SUM(Sales)", "AGG(Gap)"] }],
    },
  );
  await workbench.sheet("Sales").select(["North", "Gap"]);
  await expect(form.locator(".form-marks")).toContainText("North · Gap");
  await form.getByLabel("Note").fill("no sales");
  await stage.save();
  expect(await stage.stored()).toEqual([
    { Region: "North", "Measure Names": "Gap", "Measure Values": null, Note: "no sales" },
  ]);
});

test(
  "both tables of a dual axis give one record for each key, and an alias stores its value",
  BOTH_PROFILES,
  async ({ stage, form }) => {
    const [source] = stage.workbook().dataSources;
    source.fields[0].aliases = { East: "Atlantic" };
    await stage.view(COMMENTS, {
      dataSources: [source],
      sheets: [{ ...SALES, type: "bar", dualAxis: true, measures: ["SUM(Sales)", "AVG(Sales)"] }],
    });
    await stage.select("Atlantic");
    await form.getByLabel("Note").fill("once");
    await stage.save();
    expect(await stage.stored()).toEqual([{ Region: "East", Note: "once" }]);
  },
);

test("the last of 25,000 marks can be written, and too many at once are refused", async ({
  stage,
  form,
  workbench,
}) => {
  const fields = [{ name: "Group", type: "string" }, ...stage.workbook().dataSources[0].fields];
  const rows = Array.from({ length: 25_000 }, (_, row) => [
    row <= 10_000 ? "first" : "rest",
    `R${row + 10_000}`,
    row,
  ]);
  await stage.view(COMMENTS, {
    dataSources: [{ name: "Orders", fields, rows }],
    sheets: [{ ...SALES, rows: ["Group", "Region"] }],
  });
  await workbench.sheet("Sales").select("first");
  await expect(form.getByText("More than 10,000 marks are selected")).toBeVisible();
  await stage.select("R34999");
  await form.getByLabel("Note").fill("last");
  await stage.save();
  expect(await stage.stored()).toEqual([{ Region: "R34999", Note: "last" }]);
});

test(
  "recovers from a failed read and an empty sheet, and names a refused permission once",
  BOTH_PROFILES,
  async ({ stage, form, workbench }) => {
    await stage.view(COMMENTS);
    const sheet = workbench.sheet("Sales");
    await stage.select("East");
    await workbench.fail("get-selected-marks", { message: "Marks are unavailable." });
    await sheet.select("West");
    await expect(form.getByRole("alert")).toContainText("Marks are unavailable.");
    await workbench.restore();
    await stage.select("East");

    await workbench.setFilter("Region", []);
    await expect(form.getByText("Select marks on “Sales”")).toBeVisible();
    await stage.save("Select marks first.");
    await workbench.setFilter("Region", {});
    await stage.select("West");

    await workbench.fail("*", { message: "Missing required permission to run get-selected-marks" });
    await sheet.select("East");
    await expect(form.getByRole("alert")).toContainText("Download Summary Data");
    // One read at the start, and then none but for an event.
    const reads = await workbench.calls("get-selected-marks");
    expect(reads.length).toBeLessThanOrEqual(1 + (await workbench.events()).length);
  },
);

test("a save is confirmed, with the reason why an extract or a failed refresh leaves the view stale", async ({
  stage,
  form,
  workbench,
}) => {
  await stage.view(COMMENTS, { dataSources: [{ ...stage.workbook().dataSources[0], extract: true }] });
  await stage.select("East");
  await form.getByLabel("Note").fill("one");
  await stage.save(/^Saved\. “Orders” is an extract/);
  await workbench.fail("refresh-data-source");
  await form.getByLabel("Note").fill("two");
  await stage.save(/^Saved\. The dashboard was not refreshed/);
});
