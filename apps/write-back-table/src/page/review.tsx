import { Button, Notice } from "@trexkit/ui";
import { valueText } from "@trexkit/write-back-ui";
import { type ReactElement, useEffect, useMemo } from "react";
import { useStore } from "zustand";
import type { Editor } from "../editing/editor";
import { cellName, theirText } from "../grid/cell-note";
import { focusGrid } from "../grid/grid";
import { findObstacles, keyValues, type Obstacle } from "../model/changes";
import { entryText, type Sheet } from "../model/sheet";
import { t } from "../texts";

const LISTED = 50;

function placeText(sheet: Sheet, obstacle: Obstacle): string {
  const at = sheet.locate(obstacle);
  if (at) return cellName(sheet, at);
  const { dataset } = sheet.layout;
  const values = keyValues(dataset, obstacle.key);
  return [...dataset.keys.map((key) => valueText(key, values[key.name])), obstacle.field.name].join(" · ");
}

/** The cells that held up a save, also those that are not shown now: bad ones first, then conflicts. */
export function Review({ editor, sheet }: { editor: Editor; sheet: Sheet }): ReactElement | null {
  const { desk } = editor;
  const { draft, layout } = sheet;
  const revision = useStore(desk.state, (state) => state.revision);
  // A write changes the draft in place.
  const obstacles = useMemo(() => findObstacles(layout.dataset, draft), [sheet, revision]);
  const bad = obstacles.filter(({ problem }) => problem !== undefined);
  const listed = bad.length > 0 ? bad : obstacles;
  const cleared = obstacles.length === 0;
  useEffect(() => {
    if (cleared) editor.progress.setState({ reviewing: false });
  }, [cleared, editor]);
  if (cleared) return null;

  const action = (label: string, act: () => void): ReactElement => (
    <Button
      variant="link"
      onClick={() => {
        act();
        focusGrid();
      }}
    >
      {label}
    </Button>
  );

  function item(obstacle: Obstacle): ReactElement {
    const { key, field, problem } = obstacle;
    const at = sheet.locate(obstacle);
    const mine = entryText(field, draft.entry(key, field)).slice(0, 200);
    return (
      <li key={key + field.id}>
        <strong>{placeText(sheet, obstacle)}</strong>
        {(mine || !problem) && <span>{t("yours", { value: mine || valueText(field, null) })}</span>}
        <span>{problem ?? theirText(draft, key, field)}</span>
        <span className="tk-actions">
          {problem && at && action(t("show"), () => desk.select(at))}
          {problem &&
            action(t("discard"), () =>
              desk.revert(
                draft.edit(key, field) ? [obstacle] : layout.dataset.fields.map((field) => ({ key, field })),
              ),
            )}
          {!problem && action(t("keepMine"), () => desk.insist([obstacle]))}
          {!problem && action(t("takeTheirs"), () => desk.revert([obstacle]))}
        </span>
      </li>
    );
  }

  return (
    <div className="table-review">
      <Notice tone={bad.length > 0 ? "error" : "warning"}>
        <p>
          {t("notSaved")} {t(bad.length > 0 ? "flagged" : "conflicts", { count: listed.length })}
        </p>
        {bad.length === 0 && listed.length > 1 && (
          <div className="tk-actions">
            {action(t("keepAllMine"), () => desk.insist(listed))}
            {action(t("takeAllTheirs"), () => desk.revert(listed))}
          </div>
        )}
        <ul>{listed.slice(0, LISTED).map(item)}</ul>
        {listed.length > LISTED && <p>{t("more", { count: listed.length - LISTED })}</p>}
      </Notice>
    </div>
  );
}
