import type { Command, Verbs } from "../protocol/command";
import { isKnownAs, markType, valueReader, wireTable } from "../protocol/wire";
import { markColor } from "../query/colors";
import { type SummaryColumn, summarizeByAxis, summaryColumns } from "../query/summary";
import { coerce } from "../query/values";
import type { Mark } from "../query/view";
import type { SelectionUpdate } from "../session/session";
import type { Value } from "../workbook/format";

interface Criterion {
  qualifiedFieldCaption: string;
  selectValues?: string[];
  minValue?: string;
  maxValue?: string;
  included?: string;
}

const UPDATES: Record<string, SelectionUpdate> = { "select-add": "add", "select-remove": "remove" };

// The library spells the range models so, and takes any name with square brackets for a hierarchy.
const CRITERIA = [
  "dimensionValueSelectionModels",
  "hierarchicalValueSelectionModels",
  "quantativeRangeSelectionModels",
];

/** Gives undefined if the criterion holds a value that the field cannot have. */
function valueTest(
  { selectValues, minValue, maxValue, included }: Criterion,
  { field, value }: SummaryColumn,
  command: Command,
): ((value: Value) => boolean) | undefined {
  if (selectValues) {
    const domain = [...new Set(command.session.view(command.sheet).marks.map(value))];
    const wanted = new Set(selectValues.map(valueReader(field, domain, command.locale)));
    return wanted.has(undefined) ? undefined : (each) => wanted.has(each);
  }
  const [min, max] = [minValue, maxValue].map((end) =>
    coerce(end, field.type === "int" ? "float" : field.type),
  );
  if (min === undefined || max === undefined) return undefined;
  return (each) => {
    if (each === null) return included !== "include-non-null";
    return included !== "include-null" && (min === null || each >= min) && (max === null || each <= max);
  };
}

function selectedMarks(command: Command): object {
  const { session, sheet, locale } = command;
  const view = session.view(sheet);
  const order = command.order();
  const ids = order.tupleIds();
  const summaries = summarizeByAxis(view, order.arrange(session.selectedMarks(sheet)), { locale });
  const describe = (mark: Mark): object => ({
    type: markType(view.sheet),
    color: markColor(view.sheet, mark.measure ?? 0),
    tupleId: ids.get(mark),
  });
  return {
    data: summaries.map((summary) => ({
      ...wireTable(summary, command.language),
      marks: summary.marks.map(describe),
    })),
  };
}

export const selectionVerbs: Verbs = {
  "get-selected-marks": selectedMarks,
  // The workbench has no highlighter, legend or action, so only a selection highlights.
  "get-highlighted-marks": selectedMarks,
  "clear-selected-marks": ({ session, sheet }) => session.select(sheet, []),
  "select-by-value": (command) => {
    const { session, sheet, locale } = command;
    const view = session.view(sheet);
    const columns = summaryColumns(view, { locale });
    const byId = (command.parameters.selection as { objectIds?: string[] } | undefined)?.objectIds;
    let marks = byId ? command.order().marksWithIds(byId) : view.marks;
    for (const criterion of CRITERIA.flatMap((name) => command.list<Criterion>(name))) {
      const caption = criterion.qualifiedFieldCaption;
      const column = columns.find(({ field }) => isKnownAs(field, caption, command.language));
      if (!column) return { "parameter-error": true, "invalid-fields": caption };
      const passes = valueTest(criterion, column, command);
      if (!passes) return { "parameter-error": true, "invalid-values": caption };
      marks = marks.filter((mark) => passes(column.value(mark)));
    }
    session.select(sheet, marks, UPDATES[command.text("selectionUpdateType", "")]);
    return {};
  },
};
