import { fileURLToPath } from "node:url";
import { serveFolder } from "@trexkit/testing";
import { BOTH_PROFILES } from "../support/profiles";
import { COMMENTS, expect, SALES, Stage, test } from "./stage";

const savedValue = async (workbench) =>
  JSON.parse((await workbench.extension("Form").settings()).trexkit).value;

test(
  "a renamed sheet and field are named and can be remapped, whatever another sheet does",
  BOTH_PROFILES,
  async ({ stage, form, workbench }) => {
    await stage.view(COMMENTS, {}, { mode: "authoring" });
    const [source] = stage.workbook().dataSources;
    source.fields[0].name = "Area";
    const renamed = (name) =>
      stage.workbook({
        dataSources: [source],
        sheets: [
          { ...SALES, name: "Broken", rows: [] },
          { ...SALES, name, rows: ["Area"] },
        ],
      });
    await workbench.replaceWorkbook(renamed("Sales"));
    await stage.signInAgain();
    await expect(form.getByText("The field “Region” is not on the sheet")).toBeVisible();
    await workbench.replaceWorkbook(renamed("Revenue"));
    await expect(form.getByText("The sheet “Sales” is not on this dashboard")).toBeVisible();

    await workbench.fail("*", { sheet: "Broken" });
    await form.getByRole("button", { name: "Configure" }).click();
    const dialog = workbench.extension("Form").dialog.frame;
    await stage.signInAgain(dialog);
    await dialog.getByLabel("Sheet", { exact: true }).selectOption("Broken");
    await expect(dialog.getByRole("alert")).toContainText("Tableau reported an error");
    await dialog.getByLabel("Sheet", { exact: true }).selectOption("Revenue");
    await expect(dialog.getByLabel("Key: Region")).toHaveAccessibleDescription(
      /"Region" is not on the sheet/,
    );
    await dialog.getByLabel("Key: Region").selectOption("Area");
    await dialog.getByRole("button", { name: "Save" }).click();
    await expect(form.getByText("Select marks on “Revenue”")).toBeVisible();
    await workbench.sheet("Revenue").select("East");
    await expect(form.getByText("Nothing is stored")).toBeVisible();
    await form.getByLabel("Note").fill("still works");
    await stage.save();
    expect(await stage.stored()).toEqual([{ Region: "East", Note: "still works" }]);
  },
);

test(
  "an empty sheet keeps the mappings, and a field added in the dialog shows at once",
  BOTH_PROFILES,
  async ({ stage, form, workbench }) => {
    await stage.view(COMMENTS, {}, { mode: "authoring" });
    const mapped = ({ keys }) => keys.map(({ keyId, field }) => [keyId, field.name ?? field]);
    const before = await savedValue(workbench);
    await form.getByLabel("Note").fill("typed before");
    await workbench.setFilter("Region", []);
    const { frame: dialog } = await workbench.extension("Form").configure();
    await dialog.getByRole("button", { name: "Add field" }).click();
    await dialog.getByRole("button", { name: "Save" }).click();
    await expect(dialog.getByRole("alert")).toHaveText("Each key and field needs a name.");
    await dialog.getByRole("group", { name: "Field 2" }).getByLabel("Name").fill("Owner");
    await dialog.getByRole("button", { name: "Save" }).click();
    await expect(dialog.getByRole("listitem")).toHaveText([/"Owner" is added/]);
    await dialog.getByRole("button", { name: "Save" }).click();
    await expect(form.getByLabel("Owner")).toBeVisible();
    await expect(form.getByLabel("Note")).toHaveValue("typed before");
    const after = await savedValue(workbench);
    expect({ ...after, keys: mapped(after) }).toEqual({ ...before, keys: mapped(before) });
  },
);

test("aggregates make distinct keys; long lists and texts round-trip; a refused save creates nothing twice", async ({
  stage,
  form,
  workbench,
}) => {
  const [source] = stage.workbook().dataSources;
  const measures = ["SUM(Sales)", "AVG(Sales)", "AGG(Ratio)"];
  await workbench.open(
    stage.workbook({
      dataSources: [{ ...source, calculations: [{ name: "Ratio", formula: "SUM(Sales) / 200" }] }],
      sheets: [{ ...SALES, measures, tooltip: ["ATTR(Region)"] }],
    }),
  );
  const dialog = workbench.extension("Form").dialog.frame;
  await stage.signIn(dialog);
  await dialog.getByLabel("Dataset name").fill("Review");
  for (const measure of [...measures, "ATTR(Region)"]) await dialog.getByLabel(measure).check();
  await dialog.getByRole("button", { name: "Add field" }).click();
  const field = dialog.getByRole("group", { name: "Field 2" });
  await field.getByLabel("Name").fill("Reason");
  await field.getByLabel("Type").selectOption("choice");
  const options = Array.from({ length: 200 }, (_, index) => `Reason, "no. ${index}"`);
  await field.getByLabel("Options").fill(options.join("\n"));
  await workbench.fail("save-extension-settings", { once: true, message: "The workbook is read-only." });
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(dialog.getByRole("alert")).toContainText(/The settings were not saved.*read-only/);
  await dialog.getByRole("button", { name: "Save" }).click();

  await stage.select("East");
  await expect(form.getByLabel("Reason").locator("option")).toHaveText(["", ...options]);
  const long = "Größe 😀 ".repeat(1250);
  await form.getByLabel("Comment").fill(long);
  await form.getByLabel("Reason").selectOption(options[199]);
  await stage.save();
  const { datasets } = await stage.api("GET", "/datasets");
  expect(datasets).toHaveLength(1);
  stage.dataset = datasets[0];
  expect(new Set(stage.dataset.keys.map(({ column }) => column)).size).toBe(5);
  expect(await stage.stored()).toEqual([
    {
      Region: "East",
      "ATTR(Region)": "East",
      "Sum of Sales": 100,
      "Average of Sales": 100,
      Ratio: 0.5,
      Comment: long,
      Reason: options[199],
    },
  ]);
});

test("runs from a subfolder of a static host, once the server allows its origin", async ({
  stage,
  form,
  workbench,
  startServer,
  page,
}) => {
  const host = await serveFolder(fileURLToPath(new URL("../../dist", import.meta.url)));
  const url = `${host.url}/extensions/write-back-form/index.html`;
  const openOn = async (on) => {
    await on.create(COMMENTS);
    const workbook = on.workbook({}, { server: on.server.url });
    workbook.dashboards[0].zones.at(-1).url = url;
    await workbench.open(workbook);
  };
  try {
    await openOn(stage);
    await expect(form.getByText(`allows requests from ${host.url}`)).toBeVisible();

    const open = await new Stage(
      await startServer({ args: ["--allow-origin", host.url] }),
      workbench,
    ).prepare();
    await openOn(open);
    await open.signIn();
    await open.select("East");
    await form.getByLabel("Note").fill("from afar");
    await open.save();
    await expect(
      (await workbench.extension("Form").configure()).frame.getByLabel("Dataset name"),
    ).toHaveValue("Comments");

    await page.goto(url);
    await expect(page.getByText("This is a Tableau extension")).toBeVisible();
  } finally {
    await host.close();
  }
});

test("the dialog shows a change's effect first, archives and restores; the form restores a deleted record", async ({
  stage,
  form,
  workbench,
}) => {
  await stage.view(COMMENTS, {}, { mode: "authoring" });
  const [, west] = (
    await stage.change(
      { op: "insert", values: { Region: "East", Note: "12" } },
      { op: "insert", values: { Region: "West", Note: "a dozen" } },
    )
  ).records;
  const { frame: dialog } = await workbench.extension("Form").configure();
  const save = dialog.getByRole("button", { name: "Save" });
  await dialog.getByText("Archive or restore").click();
  await dialog.getByRole("button", { name: "Archive this dataset" }).click();
  await dialog.getByRole("button", { name: "Archive now" }).click();
  await dialog.getByRole("button", { name: "Restore Comments" }).click();
  await expect(dialog.getByLabel("Dataset name")).toHaveValue("Comments");

  await dialog.getByLabel("Type").selectOption("integer");
  await save.click();
  await expect(dialog.getByRole("alert")).toContainText(/Region = "West".*"a dozen"/);
  await stage.change({ op: "delete", ...west });
  await save.click();
  await expect(dialog.getByRole("listitem")).toHaveText([/from text to integer in 1 record/]);
  await dialog.getByLabel("Name", { exact: true }).fill("Count");
  await expect(dialog.getByText("Save again")).toHaveCount(0);
  await save.click();
  await expect(dialog.getByRole("listitem")).toHaveText([/renamed to "Count"/, /from text to integer/]);
  expect(await workbench.accessibilityViolations()).toEqual([]);
  expect(await stage.stored()).toEqual([{ Region: "East", Note: "12" }]);
  await save.click();

  await form.getByLabel("Count").waitFor();
  await stage.select("East");
  await form.getByRole("button", { name: "Delete" }).click();
  await form.getByRole("group").getByRole("button", { name: "Delete" }).click();
  await expect.poll(() => stage.stored()).toEqual([]);
  await form.getByRole("button", { name: "History" }).click();
  await form.getByRole("button", { name: "Restore this version" }).click();
  await expect(form.getByText("Restored.")).toBeVisible();
  expect(await stage.stored()).toEqual([{ Region: "East", Count: 12 }]);
});

test("a field that another author adds while the dialog is open survives, and so does what was typed", async ({
  stage,
  form,
  workbench,
}) => {
  await stage.view(COMMENTS, {}, { mode: "authoring" });
  const { frame: dialog } = await workbench.extension("Form").configure();
  const names = dialog.getByLabel("Name", { exact: true });
  const save = dialog.getByRole("button", { name: "Save" });
  await names.fill("Remark");
  const { id, fields } = stage.dataset;
  await stage.api("PATCH", `/datasets/${id}`, { fields: [...fields, { name: "Owner", type: "text" }] });

  await save.click();
  await expect(dialog.getByRole("alert")).toContainText("Someone else has changed this dataset");
  await expect(names.first()).toHaveValue("Remark");
  await expect(names.last()).toHaveValue("Owner");
  await save.click();
  await expect(dialog.getByRole("listitem")).toHaveText([/renamed to "Remark"/]);
  await save.click();
  await form.getByLabel("Remark").waitFor();
  expect((await stage.api("GET", `/datasets/${id}`)).fields.map(({ name }) => name)).toEqual([
    "Remark",
    "Owner",
  ]);
});
