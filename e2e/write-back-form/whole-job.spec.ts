import { readFileSync } from "node:fs";
import { BOTH_PROFILES } from "../support/profiles";
import { expect, FORECAST, PASSWORD, test } from "./stage";

const movies = JSON.parse(
  readFileSync(new URL("../node_modules/vega-datasets/data/movies.json", import.meta.url), "utf8"),
);

const TABLES = [
  {
    title: "a plain table",
    keys: ["Region"],
    measure: "Sales",
    rows: [
      { Region: "East", Sales: 100 },
      { Region: "West", Sales: 250 },
      { Region: "North", Sales: 40 },
    ],
    marks: [
      { labels: ["East"], values: ["East"] },
      { labels: ["West"], values: ["West"] },
    ],
  },
  {
    title: "the vega-datasets movies, with nulls and odd labels",
    keys: ["Major Genre", "MPAA Rating"],
    measure: "US Gross",
    rows: movies,
    marks: [
      { labels: ["Null", "PG-13"], values: [null, "PG-13"] },
      { labels: ["Thriller/Suspense", "Null"], values: ["Thriller/Suspense", null] },
    ],
  },
];

for (const { title, keys, measure, rows, marks } of TABLES) {
  test(
    `configure, enter, restart, edit and delete on ${title}`,
    BOTH_PROFILES,
    async ({ stage, form, workbench, server }) => {
      const joined = {
        writeBack: { server: server.url, token: stage.token, dataset: "Targets" },
        on: Object.fromEntries(keys.map((key) => [key, key])),
        fields: [{ name: "Target", type: "float" }],
      };
      const fields = [...keys.map((name) => ({ name, type: "string" })), { name: measure, type: "float" }];
      await workbench.open(
        stage.workbook({
          dataSources: [
            {
              name: "Orders",
              fields,
              rows: rows.map((row) => fields.map(({ name }) => row[name])),
              joins: [joined],
            },
          ],
          sheets: [
            {
              name: "Sales",
              dataSource: "Orders",
              type: "text",
              rows: keys,
              measures: [`SUM(${measure})`, "SUM(Target)"],
            },
          ],
        }),
      );
      const sheet = workbench.sheet("Sales");
      const shown = async ({ labels }) =>
        (await sheet.cells()).find((row) => labels.every((label, at) => row[at] === label)).at(-1);

      const dialog = workbench.extension("Form").dialog.frame;
      await stage.signIn(dialog);
      await dialog.getByLabel("Dataset name").fill("Targets");
      await dialog.getByLabel("Records for each key").selectOption("one");
      for (const key of keys) await expect(dialog.getByLabel(key, { exact: true })).toBeChecked();
      await expect(dialog.getByLabel(`SUM(${measure})`)).not.toBeChecked();
      await dialog.getByRole("button", { name: "Add field" }).click();
      const field = dialog.getByRole("group", { name: "Field 2" });
      await field.getByLabel("Name").fill("Target");
      await field.getByLabel("Type").selectOption("decimal");
      await field.getByLabel("Required").check();
      await field.getByText("Limits, default and help").click();
      await field.getByLabel("Maximum").fill("10,000");
      await field.getByLabel("Help text").fill("In dollars");
      expect(await workbench.accessibilityViolations()).toEqual([]);
      await dialog.getByRole("button", { name: "Save" }).click();

      await expect(form.getByText("Select marks on “Sales”")).toBeVisible();
      await sheet.click(marks[0].labels);
      await sheet.click(marks[1].labels, { add: true });
      await expect(form.getByText("2 selected")).toBeVisible();
      await form.getByLabel("Target").fill("12,500");
      await form.getByLabel("Comment").fill("<b>Bold</b> & 'quoted'");
      await form.getByRole("button", { name: "Save" }).click();
      await expect(form.getByLabel("Target")).toHaveAccessibleDescription(
        "The highest allowed is 10,000. In dollars",
      );
      await expect(form.getByLabel("Target")).toBeFocused();
      await form.getByLabel("Target").fill("1,250.5");
      await stage.save("Saved 2 records.");
      for (const mark of marks) await expect.poll(() => shown(mark)).toMatch(/^1,250\.50?$/);

      await server.restart();
      await workbench.reload({ mode: "viewing" });
      await stage.signInAgain();
      await sheet.select(marks[0].labels);
      await expect(form.getByLabel("Target")).toHaveValue("1,250.50");
      await form.getByLabel("Target").fill("900");
      await stage.save();
      await expect.poll(() => shown(marks[0])).toMatch(/^900(\.00)?$/);
      await form.getByRole("button", { name: "History" }).click();
      const history = form.getByRole("list", { name: "History" }).getByRole("listitem");
      await expect(history).toHaveText([
        /^Changed ann, .*Target1,250\.50 → 900$/,
        /^Added ann, .*<b>Bold<\/b> & 'quoted'/,
      ]);
      expect(await workbench.accessibilityViolations()).toEqual([]);

      await sheet.select(marks[1].labels);
      await expect(form.getByLabel("Target")).toHaveValue("1,250.50");
      await form.getByRole("button", { name: "Delete" }).click();
      await form
        .getByRole("group", { name: /Delete this record/ })
        .getByRole("button", { name: "Delete" })
        .click();
      await expect.poll(() => shown(marks[1])).toMatch(/^(Null)?$/);
      await form.getByRole("button", { name: "History" }).click();
      await expect(history).toHaveText([/^Deleted ann/, /^Added ann/]);

      const [dataset] = (await stage.api("GET", "/datasets")).datasets;
      const columns = [...dataset.keys, ...dataset.fields].map(({ column }) => `"${column}"`);
      const table = server
        .sql(`SELECT ${columns}, ISACTIVE, RECORD_VERSION, USERNAME FROM "${dataset.table}"`)
        .map((row) =>
          Object.values(row).map((value, at) => (at === columns.length - 1 ? Number(value) : value)),
        );
      const comment = "<b>Bold</b> & 'quoted'";
      expect(table).toHaveLength(3);
      expect(table).toEqual(
        expect.arrayContaining([
          [...marks[0].values, comment, 1250.5, 0, 1, "ann"],
          [...marks[0].values, comment, 900, 1, 2, "ann"],
          [...marks[1].values, comment, 1250.5, 0, 1, "ann"],
        ]),
      );
      const audit = server.sql(
        `SELECT ACTIONNAME, a.USERNAME, t.surrogateKey IS NOT NULL AS linked FROM historical_audit a
       LEFT JOIN "${dataset.table}" t ON t.surrogateKey = a.DATASETKEY WHERE DATASET = ? ORDER BY ACTIONDATE_UTC`,
        dataset.table,
      );
      expect(audit.map((row) => Object.values(row).join(" "))).toEqual([
        "CREATE_DATASET ann 0",
        "INSERT_DATA ann 1",
        "INSERT_DATA ann 1",
        "EDIT_DATA ann 1",
        "DELETE_DATA ann 1",
      ]);
    },
  );
}

test("saves a record in Chromium 87, and opens its dialog", async ({ stage, workbench87, chromium87 }) => {
  await stage.create(FORECAST);
  await workbench87.open(stage.workbook());
  const form = await workbench87.extension("Form");
  await form.fill({ label: "User name" }, "ann");
  await form.fill({ label: "Password" }, PASSWORD);
  await chromium87.press("Enter");
  await form.waitForText("Select marks");
  await workbench87.select("Sales", "East");
  await form.waitForText("Nothing is stored");
  await form.fill({ label: "Amount" }, "1,234.5");
  await form.fill({ label: "Due" }, "3/4/2026");
  await form.click({ text: "Save" });
  await form.waitForText("Saved.");
  expect(await stage.stored()).toEqual([
    { Region: "East", Amount: "1234.50", Due: "2026-03-04", Note: null },
  ]);
  await form.click({ text: "History" });
  await form.waitForText("Added ann");
  await (await workbench87.configure("Form")).waitForText("Key: Region");
  expect(chromium87.errors).toEqual([]);
});
