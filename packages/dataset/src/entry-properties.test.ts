import fc from "fast-check";
import { expect, test } from "vitest";
import { checkValue, formatEntry, parseEntry, parseNumber, plainCharacters, spellDate } from "./index";

/** Tableau's own languages and their regions, and others for their scripts, calendars and marks. */
const LOCALES =
  `en-US en-GB en-IN en-CA en-AU en-ZA de-DE de-AT de-CH fr-FR fr-CA fr-CH es-ES es-MX it-IT pt-BR pt-PT
  sv-SE nl-NL ja-JP ko-KR zh-CN zh-TW th-TH da-DK nb-NO fi-FI pl-PL cs-CZ hu-HU ro-RO bg-BG ru-RU uk-UA el-GR tr-TR
  lt-LT lv-LV ca-ES he-IL ar-EG ar-SA fa-IR hi-IN bn-BD vi-VN id-ID`.split(/\s+/);
const locales = fc.constantFrom(...LOCALES);

const between = (first: string, last: string) =>
  fc.date({ min: new Date(`${first}-01-01Z`), max: new Date(`${last}-12-31Z`), noInvalidDate: true });
// The second range has the years that Persian, Islamic and Buddhist dates have today.
const instants = fc.oneof(between("0001", "9999"), between("1250", "2750")).map((date) => date.toISOString());
const OPTIONS = ["High", "high", " Low", "1,5"];

test.each([
  ["text", fc.string({ unit: "grapheme", minLength: 1 }).filter((text) => !text.includes("\0"))],
  ["choice", fc.constantFrom(...OPTIONS)],
  ["boolean", fc.boolean()],
  ["integer", fc.maxSafeInteger()],
  ["number", fc.double({ noNaN: true, noDefaultInfinity: true })],
  ["decimal", fc.bigInt(-(10n ** 18n) + 1n, 10n ** 18n - 1n).map((units) => `${units}e-4`)],
  ["date", instants.map((iso) => iso.slice(0, 10))],
  ["datetime", instants],
])("a stored %s reads back unchanged from what any locale shows, with nothing assumed", (type, inputs) => {
  const field = { name: "F", type, options: OPTIONS };
  const property = fc.property(inputs, (input) => {
    const stored = checkValue(field, input);
    expect(stored.ok).toBe(true);
    for (const locale of LOCALES) {
      const texts = [formatEntry(field, stored.value, locale)];
      if (type.startsWith("date")) texts.push(spellDate(stored.value, locale));
      for (const text of texts)
        expect(parseEntry(field, text, locale), `${text} in ${locale}`).toEqual(stored);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

/** Digits, and what may stand between two: decimal and thousands marks, and an exponent's letter. */
const BELONGS = /[\p{Nd}\p{Zs}.,'’eE．，＇ｅＥ٫٬]/u;

test("no text with a stray character inside is read as a number", () => {
  const stray = fc.oneof(
    fc.constantFrom(..."¹²½①⒈Ⅳ$€£%-+()_/:\t\n\u200b\u200e\u00ad\u0301円", "USD", " € ", " kr "),
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }).filter((text) => !BELONGS.test(text)),
  );
  const amounts = fc.integer().map((cents) => cents / 100 + 10);
  const property = fc.property(amounts, locales, stray, fc.nat(), (amount, locale, character, place) => {
    const text = formatEntry({ name: "F", type: "decimal" }, amount.toFixed(2), locale);
    const start = text.search(/\d/) + 1;
    fc.pre(start < text.length);
    const at = start + (place % (text.length - start));
    expect(parseNumber(text.slice(0, at) + character + text.slice(at), locale)).toBeUndefined();
  });
  fc.assert(property, { seed: 2, numRuns: 3000 });
});

test("of all characters, only a real digit becomes one", () => {
  const misread: string[] = [];
  for (let code = 0x80; code < 0x20000; code++) {
    const character = String.fromCodePoint(code);
    if (/^\d+$/.test(plainCharacters(character)) !== /\p{Nd}/u.test(character)) misread.push(character);
  }
  expect(misread).toEqual([]);
});

test.each(["arab", "arabext", "deva", "beng", "thai", "mymr", "tamldec", "fullwide", "mathmono"])(
  "the digits of %s count",
  (numberingSystem) => {
    const text = new Intl.NumberFormat("en", { numberingSystem }).format(-1234567890.5);
    expect(parseEntry({ name: "F", type: "number" }, text, "en-US")).toEqual({
      ok: true,
      value: -1234567890.5,
    });
  },
);
