import { type EditingSession, findObstacles, keyValues, type Obstacle } from "@trexkit/editing";
import { editingText } from "@trexkit/ui/core";
import {
  ConflictList,
  cellProblemText,
  mineText,
  type ReviewLine,
  ReviewList,
  theirText,
  valueText,
} from "@trexkit/write-back-ui";
import { type ReactElement, useEffect, useMemo } from "react";
import { useStore } from "zustand";
import type { Listed, TableEditor } from "../editing/table-editor";
import { cellName } from "../grid/cell-note";
import { focusGrid } from "../grid/grid";
import { SAVE_RULES, type Sheet } from "../model/sheet";
import { t } from "../texts";

function placeText(sheet: Sheet, obstacle: Obstacle): string {
  const at = sheet.locate(obstacle);
  if (at) return cellName(sheet, at);
  const { dataset } = sheet.layout;
  const values = keyValues(dataset, obstacle.key);
  return [...dataset.keys.map((key) => valueText(key, values[key.name])), obstacle.field.name].join(" · ");
}

interface ReviewProps {
  editor: TableEditor;
  session: EditingSession;
  sheet: Sheet;
  listed: Listed;
}

/** The cells that stand in the way of a save, also those that are not shown now: bad ones first, then conflicts. */
export function Review({ editor, session, sheet, listed }: ReviewProps): ReactElement | null {
  const { grid } = editor;
  const { draft, layout } = sheet;
  const revision = useStore(grid.state, (state) => state.revision);
  // A write changes the draft in place.
  const obstacles = useMemo(() => findObstacles(layout.dataset, draft, SAVE_RULES), [sheet, revision]);
  const bad = listed === "obstacles" ? obstacles.filter(({ problem }) => problem) : [];
  const conflicts = obstacles.filter(({ problem }) => !problem);
  const cleared = bad.length + conflicts.length === 0;
  useEffect(() => {
    if (cleared) editor.review.setState({ listed: undefined });
  }, [cleared, editor]);
  if (cleared) return null;

  function describe(obstacle: Obstacle): Omit<ReviewLine, "actions"> {
    const { key, field, problem } = obstacle;
    const mine = draft.edit(key, field) && mineText(field, draft.entry(key, field));
    const against = problem ? cellProblemText(field, problem) : theirText(draft, obstacle);
    return { id: key + field.id, place: placeText(sheet, obstacle), details: [mine, against] };
  }

  function discard(cells: readonly Obstacle[]): void {
    // An empty required cell has nothing to discard but the rest of its record.
    void editor.discard(
      cells.flatMap((cell) => (draft.edit(cell.key, cell.field) ? [cell] : session.cellsOf([cell.key]))),
    );
    focusGrid();
  }

  function badLine(obstacle: Obstacle): ReviewLine {
    const at = sheet.locate(obstacle);
    const actions: ReviewLine["actions"] = [[editingText("discard"), () => discard([obstacle])]];
    const show = (): void => {
      if (at) grid.select(at);
      focusGrid();
    };
    return { ...describe(obstacle), actions: at ? [[editingText("show"), show], ...actions] : actions };
  }

  if (bad.length > 0) {
    const heading = `${editingText("notSaved")} ${t("flagged", { count: bad.length })}`;
    const actions: ReviewLine["actions"] = [[editingText("discardThese"), () => discard(bad)]];
    return <ReviewList tone="error" heading={heading} items={bad} line={badLine} actions={actions} />;
  }
  return (
    <ConflictList
      conflicts={conflicts}
      describe={describe}
      onTakeTheirs={discard}
      onKeepMine={(cells) => {
        session.keepMine(cells);
        focusGrid();
      }}
    />
  );
}
