import { compareValues, labeller, type Mark, measureLabel, type Value, type View } from "@trexkit/host";

/** One measure of one mark: a number in a table, or a bar. */
export interface MarkMeasure {
  /** The mark's position in the view. */
  index: number;
  mark: Mark;
  measure: number;
}

/** A row or a column: the marks that share some dimensions' values. */
export interface Lane {
  key: string;
  values: Value[];
  /** By the key of the lane that crosses this one. */
  cells: Map<string, MarkMeasure>;
  /** The measure of a column, unless Measure Names places the measures. */
  measure?: number;
}

export interface Pivot {
  view: View;
  rows: Lane[];
  columns: Lane[];
  rowLabels(row: Lane): string[];
  columnLabels(column: Lane): string[];
  value(cell: MarkMeasure): number | null;
  reference(cell: MarkMeasure): number | null;
  text(cell: MarkMeasure): string;
  /** What a screen reader says for the cell. */
  describe(cell: MarkMeasure): string;
}

function laneIn(lanes: Map<string, Lane>, values: Value[], measure?: number): Lane {
  const key = JSON.stringify([values, measure]);
  const lane = lanes.get(key) ?? { key, values, measure, cells: new Map() };
  lanes.set(key, lane);
  return lane;
}

/** Lays a view's marks out by its rows and columns. */
export function pivot(view: View, locale: string): Pivot {
  const { sheet, measures, aggregates, dimensions } = view;
  const split = sheet.rows?.length ?? 0;
  const rows = new Map<string, Lane>();
  const columns = new Map<string, Lane>();
  const everyMeasure = measures.length > 0 ? [...measures.keys()] : [0];
  view.marks.forEach((mark, index) => {
    const row = laneIn(rows, mark.dimensions.slice(0, split));
    for (const measure of mark.measure === undefined ? everyMeasure : [mark.measure]) {
      const column = laneIn(columns, mark.dimensions.slice(split), view.measureValues ? undefined : measure);
      const cell = { index, mark, measure };
      row.cells.set(column.key, cell);
      column.cells.set(row.key, cell);
    }
  });

  // The values of Measure Names keep the order of the measures.
  const places = new Map<Value, number>(measures.map(({ id }, place) => [id, place]));
  const rank = (value: Value = null): Value => places.get(value) ?? value;
  const ascending = (a: Lane, b: Lane): number =>
    a.values.reduce<number>((order, value, at) => order || compareValues(rank(value), rank(b.values[at])), 0);
  const ordered = (lanes: Map<string, Lane>, sortedBySheet: boolean): Lane[] =>
    sortedBySheet ? [...lanes.values()] : [...lanes.values()].sort(ascending);

  const dimensionLabels = dimensions.map((field) => labeller(field, locale));
  const measureLabels = measures.map((field) => labeller(field, locale));
  const labels = (values: Value[], first: number): string[] =>
    values.map((value, at) => dimensionLabels[first + at]?.(value) ?? "");
  const referenceAt = aggregates.findIndex(({ ref }) => ref === sheet.reference);
  const numeric = (value: Value | undefined): number | null => (typeof value === "number" ? value : null);
  function text({ mark, measure }: MarkMeasure): string {
    const value = mark.aggregates[measure] ?? null;
    // Tableau's own placeholder for a table without measures.
    if (measures.length === 0) return "Abc";
    return value === null ? "" : (measureLabels[measure]?.(value) ?? "");
  }

  return {
    view,
    rows: ordered(rows, Boolean(sheet.sort)),
    columns: ordered(columns, Boolean(sheet.sort) && split === 0),
    rowLabels: (row) => labels(row.values, 0),
    columnLabels: (column) => labels(column.values, split),
    value: ({ mark, measure }) => numeric(mark.aggregates[measure]),
    reference: ({ mark, measure }) => (measure === 0 ? numeric(mark.aggregates[referenceAt]) : null),
    text,
    describe(cell) {
      const field = measures[cell.measure];
      const amount = field ? `${measureLabel(field)} ${text(cell) || "Null"}` : text(cell);
      return [...labels(cell.mark.dimensions, 0), amount].join(", ");
    },
  };
}
