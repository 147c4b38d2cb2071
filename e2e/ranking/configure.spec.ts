import { expect, NAME, test } from "../extensions/released";

test("another item field is warned of, and its rankings can go to a new dataset", async ({
  released,
  workbench,
}) => {
  await released.open("ranking", { mode: "authoring" });
  const extension = workbench.extension(NAME);
  const { frame: dialog, locator } = await extension.configure();
  const item = dialog.getByLabel("Item field");
  const warning = dialog.getByText("will mix old and new items");
  await expect(dialog.getByLabel("Dataset name")).toHaveValue("ranking");
  const saved = await item.inputValue();
  await item.selectOption("SUM(Sales)");
  await expect(warning).toBeVisible();
  await item.selectOption(saved);
  await expect(warning).toHaveCount(0);

  await item.selectOption("SUM(Sales)");
  await dialog.getByRole("button", { name: "in a new dataset" }).click();
  await expect(warning).toHaveCount(0);
  await dialog.getByLabel("Dataset name").fill("By sales");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(locator).toHaveCount(0);
  expect(JSON.parse((await extension.settings()).trexkit).value.datasetId).not.toBe(released.dataset.id);
});
