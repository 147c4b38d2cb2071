import type { Environment } from "./environment";
import { PROFILES, readSwitches, writeSwitches } from "./quirks";
import { readTableauVersion } from "./versions";

function oneOf<Choice extends string>(
  query: URLSearchParams,
  name: string,
  choices: readonly Choice[],
): Choice {
  const value = (query.get(name) ?? choices[0]) as Choice;
  if (choices.includes(value)) return value;
  throw new Error(`The address has ${name}=${value}. Use one of: ${choices.join(", ")}.`);
}

function languageTag(query: URLSearchParams, name: string): string | undefined {
  const tag = query.get(name);
  try {
    return tag ? new Intl.Locale(tag).baseName : undefined;
  } catch {
    throw new Error(`The address has ${name}=${tag}. Use a language tag, such as de-DE.`);
  }
}

/** The environment that the workbench's address asks for. */
export function readEnvironment(query: URLSearchParams): Environment {
  const version = query.get("tableau");
  return {
    mode: oneOf(query, "mode", ["authoring", "viewing"]),
    context: oneOf(query, "context", ["server", "desktop", "cloud"]),
    locale: languageTag(query, "locale") ?? "en-US",
    language: languageTag(query, "language"),
    uniqueUserId: (query.get("user") ?? "workbench-user") || undefined,
    tableauVersion: version ? readTableauVersion(version) : undefined,
    profile: oneOf(query, "profile", PROFILES),
    quirks: readSwitches(query.get("quirks") ?? ""),
    exporting: oneOf(query, "exporting", ["false", "true"]) === "true",
    denySummaryData: oneOf(query, "denySummaryData", ["false", "true"]) === "true",
  };
}

/** The part of an address that asks for these choices. */
export function writeEnvironment(choices: Partial<Environment>): Record<string, string> {
  const { mode, locale, language, context, profile, quirks, exporting, denySummaryData } = choices;
  const all = {
    mode,
    locale,
    language,
    context,
    user: choices.uniqueUserId,
    tableau: choices.tableauVersion,
    profile,
    quirks: quirks && writeSwitches(quirks),
    exporting,
    denySummaryData,
  };
  const given = Object.entries(all).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
}
