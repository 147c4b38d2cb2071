import { test as base, expect } from "../support";
import { BOTH_PROFILES } from "../support/profiles";
import { PASSWORD, SALES, WriteBackStage } from "../support/write-back-stage";

const MARKUP = "<img src=x onerror=alert(1)>";
const DATASET = {
  name: "Priorities",
  mode: "one-per-user",
  keys: [{ name: "Rank", type: "integer" }],
  fields: [
    { name: "Item", type: "text" },
    { name: "Label", type: "text" },
  ],
};

class Stage extends WriteBackStage {
  readonly listed = this.frame.locator("[role=tabpanel] tbody td:nth-child(2)");

  async configured(parts = {}, settings = {}) {
    await this.create(DATASET);
    const [itemFieldId, labelFieldId] = this.dataset.fields.map(({ id }) => id);
    return this.workbook(parts, {
      keys: [],
      item: "Region",
      columns: ["SUM(Sales)"],
      least: 2,
      most: 50,
      itemFieldId,
      labelFieldId,
      ...settings,
    });
  }

  grip(name) {
    return this.frame.getByRole("button", { name: new RegExp(`: move ${name}$`) });
  }

  async submit(outcome: string | RegExp = "Your ranking is saved.") {
    await this.frame.getByRole("button", { name: "Submit" }).click();
    await expect(this.frame.locator(".tk-notice").last()).toContainText(outcome);
  }

  async ranking() {
    return (await this.stored()).sort((a, b) => a.Rank - b.Rank).map(({ Item }) => Item);
  }
}

const test = base.extend({
  stage: async ({ server, workbench }, use) =>
    use(await new Stage(server, workbench, { app: "ranking", name: "Ranking", width: 400 }).prepare()),
});

const regions = (stage, names) => ({
  dataSources: [{ ...stage.workbook().dataSources[0], rows: names.map((name, index) => [name, index + 1]) }],
});

test(
  "configure, order, submit, come back, resubmit and see the consensus",
  BOTH_PROFILES,
  async ({ stage, workbench, server, page }) => {
    const { frame, listed } = stage;
    const sheet = workbench.sheet("Sales");
    await workbench.open(stage.workbook(regions(stage, ["East", "West", null, MARKUP])));
    const dialog = workbench.extension("Ranking").dialog.frame;
    await stage.signIn(dialog);
    await dialog.getByLabel("Question").fill("Where next?");
    await dialog.getByLabel("SUM(Sales)").check();
    await dialog.getByLabel("Most items").fill("3");
    await dialog.getByLabel("Dataset name").fill("Priorities");
    expect(await workbench.accessibilityViolations()).toEqual([]);
    await dialog.getByRole("button", { name: "Save" }).click();
    await expect(frame.getByRole("heading", { name: "Where next?" })).toBeVisible();
    [stage.dataset] = (await stage.api("GET", "/datasets")).datasets;

    await sheet.select("West");
    await expect(frame.locator("tbody td")).toContainText(["1", "West", "2"]);
    await stage.submit("needs at least 2");
    await sheet.select("West", "East", "Null");
    await expect(listed).toHaveText(["West", "East", "Null"]);
    await stage.grip("Null").press("Home");
    await expect(stage.grip("Null")).toBeFocused();
    await workbench.page.keyboard.press("ArrowDown");
    await sheet.select(MARKUP);
    await expect(listed).toHaveText(["West", "Null", "East", MARKUP]);
    await stage.submit("at most 3. Remove 1.");
    await frame.getByRole("button", { name: "Remove East" }).click();
    expect(await workbench.accessibilityViolations()).toEqual([]);

    await server.stop();
    await stage.grip("West").press("End");
    await expect(frame.getByText("The server has no copy")).toBeVisible();
    await stage.grip("West").press("Home");
    await stage.submit("Not saved; your changes are kept. No answer from");
    await server.start();
    await expect(frame.getByText("The server has no copy")).toHaveCount(0);
    await workbench.reload({ mode: "viewing" });
    if (workbench.profile === "harsh") await stage.signIn();
    await stage.submit();
    expect(await stage.ranking()).toEqual(["West", null, MARKUP]);

    // With storage gone, only a sign-in is needed.
    await workbench.reload({ mode: "viewing", blockStorage: true, uniqueUserId: null });
    await stage.signIn();
    await expect(listed).toHaveText(["West", "Null", MARKUP]);
    await expect(frame.locator("tbody td:nth-child(3)")).toHaveText(["2", "3", "4"]);
    await frame.getByRole("button", { name: "Remove West" }).click();
    await frame.getByRole("button", { name: "Move Null down" }).click();
    await stage.submit();
    expect(await stage.ranking()).toEqual([MARKUP, null]);
    const rows = server.sql(
      `SELECT USERNAME, ISACTIVE, count(*) AS n FROM "${stage.dataset.table}" GROUP BY 1, 2 ORDER BY 2`,
    );
    expect(rows).toEqual([
      { USERNAME: "ann", ISACTIVE: 0, n: 3 },
      { USERNAME: "ann", ISACTIVE: 1, n: 2 },
    ]);

    await server.addUser("bob", { password: PASSWORD });
    await stage.grant({ to: "everyone", access: "write" });
    await frame.getByRole("button", { name: "Sign out" }).click();
    await stage.signIn(frame, "bob");
    await frame.getByRole("tab", { name: "My ranking" }).waitFor();
    await sheet.select("East", "Null");
    await expect(listed).toHaveText(["East", "Null"]);
    await stage.submit();
    await frame.getByRole("tab", { name: "Results" }).click();
    await expect(frame.locator("tbody td")).toHaveText([
      "1",
      MARKUP,
      "2",
      "1.0",
      "1",
      "1",
      "East",
      "2",
      "1.0",
      "1",
      "1",
      "Null",
      "2",
      "2.0",
      "2",
    ]);
    expect(await workbench.accessibilityViolations()).toEqual([]);
    expect(await workbench.calls("save-extension-settings")).toEqual([]);

    await page.getByLabel("Locale").selectOption("ja-JP");
    await stage.signIn();
    await frame.getByRole("tab", { name: "結果" }).click();
    const heading = await frame.getByRole("columnheader", { name: "平均順位" }).boundingBox();
    expect(heading.height, "at most two lines").toBeLessThan(45);
  },
);

test.describe(() => {
  test.use({ hasTouch: true });

  test("a row is dragged any distance, by mouse and by finger", async ({ stage, workbench, page }) => {
    const names = Array.from({ length: 30 }, (_, index) => `Item ${index + 1}`);
    await workbench.open(await stage.configured(regions(stage, names)), { mode: "viewing" });
    await stage.signIn();
    await stage.frame.getByRole("tab", { name: "Results" }).waitFor();
    await workbench.sheet("Sales").select(...names);
    await expect(stage.listed).toHaveText(names);
    const zone = await workbench.extension("Ranking").locator.boundingBox();
    const x = zone.x + 30;
    const middle = async (name) => (await stage.grip(name).first().boundingBox()).y + 12;
    // The pointer trembles, as a hand does: the library skips moves that follow each other closely.
    let tremor = 0;
    const scrolledTo = (edge, moveBy) =>
      expect
        .poll(async () => {
          await moveBy(tremor++ % 2);
          return stage.frame
            .locator("html")
            .evaluate(
              (html, edge) => (edge === "top" ? scrollY : html.scrollHeight - scrollY - innerHeight),
              edge,
            );
        })
        .toBeLessThan(1);

    const heldAt = (place) =>
      expect(stage.frame.locator(`tbody tr:nth-child(${place})`)).toHaveClass(/rank-moving/);

    // Down and part of the way back.
    const [first, fourth, ninth] = [await middle("Item 1"), await middle("Item 4"), await middle("Item 9")];
    await page.mouse.move(x, first);
    await page.mouse.down();
    await page.mouse.move(x, ninth + 4, { steps: 3 });
    await heldAt(9);
    await page.mouse.move(x, fourth - 4, { steps: 3 });
    await heldAt(4);
    await page.mouse.up();
    await expect(stage.grip("Item 1")).toHaveText("4");

    await page.mouse.down();
    await page.mouse.move(x, zone.y + zone.height - 20, { steps: 4 });
    await scrolledTo("bottom", (by) => page.mouse.move(x, zone.y + zone.height - 20 + by));
    await page.mouse.up();
    const rotated = [...names.slice(1), "Item 1"];
    await expect(stage.listed).toHaveText(rotated);
    await expect(stage.grip("Item 1")).toHaveText("30");

    const session = await page.context().newCDPSession(page);
    const touch = (type, y) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x, y }] : [] });
    await touch("touchStart", await middle("Item 25"));
    for (const y of [400, 200, 20]) await touch("touchMove", zone.y + y);
    await scrolledTo("top", (by) => touch("touchMove", zone.y + 21 + by));
    await touch("touchEnd");
    await stage.submit();
    expect(await stage.ranking()).toEqual(["Item 25", ...rotated.filter((name) => name !== "Item 25")]);
  });
});

test(
  "a ranking saved elsewhere is never merged, a lost answer writes once, and Tableau's faults are named",
  BOTH_PROFILES,
  async ({ stage, workbench }) => {
    const { frame, listed } = stage;
    const sheet = workbench.sheet("Sales");
    const workbook = await stage.configured();
    await workbench.open(workbook, { mode: "viewing" });
    await stage.signIn();
    await frame.getByRole("tab", { name: "Results" }).waitFor();
    await workbench.fail("get-selected-marks", { message: "Missing required permission" });
    await sheet.select("North");
    await expect(frame.getByRole("alert")).toContainText("Download Summary Data");
    await workbench.restore();
    await sheet.select("East", "West");
    await expect(listed).toHaveText(["East", "West"]);

    await stage.grip("West").press("Home");
    await stage.grip("East").press("Home");
    await stage.change(
      ...["X", "Y", "Z"].map((Item, index) => ({ op: "insert", values: { Rank: index + 1, Item } })),
    );
    await stage.submit("Another ranking of yours");
    await workbench.setFilter("Region", []);
    const reconnect = await stage.loseNextAnswer();
    await stage.submit("No answer");
    await frame.getByRole("button", { name: "Undo changes" }).click();
    await expect(frame.getByRole("alert")).toContainText("Nothing was discarded");
    await expect(listed).toHaveText(["East", "West"]);
    await workbench.fail("refresh-data-source");
    await reconnect();
    await expect(frame.getByText("Your save did arrive. The dashboard was not refreshed")).toBeVisible();
    expect(await stage.ranking()).toEqual(["East", "West"]);

    await workbench.replaceWorkbook({ ...workbook, sheets: [{ ...SALES, rows: [] }] });
    await stage.signInAgain();
    await expect(frame.getByText("The field “Region” is not on the sheet")).toBeVisible();
    workbook.dashboards[0].zones.shift();
    await workbench.replaceWorkbook(workbook);
    await expect(frame.getByText("The sheet “Sales” is not on this dashboard")).toBeVisible();
  },
);

test.describe(() => {
  test.use({ workbenchProfile: "harsh" });

  test("added items stay, results are live, a ranking is withdrawn, and a refusal brings the new rights", async ({
    stage,
    workbench,
  }) => {
    const { frame, listed } = stage;
    const workbook = await stage.configured(regions(stage, ["A", "B", "C", "D"]));
    const vote = (Item, index) => ({ op: "insert", values: { Rank: index + 1, Item, Label: Item } });
    await stage.change(...["B", "A"].map(vote));
    await workbench.open(workbook, { mode: "viewing" });
    await stage.signIn();
    await expect(frame.getByText("This is your stored ranking")).toBeVisible();
    await expect(frame.locator("[aria-busy=true]")).toHaveCount(0);
    await workbench.sheet("Sales").select("C");
    await expect(listed).toHaveText(["B", "A", "C"]);
    await workbench.sheet("Sales").select("D");
    await expect(listed).toHaveText(["B", "A", "C", "D"]);
    await stage.submit();

    // Withdraw takes the place of this button, and must not get its second click.
    await stage.grip("D").press("Home");
    await frame.getByRole("button", { name: "Undo changes" }).dblclick({ delay: 100 });
    await expect(frame.getByText("This is your stored ranking")).toBeVisible();
    expect(await stage.ranking()).toEqual(["B", "A", "C", "D"]);

    const reconnect = await stage.loseNextAnswer();
    await frame.getByRole("button", { name: "Withdraw my ranking" }).click();
    await expect(frame.getByText("It is not known yet whether this was done")).toBeVisible();
    await reconnect();
    await expect(frame.getByText("Your ranking is withdrawn")).toBeVisible();
    expect(await stage.ranking()).toEqual([]);
    await expect(listed).toHaveText(["B", "A", "C", "D"]);

    await frame.getByRole("tab", { name: "Results" }).click();
    await expect(frame.getByText("Nobody has submitted")).toBeVisible();
    await stage.change(vote("B", 0));
    await expect(frame.getByText("1 ranking counted")).toBeVisible();

    await frame.getByRole("tab", { name: "My ranking" }).click();
    await stage.holdLiveChanges();
    await stage.api("POST", `/datasets/${stage.dataset.id}/locks`, { reason: "Voting has closed" });
    await stage.submit("Voting has closed");
    await expect(frame.getByRole("button", { name: "Submit" })).toBeDisabled();
  });
});

test("orders and submits in Chromium 87", async ({ stage, workbench87, chromium87 }) => {
  await workbench87.open(await stage.configured());
  const ranking = await workbench87.extension("Ranking");
  await ranking.fill({ label: "User name" }, "ann");
  await ranking.fill({ label: "Password" }, PASSWORD);
  await chromium87.press("Enter");
  await ranking.waitForText("Select 2 to 50");
  await workbench87.select("Sales", "East", "West", "North");
  await ranking.click({ label: "Move West up" });
  const grip = await ranking.evaluate(() =>
    document.querySelector("[data-action=move]").getBoundingClientRect().toJSON(),
  );
  const zone = await chromium87.top.evaluate(() =>
    document.querySelector("iframe").getBoundingClientRect().toJSON(),
  );
  for (const [type, down] of [
    ["mousePressed", 0],
    ["mouseMoved", 40],
    ["mouseMoved", 90],
    ["mouseReleased", 90],
  ]) {
    if (type === "mouseReleased")
      await ranking.waitFor(() => document.querySelector(".rank-moving") !== null);
    await chromium87.client.Input.dispatchMouseEvent({
      type,
      x: zone.x + grip.x + 12,
      y: zone.y + grip.y + 12 + down,
      button: "left",
      clickCount: 1,
    });
  }
  await ranking.click({ text: "Submit" });
  await ranking.waitForText("Your ranking is saved.");
  expect(await stage.ranking()).toEqual(["West", "North", "East"]);
  await ranking.click({ text: "Results" });
  await ranking.waitForText("1 ranking counted");
  expect(chromium87.errors).toEqual([]);
});
