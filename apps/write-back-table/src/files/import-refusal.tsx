import { WriteBackError } from "@trexkit/api-client/write-back";
import type { BadCell, Dataset } from "@trexkit/contract";
import { Button, Notice } from "@trexkit/ui";
import { problemText, readOnlyText } from "@trexkit/write-back-ui";
import type { ReactElement } from "react";
import type { Reading } from "./import-flow";
import { remarkText } from "./remarks";
import { t } from "./texts";

interface Remedy {
  dataset: Dataset;
  /** Reads the file again, with this added to what was said before. */
  onAnswer(answer: Reading): void;
}

/** In the viewer's language where the fault came as data. */
function badCellText(
  dataset: Dataset,
  { row, column, field: name, problem, readOnly, message }: BadCell,
): string {
  if (readOnly)
    return `${column ? `${column}${row}:` : t("badRow", { row: String(row) })} ${readOnlyText(readOnly)}`;
  const field = [...dataset.keys, ...dataset.fields].find((candidate) => candidate.name === name);
  if (!field || !problem || !column) return message;
  return `${t("badCell", { row: String(row), column, field: field.name })} ${problemText(field, problem)}`;
}

export function BadCells({
  dataset,
  onAnswer,
  cells,
  count,
}: Remedy & { cells: BadCell[]; count: number }): ReactElement {
  return (
    <Notice tone="error">
      <p>{t("badCells", { count })}</p>
      {cells.some(({ readOnly }) => readOnly) && (
        <div className="tk-actions">
          <Button onClick={() => onAnswer({ skipReadOnly: true })}>{t("skipReadOnly")}</Button>
        </div>
      )}
      <ul>
        {cells.map((cell) => (
          <li key={cell.message}>{badCellText(dataset, cell)}</li>
        ))}
      </ul>
    </Notice>
  );
}

function Question({
  text,
  answers,
  onAnswer,
}: Pick<Remedy, "onAnswer"> & { text: string; answers: [string, Reading][] }): ReactElement {
  return (
    <Notice tone="warning">
      <p>{text}</p>
      <div className="tk-actions">
        {answers.map(([label, answer]) => (
          <Button key={JSON.stringify(answer)} onClick={() => onAnswer(answer)}>
            {label}
          </Button>
        ))}
      </div>
    </Notice>
  );
}

/** Why a file was not read or not imported, with the answers that would help. */
export function Refusal({
  failure,
  explain,
  ...remedy
}: Remedy & { failure: unknown; explain(failure: unknown): string }): ReactElement {
  const { code, details } = failure instanceof WriteBackError ? failure : { code: "", details: undefined };
  const { badCells, refusal, ambiguity } = details ?? {};
  const { onAnswer } = remedy;
  if (badCells?.length) return <BadCells {...remedy} cells={badCells} count={badCells.length} />;
  if (refusal?.code === "which-field") {
    const answers = refusal.names.map((field): [string, Reading] => [field, { field }]);
    return <Question text={remarkText(refusal)} answers={answers} onAnswer={onAnswer} />;
  }
  if (ambiguity) {
    const { text, row, field, readings } = ambiguity;
    const answers = readings.map(({ locale, meaning }): [string, Reading] => [meaning, { locale }]);
    return (
      <Question
        text={t("ambiguous", { text, row: String(row), field })}
        answers={answers}
        onAnswer={onAnswer}
      />
    );
  }
  const text = refusal
    ? remarkText(refusal)
    : code === "ERR_FILE_CHANGED"
      ? t("fileChanged")
      : explain(failure);
  return <Notice tone="error">{text}</Notice>;
}
