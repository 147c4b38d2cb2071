import { APPS, expect, test } from "./released";

test("a bare 403 is explained as the permission, in each extension that reads data", async ({ released }) => {
  for (const app of APPS.filter((each) => each !== "sync-scrollbar")) {
    await released.open(app, {
      denySummaryData: true,
      faults: [{ verb: "get-selected-marks", error: "403" }],
    });
    await expect(released.frame.getByText("Download Summary Data permission"), app).toHaveCount(1);
  }
});

test("a save is audited as coming from Desktop or from Server", async ({ released, workbench }) => {
  const { frame } = released;
  const workbook = await released.load("write-back-form");
  for (const context of ["desktop", "server", "cloud"]) {
    await workbench.open(workbook, { context });
    await released.signIn();
    await workbench.sheet("Sales").select("West");
    await expect(frame.locator(".form-marks")).toContainText("West");
    await frame.getByLabel("Comment").fill(context);
    await frame.getByRole("button", { name: "Save" }).click();
    await expect(frame.getByText(/^Saved/)).toBeVisible();
  }
  const { entries } = await released.api("GET", "/audit");
  const saves = entries.filter(({ action }) => action === "INSERT_DATA");
  expect(saves.map(({ system }) => system)).toEqual(["Server", "Server", "Desktop"]);
});
