import type { Browser } from "@playwright/test";
import { LIMITS } from "@trexkit/contract";
import { Workbench } from "@trexkit/testing";
import type { TestServer } from "../../support/server";
import { orders, PLAN, Stage } from "../../write-back-table/stage";

const MONTHS = Array.from({ length: 24 }, (_, month) => `M${month + 1}`);

/** Uneven, so that the amounts compress no better than real ones. */
const amount = (cell: number): string => ((Math.imul(cell + 1, 2_654_435_761) >>> 8) / 100).toFixed(2);

/** The table in the workbench, signed in, with 24 months across and every cell stored. */
export async function openPlan(
  browser: Browser,
  server: TestServer,
  rows: number,
  token: string,
): Promise<Stage> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.setDefaultTimeout(150_000);
  const stage = new Stage(server, new Workbench(page));
  stage.token = token;
  await stage.create({ ...PLAN, name: `${rows} rows` });
  const regions = Array.from({ length: rows }, (_, row) => `R${row + 1}`);
  const changes = regions.flatMap((Region, row) =>
    MONTHS.map((Month, column) => ({
      op: "insert",
      values: { Region, Month, Amount: amount(row * MONTHS.length + column) },
    })),
  );
  for (let start = 0; start < changes.length; start += LIMITS.changesPerBatch)
    await stage.api("POST", `/datasets/${stage.dataset.id}/changes`, {
      changes: changes.slice(start, start + LIMITS.changesPerBatch),
    });
  await stage.view(orders(regions, MONTHS)).catch(async (cause) => {
    throw new Error(`The table did not open: ${await stage.frame.locator("body").textContent()}`, { cause });
  });
  return stage;
}
