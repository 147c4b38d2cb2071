import type { Dataset } from "@trexkit/contract";
import { Face, Loading, Notice } from "@trexkit/ui";
import {
  Account,
  BeforeDataset,
  explainServerError,
  FailureNotice,
  ReadOnlyNotice,
  SignIn,
} from "@trexkit/write-back-ui";
import { type ReactElement, useEffect, useState } from "react";
import { useStore } from "zustand";
import type { Editor } from "../editing/editor";
import { FileButtons, FilePanel, type Panel } from "../files/files";
import { Grid } from "../grid/grid";
import { CELL_LIMIT, COLUMN_LIMIT } from "../model/layout";
import type { Sheet } from "../model/sheet";
import { TABLE_MODES } from "../settings";
import { t } from "../texts";
import { Footer } from "./footer";

function Rows({ editor, sheet, title }: { editor: Editor; sheet: Sheet; title: string }): ReactElement {
  const { settings, desk } = editor;
  const { tooLarge, members } = sheet.layout;
  if (sheet.height > 0) return <Grid desk={desk} sheet={sheet} label={title} />;
  if (tooLarge) return <Face title={t("tooLarge", { cells: CELL_LIMIT, columns: COLUMN_LIMIT })} />;
  if (sheet.width === 0 && members.length > 0) return <Face title={t("noColumns")} remedy="configure" />;
  return <Face title={t(settings.rows === "selection" ? "select" : "empty", { sheet: settings.sheet })} />;
}

function Body({ editor, dataset }: { editor: Editor; dataset: Dataset }): ReactElement {
  const { connection, reader, settings, desk } = editor;
  const { failure, rowsFailure } = useStore(reader.state);
  const sheet = useStore(desk.state, (state) => state.sheet);
  const signedIn = useStore(connection.state, ({ status }) => status === "signed-in");
  const [panel, setPanel] = useState<Panel>();
  const title = settings.title || dataset.name;
  const cause = failure ?? rowsFailure;
  const explanation =
    signedIn && cause !== undefined ? explainServerError(cause, connection.host) : undefined;
  const retry = (): void => void reader.read();
  const unusable = sheet?.layout.unusable ?? 0;
  return (
    <>
      <header className="table-header">
        <h1>{title}</h1>
        {settings.files && (
          <FileButtons open={panel} onOpen={setPanel} readOnly={sheet?.readOnly.grid !== undefined} />
        )}
        <Account connection={connection} />
      </header>
      <SignIn connection={connection} />
      <FilePanel open={panel} onOpen={setPanel} editor={editor} dataset={dataset} />
      {sheet ? (
        <>
          {explanation && <FailureNotice explanation={explanation} onRetry={retry} />}
          {unusable > 0 && <Notice tone="warning">{t("unusable", { count: unusable })}</Notice>}
          {sheet.readOnly.grid !== undefined && (
            <ReadOnlyNotice text={sheet.readOnly.grid} onRecheck={() => void editor.reader.read()} />
          )}
          <Rows editor={editor} sheet={sheet} title={title} />
          <Footer editor={editor} sheet={sheet} />
        </>
      ) : explanation ? (
        <Face {...explanation} onRetry={retry} />
      ) : (
        signedIn && <Loading />
      )}
    </>
  );
}

export function TablePage({ editor }: { editor: Editor }): ReactElement {
  const { connection, reader } = editor;
  const { dataset, failure } = useStore(reader.state);
  useEffect(() => editor.start(), [editor]);
  useEffect(() => {
    const saveOnControlS = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.toLowerCase() !== "s") return;
      event.preventDefault();
      void editor.save();
    };
    window.addEventListener("keydown", saveOnControlS);
    return () => window.removeEventListener("keydown", saveOnControlS);
  }, [editor]);
  return (
    <div className="table-page">
      {!dataset ? (
        <BeforeDataset connection={connection} failure={failure} onRetry={() => void reader.read()} />
      ) : TABLE_MODES.includes(dataset.mode) ? (
        <Body editor={editor} dataset={dataset} />
      ) : (
        <Face title={t("wrongMode")} remedy="configure" />
      )}
    </div>
  );
}
