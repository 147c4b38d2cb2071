import {
  type DateType,
  type FieldReference,
  isObject,
  parseReference,
  type SettingsFormat,
  upgradeCaptions,
} from "@trexkit/api-client/tableau";
import { isIsoDate } from "@trexkit/dataset";
import { type Calendar, UNITS } from "./range/days";
import { PRESET_IDS, PRESETS, type PresetId } from "./range/presets";
import { EDGES, type End, MAX_OFFSET, type Rule } from "./range/rule";

export interface FieldTarget {
  field: FieldReference;
  type: DateType;
}

export interface FilterTarget extends FieldTarget {
  sheet: string;
}

/** Columns of a sheet's summary data that hold the data's first and last date. Either may be absent. */
export interface DataColumns {
  sheet: string;
  earliest?: FieldReference;
  latest?: FieldReference;
}

export interface CustomPreset extends Rule {
  name: string;
}

export const DATE_STYLES = ["spelled", "digits", "iso"] as const;
export type DateStyle = (typeof DATE_STYLES)[number];

export interface Settings extends Calendar {
  /** The default range. */
  range: Rule;
  filters: FilterTarget[];
  /** Also filters every sheet that has this field and is not in `filters`, even one added later. */
  allSheets: FieldTarget | null;
  includeNulls: boolean;
  /** A parameter's name, or empty. */
  startParameter: string;
  endParameter: string;
  /** Null takes the data's dates from the filters' domain. */
  dataColumns: DataColumns | null;
  /** `keep` starts from what Tableau holds; `invisible` applies the default and shows no control. */
  mode: "apply" | "keep" | "invisible";
  presets: PresetId[];
  customPresets: CustomPreset[];
  dateStyle: DateStyle;
}

export const DEFAULT_SETTINGS: Settings = {
  range: PRESETS.last30Days,
  filters: [],
  allSheets: null,
  includeNulls: false,
  startParameter: "",
  endParameter: "",
  dataColumns: null,
  mode: "apply",
  presets: ["last7Days", "last30Days", "monthToDate", "lastMonth", "yearToDate", "lastYear", "allDates"],
  customPresets: [],
  dateStyle: "spelled",
  weekStart: 1,
  fiscalStart: 1,
};

// Each reader throws at a value that it cannot use, which marks the settings as damaged.
function demand(condition: boolean): asserts condition {
  if (!condition) throw new Error("These are not Date Range settings.");
}

function object(value: unknown): Record<string, unknown> {
  demand(isObject(value));
  return value;
}

function text(value: unknown): string {
  demand(typeof value === "string");
  return value;
}

function oneOf<T>(value: unknown, allowed: readonly T[]): T {
  demand(allowed.includes(value as T));
  return value as T;
}

function integer(value: unknown, least: number, greatest: number): number {
  demand(typeof value === "number" && Number.isInteger(value) && value >= least && value <= greatest);
  return value;
}

function list<T>(value: unknown, read: (item: unknown) => T): T[] {
  demand(Array.isArray(value));
  return value.map(read);
}

function readEnd(value: unknown): End {
  const { anchor, date, parameter, offset = 0, unit = "day", edge = "same" } = object(value);
  if (anchor === "open") return { anchor };
  if (anchor === "fixed") {
    demand(typeof date === "string" && isIsoDate(date));
    return { anchor, date };
  }
  const move = {
    offset: integer(offset, -MAX_OFFSET, MAX_OFFSET),
    unit: oneOf(unit, UNITS),
    edge: oneOf(edge, EDGES),
  };
  if (anchor === "parameter") return { anchor, parameter: text(parameter), ...move };
  return { anchor: oneOf(anchor, ["today", "earliest", "latest"] as const), ...move };
}

function readRule(value: unknown): Rule {
  const { start, end } = object(value);
  return { start: readEnd(start), end: readEnd(end) };
}

function reference(value: unknown): FieldReference {
  const field = parseReference(value);
  demand(field !== undefined);
  return field;
}

function readField(value: unknown): FieldTarget {
  const { field, type = "date-time" } = object(value);
  return { field: reference(field), type: oneOf(type, ["date", "date-time"] as const) };
}

function readColumns(value: unknown): DataColumns {
  const { sheet, earliest, latest } = object(value);
  return {
    sheet: text(sheet),
    earliest: earliest ? reference(earliest) : undefined,
    latest: latest ? reference(latest) : undefined,
  };
}

export function hasTarget({ filters, allSheets, startParameter, endParameter }: Settings): boolean {
  return filters.length > 0 || Boolean(allSheets || startParameter || endParameter);
}

export const settingsFormat: SettingsFormat<Settings> = {
  upgrades: [upgradeCaptions],
  parse(value) {
    const given: Record<string, unknown> = { ...DEFAULT_SETTINGS, ...object(value) };
    const settings: Settings = {
      range: readRule(given.range),
      filters: list(given.filters, (item) => ({ sheet: text(object(item).sheet), ...readField(item) })),
      allSheets: given.allSheets === null ? null : readField(given.allSheets),
      includeNulls: oneOf(given.includeNulls, [true, false]),
      startParameter: text(given.startParameter),
      endParameter: text(given.endParameter),
      dataColumns: given.dataColumns === null ? null : readColumns(given.dataColumns),
      mode: oneOf(given.mode, ["apply", "keep", "invisible"] as const),
      // A preset from a later release is left out; the others still work.
      presets: PRESET_IDS.filter((id) => list(given.presets, text).includes(id)),
      customPresets: list(given.customPresets, (item) => ({
        name: text(object(item).name),
        ...readRule(item),
      })),
      dateStyle: oneOf(given.dateStyle, DATE_STYLES),
      weekStart: oneOf(given.weekStart, [0, 1, 2, 3, 4, 5, 6] as const),
      fiscalStart: integer(given.fiscalStart, 1, 12),
    };
    return hasTarget(settings) ? settings : undefined;
  },
};
