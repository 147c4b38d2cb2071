import type { Dataset, ImportReport } from "@trexkit/contract";
import type { EditingSession } from "@trexkit/editing";
import { Button, Labelled, Notice, TextField } from "@trexkit/ui";
import { type ReactElement, useMemo, useState } from "react";
import { useStore } from "zustand";
import type { TableEditor } from "../editing/table-editor";
import { CellWords } from "./cell-words";
import { ImportFlow, type Reading } from "./import-flow";
import { Preview } from "./import-preview";
import { BadCells, Refusal } from "./import-refusal";
import { canBeSent, cellsOf } from "./table-view";
import { t } from "./texts";
import { ProgressBar, useTransfer } from "./transfer";

interface ImportPanelProps {
  editor: TableEditor;
  session: EditingSession;
  dataset: Dataset;
  onDone(): void;
}

function importedText({ inserted, updated, deleted, unchanged }: ImportReport): string {
  const counts = `${t("imported")} ${t("counts", { inserted, updated, unchanged })}`;
  return deleted > 0 ? `${counts} ${t("deleted", { count: deleted })}` : counts;
}

function ReadingOptions({
  reading,
  onRead,
}: {
  reading: Reading;
  onRead(said: Reading): void;
}): ReactElement {
  const [typed, setTyped] = useState<Reading>({});
  return (
    <details>
      <summary>{t("hints")}</summary>
      <div className="tk-stack">
        <div className="tk-grid">
          {(["locale", "encoding", "sheet"] as const).map((name) => (
            <TextField
              key={name}
              label={t(name)}
              value={typed[name] ?? reading[name] ?? ""}
              onChange={(value) => setTyped({ ...typed, [name]: value })}
            />
          ))}
        </div>
        <div className="tk-actions">
          <Button
            onClick={() => {
              onRead(typed);
              setTyped({});
            }}
          >
            {t("readAgain")}
          </Button>
        </div>
      </div>
    </details>
  );
}

/** Shows what a file would do, and imports it only when asked. */
export function ImportPanel({ editor, session, dataset, onDone }: ImportPanelProps): ReactElement {
  const transfer = useTransfer(session.call);
  const flow = useMemo(
    () =>
      new ImportFlow(dataset.id, transfer, () => {
        const { sheet } = editor.grid.state.getState();
        return canBeSent(sheet) ? cellsOf(sheet) : undefined;
      }),
    [editor, transfer, dataset.id],
  );
  const { progress, failure } = useStore(transfer.state);
  const { file, reading, preview, setback } = useStore(flow.state);
  const layout = useStore(editor.grid.state, ({ sheet }) => sheet?.layout);
  const words = useMemo(() => new CellWords(dataset, layout), [dataset, layout]);
  const report = preview?.report;
  const remedy = { dataset, onAnswer: (answer: Reading): void => void flow.read({ ...reading, ...answer }) };

  async function confirm(): Promise<void> {
    const imported = await flow.confirm();
    if (!imported) return;
    void editor.readAgain();
    editor.announce(importedText(imported));
    onDone();
  }

  const columns = [...dataset.keys, ...dataset.fields].map(({ name }) => name).join(", ");
  return (
    <>
      <Labelled label={t("file")} hint={file ? undefined : t("importHint", { columns })}>
        {(control) => (
          <input
            {...control}
            type="file"
            accept=".csv,.tsv,.txt,.xlsx"
            // Until the table has been read, its labels are unknown, and so are the rows that match no cell.
            disabled={!layout}
            // Otherwise choosing the same file again, once it is corrected, would not be a change.
            onClick={({ currentTarget }) => {
              currentTarget.value = "";
              void flow.choose(undefined);
            }}
            onChange={({ target }) => void flow.choose(target.files?.[0])}
          />
        )}
      </Labelled>
      {setback && <Notice tone="warning">{t(setback)}</Notice>}
      {failure !== undefined && setback !== "unanswered" && (
        <Refusal {...remedy} failure={failure} explain={(error) => editor.explain(error)} />
      )}
      {progress && <ProgressBar progress={progress} />}
      {report &&
        (report.badCellCount > 0 ? (
          <BadCells {...remedy} cells={report.badCells} count={report.badCellCount} />
        ) : (
          <Preview
            flow={flow}
            words={words}
            report={report}
            busy={progress !== undefined}
            onConfirm={() => void confirm()}
          />
        ))}
      {file && <ReadingOptions reading={reading} onRead={remedy.onAnswer} />}
    </>
  );
}
