import type { Dataset, DatasetMode } from "@trexkit/contract";
import { Face, type Option, Select, TextField } from "@trexkit/ui";
import { type ReactElement, useState } from "react";
import { explainServerError } from "../server/server-errors";
import { Archive } from "./archive";
import type { Setup } from "./use-setup";

const MODES: Option<DatasetMode>[] = [
  { value: "many", label: "Any number (comments)" },
  { value: "one", label: "One (a forecast)" },
  { value: "one-per-user", label: "One for each user (a vote)" },
];
const NEW = "new";

export interface DatasetPickerProps {
  setup: Setup;
  /** The modes that the extension can work with. Default: all. */
  modes?: readonly DatasetMode[];
  /** Narrows the stored datasets further. */
  suits?(dataset: Dataset): boolean;
}

/** Chooses between a new dataset and a stored one, and gives it its name and mode. */
export function DatasetPicker({ setup, modes, suits }: DatasetPickerProps): ReactElement {
  const { datasets, retryDatasets, connection, draft, change, choose, check } = setup;
  const [archiveOpen, setArchiveOpen] = useState(false);
  const allowed = (mode: DatasetMode): boolean => modes?.includes(mode) ?? true;
  const listed: Dataset[] = (datasets.status === "ok" && datasets.value) || [];
  const stored = draft?.stored;
  const offered = (
    stored && !listed.some(({ id }) => id === stored.id) ? [stored, ...listed] : listed
  ).filter((dataset) => allowed(dataset.mode) && (suits?.(dataset) ?? true));
  const gone = !draft && datasets.status === "ok" && datasets.value !== undefined;
  return (
    <>
      {datasets.status === "failed" && (
        <Face {...explainServerError(datasets.error, connection.host)} onRetry={retryDatasets} />
      )}
      <Select
        label="Dataset"
        hint={stored && `To show its records, connect Tableau to the view ${stored.table}_current.`}
        error={
          gone ? "The saved dataset is not on this server, or has been archived. Choose another." : undefined
        }
        value={draft ? (stored?.id ?? NEW) : ""}
        onChange={(id) => choose(offered.find((dataset) => dataset.id === id))}
        options={[
          ...(draft ? [] : [{ value: "", label: gone ? "Choose…" : "The saved dataset" }]),
          { value: NEW, label: "New dataset" },
          ...offered.map(({ id, name }) => ({ value: id, label: name })),
        ]}
      />
      {stored && (
        <p className="tk-hint">
          Other dashboards may share this dataset. Its name, fields, records and rights are the same on all of
          them.
        </p>
      )}
      {draft && (
        <div className="tk-grid">
          <TextField
            label="Dataset name"
            value={draft.name}
            onChange={(name) => change({ name })}
            error={check && draft.name.trim() === "" ? "Enter a name." : undefined}
          />
          {modes?.length !== 1 && (
            <Select
              label="Records for each key"
              value={draft.mode}
              onChange={(mode) => change({ mode })}
              options={MODES.filter(({ value }) => allowed(value))}
              disabled={stored !== undefined}
            />
          )}
        </div>
      )}
      {(archiveOpen || (datasets.status === "ok" && datasets.value)) && (
        <details onToggle={(event) => setArchiveOpen(event.currentTarget.open)}>
          <summary>Archive or restore</summary>
          {archiveOpen && <Archive setup={setup} />}
        </details>
      )}
    </>
  );
}
