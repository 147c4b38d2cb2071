import { COMMENTS, expect, FORECAST, PASSWORD, test } from "./stage";

test.use({ workbenchProfile: "harsh" });

const insert = (Region, values) => ({ op: "insert", values: { Region, ...values } });

test("the next user sees neither the last one's text nor their record, nor that nothing is stored", async ({
  stage,
  form,
  server,
}) => {
  await server.addUser("bob", { password: PASSWORD });
  await stage.view(COMMENTS);
  await stage.grant({ to: "everyone", access: "write", where: [{ key: "Region", in: ["West"] }] });
  await stage.change(insert("East", { Note: "stored secret" }));
  await stage.select("East");
  const note = form.getByLabel("Note");
  await note.fill("  \n ");
  await stage.save("Nothing has changed");
  await note.fill("typed secret");
  await form.getByRole("button", { name: "Edit" }).click();
  await note.fill("edited secret");
  await form.getByRole("button", { name: "Sign out" }).click();
  await stage.signIn(form, "bob");
  await expect(form.getByText("You may not see what is stored for 1 selected mark")).toBeVisible();
  await expect(note).toHaveValue("");
  await expect(form.locator("body")).not.toContainText(/secret|Nothing is stored|unsaved/);

  await form.getByRole("button", { name: "Sign out" }).click();
  await stage.signIn();
  await expect(note).toHaveValue("typed secret");
  await form.getByRole("button", { name: "Continue editing" }).click();
  await expect(note).toHaveValue("edited secret");
});

test("what is typed stays with its mark, and a save shows its value when nothing can be read after it", async ({
  stage,
  form,
  workbench,
}) => {
  await stage.view(FORECAST);
  await stage.change(insert("West", { Amount: "2" }));
  const amount = form.getByLabel("Amount");
  await amount.fill("10");
  await stage.select("East");
  await expect(amount).toHaveValue("10");
  await workbench.sheet("Sales").clearSelection();
  await expect(amount).toHaveValue("");
  await amount.fill("5");
  await stage.select("East");
  await expect(amount).toHaveValue("10");
  await workbench.sheet("Sales").clearSelection();
  await expect(amount).toHaveValue("5");
  await amount.fill("");
  await stage.select("West");
  await expect(amount).toHaveValue("2");
  await form.getByLabel("Note").fill("checked");
  await stage.save();
  expect(await stage.stored()).toEqual([{ Region: "West", Amount: "2.00", Due: null, Note: "checked" }]);
  await expect(form.locator(".form-elsewhere")).toContainText("unsaved changes for 1 other record. East");
  expect(await workbench.accessibilityViolations()).toEqual([]);
  await form.getByRole("button", { name: "Show" }).click();
  await stage.save();

  await stage.block("**/records/**");
  await stage.holdLiveChanges();
  await amount.fill("3");
  await stage.save();
  await expect(amount).toHaveValue("3");
  await expect(form.locator(".form-records")).toContainText("Amount3");
  expect((await stage.stored()).map(({ Amount }) => Amount)).toEqual(["3.00", "10.00"]);
});

test("a restore is no conflict with one's own text, and a locked record offers none", async ({
  stage,
  form,
}) => {
  await stage.view(FORECAST);
  await stage.change(insert("East", { Amount: "1" }));
  await stage.update({ Region: "East" }, { Amount: "2" });
  await stage.select("East");
  await form.getByLabel("Amount").fill("3");
  await form.getByRole("button", { name: "History" }).click();
  const restore = form.getByRole("button", { name: "Restore this version" });
  await restore.click();
  await expect(form.getByText("Restored. What you had typed is still in the form")).toBeVisible();
  await stage.save();
  await expect(restore).toHaveCount(3);
  await stage.api("POST", `/datasets/${stage.dataset.id}/locks`, { reason: "Closed" });
  await expect(form.getByText("Locked by ann: Closed")).toBeVisible();
  await expect(form.getByRole("list", { name: "History" }).getByRole("listitem")).toHaveCount(4);
  await expect(restore).toHaveCount(0);
});

test("a second click on Save does not add a record of defaults", async ({ stage, form }) => {
  await stage.view({
    ...COMMENTS,
    fields: [...COMMENTS.fields, { name: "Status", type: "text", default: "Open" }],
  });
  await stage.select("East");
  await stage.save();
  await form.getByRole("button", { name: "Save" }).click();
  await form.getByLabel("Note").fill("hello");
  await form.getByLabel("Status").fill("");
  await stage.save();
  expect(await stage.stored()).toEqual([
    { Region: "East", Note: null, Status: "Open" },
    { Region: "East", Note: "hello", Status: null },
  ]);
});
