import type { Dataset, DatasetRecord } from "@trexkit/contract";
import { keyOf, ownValue } from "@trexkit/dataset";
import { Button } from "@trexkit/ui";
import { commonText } from "@trexkit/ui/core";
import {
  authorshipText,
  explainServerError,
  FailureNotice,
  History,
  recordReadOnly,
  valueText,
} from "@trexkit/write-back-ui";
import { type ReactElement, useMemo, useState } from "react";
import { useStore } from "zustand";
import type { Editor } from "./editor";
import { PagedList } from "./paged-list";
import { t } from "./texts";

interface RecordProps {
  editor: Editor;
  dataset: Dataset;
  record: DatasetRecord;
  /** Left out when only one key is selected. */
  label?: string;
  deleted: boolean;
}

function StoredRecord({ editor, dataset, record, label, deleted }: RecordProps): ReactElement {
  const [open, setOpen] = useState<"history" | "delete">();
  const writing = useStore(editor.progress, (progress) => progress.writing);
  const hasDraft = useStore(
    editor.drafts,
    ({ slots, editing }) => slots[record.id] !== undefined && editing?.id !== record.id,
  );
  const readOnly = recordReadOnly(dataset, record.values, record.username);
  // Any other reason stands above the form already.
  const ownReason = dataset.mode === "many" && !recordReadOnly(dataset, record.values) && readOnly;
  const changeable = !deleted && editor.isMine(record) && !readOnly;
  const toggle = (part: typeof open): void => setOpen(open === part ? undefined : part);
  const filled = dataset.fields.filter((field) => (ownValue(record.values, field.name) ?? null) !== null);
  return (
    <li className={deleted ? "form-deleted" : undefined}>
      {label && <h3>{label}</h3>}
      <dl className="wb-values">
        {filled.map((field) => (
          <div key={field.id}>
            <dt>{field.name}</dt>
            <dd>{valueText(field, ownValue(record.values, field.name))}</dd>
          </div>
        ))}
      </dl>
      <div className="tk-actions form-record-actions">
        <span className="tk-hint">{deleted ? t("deletedNotice") : authorshipText(record)}</span>
        <div className="tk-actions">
          {changeable && dataset.mode === "many" && (
            <Button variant="link" onClick={() => editor.edit(record)}>
              {t(hasDraft ? "resume" : "edit")}
            </Button>
          )}
          {changeable && (
            <Button variant="link" aria-expanded={open === "delete"} onClick={() => toggle("delete")}>
              {t("delete")}
            </Button>
          )}
          <Button variant="link" aria-expanded={open === "history"} onClick={() => toggle("history")}>
            {t("history")}
          </Button>
        </div>
      </div>
      {ownReason && <p className="tk-hint">{ownReason}</p>}
      {open === "delete" && changeable && (
        <fieldset className="tk-field">
          <legend className="tk-label">{t("confirmDelete")}</legend>
          <div className="tk-actions">
            <Button variant="danger" busy={writing} onClick={() => void editor.delete(record)}>
              {t("delete")}
            </Button>
            <Button onClick={() => setOpen(undefined)}>{commonText("cancel")}</Button>
          </div>
        </fieldset>
      )}
      {open === "history" && (
        <History
          key={`${record.version} ${deleted}`}
          connection={editor.connection}
          dataset={dataset}
          recordId={record.id}
          onRestore={editor.isMine(record) ? (request) => void editor.restore(record, request) : undefined}
        />
      )}
    </li>
  );
}

/** What the dataset already holds for the selected marks, newest first. */
export function StoredRecords({
  editor,
  dataset,
}: {
  editor: Editor;
  dataset: Dataset;
}): ReactElement | null {
  const { reader, connection } = editor;
  const { targets, records, recordsFailure } = useStore(reader.state);
  const deleted = useStore(editor.progress, (progress) => progress.deleted);
  const labels = useMemo(
    () => new Map(targets.map(({ key, labels }) => [key, labels.join(" · ")])),
    [targets],
  );
  const listed = useMemo(() => {
    const others = (records ?? []).filter(({ id }) => id !== deleted?.id);
    return [...others, ...(deleted ? [deleted] : [])].sort((a, b) => Date.parse(b.at) - Date.parse(a.at));
  }, [records, deleted]);
  if (targets.length === 0 && !deleted) return null;
  return (
    <section className="form-stored" aria-labelledby="stored">
      <h2 id="stored">{t("stored")}</h2>
      {recordsFailure !== undefined && (
        <FailureNotice
          explanation={explainServerError(recordsFailure, connection.host)}
          onRetry={() => void reader.readRecords()}
        />
      )}
      {listed.length === 0 && recordsFailure === undefined && (
        <p className="tk-hint">{records ? t("noRecords") : commonText("loading")}</p>
      )}
      <PagedList className="form-records" items={listed} first={20}>
        {(record) => (
          <StoredRecord
            key={record.id}
            editor={editor}
            dataset={dataset}
            record={record}
            deleted={record === deleted}
            label={targets.length > 1 ? labels.get(keyOf(dataset.keys, record.values)) : undefined}
          />
        )}
      </PagedList>
    </section>
  );
}
