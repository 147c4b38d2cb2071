import {
  type FieldReference,
  isObject,
  parseReference,
  parseReferences,
  type SettingsFormat,
  upgradeCaptions,
} from "@trexkit/api-client/tableau";
import { type DatasetLink, parseLink } from "@trexkit/write-back-ui";

export const ITEM_LIMIT = 500;

export const START_ORDERS = ["natural", "data", "reversed"] as const;
export type StartOrder = (typeof START_ORDERS)[number];

export interface RankingSettings extends DatasetLink {
  question: string;
  /** The sheet's field whose values are ranked. */
  item: FieldReference;
  /** Other fields of the sheet, shown beside each item. */
  columns: FieldReference[];
  least: number;
  most: number;
  /** How marks that are selected together enter the list. */
  startOrder: StartOrder;
  /** The dataset's fields that hold an item's value and its label. */
  itemFieldId: string;
  labelFieldId: string;
}

export const settingsFormat: SettingsFormat<RankingSettings> = {
  upgrades: [upgradeCaptions],
  parse(value) {
    const link = parseLink(value);
    if (!link || !isObject(value)) return undefined;
    const { question, columns, least, most, itemFieldId, labelFieldId } = value;
    const item = parseReference(value.item);
    if (!item || typeof itemFieldId !== "string" || typeof labelFieldId !== "string") return undefined;
    return {
      ...link,
      item,
      itemFieldId,
      labelFieldId,
      question: typeof question === "string" ? question : "",
      columns: parseReferences(columns),
      least: typeof least === "number" ? least : 1,
      most: typeof most === "number" ? most : ITEM_LIMIT,
      startOrder: START_ORDERS.find((order) => order === value.startOrder) ?? "natural",
    };
  },
};
