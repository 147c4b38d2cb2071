import type { ExportFileOptions } from "@trexkit/api-client/write-back";
import type { EditingSession } from "@trexkit/editing";
import { Button, Notice } from "@trexkit/ui";
import { type ReactElement, useState } from "react";
import { useStore } from "zustand";
import type { TableEditor } from "../editing/table-editor";
import { canBeSent, viewOf } from "./table-view";
import { t } from "./texts";
import { ProgressBar, type Request, useTransfer } from "./transfer";

const FORMATS: [ExportFileOptions["format"], string][] = [
  ["xlsx", "Excel"],
  ["csv", "CSV"],
  ["tsv", "TSV"],
];
/** The browser may still be asking where to save. */
const KEEP_URL_MS = 600_000;

function offer(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}

export function ExportPanel({
  editor,
  session,
}: {
  editor: TableEditor;
  session: EditingSession;
}): ReactElement {
  const transfer = useTransfer(session.call);
  const { progress, failure } = useStore(transfer.state);
  const { sheet } = useStore(editor.grid.state);
  const [name, setName] = useState<string>();
  const { datasetId } = editor.settings;
  const unsaved = session.draft.size;

  async function download(request: Request<{ name: string; blob: Blob }>): Promise<void> {
    const file = await transfer.run(request);
    setName(file?.name);
    if (file) offer(file.name, file.blob);
  }

  return (
    <>
      {unsaved > 0 && <Notice tone="warning">{t("unsavedLeftOut", { count: unsaved })}</Notice>}
      {canBeSent(sheet) && (
        <div className="tk-actions">
          <Button
            variant="primary"
            onClick={() =>
              void download((client, options) => client.exportTable(datasetId, viewOf(sheet), options))
            }
          >
            {t("exportTable")}
          </Button>
          <span className="tk-hint">{t("exportTableHint")}</span>
        </div>
      )}
      <div className="tk-actions">
        {FORMATS.map(([format, label]) => (
          <Button
            key={format}
            onClick={() =>
              void download((client, options) => client.exportFile(datasetId, { ...options, format }))
            }
          >
            {label}
          </Button>
        ))}
        <span className="tk-hint">{t("exportHint")}</span>
      </div>
      {progress ? (
        <ProgressBar progress={progress} />
      ) : (
        name && <Notice tone="success">{t("exported", { name })}</Notice>
      )}
      {failure !== undefined && <Notice tone="error">{editor.explain(failure)}</Notice>}
    </>
  );
}
