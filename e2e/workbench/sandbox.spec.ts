import { expect, insideSandbox, test } from "../support/sandbox";

test("an extension starts inside Tableau's sandbox, where Desktop closes a dialog only with a payload and its URL", async ({
  workbench,
  sandbox,
}) => {
  const { url } = await sandbox("write-back-form");
  const manifest = "manifests/write-back-form.trex";
  const zone = { type: "extension", name: "Form", manifest, url, x: 0, y: 0, width: 600, height: 400 };
  const dashboards = [{ name: "Overview", zones: [zone] }];
  const workbook = { version: 1, name: "Book", dataSources: [], sheets: [], dashboards };
  await workbench.open(workbook, { mode: "viewing" });
  await expect(insideSandbox(workbench.extension("Form")).locator("body")).toContainText(/set up|configure/i);

  await workbench.open(workbook, { context: "desktop", profile: "harsh" });
  const dialog = await workbench.extension("Form").configure();
  const body = insideSandbox(dialog).locator("body");
  await expect.poll(() => body.evaluate(() => Boolean(window.tableau?.extensions.ui))).toBe(true);
  await body.evaluate(() => tableau.extensions.ui.closeDialog("", "configure.html"));
  await body.evaluate(() => tableau.extensions.ui.closeDialog("done"));
  await expect
    .poll(async () => (await workbench.calls("close-dialog")).filter((call) => call.durationMs))
    .toHaveLength(2);
  await expect(dialog.locator).toBeVisible();
  // Not awaited in the frame, which goes with the dialog.
  await body.evaluate(
    () => void setTimeout(() => tableau.extensions.ui.closeDialog("done", "configure.html")),
  );
  await expect(dialog.locator).toBeHidden();
});
