import { COMMENTS, expect, FORECAST, PASSWORD, test } from "./stage";

const CHANGES = "**/changes";

test("typed text outlasts a stopped server, an expired token, another selection and a reload", async ({
  stage,
  form,
  server,
  workbench,
}) => {
  await stage.view(COMMENTS);
  await stage.select("East");
  const note = form.getByLabel("Note");
  await note.fill("Two\nlines");
  await server.stop();
  await stage.save(/No answer from localhost.*whether the server is running and allows requests from/);
  await server.start();
  await workbench.reload();
  await expect(note).toHaveValue("Two\nlines");
  await stage.select("West");

  await form.locator("body").evaluate(async () => {
    const token = JSON.parse(
      Object.entries(localStorage).find(([key]) => key.startsWith("trexkit.token"))[1],
    );
    await fetch("/api/v1/logout", { method: "POST", headers: { authorization: `Bearer ${token}` } });
  });
  await stage.save("Your sign-in has expired");
  await expect(note).toHaveValue("Two\nlines");
  await stage.signIn();
  await stage.save();
  expect(await stage.stored()).toEqual([{ Region: "West", Note: "Two\nlines" }]);
  await expect(note).toHaveValue("");
});

test("a stored value that arrives under the cursor is replaced by typing, not added to", async ({
  stage,
  form,
  page,
  workbench,
}) => {
  await stage.view(FORECAST);
  await stage.change({ op: "insert", values: { Region: "East", Amount: "250" } });
  let answer = () => {};
  const held = new Promise<void>((resolve) => {
    answer = resolve;
  });
  await page.route("**/records/query", (route) => held.then(() => route.continue()));
  await workbench.sheet("Sales").select("East");
  const amount = form.getByLabel("Amount");
  await amount.click();
  answer();
  await expect(amount).toHaveValue(/^250/);
  await page.keyboard.type("75");
  await expect(amount).toHaveValue("75");
});

test("a double click, or a retry after a lost answer, writes once", async ({ stage, form, page }) => {
  await stage.view(COMMENTS);
  await stage.select("East");
  await form.getByLabel("Note").fill("first");
  await form.getByRole("button", { name: "Save" }).dblclick();
  await expect(form.locator(".form-records > li")).toHaveCount(1);
  await expect(form.getByLabel("Note")).toHaveValue("");

  await page.route(CHANGES, (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await form.getByLabel("Note").fill("second");
  await stage.save();

  const reconnect = await stage.loseNextAnswer();
  await form.getByLabel("Note").fill("third");
  await stage.save("No answer");
  await form.getByRole("button", { name: "Discard" }).click();
  await expect(form.getByRole("alert")).toContainText("Nothing was discarded");
  await form.getByLabel("Note").fill("third, longer");
  await reconnect();
  await expect(form.getByText("Your earlier save did arrive")).toBeVisible();
  await expect(form.getByLabel("Note")).toHaveValue("third, longer");
  await expect(form.locator(".form-records > li")).toHaveCount(3);
  expect((await stage.stored()).map(({ Note }) => Note).sort()).toEqual(["first", "second", "third"]);
});

test("someone else's change is shown, and replaced only by choice", async ({ stage, form }) => {
  await stage.view(FORECAST);
  const [record] = (await stage.change({ op: "insert", values: { Region: "East", Amount: "10" } })).records;
  await stage.select("East");
  await form.getByLabel("Amount").fill("11");
  await stage.change({ op: "update", ...record, values: { Amount: "20", Note: "theirs" } });
  // Reading the newer version in between must not make the edit look current.
  await stage.select("West");
  await stage.select("East");
  await expect(form.locator(".wb-review")).toContainText(/AmountYours: 11Theirs: 20 \(ann, /);
  await form.getByRole("button", { name: "Save" }).click();
  await expect(form.getByRole("button", { name: "Keep mine" })).toBeFocused();
  await expect(form.getByLabel("Amount")).toHaveValue("11");
  await expect(form.locator(".form-records")).toContainText("Amount20");
  await form.getByRole("button", { name: "Keep mine" }).click();
  await stage.save();
  expect(await stage.stored()).toEqual([{ Region: "East", Amount: "11.00", Due: null, Note: "theirs" }]);
});

test("a comment is prefilled for editing, and outlasts its deletion by someone else", async ({
  stage,
  form,
}) => {
  await stage.view(COMMENTS);
  const [record] = (await stage.change({ op: "insert", values: { Region: "East", Note: "old" } })).records;
  await stage.select("East");
  const note = form.getByLabel("Note");
  await note.fill("a new one, half typed");
  await form.getByRole("button", { name: "Edit" }).click();
  await expect(note).toHaveValue("old");
  await note.fill("edited");
  await stage.save();
  await expect(note).toHaveValue("a new one, half typed");

  await form.getByRole("button", { name: "Edit" }).click();
  await note.fill("edited again");
  await stage.change({ op: "delete", id: record.id, version: 2 });
  await expect(form.locator(".wb-review")).toContainText("Theirs: – (deleted)");
  await form.getByRole("button", { name: "Keep mine" }).click();
  await stage.save();
  expect(await stage.stored()).toEqual([{ Region: "East", Note: "edited again" }]);
});

test("several marks keep the values that differ, unless those are edited", async ({ stage, form }) => {
  await stage.view(FORECAST);
  await stage.change(
    { op: "insert", values: { Region: "East", Amount: "1", Note: "same" } },
    { op: "insert", values: { Region: "West", Amount: "2", Note: "same" } },
  );
  await stage.select("East", "West");
  await expect(form.getByLabel("Note")).toHaveValue("same");
  await expect(form.getByLabel("Amount")).toHaveAttribute("placeholder", "(several values)");
  await form.getByLabel("Amount").fill("9");
  await form.getByLabel("Amount").fill("");
  await form.getByLabel("Note").fill("");
  await stage.save("Saved 2");
  expect((await stage.stored()).map(({ Amount, Note }) => `${Amount} ${Note}`).sort()).toEqual([
    "1.00 null",
    "2.00 null",
  ]);

  await stage.update({ Region: "East" }, { Note: "other" });
  await form.getByRole("button", { name: "Note: Empty for all" }).click();
  await stage.save();
  expect((await stage.stored()).map(({ Note }) => Note)).toEqual([null, null]);
});

test("each voter changes only their own record, and signing out hides what is stored", async ({
  stage,
  form,
  server,
}) => {
  await server.addUser("bob", { password: PASSWORD });
  await stage.view({ ...COMMENTS, mode: "one-per-user" });
  await stage.grant({ to: "everyone", access: "write" });
  await stage.select("East");
  await form.getByLabel("Note").fill("Ann's vote");
  await stage.save();
  await form.getByRole("button", { name: "Sign out" }).click();
  await expect(form.getByText("Ann's vote")).toHaveCount(0);
  await stage.signIn(form, "bob");
  await expect(form.locator(".form-records")).toContainText("Ann's vote");
  await expect(form.getByLabel("Note")).toHaveValue("");
  await expect(form.getByRole("button", { name: "Delete" })).toHaveCount(0);
  await form.getByLabel("Note").fill("Bob's vote");
  await stage.save();
  expect(await stage.stored()).toHaveLength(2);
});

test("works with storage blocked and no Tableau user, in German, and never saves settings", async ({
  stage,
  form,
  workbench,
  page,
  server,
}) => {
  const origins = new Set();
  page.on(
    "request",
    (request) => request.frame().parentFrame() && origins.add(new URL(request.url()).origin),
  );
  await stage.view(FORECAST, {}, { blockStorage: true, uniqueUserId: null, locale: "de-DE" });
  await stage.select("East");
  await form.getByLabel("Amount").fill("1.234,5");
  await form.getByLabel("Due").fill("3.4.2026");
  await expect(form.getByLabel("Due")).toHaveAccessibleDescription(/3\. Apr/);
  await stage.save("Gespeichert.");
  expect(await stage.stored()).toEqual([
    { Region: "East", Amount: "1234.50", Due: "2026-04-03", Note: null },
  ]);
  await expect(form.locator(".form-records")).toContainText("ann, ");
  expect(await workbench.calls("save-extension-settings")).toEqual([]);
  expect([...origins]).toEqual([server.url]);

  await workbench.reload({ locale: "en-US" });
  await expect(form.getByRole("heading", { name: `Sign in to localhost:${server.port}` })).toBeVisible();
  expect(await workbench.calls("display-dialog")).toEqual([]);
  expect(page.context().pages()).toHaveLength(1);
  await stage.signIn();
  await stage.select("East");
  await expect(form.getByLabel("Amount")).toHaveValue("1,234.50");
});
