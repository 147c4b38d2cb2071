import { type FieldReference, isObject, parseReference } from "@trexkit/api-client/tableau";
import { OWN_SERVER, readServerUrl, type ServerAddress } from "@trexkit/editing";

/** The part of an extension's settings that ties a sheet to a dataset. */
export interface DatasetLink extends ServerAddress {
  sheet: string;
  datasetId: string;
  /** The sheet's field that supplies each key. */
  keys: { keyId: string; field: FieldReference }[];
  /** Their data sources are refreshed after a save. */
  refreshSheets: string[];
  /** They are also refreshed, now and then, after other people's saves. */
  refreshOnOthersSaves?: boolean;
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
  return {
    server,
    site,
    sheet,
    datasetId,
    keys: mapped,
    refreshSheets: refreshed,
    ...(value.refreshOnOthersSaves === true && { refreshOnOthersSaves: true }),
  };
}
