import { closeDialog } from "@trexkit/api-client/tableau";
import { type ReactElement, type ReactNode, useId, useRef, useState } from "react";
import { explainFailure, explanationText, commonText as t } from "../core";
import { Button } from "./button";
import { Notice } from "./notice";

export interface DialogFrameProps {
  title: string;
  /** Up to two lines of instruction. */
  intro: string;
  /** Stores the settings and so closes the dialog, or resolves with the reason why it stays open. */
  onSave(): Promise<string | undefined>;
  /** What the next save will do. With these, the reason from `onSave` is a warning and not an error. */
  consequences?: readonly string[];
  children: ReactNode;
}

/** A Configure dialog in Tableau's idiom. It has no `<form>`, because the sandbox never lets one submit. */
export function DialogFrame({
  title,
  intro,
  onSave,
  consequences,
  children,
}: DialogFrameProps): ReactElement {
  const [saving, setSaving] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const body = useRef<HTMLDivElement>(null);

  const [warning, setWarning] = useState<string>();
  // Consequences lapse with the next edit, and the warning that came with them does too.
  if (consequences && refusal !== undefined && warning === undefined) {
    setWarning(refusal);
    setRefusal(undefined);
  }
  if (!consequences && warning !== undefined) setWarning(undefined);

  async function save(): Promise<void> {
    setSaving(true);
    setRefusal(undefined);
    const reason = await onSave().catch(
      (error: unknown) => `The settings were not saved. ${explanationText(explainFailure(error))}`,
    );
    if (reason === undefined) return closeDialog("saved");
    setRefusal(reason);
    setSaving(false);
    requestAnimationFrame(() => body.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus());
  }

  return (
    <div className="tk-dialog">
      <div className="tk-dialog-body" ref={body}>
        <h1>{title}</h1>
        <p className="tk-hint">{intro}</p>
        {children}
      </div>
      <div className="tk-dialog-footer">
        {warning && (
          <Notice tone="warning">
            {warning}
            <ul>
              {consequences?.map((text) => (
                <li key={text}>{text}</li>
              ))}
            </ul>
          </Notice>
        )}
        {refusal && <Notice tone="error">{refusal}</Notice>}
        <div className="tk-actions">
          <Button onClick={() => closeDialog("cancelled")}>{t("cancel")}</Button>
          <Button variant="primary" busy={saving} confirms={consequences?.join()} onClick={save}>
            {t("save")}
          </Button>
        </div>
      </div>
    </div>
  );
}

export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const id = useId();
  return (
    <section className="tk-section tk-stack" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}
