import { expect, test } from "../support";
import { saveShot } from "./save";

test("write-back-table", async ({ page, workbench, startServer }) => {
  const demo = await startServer({ command: "demo" });
  await page.goto(`http://127.0.0.1:${demo.port}/workbench/`);
  await workbench.showDashboard("Forecast");
  const table = workbench.extension("Forecast table").frame;
  await table.locator('[role=gridcell][data-row="4"][data-column="6"]').click();
  await page.keyboard.type("75,000\n");
  await table.locator('[role=gridcell][data-row="1"][data-column="2"]').click();
  await page.keyboard.type("15,000\n");
  await expect(table.getByText("7 unsaved changes")).toBeVisible();
  await saveShot(page, "write-back-table");
});
