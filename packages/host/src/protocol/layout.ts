import type { Session } from "../session/session";
import type { Dashboard, Zone } from "../workbook/format";
import { DEFAULT_DASHBOARD_SIZE } from "../workbook/formatting";
import type { Frame } from "./frame";
import type { Host } from "./host";

export function zoneName(zone: Zone): string {
  switch (zone.type) {
    case "sheet":
      return zone.sheet;
    case "filter":
      return zone.title ?? zone.field;
    case "parameter":
      return zone.parameter;
    case "extension":
      return zone.name;
    default:
      return zone.text;
  }
}

function kindOf(zone: Zone, session: Session): object {
  if (zone.type === "sheet") return { zoneType: "worksheet", sheetInfo: { name: zone.sheet } };
  if (zone.type !== "filter")
    return { zoneType: zone.type === "parameter" ? "parameter-control" : zone.type };
  const filter = session.filters.find(({ field }) => field === zone.field);
  const name = zone.sheet ?? (filter && session.sheetsOf(filter)[0]) ?? "";
  return { zoneType: "quick-filter", sheetInfo: { name } };
}

/** The pixels to one of the dashboard's units. */
export function pixelScale(host: Host, dashboard: Dashboard): { across: number; down: number } {
  const units = dashboard.size ?? DEFAULT_DASHBOARD_SIZE;
  const drawn = host.drawnSize?.() ?? units;
  return { across: drawn.width / units.width, down: drawn.height / units.height };
}

/** With a stale sheet list, a page hears of no sheet that was renamed or added after it started. */
function knownZones(host: Host, { extension, firstZones }: Frame): Zone[] {
  const { zones } = extension.dashboard;
  if (!host.quirks.staleSheetList) return zones;
  return zones.slice(0, firstZones.length).map((zone, position) => {
    const first = firstZones[position];
    return zone.type === "sheet" && first?.type === "sheet" ? { ...zone, sheet: first.sheet } : zone;
  });
}

/** A zone's id is its place in the dashboard, counted from 1. */
export function describeZones(host: Host, frame: Frame): object[] {
  const { across, down } = pixelScale(host, frame.extension.dashboard);
  return knownZones(host, frame).map((zone, position) => ({
    ...kindOf(zone, host.session),
    name: zoneName(zone),
    zoneId: position + 1,
    x: Math.round(zone.x * across),
    y: Math.round(zone.y * down),
    width: Math.round(zone.width * across),
    height: Math.round(zone.height * down),
    isFloating: Boolean(zone.floating),
    isVisible: !zone.hidden,
  }));
}
