import { readFile } from "node:fs/promises";
import { typeInto } from "@trexkit/files/testing";
import { PASSWORD } from "../support/write-back-stage";
import { expect, PLAN, test } from "./stage";
import { chooseFile, exportAndType, filePanel, press } from "./workbooks";

test.use({ workbenchProfile: "harsh" });

test("a file is previewed, corrected and imported under unsaved work, and each export imports back unchanged", async ({
  stage,
  page,
  workbench,
}) => {
  await stage.create({ ...PLAN, fields: [{ name: "Amount", type: "decimal", scale: 3 }] });
  await stage.change({ op: "insert", values: { Region: "East", Month: "January", Amount: "1" } });
  await stage.view();
  await stage.enter(1, 1, "5");
  const open = (name) => press(stage, name);
  const panel = filePanel(stage);
  const choose = (name, content) => chooseFile(stage, name, content);

  await open("Import");
  await choose("plan.csv", "Region,Month,Amount\nEast,January,many\nWest,March,2\nWest,January,0.12345\n");
  await expect(panel.getByRole("listitem")).toHaveText([
    /^Row 2, column C \(Amount\): Enter a number/,
    /^Row 4, column C \(Amount\): /,
  ]);
  await expect(panel.getByRole("button", { name: "Import these" })).toHaveCount(0);

  await choose("plan.csv", [0x92, 0x6e, 0x88, 0xe6, 0x0a]);
  await expect(panel).toContainText("or enter its encoding under Reading options.");
  await choose("plan.csv", "Region,Amount\nEast,1\n");
  await expect(panel).toContainText("These are missing: Month");
  await choose("plan.csv", Buffer.from("Region,Month,Amount,Größe\nEast,January,1,S\n", "latin1"));
  await expect(panel).toContainText("enter another encoding under Reading options.");
  await expect(panel).toContainText("the dataset has no such column: Größe");

  await choose("plan.csv", "\ufeffregion\tMONTH\tAmount\r\nEast\tJanuary\t1,234\r\nWest\tMarch\t2,500\r\n");
  await expect(panel).toContainText("What does “1,234” mean in row 2 (Amount)?");
  await panel.getByRole("button", { name: /1234/ }).click();
  await expect(panel.locator("tbody tr")).toHaveText([
    /^East · January C211,234ann/,
    "West · March C3–2,500",
  ]);
  expect(await workbench.accessibilityViolations()).toEqual([]);
  expect(await stage.lines()).toEqual(["East January 1.000"]);
  await open("Import these changes");
  await expect(stage.notice).toHaveText("Imported. 1 new record, 1 changed, 0 unchanged.");
  await stage.expectRows(
    "East|1,234|||1,234",
    "North||5||5",
    "West|||2,500|2,500",
    "Total|1,234|5|2,500|3,739",
  );

  for (const [format, name] of [
    ["Excel", "Plan.xlsx"],
    ["CSV", "Plan.csv"],
    ["TSV", "Plan.tsv"],
  ]) {
    await open("Export");
    await expect(panel).toContainText("Save first, to include your unsaved change.");
    const [download] = await Promise.all([page.waitForEvent("download"), open(format)]);
    expect(download.suggestedFilename()).toBe(name);
    await open("Import");
    await choose(name, await readFile(await download.path()));
    await expect(panel).toContainText("The file changes nothing.");
  }
});

test("the table goes to Excel and comes back while a colleague keeps saving, and a lost answer saves nothing twice", async ({
  stage,
  page,
  workbench,
}) => {
  const insert = (Region, Month, Amount) => ({ op: "insert", values: { Region, Month, Amount } });
  await stage.create(PLAN);
  await stage.change(...["January", "February", "March"].map((month) => insert("East", month, "1")));
  await stage.view();
  const file = await exportAndType(stage, { B2: 10, C2: 20, D2: null, B3: 40, A9: "west", B9: 50 });
  const colleague = await stage.colleague("bo");
  await colleague.update({ Month: "January" }, { Amount: "2" });
  await stage.change(insert("West", "March", "3"));

  const panel = filePanel(stage);
  const confirm = panel.getByRole("button", { name: "Import these changes" });
  const conflicts = panel.locator(".wb-review li");
  await press(stage, "Import");
  await chooseFile(stage, "Plan.xlsx", file);
  await expect(conflicts).toHaveText([/^East · JanuaryYours: 10Theirs: 2 \(bo, /]);
  await expect(panel).toContainText("“west” (row 9, column A). Did you mean “West”?");
  await expect(panel).toContainText("1 cell keeps its newer saved value");
  await expect(confirm).toBeDisabled();
  expect(await workbench.accessibilityViolations()).toEqual([]);
  await press(stage, "Keep mine");
  await expect(panel.getByRole("status").first()).toContainText("4 cells will change.");

  await colleague.update({ Month: "February" }, { Amount: "4" });
  await confirm.click();
  await expect(panel).toContainText("Nothing was imported: someone has just saved");
  await expect(conflicts).toHaveText([/^East · FebruaryYours: 20Theirs: 4/]);
  await conflicts.getByRole("button", { name: "Take theirs" }).click();

  const loseAnswer = async (route) => {
    await route.fetch();
    await route.abort();
  };
  await page.route(/\/import\?/, loseAnswer, { times: 1 });
  await confirm.click();
  await expect(panel).toContainText("It is not known whether the file was imported.");
  await confirm.click();
  await expect(stage.notice).toHaveText(
    /^Imported. 1 new record, 1 changed, 2 unchanged. 1 emptied record was deleted./,
  );
  await stage.expectRows("East|10|4||14", "North|40|||40", "West|||3|3", "Total|50|4|3|57");
  expect(await stage.lines()).toHaveLength(4);

  await press(stage, "Import");
  await chooseFile(stage, "Plan.xlsx", typeInto(file, { B2: 11, C2: 4, B3: 41 }));
  await expect(panel).toContainText("2 cells replace values that you saved after the file was made.");
  await panel
    .getByRole("row", { name: /North/ })
    .getByRole("button", { name: "Keep the saved value" })
    .click();
  await confirm.click();
  await stage.expectRows("East|11|4||15", "North|40|||40", "West|||3|3", "Total|51|4|3|58");
});

test("a German planner's own file asks for its field, leaves out a locked month, and fits 240 pixels", async ({
  stage,
}) => {
  await stage.create({ ...PLAN, fields: [...PLAN.fields, { name: "Units", type: "integer" }] });
  await stage.api("POST", `/datasets/${stage.dataset.id}/locks`, {
    reason: "Closed",
    where: [{ key: "Month", in: ["January"] }],
  });
  const { dashboards } = stage.workbook();
  Object.assign(dashboards[0].zones.at(-1), { width: 240 });
  await stage.view({ dashboards }, {}, { locale: "de-DE", language: "de" });
  const panel = filePanel(stage);
  await press(stage, "Importieren");
  const text =
    "Unser Plan\nRegion;Januar;Februar;Summe\nEast;1;20000;20001;Jo fragen\nWest;3;4;7\nSumme;4;20004;20008\n";
  await panel
    .locator("[type=file]")
    .setInputFiles({ name: "plan.csv", mimeType: "", buffer: Buffer.from(text) });
  await press(stage, "Units");
  await expect(panel.getByRole("listitem")).toHaveText([/^B3: .*Closed/, /^B4: .*Closed/]);
  await panel.locator(".tk-notice").getByRole("button").click();
  await expect(panel.locator(".tk-notice")).toHaveText([
    /^Zeile 2 gilt als Kopfzeile/,
    /^Die Spalten wurden als Werte von „Month“ gelesen/,
    "Ausgelassen, da neben oder unter der Tabelle: E3",
    "Zeile 5 enthält die Summen und wurde ausgelassen.",
    "Ausgelassen: 2 Zellen, die Sie nicht ändern dürfen.",
  ]);
  expect(await panel.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  await press(stage, "Diese Änderungen importieren");
  await expect.poll(() => stage.lines()).toEqual(["East February null 20000", "West February null 4"]);
});

test("no file can be chosen until the table has been read", async ({ stage, page, workbench }) => {
  await stage.create(PLAN);
  let release: () => void;
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/grid*", (route) => released.then(() => route.continue()));
  await workbench.open(stage.workbook(), { mode: "viewing" });
  await stage.signIn();
  await press(stage, "Import");
  const input = filePanel(stage).locator("[type=file]");
  await expect(input).toBeDisabled();
  release();
  await expect(input).toBeEnabled();
});

test("the table is exported and a file imported in Chromium 87", async ({
  stage,
  workbench87,
  chromium87,
}) => {
  await stage.create(PLAN);
  await workbench87.open(stage.workbook());
  const table = await workbench87.extension("Table");
  await table.fill({ label: "User name" }, "ann");
  await table.fill({ label: "Password" }, PASSWORD);
  await chromium87.press("Enter");
  await table.click({ text: "Import" });
  await table.waitFor(() => document.querySelector("[type=file]:enabled") !== null);
  await table.evaluate(() => {
    const chosen = new DataTransfer();
    chosen.items.add(new File(["Region,Jan,Feb\nEast,1,2\nwest,3,\n"], "plan.csv"));
    const input = document.querySelector<HTMLInputElement>("[type=file]");
    input.files = chosen.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await table.waitForText("Did you mean “West”?");
  await table.click('.table-files .tk-button-primary:not([aria-disabled="true"])');
  await table.waitForText("Imported. 2 new records");
  expect(await stage.lines()).toEqual(["East February 2.00", "East January 1.00"]);
  await table.click({ text: "Export" });
  await table.click({ text: "This table, for Excel" });
  await table.waitForText("Plan.xlsx");
  expect(chromium87.errors).toEqual([]);
});
