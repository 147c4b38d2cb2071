import { afterEach, describe, expect, test, vi } from "vitest";
import { activeQuirks, QUIRK_NAMES, readEnvironment, writeEnvironment } from "../src";
import { open, workbookOf } from "./orders";

afterEach(() => void vi.useRealTimers());

const only = (...names) => ({ quirks: Object.fromEntries(names.map((name) => [name, true])) });
const captions = ({ data }) => data.data.headers.map(({ fieldCaption }) => fieldCaption);
const ids = ({ data }) => data.data.headers.map(({ fieldName }) => fieldName);
const column = ({ data }, at = 0) => data.data.dataTable.map((row) => row[at].formattedValue);

describe("profiles", () => {
  test("kind has no quirk, harsh has all, and a switch overrules either", () => {
    const on = (choices) => QUIRK_NAMES.filter((name) => activeQuirks(choices)[name]);
    expect(on({})).toEqual([]);
    expect(on({ profile: "harsh" })).toEqual(QUIRK_NAMES);
    expect(on(only("slowAnswers"))).toEqual(["slowAnswers"]);
    expect(on({ profile: "harsh", quirks: { translatedCaptions: false } })).toEqual(QUIRK_NAMES.slice(1));
  });

  test("an address carries every choice", () => {
    const environment = {
      mode: "viewing",
      context: "cloud",
      locale: "en-GB",
      language: "ja",
      uniqueUserId: "ada",
      tableauVersion: "2025.1.3",
      profile: "harsh",
      quirks: { slowAnswers: false, earlyEvents: true },
      exporting: true,
      denySummaryData: true,
    };
    expect(readEnvironment(new URLSearchParams(writeEnvironment(environment)))).toEqual(environment);
  });

  test.each([
    ["profile=cruel", "Use one of: kind, harsh"],
    ["quirks=slow", 'no quirk "slow"'],
    ["tableau=2019.4", "from 2022.2 on"],
    ["tableau=latest", "such as 2025.1"],
    ["language=!", "Use a language tag"],
  ])("%s is refused with a remedy", (query, remedy) => {
    expect(() => readEnvironment(new URLSearchParams(query))).toThrow(remedy);
  });
});

describe("translated captions", () => {
  const sheet = { rows: ["YEAR(Day)", "TRUNC_MONTH(Day)", "Region"], measures: ["SUM(Sales)"] };
  const german = { ...only("translatedCaptions"), locale: "de-DE" };

  test.each([
    [{ locale: "de-AT" }, ["JAHR(Day)", "MONAT(Day)", "Region", "SUMME(Sales)"]],
    [{ locale: "de-DE", language: "ja" }, ["年(Day)", "月(Day)", "Region", "合計(Sales)"]],
    [{ locale: "fr-FR" }, ["ANNÉE(Day)", "MOIS(Day)", "Region", "SOMME(Sales)"]],
    [{ locale: "fi-FI" }, ["YEAR(Day)", "MONTH(Day)", "Region", "SUM(Sales)"]],
  ])("%j gives %j, with the same ids", async (viewer, expected) => {
    const read = async (choices) => (await open(workbookOf(sheet), choices)).send("get-summary-data");
    const [english, translated] = [
      await read(viewer),
      await read({ ...viewer, ...only("translatedCaptions") }),
    ];
    expect(captions(english)).toEqual(["YEAR(Day)", "MONTH(Day)", "Region", "SUM(Sales)"]);
    expect(captions(translated)).toEqual(expected);
    expect(ids(translated)).toEqual(ids(english));
  });

  test("Measure Names is translated, and an author's own name is not", async () => {
    const fields = [
      { name: "YEAR(end)", type: "string" },
      { name: "Sales", type: "float" },
    ];
    const workbook = workbookOf({ rows: ["YEAR(end)", "Measure Names"] }, { fields, rows: [["a", 1]] });
    const { send } = await open(workbook, german);
    expect(captions(await send("get-summary-data"))).toEqual(["YEAR(end)", "Kennzahlnamen", "Kennzahlwerte"]);
  });

  test("filters, their events, selections and the visual specification speak only the viewer's language", async () => {
    const { send, controls } = await open(workbookOf(sheet), german);
    const filter = (name) =>
      send("categorical-filter", {
        "field-name": name,
        "filter-values": ["2026"],
        "filter-update-type": "replace",
      });
    expect((await filter("YEAR(Day)")).error.message).toContain('no field "YEAR(Day)"');
    await filter("JAHR(Day)");
    await send("range-filter", { "field-name": "MITTELW(Sales)", "filter-range-min": "1000" });
    const names = ["JAHR(Day)", "MITTELW(Sales)"];
    expect((await send("get-filters")).data.map(({ fieldCaption }) => fieldCaption)).toEqual(names);
    expect(controls.events("filter-changed").map(({ data }) => data.fieldName)).toEqual(names);

    const select = (qualifiedFieldCaption) =>
      send("select-by-value", {
        dimensionValueSelectionModels: [{ qualifiedFieldCaption, selectValues: ["2026"] }],
      });
    expect((await select("YEAR(Day)")).data).toHaveProperty("invalid-fields");
    await select("JAHR(Day)");
    const [marks] = (await send("get-selected-marks")).data.data;
    expect([marks.headers[0].fieldCaption, marks.dataTable.length]).toEqual(["JAHR(Day)", 1]);
    expect((await send("get-visual-specification")).data.rowFields[0].name).toBe("JAHR(Day)");
  });
});

test("reversed rows take their tuple ids with them, unless the sheet names its own order", async () => {
  const { send, controls } = await open(workbookOf(), only("reversedRows"));
  expect(column(await send("get-summary-data"))).toEqual(["West", "East", "Null"]);
  await send("raise-select-tuples-notification", { "select-tuples-interaction": { tupleIds: [1] } });
  expect(controls.selected("Sheet")).toEqual([["West"]]);
  controls.editSheet("Sheet", { dataOrder: "view" });
  expect(column(await send("get-summary-data", { "ignore-selection": true }))).toEqual([
    "Null",
    "East",
    "West",
  ]);
});

test.each([
  [{}, 2],
  [only("noColumnsWhenEmpty"), 0],
])("with %j a sheet that is filtered to nothing has %i columns", async (choices, count) => {
  const { send, controls } = await open(workbookOf(), choices);
  controls.setFilter("Region", { values: [] });
  expect(captions(await send("get-summary-data"))).toHaveLength(count);
});

describe("events", () => {
  const workbook = () =>
    workbookOf(
      { rows: [], measures: ["AGG(Goal)"] },
      { calculations: [{ name: "Goal", formula: "SUM(Units) * [Stretch]" }] },
      { parameters: [{ name: "Stretch", type: "int", value: 1 }] },
    );

  test("come twice, apart from what a person's one click causes", async () => {
    const { send, controls, events, frame } = await open(workbookOf(), only("doubleEvents"));
    controls.select("Sheet", ["West"]);
    await send("save-extension-settings", { "settings-values": { a: "1" } });
    frame.menuIds = ["configure"];
    controls.configure("Probe");
    expect(events()).toEqual([
      ...Array(2).fill("selected-marks-changed"),
      ...Array(2).fill("settings-changed"),
      "context-menu-click",
    ]);
  });

  test("of a parameter come ahead of the data, whose own event comes with it", async () => {
    vi.useFakeTimers();
    const { send, controls, events } = await open(workbook(), only("earlyEvents"));
    controls.setParameter("Stretch", 2);
    controls.setParameter("Stretch", 3);
    expect(events()).toEqual(["parameter-changed", "parameter-changed"]);
    expect(column(await send("get-summary-data"))).toEqual(["8"]);
    vi.runAllTimers();
    expect(events().slice(2)).toEqual(["summary-data-changed", "summary-data-changed"]);
    expect(column(await send("get-summary-data"))).toEqual(["24"]);
  });

  test("of a filter are repeated, and its call answered, only once the data has changed", async () => {
    vi.useFakeTimers();
    const { send, events } = await open(workbook(), only("earlyEvents", "doubleEvents"));
    const answered = vi.fn();
    const filter = { "field-name": "Region", "filter-values": ["West"], "filter-update-type": "replace" };
    void send("categorical-filter", filter).then(answered);
    await vi.advanceTimersByTimeAsync(0);
    expect([events(), column(await send("get-summary-data"))]).toEqual([["filter-changed"], ["8"]]);
    expect(answered).not.toHaveBeenCalled();
    await vi.runAllTimersAsync();
    expect(answered).toHaveBeenCalled();
    expect(events()).toEqual([
      "filter-changed",
      "filter-changed",
      "summary-data-changed",
      "summary-data-changed",
    ]);
    expect(column(await send("get-summary-data"))).toEqual(["4"]);
  });
});

test.each([
  [{}, [1, 2, 3], [1, 2, 3]],
  [only("slowAnswers"), [], [1, 2, 3]],
  [only("unorderedAnswers"), [], [3, 2, 1]],
  [{ profile: "harsh" }, [], [3, 2, 1]],
])("with %j the answers at once are %j, and in the end %j", async (choices, atOnce, inTheEnd) => {
  vi.useFakeTimers();
  const { send } = await open(workbookOf(), choices);
  const answered = [];
  for (const call of [1, 2, 3]) void send("get-filters").then(() => answered.push(call));
  await vi.advanceTimersByTimeAsync(0);
  expect(answered).toEqual(atOnce);
  await vi.runAllTimersAsync();
  expect(answered).toEqual(inTheEnd);
});

test("a renamed sheet keeps its filter and selection, and a taken name is refused", async () => {
  const { controls } = await open(workbookOf());
  controls.setFilter("Region", { values: ["W"] });
  controls.select("Sheet", ["West"]);
  controls.renameSheet("Sheet", "Areas");
  expect([controls.cells("Areas"), controls.selected("Areas")]).toEqual([[["West", "700"]], [["West"]]]);
  expect(() => controls.renameSheet("Areas", "Areas")).toThrow("no other one has");
});

test.each([
  ["server", true, {}, {}, true],
  ["desktop", false, only("dialogNeedsUrl"), {}, true],
  ["desktop", true, {}, {}, false],
  ["desktop", true, {}, { payload: " " }, true],
  ["desktop", true, only("dialogNeedsUrl"), { payload: " " }, false],
  ["desktop", true, only("dialogNeedsUrl"), { payload: " ", url: "dialog.html" }, true],
])(
  "on %s, sandboxed %s, with %j, closeDialog(%j) closes: %s",
  async (context, sandboxed, choices, call, closes) => {
    const { send, host, frame } = await open(workbookOf(), { context, ...choices });
    if (sandboxed) await host.receive(frame, { msgType: "v-handshake" });
    await send("display-dialog", { "extension-dialog-url": "dialog.html" });
    const parameters = { "extension-dialog-payload": call.payload, "extension-dialog-url": call.url };
    const dialog = host.connect(frame.extension, () => {}, host.dialogs[0]);
    await host.receive(dialog, { msgType: "command", verbId: "close-dialog", parameters });
    expect(host.dialogs).toHaveLength(closes ? 0 : 1);
  },
);
