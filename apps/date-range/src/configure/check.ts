import { findField, findSharedField, hasGone } from "@trexkit/api-client/tableau";
import { isIsoDate } from "@trexkit/dataset";
import { presetText } from "@trexkit/ui/core";
import { PRESETS } from "../range/presets";
import { type End, isMoving, MAX_OFFSET, type Rule } from "../range/rule";
import { hasTarget, type Settings } from "../settings";
import type { Catalog } from "./catalog";

/** While it is being typed, a fixed date may be empty and an offset may be NaN. */
export function endFault(end: End): string | undefined {
  if (end.anchor === "fixed") return isIsoDate(end.date) ? undefined : "Type a date.";
  if (!isMoving(end)) return undefined;
  if (end.anchor === "parameter" && !end.parameter) return "Choose a parameter.";
  const usable = Number.isInteger(end.offset) && Math.abs(end.offset) <= MAX_OFFSET;
  return usable ? undefined : `Type a whole number from -${MAX_OFFSET} to ${MAX_OFFSET}.`;
}

function ruleFault(rule: Rule, settings: Settings, catalog: Catalog): string | undefined {
  const { dataColumns, filters, allSheets, startParameter, endParameter } = settings;
  const { start, end } = rule;
  for (const [each, target] of [
    [start, startParameter],
    [end, endParameter],
  ] as const) {
    const fault = endFault(each);
    if (fault) return fault;
    if (each.anchor === "earliest" || each.anchor === "latest") {
      if (dataColumns ? dataColumns[each.anchor] : filters.length > 0 || allSheets) continue;
      return `It needs the ${each.anchor} date in the data. Choose a column for that under Dates in the data.`;
    }
    if (each.anchor !== "parameter") continue;
    const { parameter, offset } = each;
    if (!catalog.parameterFailure && !catalog.parameters.includes(parameter)) {
      return `The parameter “${parameter}” has gone. Choose another.`;
    }
    if (offset !== 0 && parameter === target) {
      return `It counts from “${parameter}” and also sets it, so it would move on every load. Choose another parameter.`;
    }
  }
  const backwards = start.anchor === "fixed" && end.anchor === "fixed" && start.date > end.date;
  return backwards ? "The start is after the end." : undefined;
}

function targetFault(
  settings: Settings,
  { sheets, parameters, parameterFailure }: Catalog,
): string | undefined {
  const { filters, allSheets, startParameter, endParameter, dataColumns } = settings;
  if (!hasTarget(settings)) return "Choose a field to filter or a parameter to set.";
  for (const { sheet, field } of filters) {
    const found = sheets.find(({ name }) => name === sheet);
    if (!found) return `The sheet “${sheet}” is not on this dashboard. Choose another, or remove it.`;
    if (!found.failure && !findField(found.fields, field))
      return `The sheet “${sheet}” has no date field “${field.name}”. Choose another.`;
  }
  if (
    allSheets &&
    sheets.every(({ fields, failure }) => !failure && !findSharedField(fields, allSheets.field))
  )
    return `No sheet has the date field “${allSheets.field.name}”. Choose another.`;
  if (startParameter && startParameter === endParameter)
    return "The start and the end need a parameter each.";
  const gone = [startParameter, endParameter].find((name) => name && !parameters.includes(name));
  if (gone && !parameterFailure) return `The parameter “${gone}” has gone. Choose another.`;
  if (!dataColumns) return undefined;
  const source = sheets.find(({ name }) => name === dataColumns.sheet);
  if (!source) return "Choose the sheet that holds the dates in the data.";
  const column = [dataColumns.earliest, dataColumns.latest].find(
    (field) => field && hasGone(source.columns, field),
  );
  return column && `The sheet “${source.name}” has no date column “${column.name}”. Choose another.`;
}

/** Why the settings cannot be saved, if they cannot. */
export function settingsFault(settings: Settings, catalog: Catalog): string | undefined {
  const { range, customPresets, presets, mode } = settings;
  const fault = targetFault(settings, catalog);
  if (fault) return fault;
  if (customPresets.some(({ name }) => !name.trim())) return "Give each of your presets a name.";
  const builtIn = mode === "invisible" ? [] : presets.map((id) => ({ name: presetText(id), ...PRESETS[id] }));
  for (const rule of [{ name: "Default range", ...range }, ...customPresets, ...builtIn]) {
    const reason = ruleFault(rule, settings, catalog);
    if (reason) return `${rule.name}: ${reason}`;
  }
  return undefined;
}
