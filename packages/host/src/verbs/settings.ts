import type { Verbs } from "../protocol/command";
import { raise } from "../protocol/notifications";

export const settingsVerbs: Verbs = {
  "save-extension-settings": (command) => {
    const { host, frame } = command;
    const { zone } = frame.extension;
    const settingsValues = host.settings.set(zone, command.object("settings-values"), host.environment);
    for (const each of host.frames) {
      if (each.extension.zone.name === zone.name)
        raise(host, each, "settings-changed", { newSettings: settingsValues });
    }
    return { settingsValues };
  },
};
