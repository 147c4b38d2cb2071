import { APPS, expect, test, WRITE_BACK_APPS } from "./released";

const READY = "report-extension-render-complete";
const EXPORT = { mode: "viewing", exporting: true };

test("each extension tells an export once that it is drawn, even if it can only ask for a sign-in", async ({
  released,
  workbench,
}) => {
  for (const app of APPS) {
    await workbench.open(await released.load(app), EXPORT);
    await expect.poll(() => workbench.calls(READY), app).toHaveLength(1);
    expect(await released.frame.locator(".tk-spinner").count(), app).toBe(0);
    if (WRITE_BACK_APPS.includes(app)) await expect(released.frame.locator("[type=password]")).toBeVisible();
  }
});

for (const [app, verb, drawn] of [
  ["write-back-form", "get-selected-marks", "form"],
  ["write-back-table", "get-data-table-reader-page", "[role=grid]"],
  ["ranking", "get-data-table-reader-page", "[role=tabpanel]"],
  ["date-range", "range-filter", "[aria-busy=false]"],
  ["waterfall", "get-selected-marks", "svg .bars"],
]) {
  test(`${app} is not ready for an export until ${verb} is answered`, async ({ released, workbench }) => {
    // The export finds the viewer's sign-in in storage.
    await released.open(app, { quirks: { blockedStorage: false } });
    await workbench.reload({ ...EXPORT, faults: [{ verb, delayMs: 1000 }] });
    await expect.poll(() => workbench.calls(READY)).toHaveLength(1);
    expect(await released.frame.locator(drawn).count()).toBeGreaterThan(0);
    const calls = await workbench.calls();
    const [asked, told] = [verb, READY].map((wanted) => calls.find((call) => call.verb === wanted));
    expect(told.at).toBeGreaterThan(asked.at + asked.durationMs);
  });
}
