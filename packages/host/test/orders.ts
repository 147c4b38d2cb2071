import { createControls, openHost, placeExtension, readWorkbook } from "../src";

export const ORDERS = {
  name: "Orders",
  fields: [
    { name: "Region", type: "string", aliases: { W: "West" } },
    { name: "Product", type: "string" },
    { name: "Day", type: "date" },
    { name: "Sales", type: "float" },
    { name: "Units", type: "int" },
  ],
  rows: [
    ["East", "Chairs", "2025-12-31", 0.1, 1],
    ["East", "Chairs", "2026-01-04", 0.2, 3],
    ["East", "Desks", "2026-01-10", 2500, null],
    ["W", "Chairs", "2026-04-09", 700, 4],
    [null, "", null, null, 0],
  ],
};

/** A workbook of one sheet, "Sheet", beside one extension, "Probe". */
export function workbookOf(sheet = {}, source = {}, rest = {}) {
  const box = { x: 0, y: 0, width: 100, height: 100 };
  return {
    version: 1,
    name: "Book",
    dataSources: [{ ...ORDERS, ...source }],
    sheets: [
      {
        name: "Sheet",
        type: "text",
        dataSource: "Orders",
        rows: ["Region"],
        measures: ["SUM(Sales)"],
        ...sheet,
      },
    ],
    dashboards: [
      {
        name: "Overview",
        zones: [
          { type: "sheet", sheet: "Sheet", ...box },
          { type: "extension", name: "Probe", manifest: "probe.trex", ...box },
        ],
      },
    ],
    ...rest,
  };
}

export function memoryStorage() {
  const items = new Map();
  return { getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) };
}

/** Opens a workbook and starts its extension. `send` gives the host's answer to a verb. */
export async function open(workbook, { storage, tab, permissions, ...environment } = {}) {
  const host = await openHost(
    readWorkbook(workbook),
    { mode: "authoring", locale: "en-US", context: "server", ...environment },
    { lasting: () => storage, tab: () => tab },
  );
  const { session } = host;
  const [dashboard] = workbook.dashboards;
  const posted = [];
  const extension = placeExtension(
    dashboard,
    dashboard.zones[1],
    "http://localhost/probe/index.html",
    permissions,
  );
  const frame = host.connect(extension, (message) => posted.push(message));
  async function send(verbId, given = {}) {
    const msgGuid = crypto.randomUUID();
    const parameters = { "visual-id": { worksheet: "Sheet" }, ...given };
    await host.receive(frame, { msgType: "command", msgGuid, verbId, parameters });
    return posted.find(({ commandGuid }) => commandGuid === msgGuid);
  }
  const start = (await send("initialize-extension")).data;
  const controls = createControls(host);
  return {
    start,
    posted,
    host,
    frame,
    session,
    controls,
    send,
    cells: () => controls.cells("Sheet"),
    values: () => session.view("Sheet").marks.map((mark) => [...mark.dimensions, ...mark.aggregates]),
    events: () => posted.flatMap(({ notificationId }) => notificationId ?? []),
  };
}
