import {
  type FieldReference,
  isObject,
  parseReferences,
  type SettingsFormat,
  upgradeCaptions,
} from "@trexkit/api-client/tableau";
import type { DatasetMode } from "@trexkit/contract";
import { type DatasetLink, parseLink } from "@trexkit/write-back-ui";

/** A cell shows one record, so a key must not hold several for one person. */
export const TABLE_MODES: readonly DatasetMode[] = ["one", "one-per-user"];

export type Order = "natural" | "sheet" | "reversed";

export interface TableOptions {
  /** Empty shows the dataset's name. */
  title: string;
  rows: "sheet" | "selection";
  /** The id of the key whose members run across. Empty gives each field one column. */
  acrossKeyId: string;
  order: Order;
  hiddenFieldIds: string[];
  /** The sheet's fields that stand beside the dataset's, read-only. */
  measures: FieldReference[];
  rowTotals: boolean;
  columnTotals: boolean;
  /** Whether viewers get Import and Export. */
  files: boolean;
}

export type TableSettings = DatasetLink & TableOptions;

const textOf = (value: unknown): string => (typeof value === "string" ? value : "");
const textsOf = (value: unknown): string[] => (Array.isArray(value) ? value.map(String) : []);

/** Whatever is absent takes its default. */
export function parseOptions(value: Record<string, unknown>): TableOptions {
  return {
    title: textOf(value.title),
    rows: value.rows === "selection" ? "selection" : "sheet",
    acrossKeyId: textOf(value.acrossKeyId),
    order: value.order === "sheet" || value.order === "reversed" ? value.order : "natural",
    hiddenFieldIds: textsOf(value.hiddenFieldIds),
    measures: parseReferences(value.measures),
    rowTotals: value.rowTotals !== false,
    columnTotals: value.columnTotals !== false,
    files: value.files !== false,
  };
}

export const settingsFormat: SettingsFormat<TableSettings> = {
  upgrades: [upgradeCaptions],
  parse(value) {
    const link = parseLink(value);
    return link && isObject(value) ? { ...link, ...parseOptions(value) } : undefined;
  },
};
