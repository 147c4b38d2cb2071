import { BOTH_PROFILES } from "../support/profiles";
import { PASSWORD } from "../support/write-back-stage";
import { expect, orders, PLAN, SALES, test } from "./stage";

test(
  "keys, ranges, fills, totals and undo work as in a spreadsheet, and one batch saves the changes",
  BOTH_PROFILES,
  async ({ stage, page, workbench }) => {
    await stage.create(PLAN);
    const { records } = await stage.change(
      { op: "insert", values: { Region: "East", Month: "January", Amount: "10" } },
      { op: "insert", values: { Region: "West", Month: "March", Amount: "7" } },
    );
    await stage.view();
    const { frame } = stage;
    await expect(frame.getByRole("columnheader")).toHaveText([
      "Region",
      "January",
      "February",
      "March",
      "Total",
    ]);
    await stage.expectRows("East|10|||10", "North||||0", "West|||7|7", "Total|10|0|7|17");

    await test.step("type to overwrite, Tab, Enter, arrows, F2 and Escape", async () => {
      await stage.cell(0, 0).click();
      await stage.type("1\t2\t3\n");
      await stage.expectAt("North · January · Amount");
      await stage.type("45");
      await stage.press("ArrowRight", "9", "Escape", "ArrowLeft", "F2", "ArrowLeft", "0", "Shift+Enter");
      await stage.expectAt("East · January · Amount");
      await stage.cell(0, 2).dblclick();
      await stage.type(".5\t");
      await stage.expectAt("North · January · Amount");
      await stage.expectRows(
        "East|1|2|3.50|6.50",
        "North|405|||405",
        "West|||7|7",
        "Total|406|2|10.50|418.50",
      );
      await expect(frame.locator("[role=gridcell][data-state=changed]")).toHaveCount(4);
    });

    await test.step("ranges, fill, Delete, undo and redo", async () => {
      await stage.press(
        "Shift+End",
        "ControlOrMeta+r",
        "ControlOrMeta+Home",
        "Shift+ArrowDown",
        "Shift+ArrowDown",
        "ControlOrMeta+d",
      );
      const filled = [
        "East|1|2|3.50|6.50",
        "North|1|405|405|811",
        "West|1||7|8",
        "Total|3|407|415.50|825.50",
      ];
      await stage.expectRows(...filled);
      await stage.cell(0, 1).hover();
      await page.mouse.down();
      await stage.cell(1, 2).hover();
      await page.mouse.up();
      await expect(frame.locator("[aria-selected=true]")).toHaveCount(4);
      await stage.press("Delete");
      await stage.expectRows("East|1|||1", "North|1|||1", "West|1||7|8", "Total|3|0|7|10");
      await stage.press("ControlOrMeta+z");
      await stage.expectRows(...filled);
      await stage.press("ControlOrMeta+y");
      await frame.getByRole("columnheader", { name: "February" }).click();
      await stage.press("2", "ControlOrMeta+Enter");
      await stage.expectRows("East|1|2||3", "North|1|2||3", "West|1|2|7|10", "Total|3|6|7|16");
    });

    await test.step("a total is spread to the cent", async () => {
      await stage.enter(3, 0, "100");
      await stage.enter(1, 3, "70.66");
      await stage.enter(0, 3, "lots");
      await expect(stage.notice).toContainText("“lots” is not a number");
      await stage.expectRows(
        "East|33.34|2||35.34",
        "North|66.66|4||70.66",
        "West|33.33|2|7|42.33",
        "Total|133.33|8|7|148.33",
      );
    });

    await test.step("a bad cell stays, flagged, and holds up the save", async () => {
      await stage.enter(0, 2, "1.234");
      await expect(stage.cell(0, 2)).toHaveText("1.234");
      await expect(stage.cell(0, 2)).toHaveAttribute("aria-invalid", "true");
      await stage.save(/1 cell needs correcting.*East · March · Amount.*at most 2 decimal/);
      expect(await workbench.accessibilityViolations()).toEqual([]);
      await stage.review.getByRole("button", { name: "Show" }).click();
      await stage.press("Delete");
      await expect(stage.review).toHaveCount(0);
    });

    const batches = [];
    page.on(
      "request",
      (request) => request.url().endsWith("/changes") && batches.push(request.postDataJSON().changes),
    );
    await stage.press("ControlOrMeta+s");
    await expect(stage.notice).toHaveText("Saved.");
    expect(batches.map((changes) => changes.length)).toEqual([6]);
    expect(batches[0]).toContainEqual({ op: "update", ...records[0], values: { Amount: "33.34" } });
    expect(await stage.lines()).toEqual([
      "East February 2.00",
      "East January 33.34",
      "North February 4.00",
      "North January 66.66",
      "West February 2.00",
      "West January 33.33",
      "West March 7.00",
    ]);
    await expect(frame.locator("[role=gridcell][data-state=changed]")).toHaveCount(0);
    await expect.poll(() => workbench.calls("refresh-data-source")).toHaveLength(1);
    await stage.press("Escape", "Tab");
    await expect(frame.getByRole("button", { name: "Undo" })).toBeFocused();
  },
);

test("pastes what Excel and Sheets copy, copies for them, and takes an input method's text", async ({
  stage,
  page,
}) => {
  await stage.create({
    ...PLAN,
    keys: [PLAN.keys[0]],
    fields: [
      { name: "Note", type: "text", multiline: true },
      { name: "Amount", type: "decimal", scale: 3 },
      { name: "Due", type: "date" },
      { name: "Risk", type: "choice", options: ["High", "Low"] },
    ],
  });
  await stage.view({ sheets: [SALES] }, { measures: ["SUM(Sales)"] });
  await stage.cell(0, 1).click();
  await stage.paste(
    '"Two\nlines, ""quoted"""\t$1,234.50\t3/4/2026\tlow\r\n5" disk\t(200)\t\t\r\n=1+1\t12.5%\tsoon\tHigh\textra\r\ntoo\tfar\r\n',
  );
  await expect(stage.notice).toHaveText(
    "The paste did not fit. 1 row was left out. 1 column was left out. 1 cell needs correcting.",
  );
  await stage.expectRows(
    'East|303|Two\nlines, "quoted"|1,234.50|03/04/2026|Low',
    'North|603|5" disk|-200||',
    "West|903|=1+1|0.125|soon|High",
    "Total|1,809||1,034.625||",
  );

  await stage.cell(0, 1).click();
  await stage.cell(2, 2).click({ modifiers: ["Shift"] });
  await stage.press("ControlOrMeta+x");
  expect(await stage.clipboard()).toBe('"Two\nlines, ""quoted"""\t1,234.50\n5" disk\t-200\n\'=1+1\t0.125\n');
  await expect(stage.cell(2, 1)).toHaveText("");
  await stage.press("ControlOrMeta+v");
  await expect(stage.cell(2, 1)).toHaveText("=1+1");

  await stage.cell(1, 0).click();
  await stage.type("5");
  await expect(stage.notice).toContainText("comes from the sheet");
  await stage.paste("1\t<b>bold</b>");
  await expect(stage.notice).toContainText("1 read-only cell was left as it is.");
  await expect(stage.cell(1, 1)).toHaveText("<b>bold</b>");

  await stage.cell(1, 1).click();
  const devtools = await page.context().newCDPSession(page);
  for (const text of ["y", "よ", "よさん"])
    await devtools.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  await devtools.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    windowsVirtualKeyCode: 229,
  });
  await devtools.send("Input.insertText", { text: "予算" });
  await stage.expectAt("North · Note");
  await stage.press("Alt+Enter", "2", "Tab", "Tab", "Tab", "h", "Enter");
  await stage.enter(2, 3, "2026-12-31");
  await stage.cell(2, 4).click({ position: { x: 5, y: 5 } });
  await stage.frame.getByRole("combobox").selectOption("Low");
  await stage.save();
  expect(await stage.lines()).toEqual([
    'East Two\nlines, "quoted" 1234.500 2026-03-04 Low',
    "North 予算\n2 -200.000 null High",
    "West =1+1 0.125 2026-12-31 Low",
  ]);
});

test("of 25,000 rows only those in view are drawn, under frozen headers, and the last can be saved", async ({
  stage,
}) => {
  await stage.create({
    ...PLAN,
    keys: [PLAN.keys[0]],
    fields: Array.from({ length: 24 }, (_, at) => ({ name: `Week ${at + 1}`, type: "integer" })),
  });
  await stage.change({ op: "insert", values: { Region: "R10001", "Week 24": 5 } });
  const regions = Array.from({ length: 25_000 }, (_, at) => `R${at + 1}`);
  await stage.view({ ...orders(regions, ["January"]), sheets: [SALES] });
  await stage.cell(0, 0).click();
  await stage.press("PageDown");
  await expect(stage.input).toHaveAttribute("aria-label", /^R2\d · Week 1$/);
  await stage.press("ControlOrMeta+End");
  await stage.type("8\n");
  await expect(stage.cell(25_000, 23)).toHaveText("13");
  for (const shown of [
    stage.cell(24_999, 23),
    stage.cell(24_999, 24),
    stage.frame.getByRole("rowheader", { name: "R25000" }),
    stage.frame.getByRole("columnheader", { name: "Week 24" }),
  ])
    await expect(shown).toBeInViewport({ ratio: 0.9 });
  expect(await stage.frame.getByRole("gridcell").count()).toBeLessThan(700);
  await stage.save();
  expect((await stage.stored()).find(({ Region }) => Region === "R25000")["Week 24"]).toBe(8);

  await stage.workbench.extension("Table").locator.evaluate((zone) => {
    zone.style.maxWidth = "240px";
  });
  await expect(stage.cell(24_999, 24)).not.toBeInViewport();
  await stage.press("ControlOrMeta+Home", "ArrowRight");
  await expect(stage.cell(0, 1)).toBeInViewport({ ratio: 0.9 });
  await expect(stage.frame.getByRole("button", { name: "Save" })).toBeInViewport({ ratio: 0.9 });
});

test("types, pastes, spreads and saves in Chromium 87, and opens its dialog", async ({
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
  await table.fill('[role=gridcell][data-row="0"][data-column="0"]', "1");
  await chromium87.press("Tab");
  await table.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "$1.00\t100%\r\n");
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await table.fill('[role=gridcell][data-row="0"][data-column="3"]', "1,000");
  await table.click({ text: "Save" });
  await table.waitForText("Saved.");
  expect(await stage.lines()).toEqual(["East February 333.33", "East January 333.34", "East March 333.33"]);
  await (await workbench87.configure("Table")).waitForText("Fields to show");
  expect(chromium87.errors).toEqual([]);
});
