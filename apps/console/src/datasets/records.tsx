import type { Dataset, DatasetRecord, RestoreRequest } from "@trexkit/contract";
import { Notice, RadioGroup } from "@trexkit/ui";
import { History } from "@trexkit/write-back-ui";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { optionsOf } from "../common/format";
import { ask, connection, failureText } from "../common/server";
import { announce } from "../parts/announcer";
import { Failure } from "../parts/load";
import { InfoDialog, type Outcome } from "../parts/modal";
import { createRecordTable, type RecordTable, recordName } from "./record-table";

const VIEWS = { current: "Current", deleted: "Deleted" };

function HistoryDialog(props: Outcome & { dataset: Dataset; record: DatasetRecord }): ReactElement {
  const { dataset, record, onChanged, onClose } = props;
  const [refusal, setRefusal] = useState<{ text: string; attempt: number }>();
  const busy = useRef(false);
  const name = recordName(dataset, record);

  async function restore(request: RestoreRequest): Promise<void> {
    if (busy.current) return;
    busy.current = true;
    try {
      await ask((client) => client.restoreRecord(dataset.id, record.id, request));
      await onChanged?.();
      onClose();
      announce(`Restored an earlier version of ${name}.`);
    } catch (error) {
      // The history is read again, since someone may have added to it.
      setRefusal({ text: failureText(error), attempt: (refusal?.attempt ?? 0) + 1 });
      busy.current = false;
    }
  }

  return (
    <InfoDialog title={`History of ${name}`} onClose={onClose}>
      {refusal && <Notice tone="error">{refusal.text}</Notice>}
      <History
        key={refusal?.attempt}
        connection={connection}
        dataset={dataset}
        recordId={record.id}
        onRestore={restore}
      />
    </InfoDialog>
  );
}

export function Records({ dataset }: { dataset: Dataset }): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const table = useRef<RecordTable>(undefined);
  const [view, setView] = useState<keyof typeof VIEWS>("current");
  const [failure, setFailure] = useState<string>();
  const [opened, setOpened] = useState<DatasetRecord>();

  useEffect(() => {
    if (!container.current) return;
    table.current = createRecordTable(container.current, {
      dataset,
      deleted: view === "deleted",
      onHistory: setOpened,
      read(query) {
        setFailure(undefined);
        return ask(({ reports }) => reports.browse(dataset.id, query)).catch(
          (error: unknown) => void setFailure(failureText(error)),
        );
      },
    });
    return table.current.destroy;
  }, [dataset, view]);

  const reload = async (): Promise<void> => table.current?.reload();
  return (
    <>
      {failure && <Failure text={failure} onRetry={reload} />}
      <div className="con-records">
        <RadioGroup<keyof typeof VIEWS>
          label="Show"
          inline
          value={view}
          options={optionsOf(VIEWS)}
          onChange={setView}
        />
        <div ref={container} />
      </div>
      {opened && (
        <HistoryDialog
          dataset={dataset}
          record={opened}
          onChanged={reload}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
