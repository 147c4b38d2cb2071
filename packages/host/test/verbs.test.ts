import { describe, expect, test } from "vitest";
import { sourceId } from "../src/query/fields";
import { ORDERS, open, workbookOf } from "./orders";

const firstColumn = (rows) => rows.map(([first]) => first);
const texts = ({ dataTable }) => dataTable.map((row) => row.map((cell) => cell.formattedValue));

describe("filters", () => {
  test("add and remove change the listed values, in either mode", async () => {
    const { send, cells } = await open(workbookOf());
    async function apply(update, values, exclude = false) {
      await send("categorical-filter", {
        "field-name": "Region",
        "filter-update-type": update,
        "filter-values": values,
        "is-exclude": exclude,
      });
      return firstColumn(cells());
    }
    expect(await apply("remove", ["East"])).toEqual(["Null", "West"]);
    expect(await apply("replace", ["West"])).toEqual(["West"]);
    expect(await apply("add", ["East"])).toEqual(["East", "West"]);
    expect(await apply("add", ["W"], true)).toEqual(["East"]);
    expect(await apply("remove", ["%null%"], true)).toEqual(["Null", "East"]);
    expect(await apply("all", [])).toEqual(["Null", "East", "West"]);
  });

  test.each([
    ["days", "lastN", 7, ["2026-01-04", "2026-01-10"]],
    ["days", "lastN", 6, ["2026-01-10"]],
    ["weeks", "current", 1, ["2026-01-04", "2026-01-10"]],
    ["iso-weeks", "last", 1, ["2025-12-31", "2026-01-04"]],
    ["months", "last", 1, ["2025-12-31"]],
    ["months", "nextN", 3, ["2026-01-04", "2026-01-10"]],
    ["quarters", "next", 1, ["2026-04-09"]],
    ["years", "toDate", 1, ["2026-01-04", "2026-01-10"]],
  ])("relative to Saturday 10 January 2026: %s, %s, %i", async (period, range, n, days) => {
    const { send, values } = await open(workbookOf({ rows: ["Day"] }));
    await send("apply-relative-date-Filter", {
      "field-name": "Day",
      "period-type": period,
      "date-range-type": range,
      "range-n": n,
      "anchor-date": "2026-1-10 0:0:0",
    });
    expect(firstColumn(values())).toEqual(days);
    await send("clear-filter", { "field-name": "Day" });
    expect(values()).toHaveLength(5);
  });

  test.each([
    [{ "field-name": "Region" }, "needs a date"],
    [{ "period-type": "iso-years" }, 'no period "iso-years"'],
    [{ "range-n": 0 }, "whole number"],
    [{ "anchor-date": "2026-2-30" }, "not a valid"],
  ])("a relative date filter with %o is refused", async (given, reason) => {
    const { send, session } = await open(workbookOf());
    const sound = { "field-name": "Day", "period-type": "days", "date-range-type": "lastN" };
    expect((await send("apply-relative-date-Filter", { ...sound, ...given })).error.message).toContain(
      reason,
    );
    expect(session.filters).toEqual([]);
  });

  test("a range on an aggregate tests marks, and its domain does not shrink", async () => {
    const { send, cells } = await open(workbookOf({ sort: { by: "SUM(Sales)" } }));
    await send("range-filter", { "field-name": "SUM(Sales)", "filter-range-min": 1000 });
    expect(cells()).toEqual([["East", "2,500.3"]]);
    const { data } = await send("get-range-domain", { "field-id": "SUM(Sales)", "domain-type": "database" });
    expect([data.min.value, data.max.value]).toEqual([700, 2500.3]);
  });

  test("a relevant range domain follows the other filters", async () => {
    const { send, controls } = await open(workbookOf());
    controls.setFilter("Region", { values: ["East"] });
    controls.setFilter("Day", { min: "2026-01-05" });
    for (const [type, last] of [
      ["relevant", "2026-01-10"],
      ["database", "2026-04-09"],
    ]) {
      const { data } = await send("get-range-domain", { "field-id": "Day", "domain-type": type });
      expect([data.min.value, data.max.value]).toEqual([new Date("2025-12-31"), new Date(last)]);
    }
  });

  test("a captured field keeps its id and domain, and its filter hides no row", async () => {
    const segment = { name: "Segment", type: "string", id: "[ds].[x]", domain: ["B", "A"], filterOnly: true };
    const filters = [{ type: "categorical", field: "Segment", values: ["A"] }];
    const { send, cells } = await open(workbookOf({}, { fields: [...ORDERS.fields, segment] }, { filters }));
    expect(cells()).toHaveLength(3);
    const { data } = await send("get-categorical-domain", {
      "field-id": "[ds].[x]",
      "domain-type": "database",
    });
    expect(data.values.map(({ value }) => value)).toEqual(["A", "B"]);
  });
});

describe("full data", () => {
  const source = { "data-source-id": sourceId(ORDERS) };

  test.each([
    "get-underlying-tables",
    "get-underlying-data",
    "get-underlying-table-data",
    "get-underlying-table-data-reader",
    "get-logical-tables",
    "get-datasource-data",
    "get-logical-table-data",
    "get-logical-table-data-reader",
    "get-active-tables",
    "get-connection-description-summaries",
  ])("%s needs the permission", async (verb) => {
    const denied = await open(workbookOf());
    expect((await denied.send(verb, source)).error.message).toMatch(/^permission-denied: .*full data/);
    const allowed = await open(workbookOf(), { permissions: ["full data"] });
    expect((await allowed.send(verb, source)).error).toBeUndefined();
  });

  test("a sheet's rows follow its filters and selection, and a source's do not", async () => {
    const { send, controls } = await open(workbookOf(), { permissions: ["full data"] });
    controls.setFilter("Product", { values: ["Chairs"] });
    controls.select("Sheet", ["West"]);
    const read = async (verb, given) => texts((await send(verb, given)).data.data);
    expect(await read("get-underlying-data")).toEqual([["West", "Chairs", "700"]]);
    const all = await read("get-underlying-data", { "ignore-selection": true, "include-all-columns": true });
    expect(all.map((row) => row[4])).toEqual(["1", "3", "4"]);
    const units = await read("get-datasource-data", {
      ...source,
      "columns-to-include": ["Units"],
      "max-rows": 4,
    });
    expect(units.flat()).toEqual(["1", "3", "Null", "4"]);
    const unknown = await send("get-logical-table-data", { ...source, "logical-table-id": "Nope" });
    expect(unknown.error.message).toContain("no logical table Nope");
  });
});

test.each([
  [{ minValue: "700", maxValue: "1000", included: "include-non-null" }, ["West"]],
  [{ minValue: "700", maxValue: "3000", included: "include-all" }, ["Null", "East", "West"]],
  [{ included: "include-null" }, ["Null"]],
])("the range %o selects %o", async (range, regions) => {
  const { send, controls } = await open(workbookOf());
  await send("select-by-value", {
    quantativeRangeSelectionModels: [{ qualifiedFieldCaption: "SUM(Sales)", ...range }],
  });
  expect(controls.selected("Sheet").flat()).toEqual(regions);
});

test("a layout change that names a missing zone changes none", async () => {
  const { send, session, events } = await open(workbookOf());
  const { error } = await send("set-zone-visibility", { "zone-ids-visibility-map": { 1: false, 9: false } });
  expect(error.message).toContain("no object 9");
  expect(session.workbook.dashboards[0].zones[0].hidden).toBeUndefined();
  expect(events()).toEqual([]);
});

test("a tooltip's text is escaped, and an edit that a sheet cannot show leaves it as it was", async () => {
  const { send, controls, cells } = await open(workbookOf({}, { rows: [["<b>", "", null, 1, 1]] }));
  const { data } = await send("get-tooltip-text", { "tooltip-text-request": { tupleId: 1 } });
  expect(data).toContain("<b>&#60;b&#62;</b>");
  expect(() => controls.editSheet("Sheet", { rows: ["Nope"] })).toThrow('"Nope" cannot be made');
  expect(cells()).toEqual([["<b>", "1"]]);
});

test("a source's own field called Measure Names is an ordinary one", async () => {
  const fields = [
    { name: "Measure Names", type: "string" },
    { name: "Measure Values", type: "int" },
  ];
  const sheet = { rows: ["Measure Names", "Measure Values"], measures: [] };
  const { cells } = await open(workbookOf(sheet, { fields, rows: [["Sales", 3]] }));
  expect(cells()).toEqual([["Sales", "3"]]);
});
