import type { Extensions } from "@tableau/extensions-api-types";
import { callTableau, TableauFailure } from "./failure";

export interface Environment {
  /** Only authors may configure and save settings. */
  authoring: boolean;
  desktop: boolean;
  /** The language of Tableau's own interface, such as `de`. */
  language: string;
  /** A tag that `Intl` accepts, for numbers and dates. */
  locale: string;
}

export function extensions(): Extensions {
  return tableau.extensions;
}

export function usableLocale(...candidates: (string | undefined)[]): string {
  for (const candidate of candidates) {
    try {
      const [supported] = Intl.NumberFormat.supportedLocalesOf(candidate?.replaceAll("_", "-") || []);
      if (supported) return supported;
    } catch {
      // A malformed tag: try the next one.
    }
  }
  return "en-US";
}

export function environment(): Environment {
  const { mode, context, language, locale } = extensions().environment;
  return {
    authoring: mode === "authoring",
    desktop: context === "desktop" || context === "public-desktop",
    language: language || "en",
    locale: usableLocale(locale, language, navigator.language),
  };
}

/** Undefined on a page that Tableau has not started, such as the console. */
export function hostSystem(): "Desktop" | "Server" | undefined {
  if (typeof tableau === "undefined" || !extensions().environment) return undefined;
  return environment().desktop ? "Desktop" : "Server";
}

export function tableauIsAtLeast(year: number, release: number): boolean {
  const [ownYear = 0, ownRelease = 0] = String(extensions().environment.tableauVersion)
    .split(".")
    .map(Number);
  return ownYear > year || (ownYear === year && ownRelease >= release);
}

export function requireHost(): void {
  if (window.parent === window && !window.opener) {
    throw new TableauFailure("outside-tableau", "This page is a Tableau extension, opened outside Tableau.");
  }
}

/** Starts an extension's own page. `onConfigure` answers the Configure item of its menu. */
export function start(onConfigure?: () => void): Promise<Environment> {
  return callTableau(async () => {
    requireHost();
    const configure = (): object => {
      onConfigure?.();
      return {};
    };
    await extensions().initializeAsync(onConfigure && { configure });
    return environment();
  });
}

/** Tells this extension from the others on its dashboard. */
export function zoneIdentity(): string {
  return `${extensions().dashboardContent?.dashboard.name ?? ""}/${extensions().dashboardObjectId}`;
}
