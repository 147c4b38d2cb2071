import { readFile } from "node:fs/promises";
import { expect, PLAN, test } from "./stage";

test("a file is previewed, corrected and imported under unsaved work, and each export imports back unchanged", async ({
  stage,
  page,
  workbench,
}) => {
  const { frame } = stage;
  await stage.create({ ...PLAN, fields: [{ name: "Amount", type: "decimal", scale: 3 }] });
  await stage.change({ op: "insert", values: { Region: "East", Month: "January", Amount: "1" } });
  await stage.view();
  await stage.enter(1, 1, "5");
  const open = (name) => frame.getByRole("button", { name, exact: true }).click();
  const panel = frame.locator(".table-files");
  const choose = (name, content) =>
    panel
      .getByLabel("CSV, TSV or Excel file")
      .setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });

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
  await expect(panel).toContainText("1 new record, 1 changed, 0 unchanged.");
  expect(await workbench.accessibilityViolations()).toEqual([]);
  expect(await stage.lines()).toEqual(["East January 1.000"]);
  await open("Import these records");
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
    const [download] = await Promise.all([page.waitForEvent("download"), open(format)]);
    expect(download.suggestedFilename()).toBe(name);
    await open("Import");
    await choose(name, await readFile(await download.path()));
    await expect(panel).toContainText("0 new records, 0 changed, 2 unchanged.");
  }
});
