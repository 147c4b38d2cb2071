import { expect, test } from "vitest";
import { memoryStorage, open, workbookOf } from "./orders";

const column = (table, at) => table.dataTable.map((row) => row[at].formattedValue);

test("a verb that is missing is named, even one that every object has", async () => {
  const { send } = await open(workbookOf());
  for (const verb of ["no-such-verb", "constructor"])
    expect((await send(verb)).error.message).toContain(`"${verb}"`);
});

test("summary data follows the selection, the aliases and the data order, unless told otherwise", async () => {
  const { send, controls } = await open(workbookOf({ dataOrder: "reversed" }));
  controls.select("Sheet", ["West"]);
  expect(column((await send("get-summary-data")).data.data, 0)).toEqual(["West"]);
  const { data } = await send("get-summary-data", { "ignore-selection": true, "ignore-aliases": true });
  expect(column(data.data, 0)).toEqual(["W", "East", "Null"]);
  expect(data.data.dataTable[2][0].value).toBe("%null%");
});

test("a selection on a dual axis has a table for each measure", async () => {
  const { send, controls } = await open(
    workbookOf({ measures: ["SUM(Sales)", "SUM(Units)"], dualAxis: true }),
  );
  expect((await send("get-selected-marks")).data.data.map(({ dataTable }) => dataTable)).toEqual([[]]);
  controls.select("Sheet", ["West"]);
  const tables = (await send("get-selected-marks")).data.data;
  expect(tables.map((table) => [table.headers[1].fieldCaption, ...column(table, 1)])).toEqual([
    ["SUM(Sales)", "700"],
    ["SUM(Units)", "4"],
  ]);
  expect(controls.cells("Sheet")).toHaveLength(3);
});

test("a fault applies to its own verb and sheet, once or until it is cleared", async () => {
  const { send, controls } = await open(workbookOf());
  controls.addFault({ verb: "get-filters", sheet: "Other", error: "other" });
  controls.addFault({ verb: "get-filters", once: true, error: "once" });
  controls.addFault({ verb: "*", error: "always" });
  await send("get-filters");
  await send("get-filters");
  controls.clearFaults("*");
  await send("get-filters");
  expect(controls.calls("get-filters").map(({ error }) => error)).toEqual(["once", "always", undefined]);
});

test("a page that starts again gets no answer meant for the one before", async () => {
  const { send, controls, host, frame } = await open(workbookOf());
  controls.addFault({ verb: "get-filters", delayMs: 1 });
  const late = send("get-filters");
  await host.receive(frame, { msgType: "initialize", msgGuid: "new" });
  expect(await late).toBeUndefined();
});

test("only an author's settings outlast the page, and a workbook's new settings beat them", async () => {
  const storage = memoryStorage();
  for (const mode of ["authoring", "viewing"]) {
    const { send } = await open(workbookOf(), { mode, storage });
    await send("save-extension-settings", { "settings-values": { mode } });
  }
  expect((await open(workbookOf(), { storage })).controls.settings("Probe")).toEqual({ mode: "authoring" });
  const edited = workbookOf();
  edited.dashboards[0].zones[1].settings = { mode: "new" };
  expect((await open(edited, { storage })).controls.settings("Probe")).toEqual({ mode: "new" });
});

test("a dialog must be on the extension's origin, and opens once", async () => {
  const { send, host } = await open(workbookOf());
  const display = async (url) => (await send("display-dialog", { "extension-dialog-url": url })).data;
  expect(await display("http://localhost:1/dialog.html")).toBe("invalid-domain");
  expect(await display("dialog.html")).toBe("success");
  expect(await display("dialog.html")).toBe("dialog-already-open");
  expect(host.dialogs.map(({ url }) => url)).toEqual(["http://localhost/probe/dialog.html"]);
});
