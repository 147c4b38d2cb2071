import { PASSWORD } from "../support/write-back-stage";
import { expect, PLAN, SALES, test } from "./stage";

const CHANGES = "**/changes";

test("unsaved work outlasts a filter, a stopped server, a reload, an expired token and another user", async ({
  stage,
  server,
  workbench,
}) => {
  const { frame } = stage;
  await stage.create({ ...PLAN, mode: "one-per-user" });
  await server.addUser("bob", { password: PASSWORD });
  await stage.grant({ to: "everyone", access: "write" });
  await stage.view();
  await stage.enter(0, 0, "1");
  await stage.enter(0, 1, "oops");
  await stage.cell(2, 0).click();
  await stage.type("2");
  await workbench.setFilter("Region", ["West"]);
  await expect(frame.getByText("2 unsaved changes (2 not shown)")).toBeVisible();
  await stage.type("5\n");
  await stage.expectRows("West|25|||25", "Total|25|0|0|25");
  await stage.save(/East · February · Amount.*Yours: oops/);
  await stage.review.getByRole("button", { name: "Discard" }).click();

  await server.stop();
  await stage.save(/changes are kept.*No answer from localhost.*whether the server is running/);
  await server.start();
  await stage.cell(0, 2).click();
  await stage.type("3");
  await workbench.reload();
  const kept = ["East|1|||1", "North||||0", "West|25||3|28", "Total|26|0|3|29"];
  await stage.expectRows(...kept);

  await frame.getByRole("button", { name: "Sign out" }).click();
  await stage.signIn(frame, "bob");
  await stage.expectRows("East||||0", "North||||0", "West||||0", "Total|0|0|0|0");
  await stage.enter(0, 0, "9");
  await stage.save();
  await frame.getByRole("button", { name: "Sign out" }).click();
  await stage.signIn();
  await stage.expectRows(...kept);

  await frame.locator("body").evaluate(async () => {
    const [, token] = Object.entries(localStorage).find(([key]) => key.startsWith("trexkit.token"));
    await fetch("/api/v1/logout", {
      method: "POST",
      headers: { authorization: `Bearer ${JSON.parse(token)}` },
    });
  });
  await stage.save("Your sign-in has expired");
  await stage.signIn();
  await frame.getByRole("button", { name: "Discard" }).click();
  await expect(stage.cell(0, 0)).toHaveText("");
  await frame.getByRole("button", { name: "Undo" }).click();
  await stage.save();
  expect(await stage.lines()).toEqual([
    "East January 1.00",
    "East January 9.00",
    "West January 25.00",
    "West March 3.00",
  ]);
});

test("a conflict shows both values to choose from, and a lost answer or a slow one loses nothing", async ({
  stage,
  page,
}) => {
  await stage.create({
    ...PLAN,
    keys: [PLAN.keys[0]],
    fields: [...PLAN.fields, { name: "Note", type: "text" }],
  });
  const insert = (Region) => ({ op: "insert", values: { Region, Amount: "1" } });
  const [east, north, west] = (await stage.change(...["East", "North", "West"].map(insert))).records;
  await stage.view({ sheets: [SALES] });
  await stage.enter(0, 0, "10\n20\n30");
  await stage.change(
    { op: "update", ...east, values: { Amount: "11" } },
    { op: "update", ...north, values: { Amount: "21" } },
    { op: "update", ...west, values: { Note: "theirs" } },
  );
  await stage.save("Someone else changed 2 values meanwhile");
  const items = stage.review.getByRole("listitem");
  await expect(items).toContainText([/East · AmountYours: 10Theirs: 11 \(ann, /, /Yours: 20Theirs: 21/]);
  await items.first().getByRole("button", { name: "Keep mine" }).click();
  await expect(stage.cell(0, 0)).toHaveAttribute("data-state", "changed");
  await items.getByRole("button", { name: "Take theirs" }).click();
  await expect(stage.cell(1, 0)).toHaveText("21");
  await stage.save();
  expect(await stage.lines()).toEqual(["East 10.00 null", "North 21.00 null", "West 30.00 theirs"]);

  const reconnect = await stage.loseNextAnswer();
  await stage.enter(0, 0, "12\n22");
  await stage.save(/not known yet whether this was saved.*No answer/);
  await stage.frame.getByRole("button", { name: "Discard" }).click();
  await expect(stage.notice).toContainText("Nothing was discarded");
  await stage.enter(0, 0, "13");
  await reconnect();
  await expect(stage.notice).toHaveText("Your save did arrive.");
  await expect(stage.frame.getByText("1 unsaved change")).toBeVisible();
  let answer = () => {};
  const held = new Promise((resolve) => {
    answer = resolve;
  });
  await page.route(CHANGES, (route) => held.then(() => route.continue()), { times: 1 });
  const sent = page.waitForRequest(CHANGES);
  await stage.frame.getByRole("button", { name: "Save" }).dblclick();
  await sent;
  await stage.enter(0, 0, "14");
  answer();
  await expect(stage.notice).toHaveText("Saved.");
  await expect(stage.frame.getByText("1 unsaved change")).toBeVisible();
  await stage.save();
  const amounts = async ({ id }) =>
    (await stage.api("GET", `/datasets/${stage.dataset.id}/records/${id}/history`)).history.map(
      ({ values }) => Number(values.Amount),
    );
  expect(await amounts(east)).toEqual([1, 11, 10, 12, 13, 14]);
  expect(await amounts(north)).toEqual([1, 21, 22]);
});

test("follows the selection with storage blocked, in German, and keeps the history of an emptied record", async ({
  stage,
  workbench,
  page,
  server,
}) => {
  const origins = new Set();
  page.on(
    "request",
    (request) => request.frame().parentFrame() && origins.add(new URL(request.url()).origin),
  );
  await stage.create(PLAN);
  await stage.view({}, { rows: "selection" }, { blockStorage: true, uniqueUserId: null, locale: "de-DE" });
  const sheet = workbench.sheet("Sales");
  await expect(stage.frame.getByText("Wählen Sie Markierungen in „Sales“")).toBeVisible();
  await sheet.select("East");
  await stage.cell(0, 0).click();
  await stage.paste("1.234,50 €\t(7,5)\t -   € ");
  await sheet.select(["West", "March"]);
  await stage.expectRows("West||0", "Gesamt|0|0");
  await sheet.select("East");
  await stage.expectRows("East|1.234,50|-7,50|0|1.227", "Gesamt|1.234,50|-7,50|0|1.227");
  await stage.save("Gespeichert.");
  expect(await stage.lines()).toEqual(["East February -7.50", "East January 1234.50", "East March 0.00"]);
  expect(await workbench.calls("save-extension-settings")).toEqual([]);
  expect([...origins]).toEqual([server.url]);

  await workbench.reload({ locale: "en-US" });
  await expect(stage.frame.getByRole("heading", { name: /^Sign in to/ })).toBeVisible();
  expect(await workbench.calls("display-dialog")).toEqual([]);
  expect(page.context().pages()).toHaveLength(1);
  await stage.signIn();
  await sheet.select(["East", "January"]);
  await expect(stage.cell(0, 0)).toHaveText("1,234.50");
  const path = `/datasets/${stage.dataset.id}/records`;
  const { id } = (await stage.api("GET", path)).records.find(({ values }) => values.Month === "January");
  await stage.enter(0, 0, "5");
  await stage.save();
  await stage.press("Delete");
  await stage.save();
  const { history } = await stage.api("GET", `${path}/${id}/history`);
  expect(history.map(({ action, username }) => `${action} ${username}`)).toEqual([
    "insert ann",
    "update ann",
    "delete ann",
  ]);
});
