import { activeQuirks, type Environment, readSwitches, readTableauVersion } from "@trexkit/host/environment";
import { UsageError } from "../../errors";
import type { WorkbenchFlags } from "./command";

function readFlag<Value>(
  flag: string,
  text: string | undefined,
  read: (text: string) => Value,
): Value | undefined {
  try {
    return text === undefined ? undefined : read(text);
  } catch (error) {
    throw new UsageError(`${flag}: ${(error as Error).message}`);
  }
}

function readLanguage(tag: string): string {
  if (/^[a-z]{2,3}([-_][a-z\d]+)*$/i.test(tag)) return tag.replace(/[-_].*/, "").toLowerCase();
  throw new Error(`"${tag}" is not a language tag. Give one such as de, ja, fr or es.`);
}

/** What the flags say of the Tableau to stand in for. It leaves out what is the default anyway. */
export function chosenEnvironment(flags: WorkbenchFlags): Partial<Environment> {
  const profile = flags.profile === "kind" ? undefined : flags.profile;
  const quirks = readFlag("--quirks", flags.quirks, readSwitches);
  // In English there would be nothing to translate.
  const usualLanguage = activeQuirks({ profile, quirks }).translatedCaptions ? "de" : undefined;
  return {
    profile,
    quirks,
    language: readFlag("--language", flags.language, readLanguage) ?? usualLanguage,
    tableauVersion: readFlag("--tableau-version", flags.tableauVersion, readTableauVersion),
  };
}
