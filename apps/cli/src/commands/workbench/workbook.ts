import type {
  Dashboard,
  DataSource,
  ExtensionSource,
  Field,
  Sheet,
  Workbook,
  Zone,
} from "@trexkit/host/format";
import { checkTiles } from "@trexkit/host/tiles";
import type { ExtensionKind } from "@trexkit/manifest";

/** The extension that the command was given. */
export interface Guest {
  kind: ExtensionKind;
  name: string;
  manifest: string;
  url?: string;
  /** The ids of a viz extension's tiles. */
  tiles: string[];
}

interface Slot {
  kind: ExtensionKind;
  source: ExtensionSource;
  dashboard?: Dashboard;
  /** The sheet that a viz extension draws. */
  sheet?: Sheet;
}

const WHOLE = { x: 0, y: 0, width: 1200, height: 800 };
const ROWS_SAMPLED = 1000;
const MOST_BARS = 50;

/** The places in a workbook that hold an extension. */
export function extensionSources({ sheets, dashboards }: Workbook): Slot[] {
  const showing = (name: string): Dashboard | undefined =>
    dashboards.find(({ zones }) => zones.some((zone) => zone.type === "sheet" && zone.sheet === name));
  return [
    ...dashboards.flatMap((dashboard) =>
      dashboard.zones.flatMap((source): Slot[] =>
        source.type === "extension" ? [{ kind: "dashboard", source, dashboard }] : [],
      ),
    ),
    ...sheets.flatMap((sheet): Slot[] =>
      sheet.extension
        ? [{ kind: "worksheet", source: sheet.extension, dashboard: showing(sheet.name), sheet }]
        : [],
    ),
  ];
}

function unusedName(wanted: string, taken: string[]): string {
  let name = wanted;
  for (let number = 2; taken.includes(name); number++) name = `${wanted} ${number}`;
  return name;
}

/** Bars of the first measure by the first text field that has few enough values. */
function firstSheet(source: DataSource): Sheet {
  const { fields, rows = [] } = source;
  const variety = (field: Field): number =>
    new Set(
      rows
        .slice(0, ROWS_SAMPLED)
        .map((row) => (Array.isArray(row) ? row[fields.indexOf(field)] : row[field.name])),
    ).size;
  const measures = fields.filter(
    ({ type, role }) => (type === "int" || type === "float") && role !== "dimension",
  );
  const dimensions = fields.filter((field) => !measures.includes(field));
  const dimension =
    dimensions.find(
      (field) => field.type === "string" && variety(field) > 1 && variety(field) <= MOST_BARS,
    ) ?? dimensions[0];
  return {
    name: "Sheet 1",
    dataSource: source.name,
    type: "bar",
    rows: dimension ? [dimension.name] : [],
    measures: [measures[0] ? `SUM(${measures[0].name})` : `COUNT(${dimension?.name})`],
  };
}

function newDashboard(workbook: Workbook, { kind, name: wanted, manifest, url }: Guest): Dashboard {
  const [source] = workbook.dataSources;
  if (!source)
    throw new Error(`The workbook "${workbook.name}" has no data source for the extension to read.`);
  const zones = workbook.dashboards.flatMap((each) => each.zones).filter((zone) => zone.type === "extension");
  const name = unusedName(
    wanted,
    [...workbook.sheets, ...zones].map((each) => each.name),
  );
  const holding = (...held: Zone[]): Dashboard => ({
    name: unusedName(
      "Dashboard",
      workbook.dashboards.map((each) => each.name),
    ),
    zones: held,
  });
  if (kind === "worksheet") {
    workbook.sheets.push({ name, dataSource: source.name, type: "viz", extension: { manifest, url } });
    return holding({ type: "sheet", sheet: name, title: "", ...WHOLE });
  }
  const sheet = workbook.sheets[0] ?? firstSheet(source);
  if (workbook.sheets.length === 0) workbook.sheets.push(sheet);
  return holding(
    { type: "sheet", sheet: sheet.name, ...WHOLE, width: 480 },
    { type: "extension", name, manifest, url, ...WHOLE, x: 480, width: 720 },
  );
}

/**
 * Puts the extension where the workbook names its manifest, or else in place of the first of its kind, whose
 * settings it takes over. A workbook with neither gets a new dashboard. Gives the dashboard to open.
 */
export function placeGuest(workbook: Workbook, guest: Guest): Dashboard {
  const slots = extensionSources(workbook).filter(({ kind, dashboard }) => kind === guest.kind && dashboard);
  const slot = slots.find(({ source }) => source.manifest === guest.manifest) ?? slots[0];
  if (slot?.dashboard) {
    if (slot.sheet) checkTiles(slot.sheet, guest.tiles);
    Object.assign(slot.source, { manifest: guest.manifest, url: guest.url });
    return slot.dashboard;
  }
  const dashboard = newDashboard(workbook, guest);
  workbook.dashboards.push(dashboard);
  return dashboard;
}
