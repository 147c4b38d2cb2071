import type * as Api from "@tableau/extensions-api-types";

/** A value as Tableau sent it, and its formatted text. */
export type CapturedValue = [value: unknown, label?: string];

export interface LiveFilter {
  type: string;
  name: string;
  id: string;
  dataType?: string;
  /** Absent when all are selected. */
  values?: CapturedValue[];
  exclude?: boolean;
  min?: CapturedValue;
  max?: CapturedValue;
  includeNulls?: boolean;
  period?: string;
  rangeType?: string;
  rangeN?: number;
  anchor?: CapturedValue;
  domain: CapturedValue[];
}

export interface LiveSheet {
  name: string;
  columns: { name: string; id?: string; type: string }[];
  rows: CapturedValue[][];
  filters: LiveFilter[];
  /** Of a viz extension's sheet: a tile's id, and the name of a field on it. */
  encodings: [string, string][];
}

export interface LiveParameter {
  name: string;
  type: string;
  value: CapturedValue;
  list?: CapturedValue[];
  range?: { min?: CapturedValue; max?: CapturedValue; step?: number };
}

export interface LiveZone {
  type: string;
  name: string;
  sheet?: string;
  isOwn: boolean;
  box: { x: number; y: number; width: number; height: number; floating?: boolean; hidden?: boolean };
}

/** What the Extensions API shows of a dashboard or, for a viz extension, of its worksheet. */
export interface Snapshot {
  name: string;
  /** Absent for a viz extension. */
  zones?: LiveZone[];
  size: { width: number; height: number };
  sheets: LiveSheet[];
  parameters: LiveParameter[];
  settings: Record<string, string>;
  font: { fontFamily?: string; fontSize?: string; color?: string };
  warnings: string[];
}

/** Runs in the extension's frame, so it can use nothing else in this module. It only reads. */
export async function takeSnapshot(maxRows: number): Promise<Snapshot> {
  const api = (window as unknown as { tableau: { extensions: Api.Extensions } }).tableau.extensions;
  const dashboard = api.dashboardContent?.dashboard;
  const top = dashboard ?? api.worksheetContent?.worksheet;
  if (!top) throw new Error("The extension has not started.");
  const warnings: string[] = [];
  const cell = (data: Api.DataValue): CapturedValue => [data?.value, data?.formattedValue];

  async function attempt<Result>(what: string, read: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await read();
    } catch (error) {
      warnings.push(`${what} could not be read: ${error instanceof Error ? error.message : error}`);
      return undefined;
    }
  }

  async function readPages(sheet: Api.Worksheet): Promise<Api.DataTable[]> {
    const options = { ignoreSelection: true };
    if (sheet.getSummaryDataReaderAsync) {
      const reader = await sheet.getSummaryDataReaderAsync(10_000, options);
      const pages: Api.DataTable[] = [];
      try {
        while (pages.length < reader.pageCount && pages.length * 10_000 <= maxRows)
          pages.push(await reader.getPageAsync(pages.length));
      } finally {
        await reader.releaseAsync();
      }
      if (pages.length > 0) return pages;
    }
    // Old libraries have no reader, and a reader with no rows tells no columns.
    return [await sheet.getSummaryDataAsync(options)];
  }

  async function readFilter(filter: Api.Filter): Promise<LiveFilter> {
    const field = await filter.getFieldAsync().catch(() => undefined);
    const common = {
      type: filter.filterType,
      name: filter.fieldName,
      id: filter.fieldId,
      dataType: field?.dataType,
    };
    const whole = "database" as Api.FilterDomainType;
    const what = `The domain of the filter on "${filter.fieldName}"`;
    if (filter.filterType === "categorical") {
      const own = filter as Api.CategoricalFilter;
      const domain = (await attempt(what, () => own.getDomainAsync(whole)))?.values.map(cell) ?? [];
      const isAll = own.isAllSelected ?? own.appliedValues.length === 0;
      return {
        ...common,
        domain,
        values: isAll ? undefined : own.appliedValues.map(cell),
        exclude: own.isExcludeMode,
      };
    }
    if (filter.filterType === "range") {
      const own = filter as Api.RangeFilter;
      const ends = await attempt(what, () => own.getDomainAsync(whole));
      const domain = ends ? [cell(ends.min), cell(ends.max)] : [];
      return {
        ...common,
        domain,
        min: cell(own.minValue),
        max: cell(own.maxValue),
        includeNulls: own.includeNullValues,
      };
    }
    const { periodType: period, rangeType, rangeN, anchorDate } = filter as Api.RelativeDateFilter;
    return { ...common, domain: [], period, rangeType, rangeN, anchor: cell(anchorDate) };
  }

  async function readEncodings(sheet: Api.Worksheet): Promise<LiveSheet["encodings"]> {
    const { marksSpecifications: cards, activeMarksSpecificationIndex } =
      await sheet.getVisualSpecificationAsync();
    const card = cards[activeMarksSpecificationIndex] ?? cards[0];
    return (
      card?.encodings
        .filter(({ type }) => type === undefined || type === "custom")
        .map(({ id, field }) => [id, field.name]) ?? []
    );
  }

  // One after another: Tableau allows one summary reader at a time.
  const sheets: LiveSheet[] = [];
  for (const sheet of dashboard?.worksheets ?? [top as Api.Worksheet]) {
    const { name } = sheet;
    const pages = (await attempt(`The data of "${name}"`, () => readPages(sheet))) ?? [];
    const rows = pages.flatMap(({ data }) => data);
    if (rows.length > maxRows)
      warnings.push(`"${name}" is cut off after ${maxRows} rows. Raise --max-rows to keep more.`);
    const filters = await attempt(`The filters of "${name}"`, async () =>
      Promise.all((await sheet.getFiltersAsync()).map(readFilter)),
    );
    sheets.push({
      name,
      columns:
        pages[0]?.columns.map(({ fieldName, fieldId, dataType }) => ({
          name: fieldName,
          id: fieldId,
          type: dataType,
        })) ?? [],
      rows: rows.slice(0, maxRows).map((row) => row.map(cell)),
      filters: filters ?? [],
      encodings: dashboard ? [] : ((await attempt("The encodings", () => readEncodings(sheet))) ?? []),
    });
  }

  const parameters = (await attempt("The parameters", () => top.getParametersAsync())) ?? [];
  const style = api.environment.workbookFormatting?.formattingSheets.find(
    ({ classNameKey }) => classNameKey === "tableau-worksheet",
  );
  const { fontFamily, fontSize, color } = (style?.cssProperties ?? {}) as Snapshot["font"];
  const size = dashboard?.size as { width?: number; height?: number } | undefined;
  return {
    name: top.name,
    size: { width: size?.width ?? 0, height: size?.height ?? 0 },
    zones: dashboard?.objects.map(
      ({ id, type, name, worksheet, position, size: { width, height }, isFloating, isVisible }) => ({
        type,
        name,
        sheet: worksheet?.name,
        isOwn: id === api.dashboardObjectId,
        box: {
          x: position.x,
          y: position.y,
          width,
          height,
          floating: isFloating,
          hidden: isVisible === false,
        },
      }),
    ),
    sheets,
    parameters: parameters.map(({ name, dataType, currentValue, allowableValues: allowed }) => ({
      name,
      type: dataType,
      value: cell(currentValue),
      list: allowed.type === "list" ? allowed.allowableValues?.map(cell) : undefined,
      range:
        allowed.type === "range"
          ? {
              min: allowed.minValue && cell(allowed.minValue),
              max: allowed.maxValue && cell(allowed.maxValue),
              step: allowed.stepSize,
            }
          : undefined,
    })),
    settings: api.settings.getAll(),
    font: { fontFamily, fontSize, color },
    warnings,
  };
}
