import { insideSandbox } from "../support/sandbox";
import { APPS, expect, NAME, test, WRITE_BACK_APPS } from "./released";

const HINT = "No dialog?";

/** Lets the page's timers run on, as if the author had waited. */
const wait = (page) => page.clock.fastForward(5000);

test("a dialog that never opens gets a hint in every extension, until it is closed", async ({
  released,
  workbench,
  page,
}) => {
  await page.clock.install();
  await page.route("**/configure.html", (route) => route.abort());
  for (const app of APPS) {
    await workbench.open(await released.load(app));
    const dialog = await workbench.extension(NAME).configure();
    await wait(page);
    await expect(released.frame.getByRole("alert"), app).toContainText(HINT);
    await dialog.close();
    await expect(released.frame.getByText(HINT)).toHaveCount(0);
  }
});

test("the hint can be put away, and returns with the next try", async ({ released, workbench, page }) => {
  const { frame } = released;
  await page.clock.install();
  const workbook = await released.load("date-range");
  workbook.dashboards[0].zones.at(-1).height = 40;
  await workbench.open(workbook, { mode: "viewing" });
  await workbench.delay("display-dialog", 600_000);
  await page.route("**/calendar.html", (route) => route.abort());
  // The workbench has put up an empty dialog, which a blocker would not have.
  const press = (name) => frame.getByRole("button", { name, exact: true }).dispatchEvent("click");
  for (let attempt = 0; attempt < 2; attempt++) {
    await press("Calendar");
    await wait(page);
    await expect(frame.getByText(HINT)).toBeInViewport({ ratio: 1 });
    await press("Close");
    await expect(frame.getByText(HINT)).toHaveCount(0);
  }
});

test("a dialog that opens gets none, in a Tableau without dialog messages too", async ({
  released,
  workbench,
  page,
}) => {
  await page.clock.install();
  await workbench.open(await released.load("date-range"), { tableauVersion: "2024.2" });
  const { frame } = await workbench.extension(NAME).configure();
  await expect(frame.getByText("Today:")).toBeVisible();
  await wait(page);
  await expect(released.frame.getByText(HINT)).toHaveCount(0);
  expect(await workbench.calls("send-dialog-message")).toEqual([]);
});

test("in Desktop's sandbox a dialog is known to be open, and closes", async ({
  released,
  workbench,
  sandbox,
  page,
}) => {
  await page.clock.install();
  const workbook = await released.load("date-range");
  workbook.dashboards[0].zones.at(-1).url = (await sandbox("date-range")).url;
  await workbench.open(workbook, { context: "desktop" });
  const extension = workbench.extension(NAME);
  for (const name of ["Cancel", "Save"]) {
    const dialog = await extension.configure();
    await expect(insideSandbox(dialog).getByText("Today:")).toBeVisible();
    await wait(page);
    await expect(insideSandbox(extension).getByText(HINT)).toHaveCount(0);
    await insideSandbox(dialog).getByRole("button", { name }).click();
    await expect(dialog.locator).toBeHidden();
  }
});

const pickSheet = (dialog) => dialog.getByRole("combobox", { name: "Sheet" }).selectOption("Revenue");
const REMAP = {
  "write-back-form": [pickSheet, "Select marks on “Revenue”"],
  "write-back-table": [pickSheet, "Sum of Sales"],
  ranking: [pickSheet, "“Revenue”"],
  "date-range": [
    (dialog) => dialog.getByLabel("Replace “Sales” with").selectOption("Revenue"),
    "Dec 22, 2025 – Jan 20, 2026",
  ],
  "sync-scrollbar": [
    async (dialog) => {
      await dialog.getByLabel("Sales (no longer").click();
      await dialog.getByLabel("Revenue").check();
    },
    "Sheets scroll separately here",
  ],
};

for (const [app, [remap, working]] of Object.entries(REMAP)) {
  test(`${app} asks for a reload when its dialog knows a sheet that it does not`, async ({
    released,
    workbench,
  }) => {
    const { frame } = released;
    await released.open(app, { mode: "authoring", context: "desktop", quirks: { blockedStorage: false } });
    await workbench.sheet("Sales").rename("Revenue");
    const dialog = (await workbench.extension(NAME).configure()).frame;
    await remap(dialog);
    if (WRITE_BACK_APPS.includes(app)) await expect(dialog.getByLabel("Dataset name")).toHaveValue(app);
    await dialog.getByRole("button", { name: "Save" }).click();
    await expect(frame.getByText("Reload the extension to use the sheet “Revenue”")).toBeVisible();
    await frame.getByRole("button", { name: "Reload" }).click();
    await expect(frame.getByRole("button", { name: "Reload" })).toHaveCount(0);
    await expect(frame.locator("main")).toContainText(working);
  });
}
