import { decodeSettings, encodeSettings } from "@trexkit/api-client/tableau";
import { setLanguage } from "@trexkit/ui/core";
import { expect, test } from "vitest";
import { readTyped } from "../control/typed-range";
import { PRESETS } from "../range/presets";
import { DATE_STYLES, DEFAULT_SETTINGS, settingsFormat } from "../settings";
import { dayText } from "../words";
import { settingsFault } from "./check";
import { describeRule } from "./describe";

const SETTINGS = {
  ...DEFAULT_SETTINGS,
  filters: [{ sheet: "Orders", field: { name: "Day" }, type: "date" }],
};
const CATALOG = {
  sheets: [{ name: "Orders", fields: [{ name: "Day", type: "date" }], columns: [] }],
  parameters: ["From"],
};
const OPEN = { anchor: "open" };
const stored = (changes) =>
  decodeSettings(settingsFormat, encodeSettings(settingsFormat, { ...SETTINGS, ...changes }));
const moving = (anchor, offset = 0, unit = "day", edge = "same") => ({ anchor, offset, unit, edge });

test("settings come back as saved, less a preset that this release does not know", () => {
  expect(stored({ presets: [...SETTINGS.presets, "lastCentury"] })).toEqual({
    status: "ok",
    value: SETTINGS,
  });
});

test.each([
  { filters: [] },
  { fiscalStart: 13 },
  { range: { start: { anchor: "fixed", date: "2026-02-30" }, end: OPEN } },
  { range: { start: moving("today", 1.5), end: OPEN } },
  { range: { start: moving("today", 1, "fortnight"), end: OPEN } },
])("%j is damaged", (changes) => {
  expect(stored(changes)).toEqual({ status: "damaged" });
});

test.each([
  [{ dataColumns: { sheet: "Orders", latest: { name: "Max Date" } } }, undefined],
  [{ filters: [] }, "Choose a field to filter or a parameter to set."],
  [{ startParameter: "From", endParameter: "From" }, "The start and the end need a parameter each."],
  [{ endParameter: "To" }, "The parameter “To” has gone. Choose another."],
  [
    { filters: [], startParameter: "From", range: PRESETS.last7DaysOfData },
    expect.stringContaining("needs the latest date"),
  ],
  [
    {
      startParameter: "From",
      range: { start: { ...moving("parameter", -1), parameter: "From" }, end: OPEN },
    },
    expect.stringContaining("would move on every load"),
  ],
  [
    {
      range: { start: { anchor: "fixed", date: "2026-02-02" }, end: { anchor: "fixed", date: "2026-02-01" } },
    },
    "Default range: The start is after the end.",
  ],
])("the dialog's verdict on %j", (changes, fault) => {
  expect(settingsFault({ ...SETTINGS, ...changes }, CATALOG)).toEqual(fault);
});

test.each([
  [
    moving("today", 0, "fiscal-year", "start"),
    moving("today", -1),
    "From the start of this fiscal year to yesterday",
  ],
  [moving("latest", -29), OPEN, "From 29 days before the latest date in the data onwards"],
  [OPEN, moving("today", -2, "month", "end"), "Everything up to the end of the month 2 months before today"],
])("a rule in words", (start, end, words) => {
  expect(describeRule({ start, end })).toBe(words);
});

test.each([
  "en-US",
  "en-GB",
  "de-DE",
  "fr-FR",
  "es-ES",
  "ja-JP",
  "pt-BR",
  "ko-KR",
  "zh-CN",
  "it-IT",
  "sv-SE",
])("in %s a viewer can edit any date that the control shows", (locale) => {
  setLanguage("en", locale);
  for (let month = 1; month <= 12; month++) {
    const day = `2026-${String(month).padStart(2, "0")}-03`;
    for (const style of DATE_STYLES) {
      expect(readTyped({ start: dayText(day, style), end: " " }, { start: null, end: day })).toEqual({
        start: day,
        end: null,
      });
    }
  }
});
