import type { EditingSession } from "@trexkit/editing";
import { Button, Notice } from "@trexkit/ui";
import { commonText, editingText } from "@trexkit/ui/core";
import { SessionNotes } from "@trexkit/write-back-ui";
import { type ReactElement, useMemo } from "react";
import { useStore } from "zustand";
import type { TableEditor } from "../editing/table-editor";
import { cellName, cellNote, cellState } from "../grid/cell-note";
import { focusGrid } from "../grid/grid";
import type { Sheet } from "../model/sheet";
import { t } from "../texts";
import { Review } from "./review";

/** The edits whose cells a filter or a selection has taken out of view. */
function editsNotShown(sheet: Sheet): (readonly [key: string, fieldId: string])[] {
  const { draft, layout } = sheet;
  return draft.edits
    .keys()
    .flatMap((key) =>
      layout.dataset.fields
        .filter((field) => draft.edit(key, field) && !sheet.locate({ key, field }))
        .map((field) => [key, field.id] as const),
    );
}

/** Under the grid, so that no message moves the cell that is being typed in. */
export function Footer({
  editor,
  session,
  sheet,
}: {
  editor: TableEditor;
  session: EditingSession;
  sheet: Sheet;
}): ReactElement {
  const { grid } = editor;
  const { cursor } = useStore(grid.state);
  const notice = useStore(editor.state, (state) => state.notice);
  const saving = useStore(session.state, (state) => state.saving);
  const { listed } = useStore(editor.review);
  const { draft, history } = session;
  const outOfView = useMemo(() => editsNotShown(sheet), [sheet]);
  const notShown = outOfView.filter(([key, fieldId]) => draft.edits.get(key, fieldId)).length;
  const inGrid = (act: () => void) => (): void => {
    act();
    focusGrid();
  };
  return (
    <>
      {listed && <Review editor={editor} session={session} sheet={sheet} listed={listed} />}
      {notice && <Notice tone={notice.tone}>{notice.text}</Notice>}
      <SessionNotes connection={editor.connection} session={session} />
      <footer className="table-footer">
        <p className="table-note">
          {sheet.height > 0 && (
            <>
              <strong>{cellName(sheet, cursor.active)}</strong>{" "}
              <span id="cell-note" data-state={cellState(sheet, cursor.active)}>
                {cellNote(sheet, cursor.active)}
              </span>
            </>
          )}
        </p>
        <div className="tk-actions">
          {draft.size > 0 && (
            <span className="table-unsaved">
              {t("unsaved", { count: draft.size })} {notShown > 0 && t("notShown", { count: notShown })}
            </span>
          )}
          <Button variant="link" disabled={!history.canUndo} onClick={inGrid(() => grid.undo())}>
            {t("undo")}
          </Button>
          <Button variant="link" disabled={!history.canRedo} onClick={inGrid(() => grid.redo())}>
            {t("redo")}
          </Button>
          <Button
            variant="link"
            disabled={draft.size === 0 || saving}
            onClick={inGrid(() => void editor.discard())}
          >
            {editingText("discard")}
          </Button>
          <Button variant="primary" busy={saving} onClick={inGrid(() => void editor.save())}>
            {commonText("save")}
          </Button>
        </div>
      </footer>
    </>
  );
}
