import { WriteBackError } from "@trexkit/api-client/write-back";
import type { Dataset, FileHints, ImportReport } from "@trexkit/contract";
import { Button, Labelled, Notice, TextField } from "@trexkit/ui";
import { type ReactElement, useState } from "react";
import type { TableEditor } from "../editing/table-editor";
import { BadCells, countsText, Preview } from "./import-report";
import { remarkText } from "./remarks";
import { t } from "./texts";
import { ProgressBar, useTransfer } from "./transfer";

interface ImportPanelProps {
  editor: TableEditor;
  dataset: Dataset;
  onDone(): void;
}

/** Shows what a file would do, and imports it only when asked. */
export function ImportPanel({ editor, dataset, onDone }: ImportPanelProps): ReactElement {
  const { progress, failure, run } = useTransfer(editor.connection);
  const [file, setFile] = useState<File>();
  const [hints, setHints] = useState<FileHints>({});
  // With the hints that it was read by, since the boxes may have been edited since.
  const [preview, setPreview] = useState<{ report: ImportReport; hints: FileHints }>();

  async function read(chosen: File | undefined, hints: FileHints): Promise<void> {
    setFile(chosen);
    setHints(hints);
    setPreview(undefined);
    if (!chosen) return;
    const report = await run((client, options) =>
      client.previewImport(dataset.id, chosen, { ...options, ...hints }),
    );
    if (report) setPreview({ report, hints });
  }

  async function confirm(): Promise<void> {
    if (!file || !preview) return;
    const report = await run((client, options) =>
      client.importFile(dataset.id, file, { ...options, ...preview.hints }),
    );
    // Without an answer the import may have happened all the same.
    void editor.readAgain();
    if (!report) return;
    editor.announce(`${t("imported")} ${countsText(report)}`);
    onDone();
  }

  function refusal(): ReactElement {
    const { code, details } = failure instanceof WriteBackError ? failure : { code: "", details: undefined };
    if (details?.badCells)
      return <BadCells dataset={dataset} cells={details.badCells} count={details.badCells.length} />;
    if (details?.refusal) return <Notice tone="error">{remarkText(details.refusal)}</Notice>;
    if (!details?.ambiguity)
      return (
        <Notice tone="error">
          {code === "ERR_FILE_CHANGED" ? t("fileChanged") : editor.explain(failure)}
        </Notice>
      );
    const { text, row, field, readings } = details.ambiguity;
    return (
      <Notice tone="warning">
        <p>{t("ambiguous", { text, row: String(row), field })}</p>
        <div className="tk-actions">
          {readings.map(({ locale, meaning }) => (
            <Button key={locale} onClick={() => void read(file, { ...hints, locale })}>
              {meaning}
            </Button>
          ))}
        </div>
      </Notice>
    );
  }

  const report = preview?.report;
  const columns = [...dataset.keys, ...dataset.fields].map(({ name }) => name).join(", ");
  return (
    <>
      <Labelled label={t("file")} hint={t("importHint", { columns })}>
        {(control) => (
          <input
            {...control}
            type="file"
            accept=".csv,.tsv,.txt,.xlsx"
            // Otherwise choosing the same file again, once it is corrected, would not be a change.
            onClick={({ currentTarget }) => {
              currentTarget.value = "";
              void read(undefined, {});
            }}
            onChange={({ target }) => void read(target.files?.[0], {})}
          />
        )}
      </Labelled>
      {file && failure !== undefined && refusal()}
      {report &&
        (report.badCellCount > 0 ? (
          <BadCells dataset={dataset} cells={report.badCells} count={report.badCellCount} />
        ) : (
          <>
            <div className="tk-actions">
              <Button variant="primary" busy={progress !== undefined} onClick={() => void confirm()}>
                {t("confirm")}
              </Button>
              <span role="status">{countsText(report)}</span>
            </div>
            <Preview dataset={dataset} report={report} />
          </>
        ))}
      {progress && <ProgressBar progress={progress} />}
      {file && (
        <details>
          <summary>{t("hints")}</summary>
          <div className="tk-stack">
            <div className="tk-grid">
              {(["locale", "encoding", "sheet"] as const).map((name) => (
                <TextField
                  key={name}
                  label={t(name)}
                  value={hints[name] ?? ""}
                  onChange={(value) => setHints({ ...hints, [name]: value })}
                />
              ))}
            </div>
            <div className="tk-actions">
              <Button onClick={() => void read(file, hints)}>{t("readAgain")}</Button>
            </div>
          </div>
        </details>
      )}
    </>
  );
}
