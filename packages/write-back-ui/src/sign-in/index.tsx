import type { Connection } from "@trexkit/editing";
import { Button, Face, Loading } from "@trexkit/ui";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import { explainServerError } from "../server/server-errors";
import { t } from "./texts";
import { Ways } from "./ways";

/** Whatever stands between the person and the server; nothing once they are signed in. */
export function SignIn({ connection }: { connection: Connection }): ReactElement | null {
  const state = useStore(connection.state);
  switch (state.status) {
    case "signed-in":
      return null;
    case "connecting":
      return <Loading />;
    case "failed":
      return (
        <Face
          {...explainServerError(state.error, connection.host)}
          remedy="retry"
          onRetry={() => void connection.connect()}
        />
      );
    case "signed-out":
      return (
        <div className="wb-sign-in tk-stack">
          {/* A workbook chooses the server, so people must see where their password goes. */}
          <h2>{t("signInTo", { host: connection.host })}</h2>
          <Ways connection={connection} options={state.options} />
        </div>
      );
  }
}

/** Who is signed in, and the way out. */
export function Account({
  connection,
  prefix = "",
}: {
  connection: Connection;
  prefix?: string;
}): ReactElement | null {
  const state = useStore(connection.state);
  if (state.status !== "signed-in") return null;
  return (
    <div className="wb-account tk-hint">
      <span>{prefix + state.identity.username}</span>
      {!state.options.demo && (
        <Button variant="link" onClick={() => void connection.signOut()}>
          {t("signOut")}
        </Button>
      )}
    </div>
  );
}
