import type { WriteBackClient } from "@trexkit/api-client/write-back";
import type { Action, ActionDefinition, ActionState, Dataset } from "@trexkit/contract";
import { runsDuringWrite } from "@trexkit/dataset";
import { Button, Notice } from "@trexkit/ui";
import { type ReactElement, useCallback, useEffect, useState } from "react";
import { counted, soonText, timeText } from "../common/format";
import { linkTo } from "../common/route";
import { ask, failureText } from "../common/server";
import { announce } from "../parts/announcer";
import { type Column, List, RowButton } from "../parts/list";
import { Loaded, useLoad } from "../parts/load";
import { FormDialog, useDialog } from "../parts/modal";
import { Badge, Lead, Page } from "../parts/page";
import { ActionDialog } from "./action-dialog";

const POLL_MS = 3_000;

const STATUSES: Record<ActionState["status"], ReactElement> = {
  idle: <Badge tone="success">Idle</Badge>,
  waiting: <Badge tone="warning">Waiting</Badge>,
  running: <Badge tone="warning">Running</Badge>,
  retrying: <Badge tone="error">Failing</Badge>,
  off: <Badge>Off</Badge>,
};

function purposeOf(action: ActionDefinition): string {
  switch (action.type) {
    case "file":
      return `Writes ${action.path}${action.publish ? `, and publishes it as ${action.publish.name}` : ""}`;
    case "webhook":
      return `Posts to ${action.url}`;
    case "procedure":
      return `Calls ${action.procedure} ${action.when === "during" ? "inside" : "after"} each save`;
    case "refresh":
      return `Refreshes Tableau’s extracts${action.schedule ? ` on the schedule ${action.schedule}` : ""}`;
  }
}

function Purpose({ definition, source }: Action): ReactElement {
  return (
    <>
      <p>
        {definition.name} {source === "config" && <Badge>From the settings file</Badge>}
      </p>
      <p className="tk-hint">{purposeOf(definition)}</p>
    </>
  );
}

function Progress({ status, pending, failures, nextRunAt }: ActionState): ReactElement {
  return (
    <>
      <p>{STATUSES[status]}</p>
      {pending > 0 && <p>{counted(pending, "change")} pending</p>}
      {failures > 0 && <p>{counted(failures, "failed attempt")}</p>}
      {nextRunAt && <p className="tk-hint">Next: {soonText(nextRunAt)}</p>}
    </>
  );
}

function LastRun({
  definition,
  state: { lastRunAt, lastSuccessAt, lastResult, lastError },
}: Action): ReactElement {
  if (!lastRunAt)
    return <p className="tk-hint">{runsDuringWrite(definition) ? "With each save" : "Never"}</p>;
  return (
    <>
      <p>{timeText(lastRunAt, "medium")}</p>
      <p className={lastError ? "tk-field-error" : "tk-hint"}>{lastError ?? lastResult}</p>
      {lastError && lastSuccessAt && (
        <p className="tk-hint">Last success: {timeText(lastSuccessAt, "medium")}</p>
      )}
    </>
  );
}

/** One dataset's actions, or else the site's. */
export function ActionList({ dataset }: { dataset?: Dataset }): ReactElement {
  const datasetId = dataset?.id;
  const known = useLoad(
    useCallback(
      (client: WriteBackClient) => Promise.all([client.actions.options(), client.listDatasets()]),
      [],
    ),
  );
  const load = useLoad(useCallback(({ actions }: WriteBackClient) => actions.list(datasetId), [datasetId]));
  const { dialog, opens } = useDialog(load.reload);
  const [refusal, setRefusal] = useState<string>();

  // Each answer starts the next wait, so that requests to a slow server do not pile up.
  useEffect(() => {
    if (!load.value) return;
    const timer = setTimeout(load.reload, POLL_MS);
    return () => clearTimeout(timer);
  }, [load]);

  const [options, datasets = []] = known.value ?? [];
  const datasetOf = (action?: Action): Dataset | undefined =>
    dataset ?? datasets.find(({ id }) => id === action?.datasetId);
  const edit = (action?: Action): (() => void) =>
    opens((outcome) => {
      const target = datasetOf(action);
      return (
        options && target && <ActionDialog {...outcome} dataset={target} options={options} action={action} />
      );
    });

  async function run(action: Action): Promise<void> {
    setRefusal(undefined);
    try {
      await ask(({ actions }) => actions.run(action));
      announce(`${action.definition.name} is due now.`);
      await load.reload();
    } catch (error) {
      setRefusal(failureText(error));
    }
  }

  function confirmed(action: Action, verb: "Discard" | "Remove", warning: string): ReactElement {
    const { name } = action.definition;
    const act = (): Promise<string> =>
      verb === "Remove"
        ? ask(({ actions }) => actions.remove(action)).then(() => `Removed ${name}.`)
        : ask(({ actions }) => actions.discard(action)).then(
            () => `Discarded the pending changes of ${name}.`,
          );
    const title = verb === "Remove" ? `Remove ${name}?` : `Discard the pending changes of ${name}?`;
    const open = opens((outcome) => (
      <FormDialog {...outcome} title={title} verb={verb} danger onSubmit={act}>
        <p>{warning}</p>
      </FormDialog>
    ));
    return <RowButton verb={verb} of={name} onClick={open} />;
  }

  function commands(action: Action): ReactElement {
    const { definition, state, source } = action;
    return (
      <div className="con-commands">
        {state.status !== "off" && !runsDuringWrite(definition) && (
          <RowButton verb="Run now" of={definition.name} onClick={() => run(action)} />
        )}
        {state.pending > 0 &&
          confirmed(action, "Discard", "The action will never deliver them. The records stay saved.")}
        {source === "api" && <RowButton verb="Edit" of={definition.name} onClick={edit(action)} />}
        {source === "api" &&
          confirmed(action, "Remove", "Saves no longer start it, and its pending changes are not delivered.")}
      </div>
    );
  }

  const columns: Column<Action>[] = [
    { title: "Action", kind: "long", cell: (action) => <Purpose {...action} /> },
    {
      title: "Dataset",
      cell: (action) => (
        <a href={linkTo("datasets", action.datasetId, "actions")}>{datasetOf(action)?.name ?? "Open"}</a>
      ),
    },
    { title: "State", kind: "short", cell: ({ state }) => <Progress {...state} /> },
    { title: "Last run", kind: "long", cell: (action) => <LastRun {...action} /> },
    { title: "Commands", kind: "buttons", cell: commands },
  ];

  return (
    <Loaded load={known}>
      {() => (
        <>
          {dataset && (
            <Lead text="Actions pass each save on to files, other systems and Tableau’s extracts. One that fails is tried again.">
              <Button variant="primary" onClick={edit()}>
                Add action
              </Button>
            </Lead>
          )}
          {refusal && <Notice tone="error">{refusal}</Notice>}
          <Loaded load={load}>
            {(actions) => (
              <List
                label="Actions"
                rows={actions}
                columns={columns.filter(({ title }) => !dataset || title !== "Dataset")}
                textOf={(action) =>
                  `${action.definition.name} ${purposeOf(action.definition)} ${datasetOf(action)?.name}`
                }
                empty={
                  dataset
                    ? "This dataset has no actions."
                    : "There are no actions. Add one on a dataset’s Actions tab."
                }
              />
            )}
          </Loaded>
          {dialog}
        </>
      )}
    </Loaded>
  );
}

export function ActionsPage(): ReactElement {
  return (
    <Page title="Actions" intro="What happens after a write, in all of this site’s datasets.">
      <ActionList />
    </Page>
  );
}
