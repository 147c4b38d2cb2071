import { type CachedRecord, hasRecordId, keyValues, mayRead, withoutId } from "@trexkit/editing";
import { Button } from "@trexkit/ui";
import { commonText } from "@trexkit/ui/core";
import {
  authorshipText,
  ChangedMark,
  explainServerError,
  FailureNotice,
  History,
  recentChange,
  recordReadOnly,
  valueText,
} from "@trexkit/write-back-ui";
import { type ReactElement, useMemo, useState } from "react";
import { useStore } from "zustand";
import { markNamer } from "./mark-names";
import { PagedList } from "./paged-list";
import { t } from "./texts";
import type { ViewProps } from "./view-props";

interface RecordProps extends ViewProps {
  recordKey: string;
  record: CachedRecord;
  /** Left out when only one key is selected. */
  label?: string;
  deleted: boolean;
}

function StoredRecord({
  editor,
  session,
  dataset,
  recordKey: key,
  record,
  label,
  deleted,
}: RecordProps): ReactElement {
  const [open, setOpen] = useState<"history" | "delete">();
  const writing = useStore(session.state, ({ saving }) => saving);
  const opened = useStore(editor.form, (form) => form.opened?.includes(key));
  const hasDraft = useStore(session.state, () => session.draft.edits.hasKey(key)) && !opened;
  const keys = keyValues(dataset, key);
  const readOnly = recordReadOnly(dataset, keys, record.username);
  // Any other reason stands above the form already.
  const ownReason = dataset.mode === "many" && !recordReadOnly(dataset, keys) && readOnly;
  // In a one-per-user dataset, other people's records are only shown.
  const writable = !readOnly && (dataset.mode !== "one-per-user" || !hasRecordId(key));
  const changeable = writable && !deleted;
  const toggle = (part: typeof open): void => setOpen(open === part ? undefined : part);
  const filled = dataset.fields.filter((field) => (record.values[field.id] ?? null) !== null);
  const change = dataset.fields.map((field) => recentChange(session.draft, { key, field })).find(Boolean);
  const { id = "" } = record;
  return (
    <li className={deleted ? "form-deleted" : undefined}>
      <ChangedMark change={change} />
      {label && <h3>{label}</h3>}
      <dl className="wb-values">
        {filled.map((field) => (
          <div key={field.id}>
            <dt>{field.name}</dt>
            <dd>{valueText(field, record.values[field.id])}</dd>
          </div>
        ))}
      </dl>
      <div className="tk-actions form-record-actions">
        <span className="tk-hint">{deleted ? t("deletedNotice") : authorshipText(record)}</span>
        <div className="tk-actions">
          {changeable && dataset.mode === "many" && (
            <Button variant="link" onClick={() => editor.open([key])}>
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
            <Button variant="danger" busy={writing} onClick={() => void editor.delete(key)}>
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
          recordId={id}
          onRestore={writable ? (request) => void editor.restore(key, id, request) : undefined}
        />
      )}
    </li>
  );
}

/** What the dataset already holds for the selected marks, newest first. */
export function StoredRecords(props: ViewProps): ReactElement | null {
  const { editor, session, dataset } = props;
  const { targets, recordsRead } = useStore(editor.selection.state);
  const readFailure = useStore(editor.state, (state) => state.readFailure);
  const deleted = useStore(editor.form, (form) => form.deleted);
  const storedRevision = useStore(editor.form, (form) => form.storedRevision);
  const name = useMemo(() => markNamer(dataset, targets), [dataset, targets]);
  // The cache changes in place.
  const listed = useMemo(() => {
    const selected = new Set(recordsRead ? targets.map(({ key }) => key) : []);
    const found = [...session.records.records()].filter(([key]) => selected.has(withoutId(key)));
    const gone = deleted && session.records.get(deleted)?.deleted;
    if (gone) found.push([deleted, gone]);
    return found.sort(([, a], [, b]) => (b.at ?? "").localeCompare(a.at ?? ""));
  }, [session, targets, recordsRead, deleted, storedRevision]);
  if (targets.length === 0 && !deleted) return null;
  const hidden = targets.filter(({ key }) => !mayRead(dataset, key)).length;
  return (
    <section className="form-stored" aria-labelledby="stored">
      <h2 id="stored">{t("stored")}</h2>
      {readFailure !== undefined && (
        <FailureNotice
          explanation={explainServerError(readFailure, editor.connection.host)}
          onRetry={() => editor.selection.readRecords()}
        />
      )}
      {hidden > 0 && <p className="tk-hint">{t("notReadable", { count: hidden })}</p>}
      {listed.length === 0 && hidden === 0 && readFailure === undefined && (
        <p className="tk-hint">{recordsRead ? t("noRecords") : commonText("loading")}</p>
      )}
      <PagedList className="form-records" items={listed} first={20}>
        {([key, record]) => (
          <StoredRecord
            {...props}
            key={record.id}
            recordKey={key}
            record={record}
            deleted={!session.records.record(key)}
            label={targets.length > 1 ? name(key) : undefined}
          />
        )}
      </PagedList>
    </section>
  );
}
