import { fileURLToPath } from "node:url";
import { serveFolder } from "@trexkit/testing";
import { BOTH_PROFILES } from "../support/profiles";
import { BY_MONTH, expect, orders, PLAN, SALES, Stage, test } from "./stage";

test(
  "an author sets up months across, and mends the table after a sheet and its fields are renamed",
  BOTH_PROFILES,
  async ({ stage, workbench }) => {
    const { frame } = stage;
    const table = workbench.extension("Table");
    const dialog = table.dialog.frame;
    const save = () => dialog.getByRole("button", { name: "Save" }).click();
    await workbench.open(stage.workbook());
    await stage.signIn(dialog);
    await dialog.getByLabel("Dataset name").fill("Budget");
    await dialog.getByRole("button", { name: "Add field" }).click();
    await dialog.getByRole("group", { name: "Field 2" }).getByLabel("Name").fill("Internal");
    await dialog.getByLabel("Columns", { exact: true }).selectOption("Month across");
    await dialog.getByRole("group", { name: "Fields to show" }).getByLabel("Internal").uncheck();
    await dialog.getByRole("group", { name: "From the sheet" }).getByLabel("SUM(Sales)").check();
    await dialog.getByLabel("Also refresh after other people's saves").check();
    expect(await workbench.accessibilityViolations()).toEqual([]);
    await workbench.fail("save-extension-settings", { once: true, message: "The workbook is read-only." });
    await save();
    await expect(dialog.getByRole("alert")).toContainText(/The settings were not saved.*read-only/);
    await save();
    await stage.enter(0, 1, "5");
    await expect(frame.locator(".grid-body").first().locator(".grid-cell")).toHaveText([
      "East",
      "100",
      "5",
      "101",
      "",
      "102",
      "",
      "303",
      "5",
    ]);
    const { datasets } = await stage.api("GET", "/datasets");
    expect(datasets).toHaveLength(1);

    await stage.save();
    const before = await table.settings();
    expect(JSON.parse(before.trexkit).value.refreshOnOthersSaves).toBe(true);
    await workbench.setFilter("Region", []);
    await table.configure();
    await expect(dialog.getByLabel("Dataset name")).toHaveValue("Budget");
    await save();
    await expect(table.dialog.locator).toHaveCount(0);
    expect(await table.settings()).toEqual(before);

    const [source] = orders().dataSources;
    source.fields[0].name = "Area";
    source.fields[2].name = "Revenue";
    const renamed = (name) =>
      stage.workbook({
        dataSources: [source],
        sheets: [
          { ...SALES, name: "Broken", rows: [], measures: ["SUM(Revenue)"] },
          { ...BY_MONTH, name, rows: ["Area"], measures: ["SUM(Revenue)"] },
        ],
      });
    await workbench.replaceWorkbook(renamed("Sales"));
    await stage.signInAgain();
    await expect(frame.getByText("The field “Region” is not on the sheet")).toBeVisible();
    await workbench.replaceWorkbook(renamed("Income"));
    await expect(frame.getByText("The sheet “Sales” is not on this dashboard")).toBeVisible();
    await workbench.fail("*", { sheet: "Broken" });
    await frame.getByRole("button", { name: "Configure" }).click();
    await stage.signInAgain(dialog);
    await dialog.getByLabel("Sheet", { exact: true }).selectOption("Income");
    await dialog.getByLabel("Key: Region").selectOption("Area");
    await save();
    await expect(dialog.getByRole("alert")).toContainText('"SUM(Sales)" is not on the sheet');
    await dialog.getByLabel("SUM(Sales) (missing)").click();
    await dialog.getByLabel("SUM(Revenue)").check();
    await save();
    await expect(stage.cell(0, 1)).toHaveText("5");
    await stage.enter(0, 1, "6");
    await stage.save();
    stage.dataset = datasets[0];
    expect(await stage.lines()).toEqual(["East January 6.00 null"]);
  },
);

test("runs from a subfolder of a static host once the server allows it, with 200 options and a long text", async ({
  stage,
  workbench,
  startServer,
  page,
}) => {
  const host = await serveFolder(fileURLToPath(new URL("../../dist", import.meta.url)));
  const url = `${host.url}/extensions/write-back-table/index.html`;
  const options = Array.from({ length: 200 }, (_, index) => `Reason, "no. ${index}"`);
  const fields = [
    { name: "Note", type: "text" },
    { name: "Reason", type: "choice", options },
  ];
  const openOn = async (on) => {
    await on.create({ ...PLAN, keys: [PLAN.keys[0]], fields });
    const workbook = on.workbook({}, { server: on.server.url });
    workbook.dashboards[0].zones.at(-1).url = url;
    await workbench.open(workbook);
  };
  try {
    await openOn(stage);
    await expect(stage.frame.getByText(`allows requests from ${host.url}`)).toBeVisible();

    const open = await new Stage(
      await startServer({ args: ["--allow-origin", host.url] }),
      workbench,
    ).prepare();
    await openOn(open);
    await open.signIn();
    const long = "Größe 😀 ".repeat(1250);
    await open.cell(0, 0).click();
    await open.paste(long);
    await open.press("Tab");
    await open.frame.getByRole("combobox").selectOption(options[199]);
    await open.save();
    expect(await open.stored()).toEqual([{ Region: "East", Note: long, Reason: options[199] }]);
    const dialog = await workbench.extension("Table").configure();
    await expect(dialog.frame.getByLabel("Dataset name")).toHaveValue("Plan");

    await page.goto(url);
    await expect(page.getByText("This is a Tableau extension")).toBeVisible();
  } finally {
    await host.close();
  }
});

test.describe(() => {
  test.use({ workbenchProfile: "harsh" });

  test("an identical dataset keeps the layout, and hiding a required field without a default is warned of", async ({
    stage,
    workbench,
  }) => {
    const fields = [...PLAN.fields, { name: "Owner", type: "text", required: true }];
    await stage.create({ ...PLAN, name: "Copy", fields });
    const copy = stage.dataset;
    await stage.create({ ...PLAN, fields });
    await stage.view({}, { hiddenFieldIds: [stage.dataset.fields[1].id] }, { mode: "authoring" });
    const table = workbench.extension("Table");
    const { frame: dialog, locator } = await table.configure();
    await dialog.getByLabel("Dataset", { exact: true }).selectOption("Copy");
    await expect(dialog.getByLabel("Dataset name")).toHaveValue("Copy");

    const warning = dialog.getByText('"Owner" is required and has no default');
    await expect(warning).toBeVisible();
    const owner = dialog.getByRole("group", { name: "Field 2" });
    await owner.getByText("Limits, default and help").click();
    await owner.getByLabel("Default").fill("ann");
    await expect(warning).toHaveCount(0);
    await owner.getByLabel("Default").fill("");

    await dialog.getByRole("button", { name: "Save" }).click();
    await expect(locator).toHaveCount(0);
    expect(JSON.parse((await table.settings()).trexkit).value).toMatchObject({
      datasetId: copy.id,
      acrossKeyId: copy.keys[1].id,
      hiddenFieldIds: [copy.fields[1].id],
    });
  });
});
