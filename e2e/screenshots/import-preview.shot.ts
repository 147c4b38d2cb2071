import { expect, orders, PLAN, test } from "../write-back-table/stage";
import { chooseFile, exportAndType, filePanel, press } from "../write-back-table/workbooks";
import { saveShot } from "./save";

const MONTHS = Array.from({ length: 12 }, (_, month) =>
  new Date(2027, month).toLocaleString("en", { month: "long" }),
);
const REGIONS = [
  "Austria",
  "Belgium",
  "Denmark",
  "Finland",
  "France",
  "Germany",
  "Ireland",
  "Italy",
  "Norway",
  "Poland",
].flatMap((country) => ["North", "South", "West"].map((part) => `${country} ${part}`));

test("import-preview", async ({ stage }) => {
  await stage.create(PLAN);
  await stage.change(
    ...REGIONS.flatMap((Region, down) =>
      MONTHS.map((Month, across) => ({
        op: "insert",
        values: { Region, Month, Amount: String(12_000 + 730 * down + 250 * across) },
      })),
    ),
  );
  await stage.view(orders(REGIONS, MONTHS));
  const file = await exportAndType(stage, {
    C2: 13_000,
    D2: 13_500,
    E2: 14_000,
    F5: null,
    G7: 18_250.5,
    A40: "italy north",
    B40: 900,
  });
  const colleague = await stage.colleague("bo");
  await colleague.update({ Region: "Austria North", Month: "March" }, { Amount: "12900" });
  await colleague.update({ Region: "Finland West", Month: "June" }, { Amount: "21000" });
  await press(stage, "Import");
  await chooseFile(stage, "Plan.xlsx", file);
  await expect(filePanel(stage)).toContainText("4 cells will change.");
  await saveShot(stage.frame.locator(".table-page"), "import-preview");
});
