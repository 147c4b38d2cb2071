import { expect, test } from "../support";
import { adminOn, ConsoleStage, clientOf, HOSTILE, passwordOf } from "./stage";

const PLAN = {
  name: "Plan",
  mode: "one",
  keys: [
    { name: "Region", type: "text" },
    { name: "Month", type: "date" },
  ],
  fields: [
    { name: "Amount", type: "integer" },
    { name: HOSTILE, type: "text" },
  ],
};
const REGIONS = ["East", "West", "North", "South", HOSTILE];
const insert = (Region, Month, Amount = 1) => ({
  op: "insert",
  values: { Region, Month, Amount, [HOSTILE]: Region === HOSTILE ? HOSTILE : null },
});

/** 60 records, whose amounts are 100 to 6,000. */
async function planOn(api) {
  const dataset = await api.createDataset(PLAN);
  const month = (n) => `2026-${String(1 + Math.floor(n / 5)).padStart(2, "0")}-01`;
  const changes = Array.from({ length: 60 }, (_, n) => insert(REGIONS[n % 5], month(n), 100 * (n + 1)));
  return { ...dataset, ...(await api.applyChanges(dataset.id, changes)) };
}

test("a dataset's records, history, rights, locks and audit trail, to its purge", async ({
  page,
  workbench,
  server,
}) => {
  test.slow();
  const api = await adminOn(server);
  const { id, records } = await planOn(api);
  const { id: benId } = await api.admin.createUser({ username: "ben", password: passwordOf("ben") });
  await api.admin.createUser({ username: "cy", role: "author", password: passwordOf("cy") });
  await api.admin.createGroup({ name: HOSTILE, memberIds: [benId] });
  await api.applyChanges(id, [
    { op: "update", ...records[4], values: { Amount: 7 } },
    { op: "delete", ...records[0] },
  ]);
  const ben = await clientOf(server, "ben");
  const benSaves = (region, month) => ben.applyChanges(id, [insert(region, month)]);
  const ui = await new ConsoleStage(page, workbench).open(`${server.url}/console/`);
  await expect(ui.column(4)).toHaveText(["59"]);
  await ui.inspect("datasets");

  await test.step("records", async () => {
    const first = page.waitForResponse("**/browse");
    await ui.follow("Plan");
    expect((await (await first).json()).records).toHaveLength(25);
    await expect(page.getByText("1–25 of 59")).toBeVisible();
    await expect(page.locator("th").nth(3)).toHaveText(HOSTILE);
    await ui.inspect("records");
    await page.locator("th", { hasText: "Amount" }).click();
    await expect(ui.column(3).first()).toHaveText("7");
    await page.getByLabel("Last").click();
    await expect(ui.column(3).last()).toHaveText("6,000");
    await page.getByLabel("Search").fill(HOSTILE);
    await expect(page.getByText("1–12 of 12 (59 in all)")).toBeVisible();
    await expect(ui.column(4)).toHaveText(Array(12).fill(HOSTILE));

    await page.getByRole("button", { name: "History" }).first().click();
    await expect(ui.dialog).toContainText("500 → 7");
    await ui.inspect("history");
    await ui.press("Restore this version");
    await expect(ui.column(3).first()).toHaveText("500");

    await page.getByRole("radio", { name: "Deleted" }).check();
    await expect(ui.column(3)).toHaveText(["100"]);
    await page.getByRole("button", { name: "History" }).click();
    await ui.press("Restore this version");
    await expect(page.getByText("There is nothing to show")).toBeVisible();
    expect(server.sql("select count(*) as n, sum(amount) as sum from plan_current")).toEqual([
      { n: 60, sum: 183_000 },
    ]);

    await server.stop();
    await page.getByRole("radio", { name: "Current" }).check();
    await expect(page.getByRole("alert")).toContainText(`localhost:${server.port}`);
    await server.start();
    await page.getByRole("alert").getByRole("button").click();
    await expect(page.getByText("1–25 of 60")).toBeVisible();
  });

  await test.step("rights", async () => {
    await expect(benSaves("West", "2027-01-01")).rejects.toMatchObject({ status: 403 });
    await ui.tab("Rights");
    await ui.press("Add right");
    await ui.field("Who").selectOption({ label: `${HOSTILE} (group)` });
    await ui.press("Add condition");
    await ui.refused("Add", "List at least one value of Region");
    await ui.field("Values").fill(`West\n${HOSTILE}`);
    await ui.submit("Add", "Saved the right.");
    expect((await ben.listRecords(id)).records).toHaveLength(24);
    await ui.press(`Edit: ${HOSTILE} (group)`);
    await ui.field("Write").check();
    await ui.inspect("right-dialog");
    await ui.submit("Save", "Saved the right.");
    await expect(ui.column(3)).toHaveText([`Region is West or ${HOSTILE}`]);
    await ui.inspect("rights");
    await benSaves("West", "2027-01-01");
    await expect(benSaves("East", "2027-01-01")).rejects.toMatchObject({ status: 403 });
  });

  await test.step("locks", async () => {
    await ui.tab("Locks");
    await ui.press("Add lock");
    await ui.field("Reason").fill(HOSTILE);
    await ui.press("Add condition");
    await ui.field("Key").selectOption("Month");
    await ui.field("Test").selectOption("is in a range");
    await ui.field("To").fill("soon");
    await ui.refused("Lock", "Month cannot be “soon”");
    await ui.inspect("lock-dialog");
    await ui.field("To").fill("3/31/2026");
    await ui.submit("Lock", "Added the lock.");
    await ui.inspect("locks");
    await expect(benSaves("West", "2025-12-01")).rejects.toMatchObject({ code: "ERR_LOCKED" });
    await ui.press(`Unlock: ${HOSTILE}`);
    await ui.submit("Unlock", "Removed the lock.");
    await benSaves("West", "2025-12-01");
  });

  await test.step("the audit trail", async () => {
    server.sql(
      "update historical_audit set ACTIONDATE_UTC = '2020-05-05 12:00:00.000' where ACTIONNAME = 'DELETE_DATA'",
    );
    await ui.follow("Audit trail");
    const legend = page.locator("figcaption");
    await expect(legend).toContainText("Added 63Changed 2Deleted 0");
    await expect(ui.row("Lock added")).toContainText(`${HOSTILE} · Month is up to Mar 31, 2026`);
    await expect(ui.row("Rights changed").last()).toContainText(`Given to ${HOSTILE} (group): read, where`);
    await ui.inspect("audit");
    await ui.press("Older");
    await expect(ui.column(3).last()).toHaveText("Record deleted");
    await page.getByLabel("User", { exact: true }).selectOption("ben");
    await expect(ui.column(3)).toHaveText(["Record added", "Record added"]);
    await expect(legend).toContainText("Added 2Changed 0");
    await ui.press("Clear filters");
    await page.getByLabel("Dataset", { exact: true }).selectOption("Plan");
    await page.getByLabel("Event", { exact: true }).selectOption("Rights changed");
    await expect(ui.column(4)).toHaveText(["Plan", "Plan"]);
    await ui.press("Clear filters");
    await page.getByLabel("From").fill("2020-05-01");
    await page.getByLabel("To", { exact: true }).fill("2020-05-10");
    await expect(ui.column(3)).toHaveText(["Record deleted"]);
    await expect(legend).toContainText("May 10, 2020Added 0Changed 0Deleted 1");
    await page.locator(".con-plot .con-deleted").click();
    await expect(page.getByLabel("From")).toHaveValue(/^2020-05-0[56]$/);
  });

  await test.step("a new owner archives and restores it", async () => {
    await page.goto(`${server.url}/console/#/datasets/${id}/rights`);
    await ui.press(`Remove: ${HOSTILE} (group)`);
    await ui.submit("Remove", "Removed the right.");
    await expect(ben.listRecords(id)).rejects.toMatchObject({ status: 403 });
    await ui.press("Change owner");
    await ui.dialog.getByRole("textbox").fill("cy");
    await ui.submit("Hand over", "cy now owns Plan.");
    await ui.press("Sign out");
    await ui.signIn("cy");
    await expect(page.getByRole("tab")).toHaveText(["Records", "Rights", "Locks", "Audit trail"]);
    await ui.tab("Audit trail");
    await expect(ui.column(4).first()).toHaveText("Owner: ana → cy");
    // An Enter that is held down opens the dialog, and then neither confirms nor cancels it.
    await page.getByRole("button", { name: "Archive", exact: true }).focus();
    await page.keyboard.down("Enter");
    const confirm = ui.dialog.getByRole("button", { name: "Archive" });
    await expect(confirm).toBeEnabled();
    await page.keyboard.down("Enter");
    await page.keyboard.up("Enter");
    const { x, y } = await confirm.boundingBox();
    await page.mouse.move(x + 5, y + 5);
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await ui.submit("Archive", "Archived Plan.");
    await ui.tab("Archived");
    await ui.press("Restore: Plan");
    await ui.field("Name").fill(HOSTILE);
    await ui.submit("Restore", `Restored ${HOSTILE}.`);
    expect((await api.listRecords(id)).records).toHaveLength(62);
  });

  await test.step("an admin purges it", async () => {
    await api.archiveDataset(id);
    await ui.press("Sign out");
    await ui.signIn("ana");
    await ui.tab("Archived");
    await ui.press(`Purge: ${HOSTILE}`);
    await ui.refused("Purge", "plan");
    await ui.inspect("purge");
    await ui.dialog.getByRole("textbox").fill("plan");
    await ui.submit("Purge", `Purged ${HOSTILE}.`);
    expect(server.sql("select name from sqlite_master where name like 'plan%'")).toEqual([]);
  });
});

test("records, a dialog and the chart work in Chromium 87", async ({ chromium87, server }) => {
  const { id } = await planOn(await adminOn(server));
  const { top } = chromium87;
  await chromium87.open(`${server.url}/console/#/datasets/${id}`);
  await top.fill({ label: "User name" }, "ana");
  await top.fill({ label: "Password" }, passwordOf("ana"));
  await chromium87.press("Enter");
  await top.waitForText("1–25 of 60");
  await top.click({ text: "Deleted" });
  await top.waitForText("There is nothing to show");
  await top.click({ text: "Locks" });
  await top.click({ text: "Add lock" });
  await top.fill({ label: "Reason" }, "Closed");
  await chromium87.press("Enter");
  await top.waitForText("Added the lock");
  await top.click({ text: "Audit trail" });
  await top.waitForText("Added 60");
  expect(chromium87.errors).toEqual([]);
});
