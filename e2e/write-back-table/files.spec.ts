import { readFile } from "node:fs/promises";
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
  await stage.update({ Month: "January" }, { Amount: "2" });
  await stage.change(insert("West", "March", "3"));

  const panel = filePanel(stage);
  const confirm = panel.getByRole("button", { name: "Import these changes" });
  const conflicts = panel.locator(".wb-review li");
  await press(stage, "Import");
  await chooseFile(stage, "Plan.xlsx", file);
  await expect(conflicts).toHaveText([/^East · JanuaryYours: 10Theirs: 2 \(ann, /]);
  await expect(panel).toContainText("“west” (row 9, column A). Did you mean “West”?");
  await expect(panel).toContainText("1 cell keeps its newer saved value");
  await expect(confirm).toBeDisabled();
  expect(await workbench.accessibilityViolations()).toEqual([]);
  await press(stage, "Keep mine");
  await expect(panel.getByRole("status").first()).toContainText("4 cells will change.");

  await stage.update({ Month: "February" }, { Amount: "4" });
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
});
