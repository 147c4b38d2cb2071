import { BOTH_PROFILES, expect } from "../support";
import { extensionZone, moveAndRead, positions, scroll, test, workbookWith } from "./support";

const ALL = ["Orders", "Returns", "Short"];
const TOGETHER = "These sheets scroll together";
const sync = (site, groups) => extensionZone("Sync", `${site.url}/sync-scrollbar/index.html`, groups);
const rangeOf = (page, sheet) =>
  page.locator(`[data-sheet=${sheet}] .tab-tvScrollY`).evaluate((bar) => bar.scrollHeight - bar.clientHeight);

test(
  "an author ties sheets together; they follow within a frame, survive redraws and are let go",
  BOTH_PROFILES,
  async ({ page, workbench, site }) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await workbench.open(workbookWith(site.vqlweb, sync(site)), { blockStorage: true });
    const { frame, dialog, locator } = workbench.extension("Sync");
    const save = () => dialog.frame.getByRole("button", { name: "Save" }).click();

    await test.step("the dialog opens by itself and wants two sheets", async () => {
      await dialog.frame.getByLabel("Orders").check();
      await save();
      await expect(dialog.frame.getByRole("alert")).toHaveText("Group 1 needs at least two sheets.");
      for (const label of ["Returns", "Short", "Both"]) await dialog.frame.getByLabel(label).check();
      await workbench.fail("save-extension-settings", { once: true });
      await save();
      await expect(dialog.frame.getByRole("alert")).toContainText("The settings were not saved");
      await save();
      await expect(frame.getByText("Orders + Returns + Short")).toBeVisible();
    });

    await test.step("followers' bars move in the leader's frame, and their marks and labels in the next", async () => {
      const seen = await page.evaluate(async () => {
        const part = (sheet, selector) => document.querySelector(`[data-sheet=${sheet}] ${selector}`);
        const offset = (pane) =>
          part("Returns", pane).getBoundingClientRect().top -
          part("Returns", `${pane} > *`).getBoundingClientRect().top;
        part("Orders", ".tab-tvScrollY").scrollTop = 480;
        await new Promise(requestAnimationFrame);
        const bar = part("Returns", ".tab-tvScrollY").scrollTop;
        await new Promise(requestAnimationFrame);
        const container = part("Returns", ".tvScrollContainer").scrollTop;
        return { bar, marks: offset(".tvScrollContainer"), labels: offset(".tab-tvYLabel"), container };
      });
      expect(seen).toEqual({ bar: 480, marks: 480, labels: 480, container: 0 });
      expect(await scroll(page, "Short", 70, "X")).toEqual([70, 70, 70]);
      await page.mouse.move(500, 300);
      await page.mouse.wheel(0, 120);
      await expect.poll(() => positions(page)).toEqual([600, 600, 600]);
    });

    const shortEnd = await rangeOf(page, "Short");
    await test.step("a sheet that has reached its end does not pull the others back", async () => {
      expect(await scroll(page, "Orders", 2000)).toEqual([2000, 2000, shortEnd]);
    });

    await test.step("a sheet that is redrawn, shorter, empty and whole again, takes its place", async () => {
      const old = await page.locator("[data-sheet=Returns] .tab-tvScrollY").elementHandle();
      await workbench.setFilter("Item", { values: ["Item 119"], exclude: true }, "Returns");
      await expect.poll(() => old.evaluate((bar) => bar.isConnected)).toBe(false);
      await expect.poll(() => positions(page)).toEqual([2000, 2000, shortEnd]);
      await workbench.setFilter("Item", [], "Returns");
      await expect(frame.getByText("“Returns” has no scrollbar")).toBeVisible();
      expect(await positions(page)).toEqual([2000, 0, shortEnd]);
      await workbench.setFilter("Item", {}, "Returns");
      await expect(frame.getByText("has no scrollbar")).toBeHidden();
      expect(await positions(page)).toEqual([2000, 2000, shortEnd]);
      expect(await scroll(page, "Returns", 900)).toEqual([900, 900, 900]);
    });

    await test.step("so does one whose scrollbar stays while its length changes", async () => {
      const spacer = page.locator("[data-sheet=Returns] .tab-tvScrollY > *");
      const setRange = async (range) => {
        await spacer.evaluate(
          (e, more) => e.style.setProperty("height", `${e.parentElement.clientHeight + more}px`),
          range,
        );
        return positions(page);
      };
      expect(await setRange(100)).toEqual([900, 100, 900]);
      expect(await setRange(2000)).toEqual([900, 900, 900]);
    });

    await test.step("and one that is taken out of the page and put back", async () => {
      await page.locator("[data-sheet=Returns]").evaluate((zone) => zone.parentElement.append(zone));
      expect(await positions(page)).toEqual([900, 900, 900]);
    });

    await test.step("removing the extension lets go", async () => {
      await locator.evaluate((iframe) => iframe.remove());
      expect(await scroll(page, "Orders", 24)).toEqual([24, 900, 900]);
    });
    expect(errors).toEqual([]);
  },
);

test("1,000 scrolls in proportion leave no drift and no echo, through overlapping groups", async ({
  page,
  workbench,
  site,
}) => {
  test.slow();
  const groups = [{ sheets: ["Orders", "Short"], mode: "proportion" }, { sheets: ["Returns", "Orders"] }];
  await workbench.open(workbookWith(site.vqlweb, sync(site, groups)), {
    mode: "viewing",
    faults: [{ verb: "save-extension-settings", error: "No." }],
  });
  await expect(workbench.extension("Sync").frame.getByText(TOGETHER)).toBeVisible();

  const outcome = await page.evaluate(async () => {
    const bars = [...document.querySelectorAll(".tab-tvScrollY")].slice(0, 3);
    const ranges = bars.map((bar) => bar.scrollHeight - bar.clientHeight);
    const faults = [];
    let seed = 6;
    let scrolls = 0;
    for (; scrolls < 1000; scrolls++) {
      seed = (seed * 48271) % 2147483647;
      const leader = seed % 3;
      // Mostly the small steps in which rounding would add up; a new one each frame, while echoes are under way.
      const step = scrolls % 50 === 0 ? seed % 997 : 1 + (seed % 7);
      const to = (bars[leader].scrollTop + step) % (ranges[leader] + 1);
      bars[leader].scrollTop = to;
      await new Promise(requestAnimationFrame);
      bars.forEach((bar, at) => {
        const off = Math.abs(bar.scrollTop - (to / ranges[leader]) * ranges[at]);
        if (off > (at === leader ? 0.001 : 0.501)) faults.push({ scrolls, leader, at, off });
      });
    }
    return { scrolls, faults: faults.slice(0, 5), last: bars.map((bar) => bar.scrollTop), ranges };
  });
  expect(outcome).toMatchObject({ scrolls: 1000, faults: [] });
  expect(await positions(page)).toEqual(outcome.last);
  expect(await scroll(page, "Short", 99_999)).toEqual(outcome.ranges);
  expect(await scroll(page, "Returns", 0)).toEqual([0, 0, 0]);
  expect(await scroll(page, "Orders", 50, "X")).toEqual([50, 0, 0]);
  // It reads no data, so no data error or permission can stop it, and it saves nothing.
  expect(new Set((await workbench.calls()).map(({ verb }) => verb))).toEqual(
    new Set(["initialize-extension", "get-fonts"]),
  );
});

test("a sheet that is tied by pixel and in proportion stays at its group's row after a filter", async ({
  page,
  workbench,
  site,
}) => {
  const groups = [{ sheets: ALL }, { sheets: ["Short", "Total"], mode: "proportion" }];
  const workbook = workbookWith(site.vqlweb, sync(site, groups));
  workbook.sheets[3].rows = ["Item"];
  await workbench.open(workbook, { mode: "viewing", profile: "harsh" });
  await expect(workbench.extension("Sync").frame.getByText(TOGETHER)).toBeVisible();
  const total = () => page.locator("[data-sheet=Total] .tab-tvScrollY").evaluate((bar) => bar.scrollTop);
  expect(await scroll(page, "Orders", 480)).toEqual([480, 480, 480]);
  const before = await total();
  expect(before).toBeGreaterThan(480);

  // Short becomes as long as Total, so the same share is now the same pixel.
  await workbench.setFilter("Half", {}, "Short");
  await expect.poll(() => rangeOf(page, "Short")).toBe(await rangeOf(page, "Total"));
  expect([...(await positions(page)), await total()]).toEqual([480, 480, 480, 480]);
  await workbench.setFilter("Half", ["First"], "Short");
  await expect.poll(total).toBe(before);
  expect(await positions(page)).toEqual([480, 480, 480]);
});

test(
  "an author is told of a sheet that has gone or whose scrollbar is not found, and can mend it",
  BOTH_PROFILES,
  async ({ page, workbench, site }) => {
    test.slow();
    const workbook = workbookWith(site.vqlweb, sync(site, [{ sheets: ["Orders", "Refunds"] }]));
    // axe takes its time over each mark.
    workbook.dataSources[0].rows = workbook.dataSources[0].rows.filter((row) => row[2] === "Q0").slice(0, 30);
    await workbench.open(workbook);
    const extension = workbench.extension("Sync");
    const { frame, dialog } = extension;
    const save = () => dialog.frame.getByRole("button", { name: "Save" }).click();
    await expect(frame.getByRole("status")).toContainText("Refunds");
    await frame.getByRole("button", { name: "Configure" }).click();
    await dialog.frame.getByLabel("Returns").check();
    await save();
    await expect(dialog.frame.getByRole("alert")).toContainText(
      "“Refunds”, which is no longer on this dashboard",
    );
    expect(await workbench.accessibilityViolations()).toEqual([]);
    await dialog.frame.getByLabel("Refunds").click();
    await save();
    await expect(frame.getByText("Orders + Returns")).toBeVisible();

    await test.step("zone ids that are not the API's: page order", async () => {
      await page.evaluate(() => {
        for (const zone of document.querySelectorAll(".tab-zone")) zone.id += "00";
        document.body.append("");
      });
      await expect(frame.getByText("matched by page order")).toBeVisible();
      expect(await scroll(page, "Returns", 240)).toEqual([240, 240, 0]);
    });

    await test.step("and no way to match: the author picks by position", async () => {
      await page.locator("[data-sheet=Total] .tab-tvScrollY").evaluate((bar) => bar.remove());
      await expect(frame.getByText("Can't find the scrollbar of “Orders”")).toBeVisible();
      expect(await workbench.accessibilityViolations()).toEqual([]);
      await extension.configure();
      for (const label of ["By page order", "Sheet 2 on", "Sheet 3 on"])
        await dialog.frame.getByLabel(label).check();
      await save();
      await expect(frame.getByText("Sheet 2 on the page + Sheet 3 on the page")).toBeVisible();
      expect(await scroll(page, "Short", 48)).toEqual([240, 48, 48]);
    });

    await test.step("Desktop names the limit in the viewer's language", async () => {
      await workbench.reload({ context: "desktop", locale: "de-DE" });
      await expect(frame.getByText("funktioniert nur auf Tableau Server")).toBeVisible();
    });
  },
);

test(
  "the dialog, the page and the server script run in Chromium 87",
  BOTH_PROFILES,
  async ({ workbench87, chromium87, site }) => {
    await workbench87.open(workbookWith(site.vqlweb, sync(site, [{ sheets: ALL.slice(0, 2) }])));
    const dialog = await workbench87.configure("Sync");
    await dialog.click({ label: "Short" });
    await dialog.click({ text: "Save" });
    await (await workbench87.extension("Sync")).waitForText(/Orders \+ Returns \+ Short/);
    expect(await chromium87.top.evaluate(moveAndRead, { sheet: "Short", to: 300 })).toEqual([300, 300, 300]);
    expect(chromium87.errors).toEqual([]);
  },
);

test("the demo serves the addon scripts and a patched stand-in", async ({ page, workbench, startServer }) => {
  const demo = await startServer({ command: "demo" });
  await page.goto(`http://127.0.0.1:${demo.port}/workbench/?dashboard=Scroll together`);
  await expect(workbench.extension("Synchronized scrollbars").frame.getByText(TOGETHER)).toBeVisible();
  expect(await scroll(page, "Weekly units", 360)).toEqual([360, 360, 360]);
  const runtime = await fetch(`${demo.url}/extension-lib/tableau-extensions-addons.js`);
  expect([runtime.status, runtime.headers.get("cache-control")]).toEqual([200, "no-cache"]);
});
