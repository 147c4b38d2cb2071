import { languageOf, SINCE } from "../environment";
import type { Command, Verbs } from "../protocol/command";
import { describeZones } from "../protocol/layout";
import { formattingSheets, visualId, worksheetFormattingSheets } from "../protocol/wire";
import { DEFAULT_DASHBOARD_SIZE, resolveFormatting } from "../workbook/formatting";

/** Libraries before 1.15, which speaks protocol 188, refuse to start in the context `cloud`. */
const FIRST_PROTOCOL_WITH_CLOUD = 188;

function dashboardInfo({ host, frame }: Command): object {
  const { dashboard, zone: own } = frame.extension;
  const { width, height } = host.drawnSize?.() ?? dashboard.size ?? DEFAULT_DASHBOARD_SIZE;
  return {
    name: dashboard.name,
    size: { w: width, h: height },
    extensionZoneId:
      dashboard.zones.findIndex((zone) => zone.type === "extension" && zone.name === own.name) + 1,
    zones: describeZones(host, frame),
  };
}

function worksheetInfo({ host, frame, session }: Command): object {
  const { name } = frame.extension.zone;
  const formatting = session.formattingOf(name);
  const { width, height } = host.frameOf(name)?.size?.() ?? DEFAULT_DASHBOARD_SIZE;
  return {
    visualId: visualId(frame, name),
    size: { w: width, h: height },
    ...(host.hasApi(SINCE.sheetFormatting) && {
      backgroundColor: resolveFormatting(formatting).background,
      formatting: { formattingSheets: worksheetFormattingSheets(formatting) },
    }),
  };
}

function environmentInfo({ host, frame, session }: Command): object {
  const { context, mode, locale, uniqueUserId, exporting = false } = host.environment;
  const knowsCloud = (frame.protocol ?? FIRST_PROTOCOL_WITH_CLOUD) >= FIRST_PROTOCOL_WITH_CLOUD;
  const { language, region } = new Intl.Locale(locale).maximize();
  const extensionLocale = `${language}-${region}`.toLowerCase();
  return {
    extensionContext: context === "cloud" && !knowsCloud ? "server" : context,
    extensionMode: mode,
    extensionLanguage: languageOf(host.environment),
    extensionCountry: region,
    extensionLocale,
    operatingSystem: "Workbench",
    tableauVersion: host.tableauVersion,
    uniqueUserId: host.hasApi(SINCE.userId) ? uniqueUserId : undefined,
    platformVersion: host.platformVersion,
    workbookFormatting: { formattingSheets: formattingSheets(session.formatting) },
    // A workbook's locale is Automatic here, which is the viewer's.
    ...(host.hasApi(SINCE.workbookLocale) && { workbookLocale: extensionLocale }),
    ...(host.hasApi(SINCE.export) && {
      isExporting: exporting,
      exportedMediaType: exporting ? "image" : undefined,
    }),
  };
}

export const startUpVerbs: Verbs = {
  "initialize-extension": (command) => {
    const { frame, host } = command;
    const { dashboard, zone } = frame.extension;
    frame.firstZones = dashboard.zones.map((each) => ({ ...each }));
    frame.menuIds = command.list<string>("extension-context-menu-ids");
    const content =
      zone.type === "viz"
        ? { extensionInstance: { locator: {} }, extensionWorksheetInfo: worksheetInfo(command) }
        : {
            extensionInstance: {
              locator: { dashboardPath: { sheetName: dashboard.name, isDashboard: true } },
            },
            extensionDashboardInfo: dashboardInfo(command),
          };
    return {
      ...content,
      extensionEnvironment: environmentInfo(command),
      extensionSettingsInfo: { settingsValues: host.settings.get(zone, host.environment) },
      extensionDialogPayload: frame.dialog?.payload ?? "",
    };
  },
  "get-fonts": () => [],
  // Nothing waits for the picture here; a test finds the call in the log.
  "report-extension-render-complete": () => undefined,
};
