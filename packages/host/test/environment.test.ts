import { describe, expect, test } from "vitest";
import { memoryStorage, ORDERS, open, workbookOf } from "./orders";

describe("Tableau's version", () => {
  test("the newest answers library 1.17", async () => {
    const fields = [
      { ...ORDERS.fields[0], semanticRole: "[State].[Name]", dataRole: "State" },
      ...ORDERS.fields.slice(1),
    ];
    const { start, send, controls } = await open(workbookOf({}, { fields }), {
      locale: "de-CH",
      language: "fr",
      exporting: true,
    });
    expect(start.extensionEnvironment).toMatchObject({
      tableauVersion: "2026.2.0",
      platformVersion: { minor: 196 },
      extensionLanguage: "fr",
      extensionLocale: "de-ch",
      workbookLocale: "de-ch",
      isExporting: true,
      exportedMediaType: "image",
    });
    const [region] = (await send("get-visual-specification")).data.rowFields;
    expect(region).toMatchObject({ semanticRole: "[State].[Name]", dataRole: "State" });
    expect((await send("report-extension-render-complete")).data).toEqual({});
    expect(controls.calls("report-render-complete")).toHaveLength(1);
  });

  test("an older one lacks what came later, and says which has it", async () => {
    const { start, send, controls, events } = await open(workbookOf(), {
      tableauVersion: "2023.3.4",
      uniqueUserId: "ada",
    });
    const { tableauVersion, platformVersion, uniqueUserId, workbookLocale, isExporting } =
      start.extensionEnvironment;
    expect([tableauVersion, platformVersion.minor]).toEqual(["2023.3.4", 126]);
    expect([uniqueUserId, workbookLocale, isExporting]).toEqual([undefined, undefined, undefined]);
    expect((await send("report-extension-render-complete")).error.message).toContain("Choose Tableau 2026.2");
    expect((await send("get-summary-data-reader")).data.totalRowCount).toBe(3);
    controls.setFilter("Region", { values: ["East"] });
    expect(events()).toEqual(["filter-changed"]);
  });
});

describe("settings", () => {
  const save = ({ send }, values) => send("save-extension-settings", { "settings-values": values });

  test("come back as text, also those of a workbook", async () => {
    const workbook = workbookOf();
    workbook.dashboards[0].zones[1].settings = { size: 3 };
    const page = await open(workbook);
    expect(page.start.extensionSettingsInfo.settingsValues).toEqual({ size: "3" });
    expect((await save(page, { clear: true })).data.settingsValues).toEqual({ clear: "true" });
    expect(page.controls.events("settings-changed")[0].data.newSettings).toEqual({ clear: "true" });
  });

  test("that Trexkit 0.1 stored are still read", async () => {
    const storage = memoryStorage();
    storage.setItem(
      'trexkit-workbench:["Book","Probe"]',
      '{"version":1,"initial":{},"saved":{"clear":false}}',
    );
    expect((await open(workbookOf(), { storage })).controls.settings("Probe")).toEqual({ clear: "false" });
  });

  test("of a viewer stay in that viewer's tab, until an author saves others", async () => {
    const places = { storage: memoryStorage(), tab: memoryStorage() };
    const visit = (choices) =>
      open(workbookOf(), { ...places, mode: "viewing", uniqueUserId: "ada", ...choices });
    const seen = async (choices) => (await visit(choices)).controls.settings("Probe").by;
    await save(await visit({ mode: "authoring" }), { by: "author" });
    await save(await visit(), { by: "viewer" });
    expect(await seen()).toBe("viewer");
    for (const other of [{ tab: memoryStorage() }, { uniqueUserId: "bob" }, { mode: "authoring" }])
      expect(await seen(other)).toBe("author");
    await save(await visit({ mode: "authoring" }), { by: "author again" });
    expect(await seen()).toBe("author again");
  });
});

test.each([
  "get-summary-data",
  "get-summary-data-reader",
  "get-parameters-for-sheet",
  "find-parameter",
  "get-underlying-data",
])("%s needs Download Summary Data, except on Desktop", async (verb) => {
  const refusal = async (choices) => {
    const { send } = await open(workbookOf(), {
      denySummaryData: true,
      permissions: ["full data"],
      ...choices,
    });
    return (await send(verb)).error?.message;
  };
  expect(await refusal()).toContain("Download Summary Data");
  expect(await refusal({ quirks: { bareRefusals: true } })).toBe("403");
  expect(await refusal({ context: "desktop" })).toBeUndefined();
});

test("a sheet is held to its manifest's tiles, as it stands and in every edit", async () => {
  const { session, controls } = await open(
    workbookOf({ encodings: { step: ["Region"], gone: [], detail: ["Product"] } }),
  );
  expect(() => session.setTiles("Sheet", ["level"])).toThrow(
    /"step", which the manifest lacks. Its tiles are: level/,
  );
  session.setTiles("Sheet", ["step"]);
  expect(() => controls.editSheet("Sheet", { encodings: { setp: ["Region"] } })).toThrow('the tile "setp"');
  expect(session.sheet("Sheet").encodings.step).toEqual(["Region"]);
});
