import { TableauFailure } from "@trexkit/api-client/tableau";
import { WriteBackError } from "@trexkit/api-client/write-back";
import type { Connection } from "@trexkit/editing";
import { Face, Loading } from "@trexkit/ui";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import { explainServerError } from "./server/server-errors";
import { Account, SignIn } from "./sign-in";

interface BeforeDatasetProps {
  connection: Connection;
  /** Why the dataset could not be read, if that has been tried. */
  failure: unknown;
  onRetry(): void;
}

/** What an extension shows until it has its dataset: the sign-in, a spinner or a failure. */
export function BeforeDataset({ connection, failure, onRetry }: BeforeDatasetProps): ReactElement {
  const { status } = useStore(connection.state);
  const signInFirst = status === "signed-out" && !(failure instanceof TableauFailure);
  if (failure !== undefined && !signInFirst)
    return (
      <>
        {/* Someone without access may have another account. */}
        {failure instanceof WriteBackError && failure.status === 403 && <Account connection={connection} />}
        <Face {...explainServerError(failure, connection.host)} onRetry={onRetry} />
      </>
    );
  return status === "signed-in" ? <Loading /> : <SignIn connection={connection} />;
}
