import type { ExportFileOptions } from "@trexkit/api-client/write-back";
import { Button, Notice } from "@trexkit/ui";
import { type ReactElement, useState } from "react";
import type { TableEditor } from "../editing/table-editor";
import { t } from "./texts";
import { ProgressBar, useTransfer } from "./transfer";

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

export function ExportPanel({ editor }: { editor: TableEditor }): ReactElement {
  const { progress, failure, run } = useTransfer(editor.connection);
  const [name, setName] = useState<string>();

  async function download(format: ExportFileOptions["format"]): Promise<void> {
    const file = await run((client, options) =>
      client.exportFile(editor.settings.datasetId, { ...options, format }),
    );
    setName(file?.name);
    if (file) offer(file.name, file.blob);
  }

  return (
    <>
      <p className="tk-hint">{t("exportHint")}</p>
      <div className="tk-actions">
        {FORMATS.map(([format, label]) => (
          <Button key={format} onClick={() => void download(format)}>
            {label}
          </Button>
        ))}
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
