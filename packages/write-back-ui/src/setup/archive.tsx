import type { WriteBackClient } from "@trexkit/api-client/write-back";
import type { Dataset } from "@trexkit/contract";
import { Button, Notice, useRead } from "@trexkit/ui";
import { explanationText } from "@trexkit/ui/core";
import { type ReactElement, useCallback, useState } from "react";
import { explainServerError } from "../server/server-errors";
import type { Setup } from "./use-setup";

/** Archives the chosen dataset, and restores archived ones. Both take effect at once, whatever becomes of the dialog. */
export function Archive({ setup }: { setup: Setup }): ReactElement {
  const { connection, draft, choose, retryDatasets } = setup;
  const [archived, reread] = useRead(
    useCallback(() => connection.call((client) => client.listDatasets({ archived: true })), [connection]),
  );
  const [confirming, setConfirming] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const stored = draft?.stored;

  async function change(request: (client: WriteBackClient) => Promise<Dataset>): Promise<void> {
    setRefusal(undefined);
    try {
      const dataset = await connection.call(request);
      choose(dataset.archived ? undefined : dataset);
    } catch (error) {
      setRefusal(explanationText(explainServerError(error, connection.host)));
    }
    setConfirming(false);
    retryDatasets();
    reread();
  }

  function restore({ id, name }: Dataset): Promise<void> {
    const inUse =
      setup.datasets.status === "ok" &&
      setup.datasets.value?.some((other) => other.name.toLowerCase() === name.toLowerCase());
    return change((client) => client.restoreDataset(id, inUse ? `${name} (restored)` : name));
  }

  return (
    <div className="tk-stack">
      {stored && !confirming && (
        <div className="tk-actions">
          <Button onClick={() => setConfirming(true)}>Archive this dataset…</Button>
        </div>
      )}
      {stored && confirming && (
        <>
          <Notice tone="warning">
            "{stored.name}" will stop working on every dashboard that uses it. Its table {stored.table} and
            its history stay, and it can be restored here.
          </Notice>
          <div className="tk-actions">
            <Button
              variant="danger"
              onClick={() => void change((client) => client.archiveDataset(stored.id))}
            >
              Archive now
            </Button>
            <Button onClick={() => setConfirming(false)}>Keep it</Button>
          </div>
        </>
      )}
      {refusal && <Notice tone="error">{refusal}</Notice>}
      {archived.status === "failed" && (
        <Notice tone="error">{explanationText(explainServerError(archived.error, connection.host))}</Notice>
      )}
      {archived.status === "ok" && archived.value.length === 0 && (
        <p className="tk-hint">No dataset is archived.</p>
      )}
      {archived.status === "ok" &&
        archived.value.map((dataset) => (
          <div className="tk-actions" key={dataset.id}>
            <span>
              {dataset.name} <span className="tk-hint">(table {dataset.table})</span>
            </span>
            <Button
              variant="link"
              aria-label={`Restore ${dataset.name}`}
              onClick={() => void restore(dataset)}
            >
              Restore
            </Button>
          </div>
        ))}
    </div>
  );
}
