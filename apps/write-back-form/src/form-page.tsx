import { BeforeDataset, PageHeader } from "@trexkit/write-back-ui";
import { type ReactElement, useEffect } from "react";
import { useStore } from "zustand";
import { EntryForm } from "./entry-form";
import type { FormEditor } from "./form-editor";
import { Selection } from "./selection";
import { StoredRecords } from "./stored-records";

export function FormPage({ editor }: { editor: FormEditor }): ReactElement {
  useEffect(() => editor.start(), [editor]);
  const { connection, settings } = editor;
  const { session, dataset, failure, readFailure } = useStore(editor.state);
  const recordsRead = useStore(editor.selection.state, (state) => state.recordsRead);
  const view = session && dataset && { editor, session, dataset };
  return (
    <div
      className="wb-page tk-stack"
      aria-busy={view !== undefined && !recordsRead && readFailure === undefined}
    >
      {view ? (
        <>
          <PageHeader title={settings.title || view.dataset.name} connection={connection} />
          <Selection {...view} />
          <EntryForm {...view} />
          <StoredRecords {...view} />
        </>
      ) : (
        <BeforeDataset connection={connection} failure={failure} onRetry={() => void editor.readAgain()} />
      )}
    </div>
  );
}
