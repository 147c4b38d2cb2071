import type { EditingSession } from "@trexkit/editing";
import { Button, Notice } from "@trexkit/ui";
import { explainFailure } from "@trexkit/ui/core";
import { FailureNotice, SessionNotes } from "@trexkit/write-back-ui";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { useStore } from "zustand";
import { createRankTable, type Row } from "./rank-table";
import type { RankingEditor } from "./ranking-editor";
import { t } from "./texts";
import { type Layout, ranksReadOnly } from "./votes";

function rowsOf(editor: RankingEditor): Row[] {
  const state = editor.ranking.getState();
  const { columns, most } = editor.settings;
  return editor.listedItems().map((item, index) => ({
    item,
    rank: index + 1,
    surplus: index >= most,
    details: state.details.get(item.id) ?? columns.map(() => ""),
  }));
}

interface MyRankingProps {
  editor: RankingEditor;
  session: EditingSession;
  layout: Layout;
}

export function MyRanking({ editor, session, layout }: MyRankingProps): ReactElement {
  const { selectionFailure } = useStore(editor.ranking);
  const { saving } = useStore(session.state);
  const notice = useStore(editor.state, (state) => state.notice);
  const { sheet, least, most } = editor.settings;
  const container = useRef<HTMLDivElement>(null);
  const [announcement, setAnnouncement] = useState("");
  const count = editor.listedItems().length;
  const stored = editor.storedItems().length;
  const edited = session.draft.size > 0;
  const unsubmitted = edited || count !== stored;
  const readOnly = ranksReadOnly(layout, Math.max(least, count, stored));

  useEffect(() => {
    if (!container.current) return;
    const table = createRankTable(container.current, editor.headings, (items, said) => {
      editor.reorder(items);
      setAnnouncement(said);
    });
    let shown = "";
    const draw = (): void => {
      const rows = rowsOf(editor);
      if (JSON.stringify(rows) !== shown) table.show(rows);
      shown = JSON.stringify(rows);
    };
    draw();
    const stops = [editor.ranking.subscribe(draw), session.state.subscribe(draw)];
    return () => {
      for (const stop of stops) stop();
      table.destroy();
    };
  }, [editor, session]);

  return (
    <>
      {selectionFailure !== undefined && (
        <FailureNotice
          explanation={explainFailure(selectionFailure)}
          onRetry={() => void editor.selection.run()}
        />
      )}
      {readOnly && <Notice tone="info">{readOnly}</Notice>}
      <p className="tk-hint" id="rank-help">
        {t(least === most ? "selectExactly" : "select", { sheet, least, most })} {count > 1 && t("how")}
      </p>
      <div className="rank-scroller" ref={container} hidden={count === 0} />
      <p className="tk-visually-hidden" aria-live="assertive">
        {announcement}
      </p>
      <div className="tk-actions">
        <Button
          variant="primary"
          busy={saving}
          disabled={readOnly !== undefined}
          onClick={() => void editor.submit()}
        >
          {t("submit")}
        </Button>
        {edited && <Button onClick={() => void editor.discard()}>{t("discard")}</Button>}
        {stored > 0 && !edited && !readOnly && (
          <Button variant="link" confirms onClick={() => void editor.withdraw()}>
            {t("withdraw")}
          </Button>
        )}
        {count > 0 && !notice && <span className="tk-hint">{t(unsubmitted ? "unsubmitted" : "stored")}</span>}
      </div>
      {notice && <Notice tone={notice.tone}>{notice.text}</Notice>}
      <SessionNotes connection={editor.connection} session={session} />
    </>
  );
}
