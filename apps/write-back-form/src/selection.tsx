import type { Dataset } from "@trexkit/contract";
import { ownValue } from "@trexkit/dataset";
import { Notice } from "@trexkit/ui";
import { explainFailure } from "@trexkit/ui/core";
import { authorshipText, FailureNotice, valueText } from "@trexkit/write-back-ui";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import type { Editor } from "./editor";
import { PagedList } from "./paged-list";
import { MARK_LIMIT } from "./reader";
import { t } from "./texts";

/** Says what a save would write to. */
export function Selection({ editor, dataset }: { editor: Editor; dataset: Dataset }): ReactElement | null {
  const { reader, settings } = editor;
  const { targets, unusable, tooManyMarks, selectionFailure } = useStore(reader.state);
  const editing = useStore(editor.drafts, (drafts) => drafts.editing);
  if (editing) {
    const keys = dataset.keys.map((key) => valueText(key, ownValue(editing.values, key.name)));
    return (
      <div>
        <p className="tk-hint">{t("editing", { who: authorshipText(editing) })}</p>
        {keys.length > 0 && (
          <ul className="form-marks">
            <li>{keys.join(" · ")}</li>
          </ul>
        )}
      </div>
    );
  }
  if (dataset.keys.length === 0) return null;
  if (selectionFailure !== undefined)
    return (
      <FailureNotice
        explanation={explainFailure(selectionFailure)}
        onRetry={() => void reader.readSelection()}
      />
    );
  if (tooManyMarks) return <Notice tone="warning">{t("tooManyMarks", { limit: MARK_LIMIT })}</Notice>;
  return (
    <>
      <div className="form-selection">
        <p className={targets.length > 0 ? "tk-hint" : "form-prompt"} aria-live="polite">
          {targets.length > 0
            ? t("selected", { count: targets.length })
            : t("select", { sheet: settings.sheet })}
        </p>
        {targets.length > 0 && (
          <PagedList className="form-marks" items={targets} first={6}>
            {({ key, labels }) => <li key={key}>{labels.join(" · ")}</li>}
          </PagedList>
        )}
      </div>
      {unusable > 0 && <Notice tone="warning">{t("unusable", { count: unusable })}</Notice>}
    </>
  );
}
