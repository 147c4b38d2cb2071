import { BOTH_PROFILES } from "../support/profiles";
import { chartIn, expect, SHEET, test } from "./stage";

test(
  "marks answer the mouse and the keyboard as Tableau's own do",
  BOTH_PROFILES,
  async ({ page, workbench, workbookWith }) => {
    const hosts = new Set();
    page.on("request", (request) => hosts.add(new URL(request.url()).host));
    const faults = [{ verb: "save-extension-settings", error: "Viewers cannot save." }];
    await workbench.open(workbookWith(), { mode: "viewing", blockStorage: true, faults });
    const { frame } = workbench.extension(SHEET);
    const [chart, sheet] = [chartIn(frame), workbench.sheet(SHEET)];
    const expectSelected = (...regions) =>
      expect.poll(async () => (await sheet.selected()).flat().sort()).toEqual(regions);
    await chart.expectSteps(["Central", "East", "South", "West", "Total"]);
    await chart.expectValues(["+$3,000", "+$4,000", "–", "−$1,500", "$5,500"]);
    const [central, east] = await chart.barPoints("increase");
    const [[west], [total]] = [await chart.barPoints("decrease"), await chart.barPoints("total")];

    await test.step("a step has Tableau's tooltip, and a total its own", async () => {
      await page.mouse.move(...east);
      await expect.poll(() => sheet.tooltip()).toEqual({ Region: "East", Sales: "$4,000" });
      await page.mouse.move(...total);
      await expect(frame.getByRole("tooltip")).toHaveText("TotalValue$5,500Marks4");
      await expect.poll(() => sheet.tooltip()).toBeNull();
    });

    await test.step("click, Ctrl-click, a total, a blank and a drag", async () => {
      await page.mouse.click(...east);
      await expectSelected("East");
      await expect(frame.locator(".bars.faded")).toHaveClass([/increase/, /decrease/, /total/]);
      await page.keyboard.down("Control");
      await page.mouse.click(...west);
      await expectSelected("East", "West");
      await page.mouse.click(...east);
      await page.keyboard.up("Control");
      await expectSelected("West");
      await page.mouse.click(...total);
      await expectSelected("Central", "East", "South", "West");
      await page.mouse.click(central[0], east[1]);
      await expectSelected();
      await page.mouse.move(...central);
      await page.mouse.down();
      await page.mouse.move(...east, { steps: 2 });
      await page.mouse.up();
      await expectSelected("Central", "East");
      await page.mouse.click(...(await chart.pointAt("South")));
      await expectSelected("South");
    });

    await test.step("a selection made in Tableau fades the other marks", async () => {
      await sheet.select("West");
      await expect(frame.locator(".bars:not(.faded)")).toHaveClass([/decrease/]);
      await sheet.clearSelection();
      await expect(frame.locator(".bars.faded")).toHaveCount(0);
    });

    await test.step("the keyboard", async () => {
      await chart.surface.press("Home");
      await page.keyboard.press("ArrowRight");
      await expect(chart.speech).toHaveText(
        "East. Value: +$4,000. Change: +133.3%. Running total: $7,000. 2 of 5",
      );
      await page.keyboard.press("Enter");
      await expect(chart.speech).toContainText("Selected");
      await page.keyboard.press("ArrowRight");
      await expect(chart.speech).toContainText("South. Value: No value");
      await page.keyboard.press("Control+Enter");
      await expectSelected("East", "South");
      expect(await workbench.accessibilityViolations()).toEqual([]);
      await page.keyboard.press("Escape");
      await expectSelected();
    });

    await test.step("a refused selection is reported and undone", async () => {
      await workbench.fail("raise-select-tuples-notification", { once: true, message: "The sheet is busy." });
      await page.mouse.click(...east);
      await expect(frame.getByRole("status")).toContainText("The sheet is busy.");
      await expect(frame.locator(".bars.faded")).toHaveCount(0);
      await page.mouse.click(...(await chart.pointAt("East")));
      await expectSelected("East");
      await expect(frame.getByRole("status")).toBeEmpty();
    });

    await test.step("formatting and size redraw it, the size without a data call", async () => {
      await workbench.setFormatting({ fontFamily: "Georgia", fontSize: "12pt", color: "#112233" });
      const svg = frame.locator("svg");
      await expect(svg).toHaveCSS("font-family", /^Georgia/);
      await expect(svg).toHaveCSS("font-size", "16px");
      await expect(svg).toHaveCSS("fill", "rgb(17, 34, 51)");
      const [reads, width] = [
        await workbench.calls("get-summary-data-reader"),
        await svg.getAttribute("width"),
      ];
      await page.setViewportSize({ width: 900, height: 600 });
      await expect(svg).not.toHaveAttribute("width", width);
      expect(await workbench.calls("get-summary-data-reader")).toEqual(reads);
      await expect(frame.locator(".bars.faded")).toHaveCount(3);
    });

    expect(await workbench.calls("save-extension-settings")).toEqual([]);
    expect(await workbench.calls("report-render-complete")).toEqual([]);
    expect(hosts.size, "the workbench's and the extension's").toBe(2);
  },
);
