import { Button, Notice } from "@trexkit/ui";
import { explainFailure } from "@trexkit/ui/core";
import { FailureNotice, ReadOnlyNotice } from "@trexkit/write-back-ui";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { useStore } from "zustand";
import { type Ballot, listedItems } from "./ballot";
import { createRankTable, type Row } from "./rank-table";
import { t } from "./texts";
import { ranksReadOnly } from "./votes";

function rowsOf(ballot: Ballot): Row[] {
  const state = ballot.state.getState();
  const { columns, most } = ballot.settings;
  return listedItems(state).map((item, index) => ({
    item,
    rank: index + 1,
    surplus: index >= most,
    details: state.details.get(item.id) ?? columns.map(() => ""),
  }));
}

export function MyRanking({ ballot }: { ballot: Ballot }): ReactElement {
  const state = useStore(ballot.state);
  const { loaded, draft, notice, submitting, selectionFailure } = state;
  const { sheet, least, most } = ballot.settings;
  const container = useRef<HTMLDivElement>(null);
  const [announcement, setAnnouncement] = useState("");
  const count = listedItems(state).length;
  const unsubmitted = draft !== undefined || count !== loaded?.mine.length;
  const readOnly = loaded && ranksReadOnly(loaded.layout, Math.max(least, count, loaded.mine.length));

  useEffect(() => {
    if (!container.current) return;
    const headings = ballot.state.getState().loaded?.headings ?? [];
    const table = createRankTable(container.current, headings, (items, said) => {
      ballot.reorder(items);
      setAnnouncement(said);
    });
    let shown = "";
    const draw = (): void => {
      const rows = rowsOf(ballot);
      if (JSON.stringify(rows) !== shown) table.show(rows);
      shown = JSON.stringify(rows);
    };
    draw();
    const stop = ballot.state.subscribe(draw);
    return () => {
      stop();
      table.destroy();
    };
  }, [ballot]);

  return (
    <>
      {selectionFailure !== undefined && (
        <FailureNotice
          explanation={explainFailure(selectionFailure)}
          onRetry={() => void ballot.selection.run()}
        />
      )}
      {readOnly && <ReadOnlyNotice text={readOnly} onRecheck={() => void ballot.loading.run()} />}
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
          busy={submitting}
          disabled={readOnly !== undefined}
          onClick={() => void ballot.submit()}
        >
          {t("submit")}
        </Button>
        {draft && <Button onClick={() => ballot.discard()}>{t("discard")}</Button>}
        {count > 0 && !notice && <span className="tk-hint">{t(unsubmitted ? "unsubmitted" : "stored")}</span>}
      </div>
      {notice && <Notice tone={notice.tone}>{notice.text}</Notice>}
    </>
  );
}
