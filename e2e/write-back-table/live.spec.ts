import { copyFileSync, rmSync } from "node:fs";
import { PASSWORD } from "../support/write-back-stage";
import { Stage as FormStage } from "../write-back-form/stage";
import { expect, PLAN, SALES, test } from "./stage";

test.use({ workbenchProfile: "harsh" });

const insert = (Region, Month, Amount) => ({ op: "insert", values: { Region, Month, Amount } });

test("colleagues' saves, locks and fields arrive while a cell is being typed in, and rest while the page is hidden", async ({
  stage,
  page,
  workbench,
}) => {
  await stage.create(PLAN);
  await stage.view({}, { refreshOnOthersSaves: true });
  await stage.enter(1, 0, "5");
  await stage.cell(0, 0).click();
  await stage.type("12");
  await stage.change(
    insert("East", "January", "1"),
    insert("East", "March", "30"),
    insert("North", "January", "7"),
  );
  await stage.expectRows("East|1||30|31", "North|5|||5", "West||||0", "Total|6|0|30|36");
  await expect(stage.cell(0, 2)).toHaveAttribute("title", /^Changed by ann, /);
  await expect(stage.review).toContainText("North · January · AmountYours: 5Theirs: 7");
  await stage.api("POST", `/datasets/${stage.dataset.id}/locks`, {
    reason: "Closed",
    where: [{ key: "Region", in: ["West"] }],
  });
  await expect(stage.cell(2, 1)).toHaveAttribute("aria-readonly", "true");
  await stage.type("3\n");
  await expect(stage.review).toContainText("East · January · AmountYours: 123Theirs: 1");
  expect(await workbench.accessibilityViolations()).toEqual([]);
  expect(await workbench.calls("refresh-data-source"), "a refresh waits for the typing").toEqual([]);
  await stage.review.getByRole("button", { name: "Keep all mine" }).click();
  await stage.save();

  const setHidden = (hidden) =>
    stage.input.evaluate((_, hidden) => {
      Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, hidden);
  await page.clock.install();
  await page.waitForResponse("**/head*");
  await setHidden(true);
  const polls = [];
  page.on("request", (request) => request.url().includes("/head") && polls.push(request));
  await page.clock.runFor(10_000);
  await stage.api("PATCH", `/datasets/${stage.dataset.id}`, {
    fields: [{ ...stage.dataset.fields[0], name: "Budget" }],
  });
  await stage.change({ op: "insert", values: { Region: "East", Month: "February", Budget: "2" } });
  expect(polls).toEqual([]);
  await setHidden(false);
  await stage.expectRows("East|123|2|30|155", "North|5|||5", "West||||0", "Total|128|2|30|160");
  await stage.expectAt("North · January · Budget");
});

test("a total, a paste and an undo are held up by a colleague's change that the page has not seen", async ({
  stage,
}) => {
  await stage.create(PLAN);
  await stage.change(
    insert("East", "January", "100"),
    ...["January", "February", "March"].map((month, at) => insert("North", month, `${at + 1}`)),
  );
  await stage.view();
  await stage.enter(2, 0, "1");
  await stage.save();
  const reconnect = await stage.holdLiveChanges();
  await expect(stage.frame.getByText("No connection: other people's changes")).toBeVisible();
  await stage.change(insert("East", "February", "500"));
  await stage.update({ Region: "North", Month: "February" }, { Amount: "999" });
  await stage.update({ Region: "West" }, { Amount: "8" });
  await stage.press("ControlOrMeta+z");
  await stage.enter(0, 3, "1000");
  await stage.cell(1, 0).click();
  await stage.paste("2\t2\t2");
  await stage.save("Someone else changed 3 values");
  await stage.review.getByRole("button", { name: "Keep all mine" }).click();
  await stage.save();
  expect(await stage.lines()).toEqual([
    "East January 1000.00",
    "North February 2.00",
    "North January 2.00",
    "North March 2.00",
  ]);
  await reconnect();
  await expect(stage.frame.getByText("No connection")).toHaveCount(0);
});

test("without storage, unsaved cells outlast another dashboard tab and a reload, for their user alone", async ({
  stage,
  server,
  workbench,
}) => {
  await stage.create(PLAN);
  await server.addUser("bob", { password: PASSWORD });
  await stage.grant({ to: "everyone", access: "write" });
  const workbook = stage.workbook();
  workbook.dashboards.push({ name: "Other", zones: [workbook.dashboards[0].zones[0]] });
  await workbench.open(workbook, { mode: "viewing" });
  await stage.signIn();
  await stage.enter(0, 0, "1\noops");
  await stage.type("3");
  await workbench.showDashboard("Other");
  await workbench.showDashboard("Plan");
  await stage.signIn(stage.frame, "bob");
  await stage.expectRows("East||||0", "North||||0", "West||||0", "Total|0|0|0|0");
  await workbench.reload();
  await stage.signIn();
  await stage.expectRows("East|1|||1", "North|oops|||0", "West|3|||3", "Total|4|0|0|4");
});

test("a hidden required field is asked for only where a new record needs it, and the sheets follow others' saves", async ({
  stage,
  workbench,
}) => {
  await stage.create({ ...PLAN, keys: [PLAN.keys[0]] });
  await stage.change({ op: "insert", values: { Region: "East", Amount: "1" } });
  const required = [
    { name: "Owner", type: "text", required: true },
    { name: "Status", type: "text", required: true, default: "Open" },
  ];
  stage.dataset = await stage.api("PATCH", `/datasets/${stage.dataset.id}`, {
    fields: [...stage.dataset.fields, ...required],
  });
  const hiddenFieldIds = stage.dataset.fields.slice(1).map(({ id }) => id);
  await stage.view({ sheets: [SALES] }, { hiddenFieldIds, refreshOnOthersSaves: true });
  await stage.update({ Region: "East" }, { Amount: "2" });
  await expect.poll(() => workbench.calls("refresh-data-source")).toHaveLength(1);
  await stage.enter(0, 0, "3");
  await stage.save();
  await stage.enter(1, 0, "4");
  await stage.save("North · Owner");
  await stage.enter(1, 1, "Kim");
  await stage.save();
  expect(await stage.lines()).toEqual(["East 3.00 null null", "North 4.00 Kim Open"]);
});

test("ten tables in Chromium 87 all show a colleague's save, and one of them saves", async ({
  stage,
  workbench87,
  chromium87,
}) => {
  await stage.create(PLAN);
  const workbook = stage.workbook();
  const [sheet, table] = workbook.dashboards[0].zones;
  const names = Array.from({ length: 10 }, (_, index) => `Table ${index}`);
  workbook.dashboards[0].zones = [
    sheet,
    ...names.map((name, index) => ({
      ...table,
      name,
      x: 300 + 450 * (index % 2),
      y: 160 * (index >> 1),
      width: 450,
      height: 160,
    })),
  ];
  await workbench87.open(workbook);
  const frames = [];
  for (const name of names) frames.push(await workbench87.extension(name));
  await frames[0].fill({ label: "User name" }, "ann");
  await frames[0].fill({ label: "Password" }, PASSWORD);
  await chromium87.press("Enter");
  for (const frame of frames) await frame.waitForText("January");
  await stage.change(insert("East", "March", "4321"));
  for (const frame of frames) await frame.waitForText("4,321");
  await frames[0].fill({ label: "East · January · Amount" }, "7");
  await frames[0].click({ text: "Save" });
  await frames[9].waitForText("4,328");
  expect(chromium87.errors).toEqual([]);
});

test("a procedure's refusal is shown once, in the table and in the form", async ({
  stage,
  page,
  server,
  workbench,
}) => {
  const message = "Over budget for the quarter.";
  const json = { code: "ERR_PROCEDURE_REFUSED", message, details: { problems: [{ record: 0, message }] } };
  // SQLite has no procedures. The server's tests show that it answers so on the other databases.
  await page.route("**/changes", (route) => route.fulfill({ status: 400, json }));
  await stage.create({
    ...PLAN,
    keys: [PLAN.keys[0]],
    fields: [...PLAN.fields, { name: "Note", type: "text" }],
  });
  await stage.view({ sheets: [SALES] });
  await stage.enter(0, 0, "1\tx");
  await stage.cell(2, 0).click();
  await stage.save(message);
  await expect(stage.frame.getByText(message)).toHaveCount(1);

  const form = new FormStage(server, workbench);
  form.dataset = stage.dataset;
  await workbench.open(form.workbook(), { mode: "viewing" });
  await form.signIn();
  await form.frame.locator("h1").waitFor();
  await form.select("East");
  await form.frame.getByLabel("Amount").fill("1");
  await form.frame.getByLabel("Note").fill("x");
  await form.save(message);
  await expect(form.frame.getByText(message)).toHaveCount(1);
});

test("an open table follows a database that is restored from a backup", async ({ stage, server }) => {
  await stage.create(PLAN);
  await stage.change(insert("East", "January", "1"));
  await stage.view();
  const database = `${server.dataDir}/trexkit.db`;
  server.sql("VACUUM INTO ?", `${database}.backup`);
  for (const amount of ["2", "3"]) {
    await stage.enter(0, 0, amount);
    await stage.save();
  }
  await server.stop();
  for (const suffix of ["-wal", "-shm"]) rmSync(database + suffix, { force: true });
  copyFileSync(`${database}.backup`, database);
  await server.start();
  await expect(stage.cell(0, 0)).toHaveText("1");
  await stage.enter(0, 0, "8");
  await stage.save();
  expect(await stage.lines()).toEqual(["East January 8.00"]);
});
