import fc from "fast-check";
import { expect, test } from "vitest";
import { checkValue, formatEntry, parseEntry, spellDate } from "./index";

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

const locales = fc.constantFrom(
  ..."en-US en-GB en-IN de-DE de-AT de-CH fr-FR fr-CA es-ES it-IT pt-BR sv-SE ja-JP ko-KR zh-CN th-TH ar-EG".split(
    " ",
  ),
);
const instants = fc
  .date({ min: new Date("0001-01-01Z"), max: new Date("9999-12-31Z"), noInvalidDate: true })
  .map((date) => date.toISOString());

test.each([
  ["integer", fc.maxSafeInteger()],
  ["number", fc.double({ noNaN: true, noDefaultInfinity: true })],
  ["decimal", fc.bigInt(-(10n ** 18n) + 1n, 10n ** 18n - 1n).map((units) => `${units}e-4`)],
  ["date", instants.map((iso) => iso.slice(0, 10))],
  ["datetime", instants],
])("a stored %s, shown for editing, reads back unchanged in any locale", (type, inputs) => {
  const field = { name: "F", type };
  const property = fc.property(inputs, locales, (input, locale) => {
    const stored = checkValue(field, input);
    expect(stored.ok).toBe(true);
    expect(parseEntry(field, formatEntry(field, stored.value, locale), locale)).toEqual(stored);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a spelled date names its month", () => {
  expect(spellDate("2026-04-03T09:30:00", "en-GB")).toBe("3 Apr 2026 09:30");
});
