import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { serveFolder } from "@trexkit/testing/serve";
import { test as base, expect, PROBE } from "./probe";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const SALES = `Order ID,Region,Product,Day,Sales
-,,,,-
1,East,Chairs,2026-01-05,"1,200.50"
2,East,Desks,2026-02-11,300
3,West,Chairs,2026-03-09,700
`;

/** `run` starts the command in the probe's folder. It gives the workbench's address, or the exit code. */
const test = base.extend({
  run: async ({ probeFolder }, use) => {
    writeFileSync(join(probeFolder, "sales.csv"), SALES);
    const children = [];
    await use((...args) => {
      const child = spawn(process.execPath, [CLI, "workbench", "--no-open", "--port", "0", ...args], {
        cwd: probeFolder,
      });
      children.push(child);
      const result = { errors: "" };
      child.stderr.on("data", (chunk) => {
        result.errors += chunk;
      });
      return new Promise((resolve) => {
        child.stdout.on("data", (chunk) =>
          resolve(Object.assign(result, { url: /http:\S+/.exec(chunk)[0] })),
        );
        child.on("close", (code) => resolve(Object.assign(result, { code })));
      });
    });
    for (const child of children.filter(({ exitCode }) => exitCode === null)) {
      child.kill();
      await once(child, "exit");
    }
  },
});

async function unusedOrigin() {
  const { url, close } = await serveFolder(PROBE);
  await close();
  return url;
}

test("a viz extension gets a Marks card on a CSV file, which keeps to its manifest", async ({
  workbench,
  page,
  run,
  probeFolder,
}) => {
  const manifest = readFileSync(join(PROBE, "viz.trex"), "utf8");
  const local = manifest.replace("http://localhost:8765/viz", `${await unusedOrigin()}/my/build/Viz`);
  writeFileSync(join(probeFolder, "viz.trex"), `\uFEFF${local.replace("utf-8", "utf-16")}`, "utf16le");
  const started = await run("viz.trex", "--data", "sales.csv", "--root", ".");
  await page.goto(started.url);
  const { frame } = workbench.extension("Viz probe");
  await frame.getByText("Ready").waitFor();
  expect(started.errors).toContain(
    "Order ID (int), Region (string), Product (string), Day (date), Sales (float)",
  );
  expect(started.errors).toContain("/Viz.html is really /viz.html");

  const tile = (name) => page.getByRole("group", { name, exact: true });
  const drop = (field, name) =>
    page.getByRole("region", { name: "Fields" }).getByText(field, { exact: true }).dragTo(tile(name));
  await drop("Region", "Value");
  await expect(tile("Value").getByRole("alert")).toHaveText(
    "Value takes numeric fields, and Region is string.",
  );
  await drop("Sales", "Step");
  await expect(tile("Step").getByRole("alert")).toContainText("Step takes a discrete dimension");
  await drop("Sales", "Value");
  await drop("Region", "Step");
  await page.getByLabel("Add to Step").selectOption("QUARTER(Day)");
  await drop("Product", "Step");
  await expect(tile("Step").getByRole("alert")).toContainText("at most 2 fields");
  await expect(page.getByLabel("Add to Step")).toBeDisabled();
  await page.getByLabel("Remove QUARTER(Day) from Step").click();
  await expect(frame.locator("li")).toHaveText(Array(4).fill("summary-data-changed"));

  const values = () =>
    frame
      .locator("body")
      .evaluate(async () =>
        (await worksheet.getSummaryDataAsync()).data.map((row) => row.map(({ value }) => value)),
      );
  const expected = [
    ["East", 1500.5],
    ["West", 700],
  ];
  expect(await values()).toEqual(expected);
  await frame.locator("body").evaluate(() => worksheet.getUnderlyingTablesAsync().catch(() => {}));
  const rows = page.getByRole("region", { name: "API calls and events" }).getByRole("row");
  await expect(rows.nth(1)).toContainText("permission-denied");
  await expect(rows.nth(2)).toHaveText(/^\d\d:\d\d:\d\d\.\d{3}CallgetSummaryDataAsync.*\d ms$/);
  await expect(rows.nth(3)).toContainText("Eventsummary-data-changed");
  await expect(rows.filter({ hasText: "get-fonts" }).locator("summary")).toHaveText("get-fonts");
  expect(await workbench.accessibilityViolations()).toEqual([]);

  // A 1366 by 768 screen at 150% shows the whole extension beside both panels.
  const usual = page.viewportSize();
  await page.setViewportSize({ width: 911, height: 512 });
  await expect(workbench.extension("Viz probe").locator).toBeInViewport({ ratio: 1 });
  await page.setViewportSize(usual);

  await page.reload();
  await frame.getByText("Ready").waitFor();
  expect(await values()).toEqual(expected);

  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save workbook" }).click();
  await (await downloading).saveAs(join(probeFolder, "saved.json"));
  await page.goto((await run("viz.trex", "--data", "saved.json")).url);
  await frame.getByText("Ready").waitFor();
  expect(await values()).toEqual(expected);
});

test("a dashboard extension gets sheets, filters and parameters that are built from fields", async ({
  workbench,
  page,
  run,
}) => {
  const url = `${await unusedOrigin()}/index.html`;
  await page.goto(
    (await run(join(PROBE, "probe.trex"), "--data", "sales.csv", "--root", ".", "--url", url)).url,
  );
  const { frame } = workbench.extension("Probe");
  await frame.getByText("Ready").waitFor();
  expect(await workbench.sheet("Sheet 1").cells()).toEqual([
    ["East", "1,500.5"],
    ["West", "700"],
  ]);

  await page.getByRole("button", { name: "New sheet" }).click();
  await page.getByLabel("Add to Rows").selectOption("Product");
  await page.getByLabel("Mark type").selectOption("Bar");
  await expect(workbench.sheet("Sheet 2").locator).toContainText("Chairs");
  await page.getByLabel("Add to Measures").selectOption("AVG(Sales)");
  await page.getByLabel("Add to Filters").selectOption("Region");
  await page.getByRole("button", { name: "Region: (All)" }).click();
  await page.getByRole("checkbox", { name: "East" }).uncheck();
  await page.keyboard.press("Escape");
  await page.getByText("New parameter").click();
  await page.getByLabel("Name", { exact: true }).fill("Top");
  await page.locator("select[name=type]").selectOption("Whole number");
  await page.getByLabel("Value, or a list").fill("5\nten");
  await page.getByRole("button", { name: "Add parameter" }).click();
  await expect(page.getByRole("alert")).toContainText('"ten" is not a valid int');
  await page.getByLabel("Value, or a list").fill("5\n10");
  await page.getByRole("button", { name: "Add parameter" }).click();
  await page.getByRole("combobox", { name: "Top" }).selectOption("10");

  await page.reload();
  await frame.getByText("Ready").waitFor();
  const seen = await frame
    .locator("body")
    .evaluate(async () => [
      (await sheet("Sheet 2").getSummaryDataAsync()).data.map((row) => row.map(({ value }) => value)),
      (await sheet("Sheet 2").findParameterAsync("Top")).currentValue.nativeValue,
    ]);
  expect(seen).toEqual([[["Chairs", 700]], 10]);
  page.on("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Discard edits" }).click();
  await expect(workbench.sheet("Sheet 2").locator).toBeHidden();
});

test("--profile harsh reaches the extension, and the menu changes each switch", async ({
  workbench,
  page,
  run,
}) => {
  const url = `${await unusedOrigin()}/index.html`;
  const flags = ["--profile", "harsh", "--quirks", "no-slowAnswers", "--tableau-version", "2025.1"];
  await page.goto(
    (await run(join(PROBE, "probe.trex"), "--data", "sales.csv", "--root", ".", "--url", url, ...flags)).url,
  );
  const { frame } = workbench.extension("Probe");
  async function seen() {
    await frame.getByText("Ready").waitFor();
    return frame.locator("body").evaluate(async () => {
      const { columns, data } = await sheet("Sheet 1").getSummaryDataAsync();
      const storage = await Promise.resolve()
        .then(() => localStorage.length)
        .catch((error) => error.name);
      const { tableauVersion } = tableau.extensions.environment;
      return [tableauVersion, columns[1].fieldName, data[0][0].value, storage, document.compatMode];
    });
  }
  expect(await seen()).toEqual(["2025.1.0", "SUMME(Sales)", "West", "SecurityError", "CSS1Compat"]);

  await page.getByRole("button", { name: "Profile: Harsh, changed" }).click();
  await expect(page.getByLabel("Answer slowly")).not.toBeChecked();
  await page.getByLabel("Block storage").uncheck();
  await page.getByRole("combobox", { name: "Language" }).selectOption("Japanese");
  await page.getByLabel("Version").selectOption("2024.2.0");
  expect(await seen()).toEqual(["2024.2.0", "合計(Sales)", "West", 0, "CSS1Compat"]);
  expect(await workbench.accessibilityViolations()).toEqual([]);
  await page.getByRole("radio", { name: "Kind" }).check();
  await page.reload();
  expect(await seen()).toEqual(["2024.2.0", "SUM(Sales)", "East", 0, "CSS1Compat"]);

  await page.getByLabel("Sheet name").fill("Regions");
  await page.keyboard.press("Enter");
  await page.reload();
  await expect(workbench.sheet("Regions").locator).toContainText("East");
});

test("a wrong call or file gets its cause and remedy", async ({ run, probeFolder, workbook }) => {
  const manifest = join(PROBE, "probe.trex");
  workbook.sheets.find(({ type }) => type === "viz").encodings.size = ["SUM(Plan)"];
  writeFileSync(join(probeFolder, "tiles.json"), JSON.stringify(workbook));
  writeFileSync(join(probeFolder, "bad.trex"), readFileSync(manifest, "utf8").replace("<icon/>", ""));
  writeFileSync(join(probeFolder, "later.json"), '{"version": 2}');
  const taken = await serveFolder(PROBE);
  const cases = [
    [["bad.trex"], 1, /bad\.trex:\d+:\d+.*icon.*Tableau would refuse/s],
    [[manifest, "--data", "later.json"], 1, /later\.json cannot be read as a workbook.*"version": 1/],
    [[manifest, "--data", "gone.json"], 1, /gone\.json.*There is no such file\. Check the path/],
    [[manifest, "--data", "Sales.twbx"], 2, /Tableau's own files.*CSV.*trexkit debug capture/],
    [
      [join(PROBE, "viz.trex"), "--data", "tiles.json"],
      1,
      /tile "size", which the manifest lacks.*step, value/,
    ],
    [[manifest, "--profile", "cruel"], 2, /kind, harsh/],
    [[manifest, "--quirks", "slow"], 2, /--quirks: There is no quirk "slow".*slowAnswers/],
    [[manifest, "--root", "assets"], 2, /assets does not hold the page \/index\.html/],
    [[manifest, "--root", ".", "--url", "https://example.com/"], 2, /serves only http:\/\/localhost/],
    [[manifest, "--root", ".", "--url", taken.url], 1, /is in use.*leave out --root/],
  ];
  for (const [args, code, errors] of cases) {
    expect(await run(...args)).toEqual({ code, errors: expect.stringMatching(errors) });
  }
  await taken.close();
});
