import { type FieldReference, isObject, parseReference } from "@trexkit/api-client/tableau";

export interface ServerAddress {
  /** The server's URL. Empty means the server that serves this page, so a workbook survives a move. */
  server: string;
  site: string;
}

/** The part of an extension's settings that ties a sheet to a dataset. */
export interface DatasetLink extends ServerAddress {
  sheet: string;
  datasetId: string;
  /** The sheet's field that supplies each key. */
  keys: { keyId: string; field: FieldReference }[];
  /** Their data sources are refreshed after a save. */
  refreshSheets: string[];
}

export const OWN_SERVER: ServerAddress = { server: "", site: "default" };

/** The URL without a closing slash, or undefined when the text is not an http or https address. */
export function readServerUrl(text: string): string | undefined {
  try {
    const url = new URL(text.trim());
    return /^https?:$/.test(url.protocol) ? url.origin + url.pathname.replace(/\/+$/, "") : undefined;
  } catch {
    return undefined;
  }
}

export function parseLink(value: unknown): DatasetLink | undefined {
  if (!isObject(value)) return undefined;
  const { server = OWN_SERVER.server, site = OWN_SERVER.site, sheet, datasetId, keys, refreshSheets } = value;
  if (typeof server !== "string" || (server !== "" && !readServerUrl(server))) return undefined;
  if (typeof site !== "string" || typeof sheet !== "string" || typeof datasetId !== "string")
    return undefined;
  if (!Array.isArray(keys)) return undefined;
  const mapped: DatasetLink["keys"] = [];
  for (const key of keys) {
    if (!isObject(key) || typeof key.keyId !== "string") return undefined;
    const field = parseReference(key.field);
    if (!field) return undefined;
    mapped.push({ keyId: key.keyId, field });
  }
  const refreshed = Array.isArray(refreshSheets) ? refreshSheets.map(String) : [sheet];
  return { server, site, sheet, datasetId, keys: mapped, refreshSheets: refreshed };
}
