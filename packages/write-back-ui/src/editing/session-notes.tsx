import type { Connection, EditingSession } from "@trexkit/editing";
import { editingText as t } from "@trexkit/ui/core";
import type { ReactElement } from "react";
import { useStore } from "zustand";

/** Says when the page may be behind the server, or the server behind the page. */
export function SessionNotes({
  connection,
  session,
}: {
  connection: Connection;
  session: EditingSession;
}): ReactElement | null {
  const behind = useStore(session.state, ({ live }) => !live);
  const atRisk = useStore(session.state, ({ draftKept }) => !draftKept && session.draft.size > 0);
  const signedIn = useStore(connection.state, ({ status }) => status === "signed-in");
  const notes = [behind && signedIn && t("notLive"), atRisk && t("draftNotKept")].filter(Boolean);
  return notes.length === 0 ? null : (
    <p className="wb-session-notes" role="status">
      {notes.join(" ")}
    </p>
  );
}
