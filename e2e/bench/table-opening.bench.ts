// How long a table of 10,000 by 24 takes to open, beside a page that only reads the same marks, and how soon it shows a colleague's save.
import { chromium, type Frame, type Request } from "@playwright/test";
import { Workbench } from "@trexkit/testing";
import { currentChromium } from "@trexkit/tooling/browsers";
import { median, report } from "../support/bench";
import { TestServer } from "../support/server";
import { Stage } from "../write-back-table/stage";
import { openPlan } from "./table/plan";

const ROWS = 10_000;
const ROUNDS = 5;
const SCRIPT = "**/write-back-table/assets/index-*.js";

/** Takes the place of the table's script. It reads the marks as the table does, a page ahead, and then shows a cell. */
const MARKS_ONLY = `
(async () => {
  await tableau.extensions.initializeAsync();
  const [sheet] = tableau.extensions.dashboardContent.dashboard.worksheets;
  const reader = await sheet.getSummaryDataReaderAsync(10000, { ignoreSelection: true });
  const pages = [];
  for (let asked = reader.getPageAsync(0); asked; ) {
    const { data } = await asked;
    asked = pages.push(data) < reader.pageCount && reader.getPageAsync(pages.length);
  }
  await reader.releaseAsync();
  document.body.innerHTML = "<div role=gridcell>" + pages.length + "</div>";
})();`;

/** From the start of the frame's navigation until its first cell is painted. */
async function timeToOpen(frame: Frame): Promise<number> {
  await frame.goto(frame.url(), { waitUntil: "commit" });
  return frame.evaluate(async () => {
    while (!document.querySelector("[role=gridcell]")) {
      if (performance.now() > 90_000) throw new Error(`The page did not open: ${document.body.textContent}`);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now();
  });
}

async function megabytes(requests: Request[]): Promise<{ sent: number; unpacked: number }> {
  const total = { sent: 0, unpacked: 0 };
  for (const request of requests) {
    const { requestBodySize, responseBodySize } = await request.sizes();
    total.sent += (requestBodySize + responseBodySize) / 1e6;
    total.unpacked += (requestBodySize + ((await (await request.response())?.body())?.length ?? 0)) / 1e6;
  }
  return total;
}

async function delaysOfSaves(stage: Stage): Promise<number[]> {
  const delays: number[] = [];
  const where = { Region: "R1", Month: "M1" };
  for (let round = 1; round <= 15; round++) {
    // Spreads the saves over the page's polling interval.
    await new Promise((resolve) => setTimeout(resolve, round * 67));
    await stage.update(where, { Amount: `${round}` });
    const start = performance.now();
    await stage.cell(0, 0).evaluate(async (cell, text) => {
      while (cell.textContent !== text) await new Promise((resolve) => setTimeout(resolve, 5));
    }, `${round}`);
    delays.push(performance.now() - start);
  }
  return delays;
}

const server = await new TestServer().start();
// Any such switch replaces that of Playwright, under which a frame has no storage to keep its sign-in through a reload.
const browser = await chromium.launch({
  ...(await currentChromium()),
  args: ["--disable-features=HttpsUpgrades"],
});
let stage: Stage | undefined;
try {
  const { token } = await new Stage(server, new Workbench(await browser.newPage())).prepare();
  stage = await openPlan(browser, server, ROWS, token);
  const { page } = stage.workbench;
  const frame = await (await page.locator("iframe").elementHandle())?.contentFrame();
  if (!frame) throw new Error("The dashboard has no extension.");

  // Both pages take turns in one frame, so that they meet the same workbench and the same browser process.
  const [table, marksOnly]: [number[], number[]] = [[], []];
  for (let round = 0; round <= ROUNDS; round++) {
    await page.route(SCRIPT, (route) => route.fulfill({ contentType: "text/javascript", body: MARKS_ONLY }));
    const marksTime = await timeToOpen(frame);
    await page.unroute(SCRIPT);
    const tableTime = await timeToOpen(frame);
    if (round === 0) continue;
    marksOnly.push(marksTime);
    table.push(tableTime);
  }
  const baseline = { name: "a page that only reads its marks", value: median(marksOnly) };
  report({ name: "opening 10,000 x 24", unit: "ms", value: median(table), baseline, target: 1.3 });

  const requests: Request[] = [];
  page.on("requestfinished", (request) => request.url().includes("/api/") && requests.push(request));
  await timeToOpen(frame);
  const { sent, unpacked } = await megabytes([...requests]);
  const limit = { name: "the limit", value: 4 };
  report({ name: "its requests and answers, as sent", unit: "MB", value: sent, baseline: limit, target: 1 });
  report({ name: "the same, unpacked", unit: "MB", value: unpacked, baseline: limit, target: 1 });

  const value = Math.max(...(await delaysOfSaves(stage)));
  report({
    name: "a colleague's save to the screen, longest of 15",
    unit: "ms",
    value,
    baseline: { name: "the limit", value: 2_000 },
    target: 1,
  });
} finally {
  await browser.close();
  await stage?.workbench.close();
  await server.dispose();
}
