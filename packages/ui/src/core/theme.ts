import { type Environment, type TextStyle, usableLocale, watchTextStyle } from "@trexkit/api-client/tableau";
import { currentLanguage, languageOf, setLanguage } from "@trexkit/texts";
import { loadLanguageFile } from "./language-file";

/** Whether a CSS colour is nearer to white than to black. False for anything that is not a colour. */
export function isLightColor(color: string): boolean {
  const probe = document.createElement("canvas").getContext("2d");
  if (!probe) return false;
  probe.fillStyle = color;
  // The canvas gives any colour back as #rrggbb or rgba(…).
  const normal = String(probe.fillStyle);
  const channels = normal.startsWith("#")
    ? (normal.match(/\w\w/g) ?? []).map((hex) => Number.parseInt(hex, 16))
    : (normal.match(/[\d.]+/g) ?? []).map(Number);
  const [red = 0, green = 0, blue = 0] = channels;
  return 0.299 * red + 0.587 * green + 0.114 * blue > 160;
}

/** A dashboard extension is not told its background, so light worksheet text stands for a dark dashboard. */
export function applyTextStyle({ fontFamily, color }: TextStyle): void {
  const root = document.documentElement;
  root.style.setProperty("--tk-font", fontFamily ? `${fontFamily}, var(--tk-fallback-font)` : "");
  root.dataset.theme = color && isLightColor(color) ? "dark" : "light";
}

/** Hides the spinner's English word until `followLanguage` knows which language the viewer reads. */
export function awaitLanguage(): void {
  document.documentElement.classList.add("tk-no-language");
}

/** Loads the viewer's language, or the browser's where Tableau does not answer. If that fails, the page is English. */
export async function followLanguage(environment?: Environment): Promise<void> {
  const language = languageOf(environment?.language ?? navigator.language);
  const catalogue = language === "en" ? undefined : await loadLanguageFile(language);
  setLanguage(language, environment?.locale ?? usableLocale(navigator.language), catalogue);
  document.documentElement.lang = currentLanguage();
  document.documentElement.classList.remove("tk-no-language");
}

export async function followWorkbook(environment: Environment): Promise<void> {
  watchTextStyle(applyTextStyle);
  await followLanguage(environment);
}
