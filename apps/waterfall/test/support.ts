import { toChart, toDrawing } from "../src/chart/chart";
import { DEFAULT_THEME } from "../src/draw/theme";
import { toSeries } from "../src/model/series";
import { completeSettings } from "../src/settings";

export const dollars = new Intl.NumberFormat("en-US", {
  style: "currency",
  currency: "USD",
  maximumFractionDigits: 0,
}).format;
const plain = new Intl.NumberFormat("en-US", { maximumFractionDigits: 6 }).format;

function cell(value, format) {
  if (value === null) return { value, label: "Null" };
  if (typeof value === "object") return value;
  return { value, label: typeof value === "number" ? format(value) : String(value) };
}

/** A chart from rows. By default the columns are the tiles' fields, in the tiles' order. */
export function chartOf({
  rows,
  settings = {},
  format = plain,
  locale = "en-US",
  columns = undefined,
  ...tiles
}) {
  const field = (name) => (typeof name === "string" ? { name, id: name } : name);
  const names = columns ?? Object.values(tiles).flat();
  const table = {
    columns: names.map((name) => ({ ...field(name), type: "unknown" })),
    rows: rows.map((row) => row.map((value) => cell(value, format))),
  };
  const encodings = Object.fromEntries(Object.entries(tiles).map(([id, fields]) => [id, fields.map(field)]));
  return toChart(toSeries(table, encodings), completeSettings(settings), locale);
}

/** Each bar as [label, value]. */
export const barsOf = (source) => chartOf(source).model.bars.map(({ label, value }) => [label, value]);

function ems(character) {
  if (/\p{M}/u.test(character)) return 0;
  if (character.codePointAt(0) > 0x2e80 || character === "…") return 1;
  if (/[ .,:'iljtfIr()-]/.test(character)) return 0.3;
  return /[mwMW%]/.test(character) ? 0.87 : /[A-Z]/.test(character) ? 0.69 : 0.56;
}

/** Close to Arial, and the same on every machine. */
export const font = {
  size: 12,
  measure: (text, bold) => [...text].reduce((sum, character) => sum + ems(character), 0) * (bold ? 12.9 : 12),
};

export const drawingOf = (source, width = 640, height = 360, theme = {}) =>
  toDrawing(
    chartOf(source),
    { width, height },
    { ...DEFAULT_THEME, fontFamily: "Arial, sans-serif", ...theme },
    font,
  );
