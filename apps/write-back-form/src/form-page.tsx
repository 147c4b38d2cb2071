import { BeforeDataset, PageHeader } from "@trexkit/write-back-ui";
import { type ReactElement, useEffect } from "react";
import { useStore } from "zustand";
import type { Editor } from "./editor";
import { EntryForm } from "./entry-form";
import { isReading } from "./reader";
import { Selection } from "./selection";
import { StoredRecords } from "./stored-records";

function Body({ editor }: { editor: Editor }): ReactElement {
  const { connection, reader, settings } = editor;
  const { dataset, failure } = useStore(reader.state);
  if (!dataset)
    return (
      <BeforeDataset connection={connection} failure={failure} onRetry={() => void reader.readDataset()} />
    );
  return (
    <>
      <PageHeader title={settings.title || dataset.name} connection={connection} />
      <Selection editor={editor} dataset={dataset} />
      <EntryForm editor={editor} dataset={dataset} />
      <StoredRecords editor={editor} dataset={dataset} />
    </>
  );
}

export function FormPage({ editor }: { editor: Editor }): ReactElement {
  useEffect(() => editor.start(), [editor]);
  const reading = useStore(editor.reader.state, isReading);
  return (
    <div className="wb-page tk-stack" aria-busy={reading}>
      <Body editor={editor} />
    </div>
  );
}
