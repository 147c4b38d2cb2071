import { SINCE } from "../environment";
import { captionOf } from "../query/captions";
import type { SessionEvent } from "../session/session";
import type { Frame } from "./frame";
import type { Host } from "./host";
import { describeZones } from "./layout";
import { formattingSheets, parameterId, visualId, worksheetFormattingSheets } from "./wire";

/** Sends an event, as often as the host's quirks have it. */
export function raise(host: Host, frame: Frame, id: string, data: unknown): void {
  frame.notify(id, data);
  if (!host.quirks.doubleEvents) return;
  // Libraries before 1.11 have no other sign that a filter has changed the data, so the repeat waits for it.
  if (id === "filter-changed") host.lag.afterwards(() => frame.notify(id, data));
  else frame.notify(id, data);
}

function announceFormatting(frame: Frame, sheet: string, host: Host): void {
  if (!host.hasApi(SINCE.sheetFormatting)) return;
  raise(host, frame, "worksheet-formatting-changed", {
    visualId: visualId(frame, sheet),
    formattingSheets: worksheetFormattingSheets(host.session.formattingOf(sheet)),
  });
}

/** Tells a frame what has changed in the workbook. The library raises no event by itself. */
export function announce(frame: Frame, event: SessionEvent, host: Host): void {
  const { session } = host;
  if ("sheet" in event && !frame.extension.sheets.includes(event.sheet)) return;
  switch (event.type) {
    case "selection":
      raise(host, frame, "selected-marks-changed", visualId(frame, event.sheet));
      break;
    case "data":
      if (!host.hasApi(SINCE.summaryDataEvent)) break;
      host.lag.afterwards(() =>
        raise(host, frame, "summary-data-changed", { visualId: visualId(frame, event.sheet) }),
      );
      break;
    case "filter":
      raise(host, frame, "filter-changed", {
        visualId: visualId(frame, event.sheet),
        fieldName: captionOf(event.field, host.captionLanguage),
        fieldId: event.field.id,
      });
      break;
    case "parameter":
      raise(host, frame, "parameter-changed", parameterId(event.parameter));
      break;
    case "formatting":
      raise(host, frame, "workbook-formatting-changed", {
        formattingSheets: formattingSheets(session.formatting),
      });
      if (frame.extension.zone.type === "viz") announceFormatting(frame, frame.extension.zone.name, host);
      break;
    case "layout":
      if (frame.extension.dashboard !== event.dashboard || frame.extension.zone.type === "viz") break;
      raise(host, frame, "dashboard-layout-changed", {
        zones: describeZones(host, frame),
        activeZoneId: 0,
      });
      break;
    case "sheet-formatting":
      announceFormatting(frame, event.sheet, host);
      break;
  }
}
