/** A workbook as plain JSON: what `workbook.json` holds. */
export interface Workbook {
  version: 1;
  name: string;
  dataSources: DataSource[];
  sheets: Sheet[];
  filters?: Filter[];
  parameters?: Parameter[];
  /** Shown as tabs; the first one opens. */
  dashboards: Dashboard[];
  /** Links beside the tabs. Each opens in a new window. */
  links?: { name: string; url: string }[];
  formatting?: Formatting;
}

export type DataType = "string" | "int" | "float" | "bool" | "date" | "date-time";

/** A date is `2026-03-05`; a date-time is `2026-03-05 07:08:09`, or the same with a `T`. */
export type Value = string | number | boolean | null;

/** Options of `Intl.NumberFormat`, applied in the viewer's locale. */
export type NumberFormat = Intl.NumberFormatOptions;

export interface Field {
  name: string;
  type: DataType;
  /** By default numbers are measures and everything else is a dimension. */
  role?: "dimension" | "measure";
  format?: NumberFormat;
  /** From a value as text (`null` for NULL) to the label shown in its place. */
  aliases?: Record<string, string>;
  /** The `fieldId` that extensions see, in place of one made from the name. */
  id?: string;
  /** Values that a filter offers besides those in the rows. */
  domain?: Value[];
  /** The rows hold no values of it, as in a capture. A filter on it can be read and changed, but hides no row. */
  filterOnly?: boolean;
  /** Its geographic role, such as `[State].[Name]`. Extensions are told it from Tableau 2026.2 on. */
  semanticRole?: string;
  /** Its data role, which is passed on in the same way. */
  dataRole?: string;
}

/** A measure computed from aggregates. Sheets name it as `AGG(name)`. */
export interface Calculation {
  name: string;
  /** Aggregates, numbers, `[Parameter]`s, `+ - * /`, brackets, `ZN` and `ABS`: `SUM(Sales) - SUM(Plan)`. */
  formula: string;
  format?: NumberFormat;
}

/** A dataset on a Trexkit server. One that does not exist yet reads as empty. */
export interface WriteBack {
  /** The server's URL; `/` is the server that serves the workbench. */
  server: string;
  token: string;
  /** The dataset's name, table name or id. */
  dataset: string;
  site?: string;
}

/**
 * Adds a write-back dataset's fields to a source. As with Tableau's relationships, a record counts once in a
 * mark however many rows it matches, so a plan is not multiplied by the number of orders.
 */
export interface Join {
  writeBack: WriteBack;
  /** From a dimension of this source to a key of the dataset: `{ "TRUNC_MONTH(Order Date)": "Month" }`. */
  on: Record<FieldRef, string>;
  fields: Field[];
}

export interface DataSource {
  name: string;
  /** With `writeBack`, these name the dataset's keys and fields, and may add `username` and `at`. */
  fields: Field[];
  /** Each row is an array in the order of `fields`, or an object keyed by field name. */
  rows?: (Value[] | Record<string, Value | undefined>)[];
  /** Read the rows from this dataset instead. */
  writeBack?: WriteBack;
  joins?: Join[];
  calculations?: Calculation[];
  /** An extract is read once, when the workbook opens; a refresh leaves it as it is. */
  extract?: boolean;
}

/**
 * A field as it stands on a shelf:
 * - `Region`;
 * - a date part, which is a number: `YEAR`, `QUARTER`, `MONTH`, `WEEKDAY` or `DAY`, as in `MONTH(Order Date)`;
 * - a truncated date: `TRUNC_YEAR`, `TRUNC_QUARTER`, `TRUNC_MONTH`, `TRUNC_WEEK` or `TRUNC_DAY`. As in Tableau,
 *   extensions see `TRUNC_MONTH(Order Date)` under the name `MONTH(Order Date)`;
 * - an aggregate: `SUM`, `AVG`, `MIN`, `MAX`, `COUNT` (seen as `CNT`), `COUNTD` (`CNTD`) or `ATTR`;
 * - a calculation: `AGG(Gap)`;
 * - `Measure Names`, which turns the sheet's measures into rows with a `Measure Values` column.
 */
export type FieldRef = string;

/** Fields by the id of their tile: `{ "step": ["Region"], "value": ["SUM(Sales)"] }`. */
export type Encodings = Record<string, FieldRef[]>;

export interface ExtensionSource {
  /** The URL of the .trex, absolute or relative to the workbench's page. */
  manifest: string;
  /** Loads this page in place of the manifest's URL. */
  url?: string;
  /** What the extension finds until it saves its own. */
  settings?: Record<string, string>;
}

export interface Sheet {
  name: string;
  dataSource: string;
  /** A `viz` sheet is drawn by its `extension`. */
  type: "bar" | "text" | "viz";
  extension?: ExtensionSource;
  /** The fields on the extension's tiles. Beside `Measure Names`, `Measure Values` stands for `measures`. */
  encodings?: Encodings;
  /** The fields on the Detail tile of a `viz` sheet. */
  detail?: FieldRef[];
  /** Marks cards that the visual specification lists before the sheet's own. Their fields are not in its data. */
  otherCards?: Encodings[];
  /** The `activeMarksSpecificationIndex`, which may be -1. Default: that of the sheet's own card. */
  activeCard?: number;
  /** Overrides the workbook's formatting, for a viz extension. */
  formatting?: Formatting;
  /** Dimensions down the side. */
  rows?: FieldRef[];
  /** Dimensions across the top. Bars stand upright when a sheet has `columns` and no `rows`. */
  columns?: FieldRef[];
  /** Several are drawn side by side. */
  measures?: FieldRef[];
  /** A measure drawn as a tick across each bar, such as a plan. */
  reference?: FieldRef;
  /** Aggregates that are in the data and the tooltip but are not drawn. */
  tooltip?: FieldRef[];
  /** Gives each measure its own marks, so that a selection has one table for each. */
  dualAxis?: boolean;
  /** Orders the view; by default dimensions ascend. */
  sort?: { by: FieldRef; descending?: boolean };
  /** The order of summary data. Tableau's often runs against the view. Default: as the profile has it. */
  dataOrder?: "view" | "reversed";
  /** One colour for each measure. */
  colors?: string[];
}

interface FilterBase {
  /** A dimension or a field, which is tested row by row, or an aggregate, which is tested mark by mark. */
  field: FieldRef;
  /** Default: every sheet whose source has the field. */
  sheets?: string[];
}

export interface CategoricalFilter extends FilterBase {
  type: "categorical";
  /** Absent means all. */
  values?: Value[];
  exclude?: boolean;
}

export interface RangeFilter extends FilterBase {
  type: "range";
  min?: Value;
  max?: Value;
  /** Default: `exclude` when there is a bound, otherwise `include`. */
  nulls?: "include" | "exclude" | "only";
}

export interface RelativeDateFilter extends FilterBase {
  type: "relative-date";
  /** Weeks start on Sunday, ISO weeks on Monday. */
  period: "years" | "quarters" | "months" | "weeks" | "iso-weeks" | "days" | "hours" | "minutes" | "seconds";
  /** `lastN` and `nextN` count the anchor's own period. */
  range: "last" | "lastN" | "next" | "nextN" | "current" | "toDate";
  n?: number;
  /** Default: now, by the browser's clock. */
  anchor?: string;
}

export type Filter = CategoricalFilter | RangeFilter | RelativeDateFilter;

export interface Parameter {
  name: string;
  type: DataType;
  value: Value;
  list?: Value[];
  range?: { min?: Value; max?: Value; step?: number };
  format?: NumberFormat;
}

export interface Dashboard {
  name: string;
  /** The units of its zones; 1200 by 800 by default. The dashboard stretches to fill the window, unless `fixed`. */
  size?: { width: number; height: number; fixed?: boolean };
  /** Draws sheets in Tableau Server's elements. `vqlweb` is the URL of a patched copy of the workbench's vqlweb.js. */
  serverMode?: { vqlweb?: string };
  zones: Zone[];
}

interface ZoneBase {
  x: number;
  y: number;
  width: number;
  height: number;
  /** Extensions can move only a zone that floats. */
  floating?: boolean;
  /** A hidden extension keeps running. */
  hidden?: boolean;
}

export interface SheetZone extends ZoneBase {
  type: "sheet";
  sheet: string;
  /** Default: the sheet's name. */
  title?: string;
}

export interface TextZone extends ZoneBase {
  type: "title" | "text";
  text: string;
  subtitle?: string;
}

export interface FilterZone extends ZoneBase {
  type: "filter";
  /** The `field` of one of the workbook's filters. */
  field: FieldRef;
  /** Picks among several filters on that field. */
  sheet?: string;
  title?: string;
}

export interface ParameterZone extends ZoneBase {
  type: "parameter";
  parameter: string;
}

export interface ExtensionZone extends ZoneBase, ExtensionSource {
  type: "extension";
  /** Unique in the workbook; saved settings are kept under it. */
  name: string;
}

export type Zone = SheetZone | TextZone | FilterZone | ParameterZone | ExtensionZone;

export interface Formatting {
  /** Sets the default text and background colours. Default: `light`. */
  theme?: "light" | "dark";
  fontFamily?: string;
  /** A CSS length, such as `9pt`. */
  fontSize?: string;
  color?: string;
  background?: string;
}
