import { expect, openProbe, test } from "./probe";

test("a viz extension reads its encodings, hovers, selects, and hears of changes", async ({
  workbench,
  workbook,
}) => {
  const { run, log } = await openProbe(workbench, workbook, { dashboard: "Drawn", exporting: true }, "Viz");
  const sheet = workbench.sheet("Viz");
  const encodings = () =>
    run(async () => {
      const { marksSpecifications, activeMarksSpecificationIndex } =
        await worksheet.getVisualSpecificationAsync();
      const { columns } = await worksheet.getSummaryDataAsync();
      return marksSpecifications[activeMarksSpecificationIndex].encodings.map(({ id, field }) => [
        id,
        columns.find(({ fieldId }) => fieldId === field.fieldId).fieldName,
      ]);
    });
  expect(await encodings()).toEqual([
    ["step", "Region"],
    ["value", "SUM(Sales)"],
  ]);

  await run(() => worksheet.hoverTupleAsync(2, { tooltipAnchorPoint: { x: 40, y: 40 } }));
  await expect(workbench.page.getByRole("tooltip")).toHaveText("RegionEastSales$4,000");
  expect(await sheet.tooltip()).toEqual({ Region: "East", Sales: "$4,000" });
  expect(await run(() => worksheet.hoverTupleAsync(-1, null).catch((error) => error.errorCode))).toBe(
    "internal-error",
  );
  await run(() => worksheet.hoverTupleAsync(0, { tooltipAnchorPoint: { x: 0, y: 0 } }));
  await expect(workbench.page.getByRole("tooltip")).toBeHidden();
  await workbench.extension("Viz").frame.getByText("Ready").hover();
  await run(() => worksheet.hoverTupleAsync(2, { tooltipAnchorPoint: { x: 40, y: 40 } }));
  await expect(workbench.page.getByRole("tooltip")).toBeVisible();
  await workbench.page.getByRole("heading", { level: 1 }).hover();
  await expect(workbench.page.getByRole("tooltip")).toBeHidden();
  expect(await run(() => worksheet.getTooltipTextAsync(4))).toContain("West");

  await run(() => worksheet.selectTuplesAsync([2, 3], "select-options-simple"));
  await run(() => worksheet.selectTuplesAsync([3, 4], "select-options-toggle"));
  expect(await sheet.selected()).toEqual([["East"], ["West"]]);
  const ids = await run(async () =>
    (await worksheet.getSelectedMarksAsync()).data[0].marksInfo.map((mark) => mark.tupleId),
  );
  expect(ids).toEqual([2, 4]);

  await sheet.clearSelection();
  await sheet.edit({
    encodings: { step: ["Measure Names"], value: ["Measure Values"] },
    measures: ["SUM(Sales)", "SUM(Plan)"],
    otherCards: [{ color: ["Product"] }],
  });
  expect(await encodings()).toEqual([
    ["step", "Measure Names"],
    ["value", "Measure Values"],
  ]);
  await sheet.edit({ formatting: { background: "#000000" } });
  await expect(log).toHaveText([
    ...Array(3).fill("mark-selection-changed"),
    "summary-data-changed",
    "worksheet-formatting-changed",
  ]);

  const start = await run(async () => {
    await tableau.extensions.reportExtensionRenderComplete();
    return [tableau.extensions.environment.isExporting, worksheet.backgroundColor];
  });
  expect(start).toEqual([true, "#ffffff"]);
  await expect.poll(() => workbench.calls("report-extension-render-complete")).toHaveLength(1);
});
