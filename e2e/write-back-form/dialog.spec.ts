import { COMMENTS, expect, FORECAST, PASSWORD, test } from "./stage";

test.use({ workbenchProfile: "harsh" });

test("a double click or a held Enter confirms nothing, and a removed field comes back with its values", async ({
  stage,
  form,
  workbench,
  page,
}) => {
  await stage.view(FORECAST, {}, { mode: "authoring" });
  await stage.change({ op: "insert", values: { Region: "East", Amount: 1, Note: "kept" } });
  const extension = workbench.extension("Form");
  const { frame: dialog } = await extension.configure();
  const save = dialog.getByRole("button", { name: "Save" });
  const patches = [];
  page.on("request", (request) => request.method() === "PATCH" && patches.push(request));
  await expect(dialog.getByText("Other dashboards may share this dataset")).toBeVisible();

  await dialog.getByRole("group", { name: "Field 3" }).getByRole("button", { name: "Remove" }).click();
  await save.click();
  await expect(dialog.getByRole("listitem")).toHaveText([/"Note" is removed/]);
  await expect(save).toBeEnabled();
  // The slowest double click, and a key that is still down when the button takes presses again.
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await dialog.getByText("Save again").click();
  await page.keyboard.down("Enter");
  await save.focus();
  await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  await expect(save).toBeEnabled();
  expect(patches).toEqual([]);
  await save.click();
  await expect(extension.dialog.locator).toHaveCount(0);
  expect(await stage.stored()).toEqual([{ Region: "East", Amount: "1.00", Due: null }]);

  await extension.configure();
  await dialog.getByRole("button", { name: "Add field" }).click();
  await dialog.getByRole("group", { name: "Field 3" }).getByLabel("Name").fill("note");
  const offer = dialog.getByRole("button", { name: "Bring it back" });
  await offer.waitFor();
  expect(await workbench.accessibilityViolations()).toEqual([]);
  await offer.click();
  // A second press at the very moment when the warning appears.
  await save.evaluate((button) => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector(".tk-notice-warning") || button.querySelector(".tk-spinner")) return;
      observer.disconnect();
      button.click();
    }).observe(document.body, { childList: true, subtree: true });
  });
  await save.click();
  await expect(dialog.getByRole("listitem")).toHaveText(['"Note" comes back, with its values in 1 record.']);
  await expect(save).toBeEnabled();
  expect(patches).toHaveLength(1);
  await save.click();
  await stage.select("East");
  await expect(form.getByLabel("Note")).toHaveValue("kept");
});

test("without storage, a page and its dialog share a sign-in, which neither Tableau nor another server gets", async ({
  stage,
  form,
  workbench,
  page,
  startServer,
  server,
}) => {
  const other = await startServer({ args: ["--allow-origin", server.url] });
  await server.addUser("bob", { admin: true, password: PASSWORD });
  const tokens = new Set();
  const strayed = [];
  page.on("request", (request) => {
    const { authorization, extensionsite: site } = request.headers();
    if (!authorization) return;
    tokens.add(authorization.replace("Bearer ", ""));
    if (!request.url().startsWith(server.url) || site === "north") strayed.push(request.url());
  });
  await stage.view(COMMENTS, {}, { mode: "authoring" });
  await page.evaluate(() => {
    window.heard = [];
    addEventListener("message", ({ data }) => window.heard.push(JSON.stringify(data)));
  });
  const extension = workbench.extension("Form");
  const { frame: dialog } = await extension.configure();
  await expect(dialog.getByText("Signed in as ann")).toBeVisible();

  await dialog.getByText("site default").click();
  for (const [url, site] of [
    [other.url, "default"],
    ["", "north"],
  ]) {
    await dialog.getByLabel("Server URL").fill(url);
    await dialog.getByLabel("Site", { exact: true }).fill(site);
    await dialog.getByRole("button", { name: "Connect" }).click();
    await expect(dialog.getByText(`site ${site}`)).toBeVisible();
    await expect(dialog.getByLabel("Password")).toBeVisible();
  }
  await dialog.getByLabel("Site", { exact: true }).fill("default");
  await dialog.getByRole("button", { name: "Connect" }).click();

  await dialog.getByRole("button", { name: "Sign out" }).click();
  await expect(form.getByLabel("Password")).toBeVisible();
  await stage.signIn(dialog, "bob");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(extension.dialog.locator).toHaveCount(0);
  await expect(form.getByText("bob")).toBeVisible();

  const seenByTableau = (await page.evaluate(() => window.heard)).join();
  expect(seenByTableau).toMatch(/display-dialog.*save-extension-settings.*close-dialog/);
  expect([...tokens].map((token) => seenByTableau.includes(token))).toEqual([false, false]);
  expect(strayed).toEqual([]);
});

test("a dialog in Chromium 87 takes its page's sign-in", async ({ stage, workbench87, chromium87 }) => {
  await stage.create(COMMENTS);
  await workbench87.open(stage.workbook());
  const form = await workbench87.extension("Form");
  await form.fill({ label: "User name" }, "ann");
  await form.fill({ label: "Password" }, PASSWORD);
  await chromium87.press("Enter");
  await form.waitForText("Select marks");
  await (await workbench87.configure("Form")).waitForText("Signed in as ann");
  expect(chromium87.errors).toEqual([]);
});
