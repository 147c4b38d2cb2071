import type { Connection } from "@trexkit/editing";
import type { ReactElement } from "react";
import { Account, SignIn } from "./sign-in";

/** The title and who is signed in. After an expiry the sign-in shows here, above whatever was typed. */
export function PageHeader({ title, connection }: { title: string; connection: Connection }): ReactElement {
  return (
    <>
      <header className="wb-header">
        <h1>{title}</h1>
        <Account connection={connection} />
      </header>
      <SignIn connection={connection} />
    </>
  );
}
