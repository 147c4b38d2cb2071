const AGGREGATIONS = {
  sum: "sum",
  avg: "average",
  min: "minimum",
  max: "maximum",
  med: "median",
  cnt: "count",
  ctd: "distinct-count",
  std: "deviation",
  stp: "population-deviation",
  var: "variance",
  vrp: "population-variance",
  attr: "attribute",
  usr: "calculation",
} as const;

const DATE_PARTS = {
  yr: "year",
  qr: "quarter",
  mn: "month",
  wk: "week",
  wd: "weekday",
  dy: "day",
  hr: "hour",
  mi: "minute",
  sc: "second",
  my: "month-year",
  md: "month-day-year",
  iyr: "iso-year",
  iqr: "iso-quarter",
  iwk: "iso-week",
  iwd: "iso-weekday",
} as const;

/** `other` is one that we have no name for, such as a percentile. */
export type Aggregation = (typeof AGGREGATIONS)[keyof typeof AGGREGATIONS] | "other";
export type DatePart = (typeof DATE_PARTS)[keyof typeof DATE_PARTS];

/** What a sheet does to a field. With neither, it uses the field as it is. */
export interface Derivation {
  aggregation?: Aggregation;
  /** A truncated date has the part that it is cut to. */
  datePart?: DatePart;
}

/** The parts of an id such as `[federated.0a1b].[sum:Sales:qk]`, which is the same in every language. */
export interface FieldId extends Derivation {
  /** The data source's prefix, which changes when the source is replaced. */
  source: string;
  /** The field's first name. A renamed field keeps it, and a calculation's is `Calculation_123`. */
  field: string;
  /** The id without its source, and without saying whether the field is discrete or continuous. */
  identity: string;
  continuous: boolean;
  /** A table calculation on top of the aggregation, such as a percent of the total. */
  tableCalculation: boolean;
}

const BRACKETED = /^(?:\[((?:[^\]]|\]\])*)\]\.)?\[((?:[^\]]|\]\])+)\]$/;
const ON_SHEET = /^((?:(?:cum|diff|fVal|pcdf|pcto|rank|pcrk|win):)*)([^:]+):(.+):([nqo])k(:\d+)?$/;

function lookUp<T>(table: Readonly<Record<string, T>>, code: string): T | undefined {
  return Object.keys(table).includes(code) ? table[code] : undefined;
}

function derivationOf(code: string): Derivation {
  // `io` is a set's In/Out.
  if (code === "none" || code === "io") return {};
  const datePart = lookUp(DATE_PARTS, code.replace(/^t/, ""));
  return datePart ? { datePart } : { aggregation: lookUp(AGGREGATIONS, code) ?? "other" };
}

/** Undefined for a text that is not one of Tableau's ids. */
export function parseFieldId(id: string | undefined): FieldId | undefined {
  const [, source = "", escaped] = BRACKETED.exec(id ?? "") ?? [];
  if (escaped === undefined) return undefined;
  const local = escaped.replaceAll("]]", "]");
  const [, layers = "", code = "none", field = local, kind, copy = ""] = ON_SHEET.exec(local) ?? [];
  return {
    source,
    field,
    identity: `${layers}${code}:${field}${copy}`,
    continuous: kind === "q",
    tableCalculation: layers !== "",
    ...derivationOf(code),
  };
}
