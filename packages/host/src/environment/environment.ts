import { type Profile, QUIRK_NAMES, type Quirks } from "./quirks";
import { DEFAULT_TABLEAU_VERSION, readTableauVersion, releaseOf, SINCE } from "./versions";

/** Which Tableau an extension meets, and who looks at it. */
export interface Environment {
  mode: "authoring" | "viewing";
  /** A language tag, such as `de-DE`. It formats numbers and dates. */
  locale: string;
  context: "desktop" | "server" | "cloud";
  uniqueUserId?: string;
  /** The language of the viewer's Tableau, such as `de`. Default: that of the locale. */
  language?: string;
  /** Such as `2025.1`. Default: the newest that the workbench knows. */
  tableauVersion?: string;
  /** Default: `kind`. */
  profile?: Profile;
  /** Switches that overrule the profile's. */
  quirks?: Partial<Quirks>;
  /** Tableau is making an image, a PDF or a subscription. */
  exporting?: boolean;
  /** The viewer lacks the permission Download Summary Data. Desktop has no permissions. */
  denySummaryData?: boolean;
}

export function languageOf({ language, locale }: Environment): string {
  return new Intl.Locale(language ?? locale).maximize().language;
}

export function versionOf({ tableauVersion }: Pick<Environment, "tableauVersion">): string {
  return readTableauVersion(tableauVersion ?? DEFAULT_TABLEAU_VERSION);
}

/** An export or a subscription runs no extension before library 1.17's Tableau. */
export function runsExtensions(environment: Pick<Environment, "exporting" | "tableauVersion">): boolean {
  return !environment.exporting || releaseOf(versionOf(environment)).api >= SINCE.export;
}

export function activeQuirks({ profile = "kind", quirks }: Pick<Environment, "profile" | "quirks">): Quirks {
  const states = QUIRK_NAMES.map((name) => [name, quirks?.[name] ?? profile === "harsh"]);
  return Object.fromEntries(states) as Quirks;
}
