import type { CategoricalFilter, DataValue, Filter, RangeFilter } from "@tableau/extensions-api-types";
import { callTableau, TableauFailure } from "./failure";
import type { FieldReference } from "./field-meaning";
import { findSheet } from "./sheets";
import { fromTableauDate, toTableauDate } from "./table";

export type DateType = "date" | "date-time";

/** Both ends are inclusive calendar values, `YYYY-MM-DDTHH:mm:ss`. Null is no bound, or no date at all. */
export interface DateSpan {
  min: string | null;
  max: string | null;
}

/** A sheet's filter, seen as one on dates. */
export interface DateFilter extends DateSpan, FieldReference {
  /** `all` is a list of values set to All. `other` is any other list, or a relative date: it has no bounds. */
  kind: "range" | "all" | "other";
  includeNulls: boolean;
  /** The field's first and last value in the data source, whatever is filtered. A relative date has none. */
  readDomain?(): Promise<DateSpan>;
}

export interface DateField extends FieldReference {
  /** Absent where Tableau does not tell a field's type. */
  type?: DateType;
}

export function isDateType(type: string | undefined): type is DateType {
  return type === "date" || type === "date-time";
}

/** The least and the greatest of some calendar values, leaving NULLs aside. */
export function spanOf(values: readonly (string | null)[]): DateSpan {
  const span: DateSpan = { min: null, max: null };
  for (const value of values) {
    if (value === null) continue;
    if (span.min === null || value < span.min) span.min = value;
    if (span.max === null || value > span.max) span.max = value;
  }
  return span;
}

export function momentOf(cell: DataValue | undefined): string | null {
  return fromTableauDate(cell?.value, "date-time");
}

function toDateFilter(filter: Filter): DateFilter {
  const field = { name: filter.fieldName, id: filter.fieldId };
  const unbounded = { ...field, min: null, max: null, includeNulls: true };
  // The relevant domain depends on filters; the database's does not.
  const whole = tableau.FilterDomainType.Database;
  if (filter.filterType === "range") {
    const range = filter as RangeFilter;
    return {
      ...field,
      kind: "range",
      min: momentOf(range.minValue),
      max: momentOf(range.maxValue),
      includeNulls: range.includeNullValues,
      readDomain: () =>
        callTableau(async () => {
          const { min, max } = await range.getDomainAsync(whole);
          return { min: momentOf(min), max: momentOf(max) };
        }),
    };
  }
  if (filter.filterType !== "categorical") return { ...unbounded, kind: "other" };
  const list = filter as CategoricalFilter;
  return {
    ...unbounded,
    kind: list.isAllSelected ? "all" : "other",
    readDomain: () =>
      callTableau(async () => spanOf((await list.getDomainAsync(whole)).values.map(momentOf))),
  };
}

export function readDateFilters(sheet: string): Promise<DateFilter[]> {
  return callTableau(async () => (await findSheet(sheet).getFiltersAsync()).map(toDateFilter));
}

/** The fields of the sheet's data sources that hold dates, or may. Slow in Tableau, so keep the answer. */
export function readDateFields(sheet: string): Promise<DateField[]> {
  return callTableau(async () =>
    (await findSheet(sheet).getDataSourcesAsync())
      .flatMap((source) => source.fields)
      .flatMap(({ name, id, dataType, role, isHidden }): DateField[] => {
        if (isHidden) return [];
        if (isDateType(dataType)) return [{ name, id, type: dataType }];
        return dataType === "unknown" && role === "dimension" ? [{ name, id }] : [];
      }),
  );
}

/** Replaces the sheet's filter on the field with a range, or gives it one. `field` is its caption now. */
export function applyDateFilter(
  sheet: string,
  field: string,
  { min, max, includeNulls }: DateSpan & { includeNulls: boolean },
): Promise<void> {
  return callTableau(async () => {
    const { AllValues, NonNullValues } = tableau.FilterNullOption;
    try {
      await findSheet(sheet).applyRangeFilterAsync(field, {
        min: min === null ? undefined : toTableauDate(min),
        max: max === null ? undefined : toTableauDate(max),
        nullOption: includeNulls ? AllValues : NonNullValues,
      });
    } catch (error) {
      if ((error as { errorCode?: string } | undefined)?.errorCode !== "invalid-filter-name") throw error;
      throw new TableauFailure("missing-field", `The sheet "${sheet}" has no field "${field}".`, field);
    }
  });
}
