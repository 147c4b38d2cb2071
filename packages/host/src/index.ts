export {
  type Controls,
  createControls,
  type FilterChange,
  type MarkName,
  type SheetChange,
  type ZoneChange,
} from "./controls";
export * from "./environment";
export { openHost } from "./open-host";
export type { Fault } from "./protocol/faults";
export type { Dialog, Extension, Frame } from "./protocol/frame";
export { type Host, placeExtension } from "./protocol/host";
export { zoneName } from "./protocol/layout";
export type { Call, Notice } from "./protocol/log";
export type { Settings } from "./protocol/settings-store";
export { CAPTION_LANGUAGES } from "./query/captions";
export { markColor } from "./query/colors";
export {
  findField,
  isAggregate,
  MEASURE_NAMES,
  MEASURE_VALUES,
  measureLabel,
  requireField,
  roleOf,
  type ShelfField,
} from "./query/fields";
export { extentOf, filterTest } from "./query/filter";
export { type Labeller, labeller } from "./query/labels";
export { isDualAxis, summaryColumns, tooltipLines } from "./query/summary";
export { coerce, compareValues, isDateType, isNumberType, requireValue } from "./query/values";
export type { Mark, View } from "./query/view";
export { messageOf, Session } from "./session/session";
export type * from "./workbook/format";
export { DEFAULT_DASHBOARD_SIZE, resolveFormatting } from "./workbook/formatting";
export { type Placement, placements, vizPlacement } from "./workbook/placements";
export { readWorkbook } from "./workbook/read";
export { sourceFields } from "./workbook/source-fields";
export { unknownTiles } from "./workbook/tiles";
