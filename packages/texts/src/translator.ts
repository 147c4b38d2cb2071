import { formatMessage, type Values } from "./message/format";
import type { Language } from "./message/languages";
import type { Catalogue, Section, Translate } from "./message/types";

let language: Language = "en";
let locale = "en-US";
let catalogue: Catalogue | undefined;

/** Sets the language of the words and the locale of numbers and dates. Without a catalogue the words are English. */
export function setLanguage(wanted: Language, formatLocale: string, texts?: Catalogue): void {
  language = texts ? wanted : "en";
  locale = formatLocale;
  catalogue = texts;
}

export function currentLanguage(): Language {
  return language;
}

export function currentLocale(): string {
  return locale;
}

/** The texts of the section `name`, in whatever language is set when one is asked for. */
export function translator<English extends Section>(name: string, english: English): Translate<English> {
  return (key: string, values?: unknown) =>
    formatMessage(catalogue?.[name]?.[key] ?? english[key] ?? key, language, locale, values as Values);
}
