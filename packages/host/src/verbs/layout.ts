import type { Command, Verbs } from "../protocol/command";
import { pixelScale } from "../protocol/layout";
import type { Zone } from "../workbook/format";

type Box = Pick<Zone, "x" | "y" | "width" | "height">;

/** Either every zone changes, in one event, or none does. */
function changeZones(
  { frame, session }: Command,
  changes: [id: unknown, change: Partial<Box> | { hidden: boolean }][],
): void {
  const { dashboard } = frame.extension;
  const found = changes.map(([id, change]) => {
    const zone = dashboard.zones[Number(id) - 1];
    if (!zone) throw new Error(`The dashboard "${dashboard.name}" has no object ${id}.`);
    return { zone, change };
  });
  for (const { zone, change } of found) Object.assign(zone, change);
  session.emit({ type: "layout", dashboard });
}

export const layoutVerbs: Verbs = {
  "set-zone-visibility": (command) => {
    const visible = Object.entries(command.object<Record<string, boolean>>("zone-ids-visibility-map"));
    changeZones(
      command,
      visible.map(([id, shown]) => [id, { hidden: !shown }]),
    );
  },
  "move-and-resize-zones": (command) => {
    const { across, down } = pixelScale(command.host, command.frame.extension.dashboard);
    const updates = command.list<Box & { dashboardObjectID: number }>(
      "dashboard-object-position-and-size-update-list",
    );
    changeZones(
      command,
      updates.map(({ dashboardObjectID, x, y, width, height }) => {
        const box = { x: x / across, y: y / down, width: width / across, height: height / down };
        if (Object.values(box).every(Number.isFinite)) return [dashboardObjectID, box];
        throw new Error(`Give the object ${dashboardObjectID} numbers for x, y, width and height.`);
      }),
    );
  },
  "set-click-through": (command) => {
    const { host, frame } = command;
    (host.frameOf(frame.extension.zone.name) ?? frame).clickThrough = command.flag("click-through-enabled");
    host.changed();
  },
  // Sheets are not animated, so there is nothing to play again.
  "replay-animation": () => undefined,
};
