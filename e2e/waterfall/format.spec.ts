import { BOTH_PROFILES } from "../support/profiles";
import { insideSandbox } from "../support/sandbox";
import { chartIn, expect, findCollisions, readLabels, SHEET, test } from "./stage";

test(
  "the Format dialog previews each change, and saves or says why not",
  BOTH_PROFILES,
  async ({ workbench, workbookWith }) => {
    const source = {
      name: "Orders",
      fields: [
        { name: "Category", type: "string" },
        { name: "Average", type: "float" },
        { name: "Orders", type: "int" },
      ],
      rows: [
        ["Furniture", 349.7, 2121],
        ["Supplies", 119.3, 6026],
        ["Technology", 452.7, 1847],
      ],
    };
    const encodings = { step: ["Category"], value: ["AVG(Average)"], total: ["SUM(Orders)"] };
    await workbench.open(workbookWith({ source, encodings }));
    const extension = workbench.extension(SHEET);
    const chart = chartIn(extension.frame);
    await chart.expectSteps(["Furniture", "Supplies", "Technology", "Sum of Orders"]);
    const { frame: dialog, locator: window } = await extension.configure();
    const preview = chartIn(dialog);
    const choose = (name, label) => dialog.getByLabel(name, { exact: true }).selectOption({ label });
    const press = (name) => dialog.getByRole("button", { name, exact: true }).click();

    await choose("Layout", "Plain bars");
    await choose("Number format", "Number");
    await dialog.getByLabel("Decimal places").fill("1");
    await choose("Grand total", "Average");
    await preview.expectValues(["349.7", "119.3", "452.7", "307.2"]);
    await choose("Grand total", "Average weighted by Orders");
    await choose("Order", "Manual");
    await dialog.getByRole("listbox", { name: "Order of the steps" }).selectOption("Technology");
    await press("First");
    await press("Down");
    await choose("Orientation", "Horizontal");
    await dialog.getByLabel("Total name", { exact: true }).fill("All");
    await dialog.getByLabel("An increase is bad").check();
    const steps = ["Furniture", "Technology", "Supplies", "All (Weighted average)"];
    await preview.expectSteps(steps);
    expect(await workbench.accessibilityViolations()).toEqual([]);

    await dialog.getByLabel("Top N steps").fill("two");
    await press("Save");
    await expect(dialog.getByRole("alert")).toHaveText("Correct the marked field first.");
    await dialog.getByLabel("Top N steps").fill("");
    await workbench.fail("save-extension-settings", { once: true });
    await press("Save");
    await expect(dialog.getByRole("alert")).toContainText("The settings were not saved.");
    await press("Save");
    await expect(window).toBeHidden();
    await chart.expectValues(["349.7", "452.7", "119.3", "229.8"]);
    await expect(extension.frame.locator(".bars.increase")).toHaveAttribute("fill", "#e56b09");

    await test.step("saving while the sheet is empty keeps the manual order", async () => {
      await workbench.setFilter("Category", []);
      await expect(extension.frame.getByText("No data to show")).toBeVisible();
      await extension.configure();
      await expect(dialog.getByText("Sample data")).toBeVisible();
      await press("Save");
      await expect(window).toBeHidden();
      await workbench.reload({ mode: "viewing" });
      await chart.expectSteps(steps);
    });
  },
);

test("it draws, selects and is formatted in Tableau's sandbox", async ({
  page,
  workbench,
  workbookWith,
  sandbox,
}) => {
  const { url } = await sandbox("waterfall");
  await workbench.open(workbookWith({ url }));
  const extension = workbench.extension(SHEET);
  const chart = chartIn(insideSandbox(extension));
  await chart.expectValues(["+$3,000", "+$4,000", "–", "−$1,500", "$5,500"]);
  await page.mouse.click(...(await chart.barPoints("decrease"))[0]);
  await expect.poll(() => workbench.sheet(SHEET).selected()).toEqual([["West"]]);

  const dialog = insideSandbox(await extension.configure());
  await dialog.getByLabel("Top N steps").fill("1");
  await chartIn(dialog).expectSteps(["East", "Other", "Total"]);
  await dialog.getByRole("button", { name: "Save" }).click();
  await chart.expectSteps(["East", "Other", "Total"]);
});

test("it draws, selects and is formatted in Chromium 87", async ({
  workbench87,
  chromium87,
  workbookWith,
}) => {
  const encodings = { step: ["Region", "Product"], value: ["SUM(Sales)"], baseline: ["SUM(Plan)"] };
  await workbench87.open(workbookWith({ encodings }));
  const frame = await workbench87.extension(SHEET);
  await expect.poll(() => frame.evaluate(readLabels, "group")).toEqual(["Central", "East", "South", "West"]);
  expect(await frame.evaluate(findCollisions)).toEqual([]);
  await frame.click({ text: "Desks" });
  await expect.poll(() => workbench87.control("selected", SHEET)).toEqual([["Central", "Desks"]]);
  await chromium87.press("Escape");
  await expect.poll(() => workbench87.control("selected", SHEET)).toEqual([]);

  const dialog = await workbench87.configure(SHEET);
  await dialog.fill({ label: "Total name" }, "Actual");
  await expect.poll(() => dialog.evaluate(readLabels, "step")).toContain("Actual");
  await dialog.click({ text: "Save" });
  await expect.poll(() => frame.evaluate(readLabels, "step")).toContain("Actual");
  expect(chromium87.errors).toEqual([]);
});
