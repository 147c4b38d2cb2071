import type { Dataset } from "@trexkit/contract";
import { Button, Notice } from "@trexkit/ui";
import { commonText, currentLocale } from "@trexkit/ui/core";
import { ReadOnlyNotice } from "@trexkit/write-back-ui";
import { type FormEvent, type KeyboardEvent, type ReactElement, useEffect, useRef } from "react";
import { useStore } from "zustand";
import { standingText } from "./changes";
import type { Editor } from "./editor";
import { FieldInput } from "./field-input";
import { t } from "./texts";

export function EntryForm({ editor, dataset }: { editor: Editor; dataset: Dataset }): ReactElement {
  const { writing, notice, errors } = useStore(editor.progress);
  const { editing } = useStore(editor.drafts);
  // The subjects follow from what has been read.
  useStore(editor.reader.state);
  const form = useRef<HTMLFormElement>(null);
  const texts = editor.draft?.texts ?? {};
  const subjects = editor.subjects();
  const readOnly = editor.readOnly(subjects);
  const focus = (selector: string): void => form.current?.querySelector<HTMLElement>(selector)?.focus();

  const editingId = editing?.id;
  useEffect(() => {
    if (editingId && document.hasFocus()) form.current?.querySelector<HTMLElement>(".tk-input")?.focus();
  }, [editingId]);

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (readOnly) return;
    await editor.save();
    requestAnimationFrame(() => focus("[aria-invalid]"));
  }

  function saveOnControlEnter(event: KeyboardEvent): void {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) void submit(event);
  }

  function discard(): void {
    editor.discard();
    focus(".tk-input");
  }

  return (
    <form className="tk-stack" ref={form} onSubmit={submit} onKeyDown={saveOnControlEnter}>
      {readOnly && <ReadOnlyNotice text={readOnly} onRecheck={() => void editor.reader.readDataset()} />}
      <div className="form-fields">
        {dataset.fields.map((field) => (
          <div key={field.id} className={field.type === "text" ? "form-wide" : undefined}>
            <FieldInput
              field={field}
              text={texts[field.id] ?? standingText(field, subjects, currentLocale())}
              error={errors[field.id]}
              readOnly={writing}
              locked={readOnly !== undefined}
              onChange={(text) => editor.type(field, text)}
            />
          </div>
        ))}
      </div>
      <div className="tk-actions">
        <Button variant="primary" type="submit" busy={writing} disabled={readOnly !== undefined}>
          {commonText("save")}
        </Button>
        {(editing || Object.keys(texts).length > 0) && <Button onClick={discard}>{t("discard")}</Button>}
      </div>
      {notice && <Notice tone={notice.tone}>{notice.text}</Notice>}
    </form>
  );
}
