import {
  currentReference,
  type DateField,
  type FieldReference,
  findField,
  findSharedField,
  isDateType,
  readColumns,
  readDateFields,
  readDateFilters,
  readDateParameters,
  sheetNames,
  toReference,
} from "@trexkit/api-client/tableau";
import type { Option } from "@trexkit/ui";
import { explainFailure, explanationText } from "@trexkit/ui/core";
import type { Settings } from "../settings";

export interface SheetInfo {
  name: string;
  /** Fields that can take a range. Those that already have a filter come first. */
  fields: DateField[];
  /** Date columns of its summary data. */
  columns: FieldReference[];
  /** Why `fields` may be incomplete. */
  failure?: string;
}

/** What the dashboard offers now. */
export interface Catalog {
  sheets: SheetInfo[];
  parameters: string[];
  parameterFailure?: string;
}

function failureOf(...results: PromiseSettledResult<unknown>[]): string | undefined {
  const failed = results.find((result) => result.status === "rejected");
  return failed && explanationText(explainFailure(failed.reason));
}

function listIn<T>(result: PromiseSettledResult<T[]>): T[] {
  return result.status === "fulfilled" ? result.value : [];
}

async function readSheet(name: string): Promise<SheetInfo> {
  const [fields, filters, columns] = await Promise.allSettled([
    readDateFields(name),
    readDateFilters(name),
    readColumns(name),
  ]);
  const dateColumns = listIn(columns).flatMap(({ name, id, type }) =>
    isDateType(type) ? [{ name, id, type }] : [],
  );
  const typed = [...listIn(fields), ...dateColumns].filter(({ type }) => type);
  const filtered = listIn(filters).filter(({ min, max }) => min ?? max);
  return {
    name,
    fields: [
      ...filtered.map((filter) => ({ ...toReference(filter), type: findField(typed, filter)?.type })),
      ...listIn(fields).filter((field) => !findField(filtered, field)),
    ],
    columns: dateColumns,
    failure: failureOf(fields, filters),
  };
}

/** Never rejects: a sheet that cannot be read must not keep the others from being configured. */
export async function readCatalog(): Promise<Catalog> {
  const [sheets, [parameters]] = await Promise.all([
    Promise.all(sheetNames().map(readSheet)),
    Promise.allSettled([readDateParameters()]),
  ]);
  return {
    sheets,
    parameters: listIn(parameters).map(({ name }) => name),
    parameterFailure: failureOf(parameters),
  };
}

/** The date fields of all sheets, one for each name. */
export function sharedFields({ sheets }: Catalog): DateField[] {
  const fields = sheets.flatMap((sheet) => sheet.fields);
  return fields.filter((field) => fields.find(({ name }) => name === field.name) === field);
}

/** The settings with each field as the dashboard has it now, so that one of version 1 gains its id. */
export function withCurrentFields(settings: Settings, catalog: Catalog): Settings {
  const { filters, allSheets, dataColumns } = settings;
  const on = (sheet: string): SheetInfo | undefined => catalog.sheets.find(({ name }) => name === sheet);
  const column = (field: FieldReference | undefined): FieldReference | undefined =>
    field && currentReference(on(dataColumns?.sheet ?? "")?.columns ?? [], field);
  const everyField = catalog.sheets.flatMap(({ fields }) => fields);
  return {
    ...settings,
    filters: filters.map((target) => ({
      ...target,
      field: currentReference(on(target.sheet)?.fields ?? [], target.field),
    })),
    allSheets: allSheets && {
      ...allSheets,
      field: toReference(findSharedField(everyField, allSheets.field) ?? allSheets.field),
    },
    dataColumns: dataColumns && {
      ...dataColumns,
      earliest: column(dataColumns.earliest),
      latest: column(dataColumns.latest),
    },
  };
}

/** A saved name that has gone stays on offer, marked, so that nothing is remapped behind the author's back. */
export function nameOptions(names: string[], chosen: string, none?: string): Option[] {
  return [
    ...(none === undefined ? [] : [{ value: "", label: none }]),
    ...(chosen && !names.includes(chosen) ? [{ value: chosen, label: `${chosen} (not found)` }] : []),
    ...[...new Set(names)].map((name) => ({ value: name, label: name })),
  ];
}
