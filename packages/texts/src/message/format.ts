import { type Formatters, IntlMessageFormat } from "intl-messageformat";
import type { Language } from "./languages";
import type { Message } from "./types";

export type Values = Readonly<Record<string, string | number>>;

/** Plural forms follow the language of the words, and digits the locale: Tableau sets the two apart. */
export function formatMessage(message: Message, language: Language, locale: string, values?: Values): string {
  if (typeof message === "string" && !message.includes("{")) return message;
  const formatters: Formatters = {
    getNumberFormat: (_, options) => new Intl.NumberFormat(locale, options as Intl.NumberFormatOptions),
    getDateTimeFormat: (_, options) => new Intl.DateTimeFormat(locale, options),
    getPluralRules: (_, options) => new Intl.PluralRules(language, options),
  };
  return String(new IntlMessageFormat(message, language, {}, { formatters, ignoreTag: true }).format(values));
}
