import "./page.css";
import { loadServerScript } from "@trexkit/addons/client";
import { extensions, readSettings, start, unlistedSheets, watchSettings } from "@trexkit/api-client/tableau";
import {
  awaitLanguage,
  explainFailure,
  explainSettings,
  followLanguage,
  followWorkbook,
  reportWhenDrawn,
  showDialog,
} from "@trexkit/ui/core";
import { sheetZones, syncGroups } from "./client";
import { explainLoadFailure, explainMissing, explainReport } from "./explain";
import { type Actions, show, showLoading } from "./face";
import { settingsFormat } from "./settings";

const actions: Actions = { retry: () => void sync() };
let newestSync = 0;

function configure(): void {
  showDialog({ width: 500, height: 560 }).then(
    // New settings arrive before the dialog's list of sheets, which may explain why one was not found.
    () => (unlistedSheets().length > 0 ? sync() : undefined),
    (error: unknown) => show(explainFailure(error), actions),
  );
}

/** Hands the saved groups to the viz frame. This page bundles the client script, so it works from any folder. */
async function sync(): Promise<void> {
  const turn = ++newestSync;
  const dashboard = extensions().dashboardContent?.dashboard ?? { objects: [] };
  const stored = readSettings(settingsFormat);
  if (stored.status !== "ok") {
    syncGroups(dashboard, []);
    return show(explainSettings(stored.status), actions);
  }
  const { groups } = stored.value;
  showLoading();
  try {
    await loadServerScript("sync-scrollbar");
    if (turn === newestSync)
      syncGroups(dashboard, groups, (report) => show(explainReport(groups, report), actions));
  } catch (error) {
    if (turn !== newestSync) return;
    // Workbooks are built in Desktop, where the addon never loads, so a sheet that has gone is named there too.
    const names = sheetZones(dashboard).map(({ name }) => name);
    const missing = groups
      .flatMap(({ sheets }) => sheets)
      .find((sheet) => typeof sheet === "string" && !names.includes(sheet));
    const authoring = actions.configure !== undefined;
    show(missing === undefined ? explainLoadFailure(error, authoring) : explainMissing(missing), actions);
  }
}

/** Dragging a zone changes the layout many times; only a change in the list of sheets matters here. */
function watchSheets(): void {
  const dashboard = extensions().dashboardContent?.dashboard;
  if (!dashboard) return;
  let known = JSON.stringify(sheetZones(dashboard));
  dashboard.addEventListener(tableau.TableauEventType.DashboardLayoutChanged, () => {
    const current = JSON.stringify(sheetZones(dashboard));
    if (current !== known) void sync();
    known = current;
  });
}

async function run(): Promise<void> {
  const environment = await start(configure);
  await followWorkbook(environment);
  if (environment.authoring) actions.configure = configure;
  watchSettings(settingsFormat, actions.retry);
  watchSheets();
  if (readSettings(settingsFormat).status === "empty") actions.configure?.();
  void reportWhenDrawn();
  await sync();
}

awaitLanguage();
showLoading();
run().catch(async (error: unknown) => {
  await followLanguage();
  // The library remembers a failed start, so only a reload can try again.
  show(explainFailure(error), { retry: () => location.reload() });
});
