import {
  type Dashboard,
  DEFAULT_DASHBOARD_SIZE,
  type Host,
  placements,
  readWorkbook,
  type Session,
  type Workbook,
} from "@trexkit/host";

type Design = Pick<Workbook, "sheets" | "filters" | "parameters" | "dashboards" | "formatting">;

interface Stored {
  version: 1;
  /** The workbook, less its rows, that the edits were made to. They do not apply to another. */
  original: string;
  design: Design;
}

let original = "";

const keyOf = ({ name }: Workbook): string => `trexkit-workbench-edits:${name}`;

function designOf({ workbook, filters, parameters, formatting }: Session): Design {
  return { sheets: workbook.sheets, dashboards: workbook.dashboards, filters, parameters, formatting };
}

function load(workbook: Workbook): Design | undefined {
  try {
    const stored: Stored | null = JSON.parse(localStorage.getItem(keyOf(workbook)) ?? "null");
    return stored?.version === 1 && stored.original === original ? stored.design : undefined;
  } catch {
    return undefined;
  }
}

/** The workbook with the edits that this browser has kept. */
export function withEdits(workbook: Workbook): Workbook {
  const dataSources = workbook.dataSources.map(({ name, fields }) => ({ name, fields }));
  original = JSON.stringify({ ...workbook, dataSources });
  return readWorkbook({ ...workbook, ...load(workbook) });
}

/** Gives false where the browser has no storage, or no room in it. */
export function keepEdits(session: Session): boolean {
  const stored: Stored = { version: 1, original, design: designOf(session) };
  try {
    localStorage.setItem(keyOf(session.workbook), JSON.stringify(stored));
    return true;
  } catch {
    return false;
  }
}

export function hasEdits({ workbook }: Session): boolean {
  return load(workbook) !== undefined;
}

export function discardEdits({ workbook }: Session): void {
  localStorage.removeItem(keyOf(workbook));
  location.reload();
}

/** The workbook as it stands, with its rows and its extensions' settings, for a test or for `--data`. */
export function workbookFile(host: Host): string {
  const workbook: Workbook = JSON.parse(
    JSON.stringify({ ...host.session.workbook, ...designOf(host.session) }),
  );
  for (const placement of placements(workbook)) {
    const source =
      placement.type === "viz"
        ? workbook.sheets.find(({ name }) => name === placement.name)?.extension
        : placement;
    if (!source) continue;
    source.settings = host.settings.get(placement, host.environment);
    // A manifest that the workbench's server relays says where it came from.
    source.manifest = new URL(source.manifest, location.href).searchParams.get("from") ?? source.manifest;
  }
  return JSON.stringify(workbook);
}

/** Adds a blank sheet, which takes half of the dashboard's largest sheet. Gives its name. */
export function addSheet(session: Session, dashboard: Dashboard, dataSource: string): string {
  const { workbook } = session;
  const taken = new Set([...workbook.sheets, ...placements(workbook)].map(({ name }) => name));
  let number = workbook.sheets.length + 1;
  while (taken.has(`Sheet ${number}`)) number++;
  const name = `Sheet ${number}`;
  workbook.sheets = [...workbook.sheets, { name, dataSource, type: "text" }];

  const bySize = [...dashboard.zones].sort((a, b) => b.width * b.height - a.width * a.height);
  const largest = bySize.find(({ type }) => type === "sheet") ?? bySize[0];
  let box = { x: 0, y: 0, ...(dashboard.size ?? DEFAULT_DASHBOARD_SIZE) };
  if (largest) {
    const [start, length] =
      largest.width > largest.height ? (["x", "width"] as const) : (["y", "height"] as const);
    largest[length] /= 2;
    box = { ...largest, [start]: largest[start] + largest[length] };
  }
  dashboard.zones.push({
    type: "sheet",
    sheet: name,
    x: box.x,
    y: box.y,
    width: box.width,
    height: box.height,
  });
  session.emit({ type: "layout", dashboard });
  return name;
}
