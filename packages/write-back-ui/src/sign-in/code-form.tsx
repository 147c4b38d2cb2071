import { HAND_OVER_CODE_LENGTH, type HandOver, type SignInFailure } from "@trexkit/contract";
import type { Connection } from "@trexkit/editing";
import { Button, Notice, TextField, type Tone } from "@trexkit/ui";
import { type FormEvent, type ReactElement, useEffect, useRef, useState } from "react";
import { explainRefusal } from "./refusal";
import { t } from "./texts";
import { type WindowState, watchWindow } from "./watch";

/** A sign-in that is under way in another window. */
export interface Attempt {
  provider: string;
  handOver: HandOver;
  url: string;
  popup: Window | null;
}

const TONES: Record<WindowState, Tone> = {
  waiting: "info",
  unseen: "info",
  closed: "warning",
  ready: "success",
};

interface CodeFormProps {
  connection: Connection;
  attempt: Attempt;
  /** Without a failure, the person cancelled. */
  onEnd(failure?: SignInFailure): void;
}

/** Waits for the window, and takes the code that it shows. */
export function CodeForm({ connection, attempt, onEnd }: CodeFormProps): ReactElement {
  const { provider, handOver, url, popup } = attempt;
  const [state, setState] = useState<WindowState>("waiting");
  const [usedLink, setUsedLink] = useState(false);
  const [code, setCode] = useState("");
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const confirming = useRef(false);

  useEffect(
    () =>
      watchWindow(usedLink ? undefined : popup, {
        async progress() {
          const progress = await connection.client.handOverProgress(handOver);
          // Confirming removes the hand-over, which would read as its expiry.
          return confirming.current && progress.status === "none" ? { status: "ready" } : progress;
        },
        onState: setState,
        onFailure: onEnd,
      }),
    [connection, handOver, popup, usedLink, onEnd],
  );

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (busy) return;
    // A Japanese keyboard types wide digits, and a pasted code has a space.
    const digits = code.normalize("NFKC").replace(/\D/g, "");
    if (digits.length !== HAND_OVER_CODE_LENGTH)
      return setRefusal(t("digits", { count: HAND_OVER_CODE_LENGTH }));
    confirming.current = true;
    setBusy(true);
    setRefusal(undefined);
    try {
      await connection.accept(await connection.client.confirmHandOver(handOver, digits));
      popup?.close();
    } catch (error) {
      confirming.current = false;
      setRefusal(explainRefusal(error, connection.host));
    }
    setBusy(false);
  }

  function cancel(): void {
    popup?.close();
    onEnd();
  }

  return (
    <form className="tk-stack" onSubmit={submit}>
      <Notice tone={TONES[state]}>{t(state, { provider })}</Notice>
      <a href={url} target="_blank" rel="noreferrer" onClick={() => setUsedLink(true)}>
        {t("open")}
      </a>
      <TextField
        label={t("code")}
        value={code}
        onChange={setCode}
        inputMode="numeric"
        autoComplete="one-time-code"
        autoFocus
      />
      {refusal && <Notice tone="error">{refusal}</Notice>}
      <div className="tk-actions">
        <Button variant="primary" type="submit" busy={busy}>
          {t("confirm")}
        </Button>
        <Button onClick={cancel}>{t("cancel")}</Button>
      </div>
    </form>
  );
}
