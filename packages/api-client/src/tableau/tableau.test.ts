import { describe, expect, test } from "vitest";
import {
  awaitsPicture,
  createQueue,
  decodeSettings,
  encodeSettings,
  fromTableauDate,
  newestWins,
  toCell,
  toFailure,
  toTableauDate,
  usableLocale,
} from "./index";

test.each([
  [{ value: "%null%", formattedValue: "Null" }, "float", { value: null, label: "Null" }],
  [{ value: "%null%" }, "string", { value: null, label: "Null" }],
  [{ value: "%50%", formattedValue: "%50%" }, "string", { value: "%50%", label: "%50%" }],
  [{ value: "", formattedValue: "" }, "string", { value: "", label: "" }],
  [{ value: "%many-values%", formattedValue: "*" }, "string", { value: null, label: "*", withheld: true }],
  [{ value: "2000", formattedValue: "2,000" }, "float", { value: 2000, label: "2,000" }],
  [{ value: "E", formattedValue: "East" }, "string", { value: "E", label: "East" }],
  [{ value: "false", formattedValue: "False" }, "bool", { value: false, label: "False" }],
  [{ value: "2024-3-5", formattedValue: "5 Mar" }, "date", { value: "2024-03-05", label: "5 Mar" }],
  [
    { value: "2024-03-05 07:08:09", formattedValue: "x" },
    "date-time",
    { value: "2024-03-05T07:08:09", label: "x" },
  ],
  [
    { value: "[federated.abc].[usr:Calculation_1:qk]", formattedValue: "Gap" },
    "string",
    { value: "Gap", label: "Gap", measureId: "[federated.abc].[usr:Calculation_1:qk]" },
  ],
])("%j in a %s column is %j", (wire, type, cell) => {
  expect(toCell(wire, type)).toEqual(cell);
});

test("dates cross to Tableau and back by their UTC fields", () => {
  expect(toTableauDate("2024-03-10T02:30:00").toISOString()).toBe("2024-03-10T02:30:00.000Z");
  expect(fromTableauDate(toTableauDate("0099-01-05"), "date")).toBe("0099-01-05");
  expect(fromTableauDate(new Date(Number.NaN), "date")).toBeNull();
});

test.each([
  ["403", "permission"],
  ["internal-error: 403 Forbidden", "permission"],
  ['{"status":403}', "permission"],
  ["Request failed with status code 403.", "permission"],
  ["permission-denied: no", "permission"],
  ['The field "Room 403" is unknown', "call-failed"],
  ["Row 14030 of [ds].[Area 403] failed", "call-failed"],
])("the error %j is a %s failure", (message, kind) => {
  expect(toFailure(new Error(message)).kind).toBe(kind);
});

test("an export is waited for only where it can be told of completion", () => {
  const reportExtensionRenderComplete = async () => {};
  expect(awaitsPicture({ environment: { isExporting: true } })).toBe(false);
  expect(awaitsPicture({ environment: {}, reportExtensionRenderComplete })).toBe(false);
  expect(awaitsPicture({ environment: { isExporting: true }, reportExtensionRenderComplete })).toBe(true);
});

test("a locale that Intl refuses gives way to the next", () => {
  expect(usableLocale("de_de")).toBe("de-DE");
  expect(usableLocale("not a locale", undefined, "fr")).toBe("fr");
});

describe("settings", () => {
  const format = {
    upgrades: [(one) => ({ sheets: [one.sheet] }), (two) => ({ ...two, title: "" })],
    parse: (value) => (Array.isArray(value.sheets) ? value : undefined),
  };

  test.each([
    [undefined, { status: "empty" }],
    ['{"version":1,"value":{"sheet":"A"}}', { status: "ok", value: { sheets: ["A"], title: "" } }],
    [encodeSettings(format, { sheets: [], title: "T" }), { status: "ok", value: { sheets: [], title: "T" } }],
    ['{"version":4,"value":{}}', { status: "newer" }],
    ['{"version":3,"value":{}}', { status: "damaged" }],
    ['{"version":1,"value":null}', { status: "damaged" }],
    ['{"version":3,"val', { status: "damaged" }],
  ])("%s reads as %j", (text, stored) => {
    expect(decodeSettings(format, text)).toEqual(stored);
  });
});

test("a slow old read never overwrites a newer one", async () => {
  const answers = [];
  const seen = [];
  const reader = newestWins(() => new Promise((resolve) => answers.push(resolve)), {
    onValue: (value) => seen.push(value),
    onError: (error) => seen.push(error),
  });
  const runs = [reader.run(), reader.run()];
  answers[1]("new");
  answers[0]("old");
  await Promise.all(runs);
  expect(seen).toEqual(["new"]);
});

test("a queue goes on after a failure, in order", async () => {
  const enqueue = createQueue();
  const order = [];
  const failing = enqueue(async () => {
    await new Promise((resolve) => setTimeout(resolve));
    order.push("first");
    throw new Error("no");
  });
  await enqueue(async () => order.push("second"));
  await expect(failing).rejects.toThrow("no");
  expect(order).toEqual(["first", "second"]);
});
