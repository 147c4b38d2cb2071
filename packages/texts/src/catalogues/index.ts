// Every language at once, for the server, the build and tests. A page must not import this.
import { formatMessage, type Values } from "../message/format";
import type { Language } from "../message/languages";
import type { Translate, Translation } from "../message/types";
import * as de from "./de";
import * as en from "./en";
import * as es from "./es";
import * as fr from "./fr";
import * as ja from "./ja";

type English = typeof en;
type Sections = { [Name in keyof English]: Translation<English[Name]> };

export const CATALOGUES: Record<Language, Sections> = { en, de, fr, es, ja };

/** One section in a given language, for a program that answers in several at a time. */
export function textsIn<Name extends keyof English>(
  language: Language,
  name: Name,
): Translate<English[Name]> {
  const section: Readonly<Record<string, string>> = CATALOGUES[language][name];
  return (key: string, values?: unknown) =>
    formatMessage(section[key] ?? key, language, language, values as Values);
}
