import type {
  TooltipContext,
  VisualSpecification,
  Worksheet,
  WorksheetFormattingChangedEvent,
} from "@tableau/extensions-api-types";
import { callTableau, TableauFailure } from "./failure";
import { indexOfField } from "./field-reference";
import { type TextStyle, worksheetTextStyle } from "./formatting";
import { extensions } from "./start";
import type { MarkValue, Table } from "./table";

export interface EncodedField {
  name: string;
  id: string;
}

/** The fields on each tile of the Marks card, by the tile's id. */
export type Encodings = Partial<Record<string, EncodedField[]>>;

export interface PagePoint {
  x: number;
  y: number;
}

export interface VizStyle extends TextStyle {
  background?: string;
}

/** No mark has this id, so hovering it clears the tooltip. */
const NO_TUPLE = 0;

/**
 * The tuple-id rule: a row's place in the summary data, from 1 and across pages. Tableau's Sankey sample counts
 * so; the comments in its API types count from the end.
 */
export function tupleIdOf(row: number): number {
  return row + 1;
}

function ownSheet(): Worksheet {
  const sheet = extensions().worksheetContent?.worksheet;
  if (!sheet) throw new TableauFailure("call-failed", "Add this extension on a worksheet's Marks card.");
  return sheet;
}

export function vizSheetName(): string {
  return ownSheet().name;
}

/** Reads the active Marks card or, while none is active, the viz extension's own. */
export function toEncodings(specification: VisualSpecification): Encodings {
  const { marksSpecifications: cards, activeMarksSpecificationIndex: active } = specification;
  const card =
    cards[active] ?? cards.find(({ primitiveType }) => primitiveType === "viz-extension") ?? cards[0];
  const encodings: Encodings = {};
  for (const { id, field } of card?.encodings ?? []) {
    encodings[id] = [...(encodings[id] ?? []), { name: field.name, id: field.fieldId }];
  }
  return encodings;
}

export function readEncodings(): Promise<Encodings> {
  return callTableau(async () => toEncodings(await ownSheet().getVisualSpecificationAsync()));
}

function tooltipAt(point: PagePoint | undefined): TooltipContext | undefined {
  return point && { tooltipAnchorPoint: { x: Math.round(point.x), y: Math.round(point.y) } };
}

/** Shows Tableau's tooltip for a row of the summary data and runs its hover actions. No row ends both. */
export function hoverRow(row?: number, point?: PagePoint): Promise<void> {
  const tuple = row === undefined ? NO_TUPLE : tupleIdOf(row);
  // Tableau is reported to refuse that id when it comes without a point.
  return callTableau(() => ownSheet().hoverTupleAsync(tuple, tooltipAt(point ?? { x: 0, y: 0 })));
}

/** Replaces the selection and runs its actions. With a point, Tableau shows its tooltip there. */
export function selectRows(rows: readonly number[], point?: PagePoint): Promise<void> {
  return callTableau(() =>
    ownSheet().selectTuplesAsync(rows.map(tupleIdOf), tableau.SelectOptions.Simple, tooltipAt(point)),
  );
}

/** The rows of `summary` that a selection holds. Each of its tables is matched on the columns that both have. */
export function matchRows(summary: Table, selection: readonly Table[]): Set<number> {
  const matched = new Set<number>();
  const keyOf = (row: MarkValue[], columns: number[]): string =>
    JSON.stringify(columns.map((column) => row[column]?.value));
  for (const table of selection) {
    const shared = table.columns
      .map((column, theirs) => ({ theirs, ours: indexOfField(summary.columns, column) }))
      .filter(({ ours }) => ours >= 0);
    if (shared.length === 0 || table.rows.length === 0) continue;
    const theirs = shared.map((pair) => pair.theirs);
    const ours = shared.map((pair) => pair.ours);
    const keys = new Set(table.rows.map((row) => keyOf(row, theirs)));
    summary.rows.forEach((row, index) => {
      if (keys.has(keyOf(row, ours))) matched.add(index);
    });
  }
  return matched;
}

/** The library's getters throw where an older Tableau sent no value. */
function ifKnown<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Calls back with the worksheet's font and background, now and whenever an author changes its formatting. */
export function watchVizStyle(listener: (style: VizStyle) => void): void {
  const sheet = ownSheet();
  const report = (formatting: Worksheet["formatting"] | undefined): void => {
    const own = worksheetTextStyle(formatting);
    const workbook = worksheetTextStyle(extensions().environment.workbookFormatting);
    listener({
      fontFamily: own.fontFamily ?? workbook.fontFamily,
      fontSize: own.fontSize ?? workbook.fontSize,
      color: own.color ?? workbook.color,
      background: ifKnown(() => sheet.backgroundColor),
    });
  };
  report(ifKnown(() => sheet.formatting));
  sheet.addEventListener(tableau.TableauEventType.WorksheetFormattingChanged, (event) =>
    report((event as WorksheetFormattingChangedEvent).formatting),
  );
}
