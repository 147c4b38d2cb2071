import type { WriteBackClient } from "@trexkit/api-client/write-back";
import type { DatasetSummary } from "@trexkit/contract";
import { Tabs, TextField } from "@trexkit/ui";
import { type ReactElement, useCallback, useState } from "react";
import { counted, numberText, optionsOf } from "../common/format";
import { linkTo } from "../common/route";
import { ask, useIdentity } from "../common/server";
import { type Column, List, RowButton } from "../parts/list";
import { Loaded, useLoad } from "../parts/load";
import { FormDialog, type Outcome, useDialog } from "../parts/modal";
import { Badge, Page } from "../parts/page";

const SHELVES = { active: "In use", archived: "Archived" };

function RestoreDialog({ dataset, ...outcome }: Outcome & { dataset: DatasetSummary }): ReactElement {
  const [name, setName] = useState(dataset.name);
  const restore = (): Promise<string> =>
    ask((client) => client.restoreDataset(dataset.id, name.trim())).then(
      (restored) => `Restored ${restored.name}.`,
    );
  return (
    <FormDialog {...outcome} title={`Restore ${dataset.name}`} verb="Restore" confirms onSubmit={restore}>
      <p>Extensions can read and write it again.</p>
      <TextField
        label="Name"
        hint="Change it if another dataset has taken the name."
        value={name}
        onChange={setName}
      />
    </FormDialog>
  );
}

function PurgeDialog({ dataset, ...outcome }: Outcome & { dataset: DatasetSummary }): ReactElement {
  const [confirm, setConfirm] = useState("");
  const purge = (): Promise<string> =>
    ask((client) => client.purgeDataset(dataset.id, confirm.trim())).then(() => `Purged ${dataset.name}.`);
  return (
    <FormDialog {...outcome} title={`Purge ${dataset.name}?`} verb="Purge" danger onSubmit={purge}>
      <p>
        This drops the table <code>{dataset.table}</code> with its {counted(dataset.records, "record")} and
        all their history, and cannot be undone. The audit trail keeps its events, without their values.
      </p>
      <TextField label="Type the table’s name to confirm" value={confirm} onChange={setConfirm} />
    </FormDialog>
  );
}

function Shelf({ archived }: { archived: boolean }): ReactElement {
  const { admin } = useIdentity();
  const load = useLoad(
    useCallback(({ reports }: WriteBackClient) => reports.summaries({ archived }), [archived]),
  );
  const { dialog, opens } = useDialog(load.reload);
  const columns: Column<DatasetSummary>[] = [
    {
      title: "Name",
      cell: ({ id, name, locks }) => (
        <>
          {archived ? name : <a href={linkTo("datasets", id)}>{name}</a>}{" "}
          {locks > 0 && <Badge tone="warning">{counted(locks, "lock")}</Badge>}
        </>
      ),
    },
    { title: "Table", cell: ({ table }) => <code>{table}</code> },
    { title: "Owner", cell: ({ owner }) => owner },
    { title: "Records", kind: "number", cell: ({ records }) => numberText(records) },
  ];
  const commands: Column<DatasetSummary> = {
    title: "Commands",
    kind: "buttons",
    cell: (dataset) => (
      <>
        <RowButton
          verb="Restore"
          of={dataset.name}
          onClick={opens((outcome) => <RestoreDialog {...outcome} dataset={dataset} />)}
        />
        {admin && (
          <RowButton
            verb="Purge"
            of={dataset.name}
            onClick={opens((outcome) => <PurgeDialog {...outcome} dataset={dataset} />)}
          />
        )}
      </>
    ),
  };
  return (
    <>
      <Loaded load={load}>
        {(datasets) => (
          <List
            label="Datasets"
            rows={datasets}
            columns={archived ? [...columns, commands] : columns}
            textOf={({ name, table, owner }) => `${name} ${table} ${owner}`}
            empty={
              archived
                ? "No dataset is archived."
                : "No dataset is in use. Create one in an extension’s Configure dialog, in Tableau."
            }
          />
        )}
      </Loaded>
      {dialog}
    </>
  );
}

export function DatasetsPage(): ReactElement {
  const { admin } = useIdentity();
  const [shelf, setShelf] = useState<keyof typeof SHELVES>("active");
  return (
    <Page
      title="Datasets"
      intro={`${admin ? "This site’s datasets" : "The datasets that you own"}. Each is a table that Tableau can read.`}
    >
      <Tabs<keyof typeof SHELVES> tabs={optionsOf(SHELVES)} value={shelf} onChange={setShelf}>
        <Shelf key={shelf} archived={shelf === "archived"} />
      </Tabs>
    </Page>
  );
}
