import { Notice } from "@trexkit/ui";
import { explainFailure } from "@trexkit/ui/core";
import { authorshipText, FailureNotice } from "@trexkit/write-back-ui";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import { markNamer } from "./mark-names";
import { PagedList } from "./paged-list";
import { MARK_LIMIT } from "./selected-marks";
import { t } from "./texts";
import type { ViewProps } from "./view-props";

/** Says what a save would write to. */
export function Selection({ editor, session, dataset }: ViewProps): ReactElement | null {
  const { selection, settings } = editor;
  const { targets, unusable, tooManyMarks, failure } = useStore(selection.state);
  const opened = useStore(editor.form, (form) => form.opened);
  if (opened) {
    const record = dataset.mode === "many" && session.records.record(opened[0] ?? "");
    const name = markNamer(dataset, targets);
    return (
      <div className="form-selection">
        <p className="tk-hint">
          {record ? t("editing", { who: authorshipText(record) }) : t("editingUnsaved")}
        </p>
        {dataset.keys.length > 0 && (
          <PagedList className="form-marks" items={opened} first={6}>
            {(key) => <li key={key}>{name(key)}</li>}
          </PagedList>
        )}
      </div>
    );
  }
  if (dataset.keys.length === 0) return null;
  if (failure !== undefined)
    return <FailureNotice explanation={explainFailure(failure)} onRetry={() => selection.read()} />;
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
