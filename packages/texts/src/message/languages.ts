export const LANGUAGES = ["en", "de", "fr", "es", "ja"] as const;
export type Language = (typeof LANGUAGES)[number];

/** The first language that we have, from names such as `de-AT` or the lists of an Accept-Language header. */
export function languageOf(...wishes: (string | null | undefined)[]): Language {
  const names = wishes
    .flatMap((wish) => wish?.split(",") ?? [])
    .map((name) => name.trim().slice(0, 2).toLowerCase());
  return names.flatMap((name) => LANGUAGES.filter((language) => language === name))[0] ?? "en";
}
