import type { Catalogue, Language } from "@trexkit/texts";

const GIVE_UP_AFTER_MS = 5000;

// Known only while the page's script first runs. Unit tests have no document.
const pageScript = typeof document === "undefined" ? "" : (document.currentScript?.getAttribute("src") ?? "");

/**
 * Loads the page's texts in one language, or resolves with nothing if they don't come. The build writes them beside
 * the page's script. They are a script themselves because Tableau's sandbox refuses `fetch`, and they leave the texts
 * on their own element.
 */
export function loadLanguageFile(language: Language): Promise<Catalogue | undefined> {
  return new Promise((resolve) => {
    const script: HTMLScriptElement & { catalogue?: Catalogue } = document.createElement("script");
    const end = (): void => resolve(script.catalogue);
    script.src = pageScript.replace(/[^/]*$/, (file) => `${language}-${file}`);
    script.addEventListener("load", end);
    script.addEventListener("error", end);
    setTimeout(end, GIVE_UP_AFTER_MS);
    document.head.append(script);
  });
}
