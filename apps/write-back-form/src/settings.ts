import { isObject, type SettingsFormat, upgradeCaptions } from "@trexkit/api-client/tableau";
import { type DatasetLink, parseLink } from "@trexkit/write-back-ui";

export interface FormSettings extends DatasetLink {
  /** Empty shows the dataset's name. */
  title: string;
}

export const settingsFormat: SettingsFormat<FormSettings> = {
  upgrades: [upgradeCaptions],
  parse(value) {
    const link = parseLink(value);
    return link && { ...link, title: isObject(value) && typeof value.title === "string" ? value.title : "" };
  },
};
