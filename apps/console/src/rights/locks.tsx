import type { WriteBackClient } from "@trexkit/api-client/write-back";
import type { Dataset, Lock } from "@trexkit/contract";
import { Button, TextField } from "@trexkit/ui";
import { type ReactElement, useCallback, useState } from "react";
import { timeText } from "../common/format";
import { ask } from "../common/server";
import { List, RowButton } from "../parts/list";
import { Loaded, useLoad } from "../parts/load";
import { FormDialog, type Outcome, useDialog } from "../parts/modal";
import { Lead } from "../parts/page";
import { type ConditionDraft, describeWhere, toConditions } from "./conditions";
import { ConditionsEditor } from "./conditions-editor";

function LockDialog({ dataset, ...outcome }: Outcome & { dataset: Dataset }): ReactElement {
  const [reason, setReason] = useState("");
  const [drafts, setDrafts] = useState<ConditionDraft[]>([]);
  async function lock(): Promise<string> {
    const where = toConditions(drafts);
    await ask(({ admin }) => admin.addLock(dataset.id, { reason: reason.trim(), where }));
    return "Added the lock.";
  }
  return (
    <FormDialog {...outcome} title="Add a lock" verb="Lock" onSubmit={lock}>
      <TextField
        label="Reason"
        hint="People see it in place of what they cannot edit."
        required
        value={reason}
        onChange={setReason}
      />
      <ConditionsEditor keys={dataset.keys} drafts={drafts} onChange={setDrafts} />
    </FormDialog>
  );
}

function UnlockDialog({
  dataset,
  lock,
  ...outcome
}: Outcome & { dataset: Dataset; lock: Lock }): ReactElement {
  const unlock = (): Promise<string> =>
    ask(({ admin }) => admin.removeLock(dataset.id, lock.id)).then(() => "Removed the lock.");
  return (
    <FormDialog {...outcome} title="Remove this lock?" verb="Unlock" confirms onSubmit={unlock}>
      <p>{lock.reason}</p>
      <p className="tk-hint">{describeWhere(dataset.keys, lock.where)}</p>
    </FormDialog>
  );
}

export function Locks({ dataset }: { dataset: Dataset }): ReactElement {
  const load = useLoad(
    useCallback(({ admin }: WriteBackClient) => admin.listLocks(dataset.id), [dataset.id]),
  );
  const { dialog, opens } = useDialog(load.reload);
  return (
    <>
      <Lead text="A lock stops everybody, admins too, from adding, changing and deleting the records that it covers.">
        <Button variant="primary" onClick={opens((outcome) => <LockDialog {...outcome} dataset={dataset} />)}>
          Add lock
        </Button>
      </Lead>
      <Loaded load={load}>
        {(locks) => (
          <List
            label="Locks"
            rows={locks}
            empty="Nothing is locked."
            textOf={({ reason, where }) => `${reason} ${describeWhere(dataset.keys, where)}`}
            columns={[
              { title: "Reason", cell: ({ reason }) => reason },
              { title: "Records", cell: ({ where }) => describeWhere(dataset.keys, where) },
              { title: "Locked by", cell: ({ by }) => by },
              { title: "Since", kind: "short", cell: ({ at }) => timeText(at) },
              {
                title: "Commands",
                kind: "buttons",
                cell: (lock) => (
                  <RowButton
                    verb="Unlock"
                    of={lock.reason}
                    onClick={opens((outcome) => <UnlockDialog {...outcome} dataset={dataset} lock={lock} />)}
                  />
                ),
              },
            ]}
          />
        )}
      </Loaded>
      {dialog}
    </>
  );
}
