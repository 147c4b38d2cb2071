import type { Dataset } from "@trexkit/contract";
import { Face, Loading, Notice } from "@trexkit/ui";
import { Account, BeforeDataset, explainServerError, FailureNotice, SignIn } from "@trexkit/write-back-ui";
import { type ReactElement, useEffect, useState } from "react";
import { useStore } from "zustand";
import type { TableEditor } from "../editing/table-editor";
import { FileButtons, FilePanel, type Panel } from "../files/files";
import { Grid } from "../grid/grid";
import { CELL_LIMIT, COLUMN_LIMIT } from "../model/layout";
import type { Sheet } from "../model/sheet";
import { TABLE_MODES } from "../settings";
import { t } from "../texts";
import { Footer } from "./footer";

function Rows({ editor, sheet, title }: { editor: TableEditor; sheet: Sheet; title: string }): ReactElement {
  const { settings, grid } = editor;
  const { tooLarge, members } = sheet.layout;
  if (sheet.height > 0) return <Grid grid={grid} sheet={sheet} label={title} />;
  if (tooLarge) return <Face title={t("tooLarge", { cells: CELL_LIMIT, columns: COLUMN_LIMIT })} />;
  if (sheet.width === 0 && members.length > 0) return <Face title={t("noColumns")} remedy="configure" />;
  return <Face title={t(settings.rows === "selection" ? "select" : "empty", { sheet: settings.sheet })} />;
}

function Body({ editor, dataset }: { editor: TableEditor; dataset: Dataset }): ReactElement {
  const { connection, settings, grid } = editor;
  const session = useStore(editor.state, (state) => state.session);
  const cause = useStore(editor.state, ({ failure, readFailure }) => failure ?? readFailure);
  const sheet = useStore(grid.state, (state) => state.sheet);
  const signedIn = useStore(connection.state, ({ status }) => status === "signed-in");
  const [panel, setPanel] = useState<Panel>();
  const title = settings.title || dataset.name;
  const explanation =
    signedIn && cause !== undefined ? explainServerError(cause, connection.host) : undefined;
  const retry = (): void => void editor.readAgain();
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
      {sheet && session ? (
        <>
          {explanation && <FailureNotice explanation={explanation} onRetry={retry} />}
          {unusable > 0 && <Notice tone="warning">{t("unusable", { count: unusable })}</Notice>}
          {sheet.readOnly.grid !== undefined && <Notice tone="info">{sheet.readOnly.grid}</Notice>}
          <Rows editor={editor} sheet={sheet} title={title} />
          <Footer editor={editor} session={session} sheet={sheet} />
        </>
      ) : explanation ? (
        <Face {...explanation} onRetry={retry} />
      ) : (
        signedIn && <Loading />
      )}
    </>
  );
}

export function TablePage({ editor }: { editor: TableEditor }): ReactElement {
  const { connection } = editor;
  const dataset = useStore(editor.state, (state) => state.dataset);
  const failure = useStore(editor.state, (state) => state.failure);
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
        <BeforeDataset connection={connection} failure={failure} onRetry={() => void editor.readAgain()} />
      ) : TABLE_MODES.includes(dataset.mode) ? (
        <Body editor={editor} dataset={dataset} />
      ) : (
        <Face title={t("wrongMode")} remedy="configure" />
      )}
    </div>
  );
}
