import type { Connection } from "@trexkit/editing";
import { Button, Notice, type Option, Select, TextField } from "@trexkit/ui";
import { type FormEvent, type ReactElement, useState } from "react";
import { explainRefusal } from "./refusal";
import { t } from "./texts";

interface PasswordFormProps {
  connection: Connection;
  /** Who can check a password: providers by id, and the server itself as the empty text. */
  accounts: readonly Option[];
  /** False where another way to sign in comes first. */
  primary: boolean;
}

export function PasswordForm({ connection, accounts, primary }: PasswordFormProps): ReactElement {
  const [account, setAccount] = useState(accounts[0]?.value ?? "");
  const [username, setUsername] = useState("");
  const [password, setPassword] = useState("");
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const provider = account && accounts.find(({ value }) => value === account)?.label;

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (username.trim() === "" || password === "") return setRefusal(t("both"));
    setBusy(true);
    setRefusal(undefined);
    try {
      await connection.signIn(username.trim(), password, account || undefined);
    } catch (error) {
      setRefusal(explainRefusal(error, connection.host));
    }
    setBusy(false);
  }

  return (
    <form className="tk-stack" onSubmit={submit}>
      {accounts.length > 1 && (
        <Select label={t("account")} value={account} options={accounts} onChange={setAccount} />
      )}
      <TextField
        label={t("username")}
        value={username}
        onChange={setUsername}
        autoComplete="username"
        autoCapitalize="off"
      />
      <TextField
        label={t("password")}
        value={password}
        onChange={setPassword}
        type="password"
        autoComplete="current-password"
      />
      {refusal && <Notice tone="error">{refusal}</Notice>}
      <div className="tk-actions">
        <Button variant={primary ? "primary" : "outline"} type="submit" busy={busy}>
          {provider ? t("signInWith", { provider }) : t("signIn")}
        </Button>
      </div>
    </form>
  );
}
