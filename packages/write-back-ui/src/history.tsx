import type { Dataset, HistoryEntry, RecordHistory, RestoreRequest } from "@trexkit/contract";
import { ownValue } from "@trexkit/dataset";
import type { Connection } from "@trexkit/editing";
import { Button, Face, Loading, useRead } from "@trexkit/ui";
import { historyText as t } from "@trexkit/ui/core";
import { type ReactElement, useCallback } from "react";
import { explainServerError } from "./server/server-errors";
import { authorshipText, valueText } from "./values/value-text";

interface StepProps {
  dataset: Dataset;
  entry: HistoryEntry;
  previous?: HistoryEntry;
  onRestore?(): void;
}

function Step({ dataset, entry, previous, onRestore }: StepProps): ReactElement {
  const before = entry.action === "insert" ? {} : (previous ?? entry).values;
  const after = entry.action === "delete" ? {} : entry.values;
  const changed = dataset.fields
    .map((field) => ({
      field,
      old: ownValue(before, field.name) ?? null,
      now: ownValue(after, field.name) ?? null,
    }))
    .filter(({ old, now }) => old !== now);
  return (
    <li>
      <p>
        <strong>{t(entry.action)}</strong> <span className="tk-hint">{authorshipText(entry)}</span>
      </p>
      <dl className="wb-values">
        {changed.map(({ field, old, now }) => (
          <div key={field.id}>
            <dt>{field.name}</dt>
            <dd>
              {entry.action !== "insert" && <del>{valueText(field, old)}</del>}
              {entry.action === "update" && " → "}
              {entry.action !== "delete" && <ins>{valueText(field, now)}</ins>}
            </dd>
          </div>
        ))}
      </dl>
      {onRestore && (
        <Button variant="link" onClick={onRestore}>
          {t("restore")}
        </Button>
      )}
    </li>
  );
}

export interface HistoryProps {
  connection: Connection;
  dataset: Dataset;
  recordId: string;
  /** Offers each earlier version for restoring. */
  onRestore?(request: RestoreRequest): void;
}

/** Who changed a record, when, and from what to what; newest first. */
export function History({ connection, dataset, recordId, onRestore }: HistoryProps): ReactElement {
  const [read, retry] = useRead(
    useCallback(
      (): Promise<RecordHistory> => connection.call((client) => client.recordHistory(dataset.id, recordId)),
      [connection, dataset.id, recordId],
    ),
  );
  if (read.status === "loading") return <Loading />;
  if (read.status === "failed")
    return <Face {...explainServerError(read.error, connection.host)} onRetry={retry} />;
  const { history } = read.value;
  const currentVersion = history[history.length - 1]?.version ?? 0;
  const restorer = ({ version, action }: HistoryEntry): (() => void) | undefined =>
    onRestore && action !== "delete" && version < currentVersion
      ? () => onRestore({ version, currentVersion })
      : undefined;
  return (
    <ol className="wb-history" aria-label={t("history")}>
      {history
        .map((entry, index) => (
          <Step
            key={`${entry.version} ${entry.action}`}
            dataset={dataset}
            entry={entry}
            previous={history[index - 1]}
            onRestore={restorer(entry)}
          />
        ))
        .reverse()}
    </ol>
  );
}
