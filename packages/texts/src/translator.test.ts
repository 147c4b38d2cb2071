import { expect, test } from "vitest";
import { CATALOGUES } from "./catalogues";
import { commonText, currentLanguage, languageOf, setLanguage, tableText } from "./index";

test.each([
  ["en", 1, "1 unsaved change"],
  ["en", 0, "0 unsaved changes"],
  ["de", 1, "1 ungespeicherte Änderung"],
  ["fr", 0, "0 modification non enregistrée"],
  ["fr", 2, "2 modifications non enregistrées"],
  ["es", 1_000_000, "1,000,000 cambios sin guardar"],
  ["ja", 1, "未保存の変更 1 件"],
])("plural forms follow the language: %s, %i", (language, count, text) => {
  setLanguage(language, "en-US", CATALOGUES[language]);
  expect(tableText("unsaved", { count })).toBe(text);
});

test("digits follow the locale, and plural forms do not", () => {
  setLanguage("en", "de-CH");
  expect(tableText("unsaved", { count: 1234 })).toMatch(/^1['’]234 unsaved changes$/);
  setLanguage("en", "fr-FR");
  expect(tableText("unsaved", { count: 0 })).toBe("0 unsaved changes");
});

test("a value stays as it is", () => {
  setLanguage("en", "en-US");
  const name = "$& {name} # '{' <b> C:\\x64";
  expect(commonText("missingSheet", { name })).toBe(`The sheet “${name}” is not on this dashboard`);
});

test("a language without its catalogue is English", () => {
  setLanguage("fr", "fr-FR");
  expect([currentLanguage(), commonText("save")]).toEqual(["en", "Save"]);
});

test("the first wish that we have is the language", () => {
  expect([languageOf("de-AT"), languageOf(null, "ko, fr;q=0.8"), languageOf("ko")]).toEqual([
    "de",
    "fr",
    "en",
  ]);
});
