import { expect, test } from "../support";
import { PASSWORD, WriteBackStage } from "../support/write-back-stage";
import { COMMENTS, Stage as FormStage } from "../write-back-form/stage";
import { PLAN, Stage as TableStage } from "../write-back-table/stage";

const REASON = "<b>Q1</b> is closed";
const WEST = [{ key: "Region", in: ["West"] }];

test("an author lets people in from the dialog, and each extension says what is read-only and why", async ({
  server,
  workbench,
}) => {
  test.slow();
  const [stage] = await Promise.all([
    new FormStage(server, workbench).prepare(),
    server.addUser("bob", { role: "member", password: PASSWORD }),
  ]);
  const { form } = stage;
  const rights = () => stage.api("GET", `/datasets/${stage.dataset.id}/rights`);
  const lock = ({ dataset }, where?) =>
    stage.api("POST", `/datasets/${dataset.id}/locks`, { reason: REASON, where });
  const note = form.getByLabel("Note");

  await test.step("the dialog adds grants and keeps a row rule", async () => {
    await stage.view(COMMENTS, {}, { mode: "authoring" });
    await stage.change({ op: "insert", values: { Region: "West", Note: "Ann's" } });
    const team = await stage.api("POST", "/groups", { name: "West team" });
    const guests = await stage.api("POST", "/groups", { name: "Guests" });
    const ruled = { to: "group", id: team.id, access: "write", where: WEST };
    await stage.grant(ruled);
    await workbench.extension("Form").configure();
    const dialog = workbench.extension("Form").dialog.frame;
    await expect(dialog.getByLabel("West team")).toHaveAccessibleDescription("Only where Region is West.");
    await expect(dialog.getByText(`the view ${stage.dataset.table}_current.`)).toBeVisible();
    await dialog.getByLabel("Everyone on this site").selectOption("read");
    await dialog.getByLabel("Another user or group").selectOption({ label: "bob" });
    await dialog.getByRole("button", { name: "Let in" }).click();
    await dialog.getByLabel("bob", { exact: true }).selectOption("write-own");
    // The last choice counts without "Let in", and one that was only passed over does not.
    await dialog.getByLabel("Another user or group").selectOption({ label: "ann" });
    await dialog.getByLabel("Another user or group").selectOption({ label: "Guests (local group)" });
    await dialog.getByRole("button", { name: "Save" }).click();
    await expect.poll(rights).toMatchObject({
      grants: [
        { to: "everyone", access: "read" },
        ruled,
        { to: "user", access: "write-own" },
        { id: guests.id, access: "write" },
      ],
    });
    await expect(dialog.getByLabel("bob", { exact: true })).toHaveCount(0);
  });

  await test.step("the form", async () => {
    const [everyone, , bob] = (await rights()).grants;
    await stage.grant();
    await form.getByRole("button", { name: "Sign out" }).click();
    await stage.signIn(form, "bob");
    await expect(form.getByText("Ask its owner, ann, or an admin.", { exact: true })).toBeVisible();
    await expect(form.getByRole("button", { name: "Sign out" })).toBeVisible();
    await stage.grant(everyone, { ...bob, where: WEST });
    await form.locator("h1").waitFor();

    await stage.select("East", "West");
    await expect(form.getByText("East – Read-only: your right to write does not cover")).toBeVisible();
    await expect(note).not.toBeEditable();
    await expect(form.getByRole("button", { name: "Save" })).toBeDisabled();
    await stage.select("West");
    await expect(form.locator(".form-records")).toContainText(
      "you may change only what you entered yourself",
    );
    await expect(form.getByRole("button", { name: "Delete" })).toHaveCount(0);

    await note.fill("Bob's");
    const { id } = await lock(stage, WEST);
    await expect(form.getByText(`Locked by ann: ${REASON}`)).toBeVisible();
    await expect(note).not.toBeEditable();
    await expect(note).toHaveValue("Bob's");
    await stage.api("DELETE", `/datasets/${stage.dataset.id}/locks/${id}`);
    await expect(note).toBeEditable();
    await stage.save();
    expect((await stage.stored()).map(({ Note }) => Note)).toEqual(["Ann's", "Bob's"]);
  });

  await test.step("the table", async () => {
    const table = Object.assign(new TableStage(server, workbench), { token: stage.token });
    await table.create(PLAN);
    await table.grant({ to: "everyone", access: "write", where: WEST });
    await lock(table, [{ key: "Month", in: ["January"] }]);
    await workbench.open(table.workbook(), { mode: "viewing" });
    for (const [row, column, reason] of [
      [0, 1, "does not cover"],
      [2, 0, REASON],
    ] as const) {
      await expect(table.cell(row, column)).toHaveAttribute("aria-readonly", "true");
      await table.cell(row, column).click();
      await expect(table.frame.getByText(reason).first()).toBeVisible();
    }
    await table.enter(2, 1, "5");
    await table.frame.getByRole("button", { name: /^Save/ }).click();
    await expect.poll(() => table.stored()).toEqual([{ Region: "West", Month: "February", Amount: "5.00" }]);
  });

  await test.step("the ranking", async () => {
    const ranking = new WriteBackStage(server, workbench, { app: "ranking", name: "Ranking", width: 400 });
    ranking.token = stage.token;
    const fields = ["Item", "Label"].map((name) => ({ name, type: "text" }));
    await ranking.create({
      name: "Votes",
      mode: "one-per-user",
      keys: [{ name: "Rank", type: "integer" }],
      fields,
    });
    await ranking.grant({ to: "everyone", access: "read" });
    const [itemFieldId, labelFieldId] = ranking.dataset.fields.map(({ id }) => id);
    const settings = { keys: [], item: "Region", columns: [], least: 2, most: 5, itemFieldId, labelFieldId };
    await workbench.open(ranking.workbook({}, settings), { mode: "viewing" });
    await expect(
      ranking.frame.getByText("Read-only: you may read this data, but not change it."),
    ).toBeVisible();
    await expect(ranking.frame.getByRole("button", { name: "Submit" })).toBeDisabled();
  });
});
