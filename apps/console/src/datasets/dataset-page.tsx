import type { WriteBackClient } from "@trexkit/api-client/write-back";
import type { Dataset, DatasetMode } from "@trexkit/contract";
import { Button, Tabs } from "@trexkit/ui";
import { type ComponentType, type ReactElement, useCallback } from "react";
import { ActionList } from "../actions/action-list";
import { AuditTrail } from "../audit/audit-trail";
import { linkTo } from "../common/route";
import { ask, useIdentity } from "../common/server";
import { Loaded, useLoad } from "../parts/load";
import { FormDialog, type Outcome, useDialog } from "../parts/modal";
import { Page } from "../parts/page";
import { Locks } from "../rights/locks";
import { Rights } from "../rights/rights";
import { Records } from "./records";

const MODES: Record<DatasetMode, string> = {
  many: "any number of records for each key",
  one: "one record for each key",
  "one-per-user": "one record for each key and user",
};

const TABS: { value: string; label: string; View: ComponentType<{ dataset: Dataset }>; admin?: true }[] = [
  { value: "records", label: "Records", View: Records },
  { value: "rights", label: "Rights", View: Rights },
  { value: "locks", label: "Locks", View: Locks },
  { value: "actions", label: "Actions", View: ActionList, admin: true },
  { value: "audit", label: "Audit trail", View: AuditTrail },
];

function ArchiveDialog({ dataset, ...outcome }: Outcome & { dataset: Dataset }): ReactElement {
  async function archive(): Promise<string> {
    await ask((client) => client.archiveDataset(dataset.id));
    location.replace(linkTo("datasets"));
    return `Archived ${dataset.name}.`;
  }
  return (
    <FormDialog {...outcome} title={`Archive ${dataset.name}?`} verb="Archive" danger onSubmit={archive}>
      <p>
        Extensions can no longer read or write it. The table <code>{dataset.table}</code> stays, and you can
        restore the dataset later.
      </p>
    </FormDialog>
  );
}

export function DatasetPage({ id, tab }: { id: string; tab?: string }): ReactElement {
  const { admin } = useIdentity();
  const load = useLoad(useCallback((client: WriteBackClient) => client.getDataset(id), [id]));
  const { dialog, opens } = useDialog();
  const tabs = TABS.filter((candidate) => admin || !candidate.admin);
  const { value = "records", View = Records } = tabs.find((candidate) => candidate.value === tab) ?? {};
  const known = load.value;
  return (
    <Page
      title={known?.name ?? "Dataset"}
      intro={
        known && (
          <>
            Table <code>{known.table}</code> · {MODES[known.mode]}
          </>
        )
      }
      actions={
        known && (
          <Button onClick={opens((outcome) => <ArchiveDialog {...outcome} dataset={known} />)}>
            Archive
          </Button>
        )
      }
    >
      <Loaded load={load}>
        {(dataset) => (
          <Tabs tabs={tabs} value={value} onChange={(next) => location.replace(linkTo("datasets", id, next))}>
            <View dataset={dataset} />
          </Tabs>
        )}
      </Loaded>
      {dialog}
    </Page>
  );
}
