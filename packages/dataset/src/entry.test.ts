import { expect, test } from "vitest";
import { formulaText, parseEntry, spellDate } from "./index";

const read = (type, text, locale) => {
  const checked = parseEntry({ name: "F", type, options: ["High", "Low"] }, text, locale);
  return checked.ok ? checked.value : checked.problem.code;
};

test.each([
  ["number", "1,234.5", "en-US", 1234.5],
  ["number", "1.234,5", "de-DE", 1234.5],
  ["number", "1.234", "de-DE", 1234],
  ["number", "1 234,5 €", "fr-FR", 1234.5],
  ["number", "1.5", "fr-FR", 1.5],
  ["number", "1.234", "fr-FR", "wrong-type"],
  ["number", "1.234,5", "de-AT", 1234.5],
  ["number", "1'234.5", "de-CH", 1234.5],
  ["number", "12,34,567", "en-IN", 1234567],
  ["number", "１，２３４", "ja-JP", 1234],
  ["number", "($1,200)", "en-US", -1200],
  ["number", "-$5", "en-US", -5],
  ["number", "−5", "sv-SE", -5],
  ["number", "1.5e3", "en-US", 1500],
  ["decimal", "14.35 %", "en-US", "0.1435"],
  ["number", "1.5", "de-DE", "wrong-type"],
  ["number", "1,5", "en-US", "wrong-type"],
  ["number", "0,123", "en-US", "wrong-type"],
  ["number", "1,2345", "en-US", "wrong-type"],
  ["number", "1,234.5", "de-DE", "wrong-type"],
  ["number", "12 apples", "en-US", "wrong-type"],
  ["number", "--5", "en-US", "wrong-type"],
  ["number", "$", "en-US", "wrong-type"],
  ["number", " ", "en-US", null],
  ["integer", "1.0000000000000000001", "en-US", "wrong-type"],
  ["date", "03/04/2026", "en-US", "2026-03-04"],
  ["date", "03/04/2026", "en-GB", "2026-04-03"],
  ["date", "3.4.26", "de-DE", "2026-04-03"],
  ["date", "2026-04-03", "en-US", "2026-04-03"],
  ["date", "2026年4月3日", "ja-JP", "2026-04-03"],
  ["date", "20260401", "ja-JP", "2026-04-01"],
  ["date", "２０２６０４０１", "ja-JP", "2026-04-01"],
  ["date", "20260431", "ja-JP", "wrong-type"],
  ["date", "12012012", "en-US", "wrong-type"],
  ["date", "3. März 2026", "de-DE", "2026-03-03"],
  ["date", "1er fevrier 2026", "fr-FR", "2026-02-01"],
  ["date", "April 3rd, 2026", "en-GB", "2026-04-03"],
  ["date", "31/04/2026", "en-GB", "wrong-type"],
  ["date", "13/04/2026", "en-US", "wrong-type"],
  ["date", "3/4/202", "en-US", "wrong-type"],
  ["date", "3 Foo 2026", "en-US", "wrong-type"],
  ["datetime", "3/4/2026, 12:05 AM", "en-US", "2026-03-04T00:05:00"],
  ["datetime", "3/4/2026 1:05 pm", "en-US", "2026-03-04T13:05:00"],
  ["datetime", "3.4.2026", "de-DE", "2026-04-03T00:00:00"],
  ["datetime", "3.4.2026 24:00", "de-DE", "wrong-type"],
  ["choice", " high", "en-US", "High"],
  ["boolean", "Nein", "de-DE", false],
  ["text", " a ", "en-US", " a "],
])("a %s typed as %j in %s is %j", (type, text, locale, value) => {
  expect(read(type, text, locale)).toBe(value);
});

test.each([..."120¹ 10² 1½ ①2 1$2 1€000 .$5 $5% 5¢".split(" "), "1\u200e2", "1,234 567", "12 USD 50"])(
  "%j is not a number",
  (text) => {
    expect(read("number", text, "en-US")).toBe("wrong-type");
  },
);

test.each([
  ["15/10/2569", "th-TH", "2026-10-15", "buddhist-year"],
  ["๒๙/๐๒/๒๕๖๗", "th-th", "2024-02-29", "buddhist-year"],
  ["15 มี.ค. 69", "th-TH", "2026-03-15", "buddhist-year century"],
  ["15 Oct 2569 BE", "en-GB", "2026-10-15", "buddhist-year"],
  ["15/10/2026", "th-TH", "2026-10-15", ""],
  ["15-Oct-26", "th-TH", "2026-10-15", "century"],
  ["2026/10/15", "fa-IR", "2026-10-15", ""],
  ["2/20/49", "en-US", "2049-02-20", "century"],
  ["2/20/50", "en-US", "1950-02-20", "century"],
  ["Jan-26", "en-US", "2026-01-01", "century month"],
  ["Jan '26", "en-US", "2026-01-01", "century month"],
  ["Jan 98", "en-US", "1998-01-01", "century month"],
  ["Mrz 26", "de-DE", "2026-03-01", "century month"],
  ["févr.-26", "fr-FR", "2026-02-01", "century month"],
  ["March 2026", "en-US", "2026-03-01", "month"],
  ["2026-03", "en-US", "2026-03-01", "month"],
  ["03/2026", "en-GB", "2026-03-01", "month"],
  ["2026年3月", "ja-JP", "2026-03-01", "month"],
  ["2026-03-01 00:00:00+01", "en-US", "2026-03-01", ""],
  ["2026-03-01T23:30:00-07:00", "en-US", "2026-03-02T06:30:00", "utc"],
  ["2026-03-01T23:30:00+0530", "en-US", "2026-03-01T18:00:00", "utc"],
  ["2026-01-01 00:30:00.123456+01", "de-DE", "2025-12-31T23:30:00.123", "milliseconds utc"],
  ["2026-03-01 23:59:59.9999999 +00:00", "en-US", "2026-03-01T23:59:59.999", "milliseconds"],
  ["2026-03-01 23:30:00.120000 UTC", "en-US", "2026-03-01T23:30:00.120", ""],
  ["01-MAR-26 11.30.00.000000 PM -03:30", "en-US", "2026-03-02T03:00:00", "century utc"],
  ["2026-03-01-23.30.00.000000", "en-US", "2026-03-01T23:30:00", ""],
  ["Mar  1 2026 11:30:00:250PM", "en-US", "2026-03-01T23:30:00.250", ""],
])("%j in %s is %s, assuming: %s", (text, locale, value, assumed) => {
  const parsed = parseEntry({ name: "F", type: value.includes("T") ? "datetime" : "date" }, text, locale);
  expect(parsed).toMatchObject({ value });
  expect((parsed.assumptions ?? []).map(({ code }) => code).join(" ")).toBe(assumed);
});

test.each([
  ["1405/07/23", "fa-IR"],
  ["05/07/23", "fa-IR"],
  ["04/05/1448", "ar-SA"],
  ["令和8年10月15日", "ja-JP"],
  ["115/10/15", "zh-TW"],
  ["4.2.5787", "he-IL-u-ca-hebrew"],
  ["Jan 26", "en-US"],
  ["26-Jan", "en-GB"],
  ["Jan-5", "en-US"],
  ["01/26", "en-US"],
  ["2026", "en-US"],
  ["Jan", "en-US"],
  ["1²/03/2026", "en-GB"],
  ["Jan 2026 10:00", "en-US"],
  ["3/1/2026 10:00-12:00", "en-US"],
  ["2026-03-01 10:00 EST", "en-US"],
  ["2026-03-01T10:00+25:00", "en-US"],
  ["9999-12-31T23:00-05:00", "en-US"],
])("%j in %s is refused, as it is unclear or of a calendar that we cannot read", (text, locale) => {
  expect([read("date", text, locale), read("datetime", text, locale)]).toEqual(["wrong-type", "wrong-type"]);
});

test("a date field refuses a time of day, even one that is midnight in UTC", () => {
  expect(read("date", "2026-03-01T01:00:00+01:00", "en-US")).toBe("wrong-type");
});

test.each([
  ['="00123"', "00123"],
  ['="5"" disk"', '5" disk'],
  ['="a"&"b"', undefined],
  ['="', undefined],
])("the formula %s keeps the text %j", (cell, text) => {
  expect(formulaText(cell)).toBe(text);
});

test("a spelled date names its month", () => {
  expect(spellDate("2026-04-03T09:30:00", "en-GB")).toBe("3 Apr 2026 09:30");
});
