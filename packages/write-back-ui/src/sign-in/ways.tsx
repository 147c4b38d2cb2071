import type { HandOver, SignInFailure, SignInOptions, SignInProvider } from "@trexkit/contract";
import type { Connection } from "@trexkit/editing";
import { Button, Notice } from "@trexkit/ui";
import { currentLanguage, signInFailureText } from "@trexkit/ui/core";
import { type ReactElement, useCallback, useEffect, useRef, useState } from "react";
import { type Attempt, CodeForm } from "./code-form";
import { PasswordForm } from "./password-form";
import { explainRefusal } from "./refusal";
import { t } from "./texts";

function openWindow(url: string): Window | null {
  const popup = window.open(url, "_blank", "width=520,height=680");
  // The provider's pages have no business with this one.
  if (popup) popup.opener = null;
  return popup;
}

interface WindowButtonsProps {
  connection: Connection;
  providers: readonly SignInProvider[];
  /** Whether the person comes back from an attempt, and so needs the keyboard's focus here. */
  returning: boolean;
  onOpen(attempt: Attempt): void;
  onRefusal(text: string): void;
}

function WindowButtons({
  connection,
  providers,
  returning,
  onOpen,
  onRefusal,
}: WindowButtonsProps): ReactElement {
  const { client } = connection;
  // Browsers allow a window only right after a click, and Desktop needs its final address, so that is ready beforehand.
  const prepared = useRef<HandOver>(undefined);
  useEffect(() => {
    client.createHandOver().then(
      (handOver) => {
        prepared.current = handOver;
      },
      // The click asks again, and reports a failure.
      () => undefined,
    );
  }, [client]);

  async function begin({ id, label }: SignInProvider): Promise<void> {
    try {
      const handOver = prepared.current ?? (await client.createHandOver());
      const url = client.signInWindowUrl(id, handOver, currentLanguage());
      onOpen({ provider: label, handOver, url, popup: openWindow(url) });
    } catch (error) {
      onRefusal(explainRefusal(error, connection.host));
    }
  }

  return (
    <>
      {providers.map((provider, index) => (
        <Button
          key={provider.id}
          variant="primary"
          autoFocus={returning && index === 0}
          onClick={() => void begin(provider)}
        >
          {t("signInWith", { provider: provider.label })}
        </Button>
      ))}
    </>
  );
}

/** Every way in that the server offers for the site. Nothing opens without a click. */
export function Ways({
  connection,
  options,
}: {
  connection: Connection;
  options: SignInOptions;
}): ReactElement {
  const [attempt, setAttempt] = useState<Attempt>();
  const [ended, setEnded] = useState<{ refusal?: string }>();
  const end = useCallback((failure?: SignInFailure): void => {
    setAttempt(undefined);
    setEnded({ refusal: failure && signInFailureText(failure) });
  }, []);
  if (attempt) return <CodeForm connection={connection} attempt={attempt} onEnd={end} />;

  const windows = options.providers.filter(({ method }) => method === "window");
  const accounts = options.providers.flatMap(({ method, id, label }) =>
    method === "password" ? [{ value: id, label }] : [],
  );
  if (options.password) accounts.push({ value: "", label: "Trexkit" });
  if (windows.length + accounts.length === 0) return <Notice tone="warning">{t("noWay")}</Notice>;
  return (
    <>
      {ended?.refusal && <Notice tone="error">{ended.refusal}</Notice>}
      {windows.length > 0 && (
        <WindowButtons
          connection={connection}
          providers={windows}
          returning={ended !== undefined}
          onOpen={setAttempt}
          onRefusal={(refusal) => setEnded({ refusal })}
        />
      )}
      {windows.length > 0 && accounts.length > 0 && <p className="wb-sign-in-or tk-hint">{t("or")}</p>}
      {accounts.length > 0 && (
        <PasswordForm connection={connection} accounts={accounts} primary={windows.length === 0} />
      )}
    </>
  );
}
