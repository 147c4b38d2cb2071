import type { Command, Verbs } from "../protocol/command";
import { fieldKnownAs, filterCells, valueReader, visualId } from "../protocol/wire";
import { captionOf } from "../query/captions";
import { findField, requireField, type ShelfField } from "../query/fields";
import { clearedFilter, extentOf, filterTest, nullRule } from "../query/filter";
import { anchorOf } from "../query/relative-date";
import { coerce, isDateType, isNumberType, requireValue } from "../query/values";
import type { CategoricalFilter, Filter, RangeFilter, RelativeDateFilter, Value } from "../workbook/format";

const NULL_RULES: Record<string, RangeFilter["nulls"]> = {
  allvalues: "include",
  nonnullvalues: "exclude",
  nullvalues: "only",
};

function describeFilter(
  { session, frame, locale, language }: Command,
  sheet: string,
  filter: Filter,
): object {
  const field = requireField(session.table(sheet).source, filter.field);
  const common = {
    visualId: visualId(frame, sheet),
    fieldCaption: captionOf(field, language),
    fieldName: field.id,
  };
  if (filter.type === "relative-date") {
    const [anchorDate] = filterCells(field, [requireValue(anchorOf(filter), field)], locale);
    const { period: periodType, range: rangeType, n: rangeN = 1 } = filter;
    return { ...common, filterType: "relativeDate", anchorDate, periodType, rangeType, rangeN };
  }
  if (filter.type === "range") {
    // An open end is reported as the end of the data, since the library needs both.
    const [least, greatest] = extentOf(session.domain(sheet, field));
    const ends = [filter.min ?? least, filter.max ?? greatest].map((end) => requireValue(end, field));
    const [min, max] = filterCells(field, ends, locale);
    return { ...common, filterType: "range", min, max, includeNullValues: nullRule(filter) !== "exclude" };
  }
  // As in Tableau, a filter set to All lists no values.
  const values = (filter.values ?? []).map((value) => requireValue(value, field));
  return {
    ...common,
    filterType: "categorical",
    values: filterCells(field, values, locale),
    isExclude: Boolean(filter.exclude),
    isAllSelected: !filter.values,
  };
}

function fieldIn(command: Command, parameter: string, sheet = command.sheet): ShelfField {
  const name = command.text(parameter);
  const field = fieldKnownAs(command.session, sheet, name, command.language);
  if (!field) throw new Error(`The sheet "${sheet}" has no field "${name}".`);
  return field;
}

function currentFilter({ session }: Command, sheet: string, field: ShelfField): Filter | undefined {
  return session.filtersOf(sheet).find((filter) => filter.field === field.ref);
}

function applyCategorical(command: Command, sheet: string): void {
  const field = fieldIn(command, "field-name", sheet);
  const domain = command.session.domain(sheet, field);
  const read = valueReader(field, domain, command.locale);
  const given = new Set(
    command.list("filter-values").map((input) => {
      const value = read(input);
      return value === undefined ? requireValue(input, field) : value;
    }),
  );
  const update = command.text("filter-update-type");
  const exclude = command.flag("is-exclude");
  const filter: CategoricalFilter = { type: "categorical", field: field.ref };
  if (update === "replace") Object.assign(filter, { values: [...given], exclude });
  if (update === "add" || update === "remove") {
    const old = currentFilter(command, sheet, field);
    const passes = old ? filterTest(old, field) : () => true;
    const listed = (value: Value): boolean =>
      given.has(value) ? update === "add" : passes(value) !== exclude;
    Object.assign(filter, { values: domain.filter(listed), exclude });
  }
  command.session.setFilter(sheet, filter);
}

function filterWithId(command: Command): Filter {
  const field = fieldIn(command, "field-id");
  const filter = currentFilter(command, command.sheet, field);
  if (!filter) throw new Error(`The sheet "${command.sheet}" has no filter on "${field.name}".`);
  return filter;
}

function readDomain(command: Command): { field: ShelfField; domain: Value[] } {
  const { session, sheet } = command;
  const field = fieldIn(command, "field-id");
  const relevant = command.text("domain-type") === "relevant";
  return { field, domain: session.domain(sheet, field, relevant) };
}

export const filterVerbs: Verbs = {
  "get-filters": (command) =>
    command.session.filtersOf(command.sheet).map((filter) => describeFilter(command, command.sheet, filter)),
  "get-dashboard-filters": (command) => {
    const { session, frame } = command;
    return session.filters.flatMap((filter) => {
      const sheet = session.sheetsOf(filter).find((name) => frame.extension.sheets.includes(name));
      return sheet === undefined ? [] : [describeFilter(command, sheet, filter)];
    });
  },
  "categorical-filter": (command) => applyCategorical(command, command.sheet),
  "dashboard-categorical-filter": (command) => {
    const name = command.text("field-name");
    const sheets = command.frame.extension.sheets.filter((sheet) =>
      fieldKnownAs(command.session, sheet, name, command.language),
    );
    if (sheets.length === 0) throw new Error(`No sheet on the dashboard has a field "${name}".`);
    for (const sheet of sheets) applyCategorical(command, sheet);
    return name;
  },
  "range-filter": (command) => {
    const { session, sheet, parameters } = command;
    const name = command.text("field-name");
    const field = fieldKnownAs(session, sheet, name, command.language);
    if (!field) return { "parameter-error": true, "invalid-field-caption": name };
    const min = coerce(parameters["filter-range-min"], field.type);
    const max = coerce(parameters["filter-range-max"], field.type);
    if (min === undefined || max === undefined || !(isDateType(field.type) || isNumberType(field.type))) {
      return {
        "parameter-error": true,
        "invalid-values": `The range does not suit "${name}" (${field.type}).`,
      };
    }
    const nulls = NULL_RULES[command.text("filter-range-null-option", "")];
    session.setFilter(sheet, { type: "range", field: field.ref, min, max, nulls });
    return {};
  },
  "clear-filter": (command) => {
    const old = currentFilter(command, command.sheet, fieldIn(command, "field-name"));
    if (old) command.session.setFilter(command.sheet, clearedFilter(old));
  },
  "apply-relative-date-Filter": (command) => {
    const field = fieldIn(command, "field-name");
    command.session.setFilter(command.sheet, {
      type: "relative-date",
      field: field.ref,
      period: command.text("period-type") as RelativeDateFilter["period"],
      range: command.text("date-range-type") as RelativeDateFilter["range"],
      n: command.number("range-n", 1),
      anchor: command.text("anchor-date", "") || undefined,
    });
    return captionOf(field, command.language);
  },
  "hierachical-filter": () => {
    throw new Error(
      "A hierarchical filter needs a cube, and the workbench has only tables. Use applyFilterAsync.",
    );
  },
  "get-shared-filter": (command) => {
    const { session } = command;
    const filter = filterWithId(command);
    const applied = session.sheetsOf(filter);
    const worksheets = session.workbook.sheets.map(({ name }) => ({
      worksheetName: name,
      isActive: name === command.sheet,
      isSelected: applied.includes(name),
      isEnabled: Boolean(findField(session.table(name).source, filter.field)),
    }));
    return { worksheets };
  },
  "change-shared-filter": (command) => {
    const { session } = command;
    const filter = filterWithId(command);
    const sheets = command.list<string>("shared-filter-sheets").map((name) => session.sheet(name).name);
    // A sheet has one filter on a field, so it gives up its own.
    for (const other of session.filters.filter((each) => each !== filter && each.field === filter.field)) {
      const left = session.sheetsOf(other).filter((name) => !sheets.includes(name));
      session.replaceFilter(other, left.length > 0 ? { ...other, sheets: left } : undefined);
    }
    session.replaceFilter(filter, { ...filter, sheets });
  },
  "get-categorical-domain": (command) => {
    const { field, domain } = readDomain(command);
    return { values: filterCells(field, domain, command.locale) };
  },
  "get-range-domain": (command) => {
    const { field, domain } = readDomain(command);
    const [min, max] = filterCells(field, extentOf(domain), command.locale);
    return { min, max };
  },
};
