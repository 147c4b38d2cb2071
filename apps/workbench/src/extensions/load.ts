import {
  type Dashboard,
  type Extension,
  type Host,
  messageOf,
  type Placement,
  placeExtension,
  requireApi,
  SINCE,
} from "@trexkit/host";
import { type Manifest, readManifest } from "@trexkit/manifest";
import { fetchText } from "../state/fetch-text";
import { rememberManifest } from "../state/store";
import { crossSiteUrl } from "./cross-site";

export interface Loaded {
  manifest: Manifest;
  extension: Extension;
}

async function readFor(zone: Placement): Promise<Manifest> {
  try {
    const manifest = readManifest(await fetchText(zone.manifest));
    if (zone.type === "extension" && manifest.kind !== "dashboard") {
      throw new Error('It is a viz extension. Give it to a sheet of the type "viz".');
    }
    if (zone.type === "viz" && manifest.kind !== "worksheet") {
      throw new Error("It is a dashboard extension, which cannot draw a sheet.");
    }
    return manifest;
  } catch (error) {
    throw new Error(`The manifest of "${zone.name}" did not load. ${messageOf(error)}`);
  }
}

/** Reads the zone's manifest. Rejects, with the reason, if the extension cannot run in this Tableau or sheet. */
export async function loadExtension(host: Host, dashboard: Dashboard, zone: Placement): Promise<Loaded> {
  const manifest = await readFor(zone);
  rememberManifest(zone.name, manifest);
  const asked = Number(manifest.minApiVersion.split(".")[1] ?? 0);
  requireApi(
    host.tableauVersion,
    Math.max(asked, zone.type === "viz" ? SINCE.vizExtensions : 0),
    `"${zone.name}"`,
  );
  if (zone.type === "viz")
    host.session.setTiles(
      zone.name,
      manifest.encodings.map(({ id }) => id),
    );
  const url = crossSiteUrl(zone.url ?? manifest.url, location.href);
  return { manifest, extension: placeExtension(dashboard, zone, url, manifest.permissions) };
}
