import type { Field } from "@trexkit/contract";
import { type CellAddress, keyValues, NEW_RECORD } from "@trexkit/editing";
import { Button, Notice } from "@trexkit/ui";
import { commonText, editingText } from "@trexkit/ui/core";
import {
  ChangedMark,
  ConflictList,
  changedByText,
  datasetReadOnly,
  mineText,
  recentChange,
  recordReadOnly,
  SessionNotes,
  theirText,
} from "@trexkit/write-back-ui";
import { type FormEvent, type KeyboardEvent, type ReactElement, useEffect, useMemo, useRef } from "react";
import { useStore } from "zustand";
import { boxText } from "./boxes";
import { FieldInput } from "./field-input";
import { markNamer } from "./mark-names";
import { t } from "./texts";
import { UnsavedElsewhere } from "./unsaved-elsewhere";
import type { ViewProps } from "./view-props";

/** Why the form can't be saved as it stands. A save is all or nothing, so one read-only mark is enough. */
function whyReadOnly(
  { session, dataset }: ViewProps,
  keys: readonly string[],
  name: (key: string) => string,
): string | undefined {
  const general = datasetReadOnly(dataset);
  if (general) return general;
  for (const key of keys) {
    const writer = session.records.record(key)?.username;
    const reason = recordReadOnly(dataset, keyValues(dataset, key), writer);
    if (reason) return keys.length > 1 ? `${name(key)} – ${reason}` : reason;
  }
  return undefined;
}

export function EntryForm(props: ViewProps): ReactElement {
  const { editor, session, dataset } = props;
  const { draft } = session;
  const { saving } = useStore(session.state);
  const { opened, typed, errors } = useStore(editor.form);
  const { targets } = useStore(editor.selection.state);
  const notice = useStore(editor.state, (state) => state.notice);
  const form = useRef<HTMLFormElement>(null);
  const name = useMemo(() => markNamer(dataset, targets), [dataset, targets]);
  const keys = editor.editedKeys();
  const readOnly = whyReadOnly(props, keys.includes(NEW_RECORD) ? targets.map(({ key }) => key) : keys, name);
  const edited = session.cellsOf(keys).filter(({ key, field }) => draft.edit(key, field));
  const conflicts = edited.filter(({ key, field }) => draft.inConflict(key, field));
  const focus = (selector: string): void => form.current?.querySelector<HTMLElement>(selector)?.focus();

  useEffect(() => {
    if (opened && document.hasFocus()) form.current?.querySelector<HTMLElement>(".tk-input")?.focus();
  }, [opened]);

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (readOnly) return;
    await editor.save();
    requestAnimationFrame(() => focus("[aria-invalid], .wb-review button"));
  }

  function saveOnControlEnter(event: KeyboardEvent): void {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) void submit(event);
  }

  function discard(): void {
    void editor.discard();
    focus(".tk-input");
  }

  function box(field: Field): ReactElement {
    const text = boxText(draft, keys, field, typed[field.id]);
    const changed = keys
      .map((key): CellAddress => ({ key, field }))
      .find((cell) => recentChange(draft, cell));
    return (
      <div
        key={field.id}
        className={field.type === "text" ? "form-box form-wide" : "form-box"}
        title={changed && changedByText(draft, changed)}
      >
        <FieldInput
          field={field}
          text={text}
          error={errors[field.id]}
          readOnly={saving}
          locked={readOnly !== undefined}
          onChange={(text) => editor.type(field, text)}
        />
        {text === undefined && !field.required && !readOnly && (
          <Button
            variant="link"
            aria-label={`${field.name}: ${t("emptyAll")}`}
            onClick={() => editor.empty(field)}
          >
            {t("emptyAll")}
          </Button>
        )}
        <ChangedMark change={changed && recentChange(draft, changed)} />
      </div>
    );
  }

  return (
    <form className="tk-stack" ref={form} onSubmit={submit} onKeyDown={saveOnControlEnter}>
      {readOnly && (
        <div>
          <Notice tone="info">{readOnly}</Notice>
        </div>
      )}
      <div className="form-fields">{dataset.fields.map(box)}</div>
      {conflicts.length > 0 && (
        <ConflictList
          conflicts={conflicts}
          describe={(cell) => ({
            id: cell.key + cell.field.id,
            place: keys.length > 1 ? `${name(cell.key)} · ${cell.field.name}` : cell.field.name,
            details: [mineText(cell.field, draft.entry(cell.key, cell.field)), theirText(draft, cell)],
          })}
          onKeepMine={(cells) => editor.keepMine(cells)}
          onTakeTheirs={(cells) => editor.takeTheirs(cells)}
        />
      )}
      <div className="tk-actions">
        <Button variant="primary" type="submit" busy={saving} disabled={readOnly !== undefined}>
          {commonText("save")}
        </Button>
        {(opened || edited.length > 0) && <Button onClick={discard}>{editingText("discard")}</Button>}
      </div>
      {notice && <Notice tone={notice.tone}>{notice.text}</Notice>}
      <SessionNotes connection={editor.connection} session={session} />
      <UnsavedElsewhere {...props} />
    </form>
  );
}
