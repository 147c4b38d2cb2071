import { expect, openProbe, test } from "./probe";

test("Tableau's library reads typed data, and selects, filters and sets parameters", async ({
  workbench,
  workbook,
}) => {
  const { run, log } = await openProbe(workbench, workbook);
  const table = await run(async () => {
    const reader = await sheet("Months").getSummaryDataReaderAsync(3);
    const { columns, data } = await reader.getAllPagesAsync();
    await reader.releaseAsync();
    return {
      pages: reader.pageCount,
      names: columns.map((each) => each.fieldName),
      last: data[3].map((each) => each.nativeValue),
    };
  });
  expect(table).toEqual({
    pages: 2,
    names: ["MONTH(Day)", "SUM(Sales)", "SUM(Plan)"],
    last: [new Date("2026-04-01"), null, 200],
  });

  const selected = await run(async () => {
    await sheet("Regions").selectMarksByValueAsync(
      [{ fieldName: "Region", value: ["West"] }],
      "select-replace",
    );
    const [marks] = (await sheet("Regions").getSelectedMarksAsync()).data;
    return marks.data.map(([region]) => [region.value, region.formattedValue]);
  });
  expect(selected).toEqual([["W", "West"]]);

  const filters = await run(async () => {
    await sheet("Detail").applyFilterAsync("Product", ["Chairs"], "replace", { isExcludeMode: false });
    await sheet("Detail").applyRangeFilterAsync("Day", {
      min: new Date("2026-02-01"),
      max: new Date("2026-03-31"),
    });
    await (
      await tableau.extensions.dashboardContent.dashboard.findParameterAsync("Stretch")
    ).changeValueAsync(2);
    const [product, day] = await sheet("Detail").getFiltersAsync();
    const domain = await product.getDomainAsync("database");
    return [
      product.appliedValues[0].value,
      day.minValue.value,
      domain.values.length,
      (await day.getFieldAsync()).name,
    ];
  });
  expect(filters).toEqual(["Chairs", new Date("2026-02-01"), 3, "Day"]);
  expect(await workbench.sheet("Detail").cells()).toEqual([
    ["East", "Chairs", "$300", "$1,000"],
    ["West", "Chairs", "$700", "$1,200"],
  ]);
  await expect(log).toContainText([
    "selection Regions",
    "filter Detail Product",
    "filter Detail Day",
    "parameter Stretch",
  ]);
  await run(() => sheet("Regions").clearSelectedMarksAsync());
  expect(await workbench.sheet("Regions").selected()).toEqual([]);
});

test("a test can make a verb fail or lag, withhold the user id and block storage", async ({
  workbench,
  workbook,
}) => {
  const { run, state } = await openProbe(workbench, workbook, { uniqueUserId: null, blockStorage: true });
  await expect(state).toHaveText("Ready authoring en-us undefined {}");
  await expect(run(() => localStorage.length)).rejects.toThrow("Access is denied");
  await expect(run(() => sheet("Detail").editAliasesDialogAsync("Region"))).rejects.toThrow(
    '"edit-aliases-dialog"',
  );

  await workbench.fail("get-selected-marks", { once: true, sheet: "Detail", message: "Out of order" });
  const read = () => run(async () => (await sheet("Detail").getSelectedMarksAsync()).data.length);
  await expect(read()).rejects.toThrow("Out of order");
  expect(await read()).toBe(1);

  await workbench.delay("get-filters", 600_000);
  const race = () =>
    Promise.race([
      sheet("Detail")
        .getFiltersAsync()
        .then(() => "filters"),
      sheet("Detail")
        .getSelectedMarksAsync()
        .then(() => "marks"),
    ]);
  expect(await run(race)).toBe("marks");
  await workbench.restore();
  expect(await run(async () => (await sheet("Detail").getFiltersAsync()).length)).toBe(2);
  expect((await workbench.calls("get-filters")).map((call) => call.durationMs === undefined)).toEqual([
    true,
    false,
  ]);

  const faults = [{ verb: "initialize-extension", error: "Refused" }];
  await workbench.reload({ faults, waitForExtensions: false, blockStorage: false });
  await expect(state).toContainText("Refused");
  expect(await run(() => localStorage.length)).toBe(0);
});

test("a sheet reads a dataset from the server, and refreshAsync reads it again", async ({
  page,
  request,
  server,
  workbench,
  workbook,
}) => {
  await server.addUser("ada", { admin: true });
  const token = await server.createToken("ada");
  const post = async (path, data) => {
    const headers = { Authorization: `Bearer ${token}` };
    return (
      await request.post(`${server.url}/api/v1${path}`, { data, headers, failOnStatusCode: true })
    ).json();
  };
  const writeBack = { server: server.url, token, dataset: "Forecast" };
  workbook.dataSources[0].joins = [
    { writeBack, on: { Region: "Region" }, fields: [{ name: "Forecast", type: "float" }] },
  ];
  workbook.sheets[0].measures = ["SUM(Forecast)"];
  const { run } = await openProbe(workbench, workbook);
  const east = await workbench.sheet("Regions").mark("East");
  await expect(east).toHaveAccessibleName("East, Forecast Null");

  const { id } = await post("/datasets", {
    name: "Forecast",
    mode: "one",
    keys: [{ name: "Region", type: "text" }],
    fields: [{ name: "Forecast", type: "decimal" }],
  });
  await post(`/datasets/${id}/changes`, {
    changes: [{ op: "insert", values: { Region: "East", Forecast: "4200.5" } }],
  });
  const refresh = () => run(async () => (await sheet("Regions").getDataSourcesAsync())[0].refreshAsync());
  await refresh();
  await expect(east).toHaveText("4,200.5");

  await server.stop();
  await expect(refresh()).rejects.toThrow("no answer from");
  await expect(page.getByRole("alert")).toContainText('Could not read the dataset "Forecast"');
  await expect(east).toHaveText("4,200.5");
});
