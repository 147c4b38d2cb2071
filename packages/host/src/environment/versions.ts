/** A version of Tableau, by the newest library that it answers in full. */
export interface Release {
  tableau: string;
  /** The library's minor version: 17 for 1.17. */
  api: number;
  /** The minor version of the protocol that this library speaks. */
  protocol: number;
}

/** Newest first. */
export const RELEASES: readonly Release[] = [
  { tableau: "2026.2", api: 17, protocol: 196 },
  { tableau: "2026.1", api: 16, protocol: 191 },
  { tableau: "2025.3", api: 15, protocol: 188 },
  { tableau: "2025.2", api: 14, protocol: 179 },
  { tableau: "2025.1", api: 13, protocol: 177 },
  { tableau: "2024.2", api: 12, protocol: 162 },
  { tableau: "2024.1", api: 11, protocol: 153 },
  { tableau: "2022.4", api: 10, protocol: 126 },
  { tableau: "2022.2", api: 9, protocol: 107 },
];

export const DEFAULT_TABLEAU_VERSION = "2026.2.0";

/** The library that brought each capability. */
export const SINCE = {
  userId: 11,
  summaryDataEvent: 11,
  vizExtensions: 12,
  sheetFormatting: 13,
  export: 17,
  fieldRoles: 17,
  workbookLocale: 17,
};

const VERSION = /^(\d{4}\.[1-4])(\.\d+)?$/;

/** Throws for a version that the workbench cannot stand in for. */
export function releaseOf(version: string): Release {
  const quarter = VERSION.exec(version)?.[1] ?? "";
  const release = RELEASES.find(({ tableau }) => tableau <= quarter);
  if (release) return release;
  const oldest = RELEASES[RELEASES.length - 1]?.tableau;
  throw new Error(
    `The workbench cannot be Tableau "${version}". Give a version from ${oldest} on, such as 2025.1 or 2025.1.3.`,
  );
}

/** Gives a version the three parts that Tableau reports. */
export function readTableauVersion(version: string): string {
  releaseOf(version);
  return VERSION.exec(version)?.[2] ? version : `${version}.0`;
}

/** Throws if that Tableau lacks what came with library 1.`api`. The newest one stands for later ones too. */
export function requireApi(version: string, api: number, subject: string): void {
  const own = releaseOf(version);
  const first = RELEASES.filter((release) => release.api >= api).pop() ?? RELEASES[0];
  if (own.api >= api || own === first) return;
  throw new Error(
    `${subject} needs API 1.${api}, and Tableau ${version} has 1.${own.api}. Choose Tableau ${first?.tableau} or later.`,
  );
}
