import type { WriteBackClient } from "@trexkit/api-client/write-back";
import type { AccessLevel, Dataset, Directory, Grant } from "@trexkit/contract";
import { Button, type Option, RadioGroup, Select, TextField } from "@trexkit/ui";
import { type ReactElement, useCallback, useState } from "react";
import { EntryError } from "../common/entry-error";
import { optionsOf } from "../common/format";
import { linkTo } from "../common/route";
import { ask, useIdentity } from "../common/server";
import { RowButton, Table } from "../parts/list";
import { Loaded, useLoad } from "../parts/load";
import { FormDialog, type Outcome, useDialog } from "../parts/modal";
import { Lead } from "../parts/page";
import { describeWhere, toConditions, toDrafts } from "./conditions";
import { ConditionsEditor } from "./conditions-editor";

import { LEVELS } from "./levels";

const subjectOf = (grant: Grant): string => (grant.to === "everyone" ? grant.to : `${grant.to} ${grant.id}`);

function subjectsOf({ users, groups }: Directory): Option[] {
  return [
    { value: "everyone", label: "Everyone in the site" },
    ...groups.map(({ id, name, provider }) => ({
      value: `group ${id}`,
      label: `${name} (${provider ? `${provider} ` : ""}group)`,
    })),
    ...users.map(({ id, username, disabled }) => ({
      value: `user ${id}`,
      label: `${username} (${disabled ? "disabled " : ""}user)`,
    })),
  ];
}

/** Changes one grant in the list as it stands now, so that others' changes of the rest are kept. */
function replaceGrant({ id }: Dataset, old: Grant | undefined, replacement: Grant[]): Promise<unknown> {
  return ask(async ({ admin }) => {
    const { grants, version } = await admin.getRights(id);
    const index = old
      ? grants.findIndex((grant) => JSON.stringify(grant) === JSON.stringify(old))
      : grants.length;
    if (index < 0)
      throw new EntryError(
        "Someone else has changed or removed this right. Reload the page to see how it stands.",
      );
    grants.splice(index, 1, ...replacement);
    return admin.setRights(id, { grants, version });
  });
}

interface GrantDialogProps extends Outcome {
  dataset: Dataset;
  subjects: Option[];
  grant?: Grant;
}

function GrantDialog({ dataset, subjects, grant, ...outcome }: GrantDialogProps): ReactElement {
  const [subject, setSubject] = useState(grant ? subjectOf(grant) : "");
  const [access, setAccess] = useState(grant?.access ?? "read");
  const [drafts, setDrafts] = useState(() => toDrafts(dataset.keys, grant?.where));

  async function save(): Promise<string> {
    if (!subject) throw new EntryError("Choose who gets the right.");
    const [to, id = ""] = subject.split(" ") as [Grant["to"], string?];
    const permit = { access, where: toConditions(drafts) };
    await replaceGrant(dataset, grant, [to === "everyone" ? { to, ...permit } : { to, id, ...permit }]);
    return "Saved the right.";
  }

  return (
    <FormDialog
      {...outcome}
      title={grant ? "Edit a right" : "Add a right"}
      verb={grant ? "Save" : "Add"}
      onSubmit={save}
    >
      <Select
        label="Who"
        value={subject}
        options={[{ value: "", label: "Choose…" }, ...subjects]}
        onChange={setSubject}
      />
      <RadioGroup<AccessLevel> label="May" value={access} options={optionsOf(LEVELS)} onChange={setAccess} />
      <ConditionsEditor keys={dataset.keys} drafts={drafts} onChange={setDrafts} />
    </FormDialog>
  );
}

function OwnerDialog({ dataset, onChanged, onClose }: Outcome & { dataset: Dataset }): ReactElement {
  const me = useIdentity();
  const [name, setName] = useState("");
  async function handOver(): Promise<string> {
    const { owner } = await ask(async ({ admin }) =>
      admin.setRights(dataset.id, { ...(await admin.getRights(dataset.id)), owner: name.trim() }),
    );
    if (me.admin || owner === me.username) await onChanged?.();
    else location.replace(linkTo("datasets"));
    return `${owner} now owns ${dataset.name}.`;
  }
  return (
    <FormDialog title="Change the owner" verb="Hand over" onSubmit={handOver} onClose={onClose}>
      <TextField
        label="New owner’s user name"
        hint="An author or an admin. An author who hands a dataset over keeps only the rights that are listed for them."
        value={name}
        onChange={setName}
      />
    </FormDialog>
  );
}

export function Rights({ dataset }: { dataset: Dataset }): ReactElement {
  const load = useLoad(
    useCallback(
      ({ admin }: WriteBackClient) => Promise.all([admin.getRights(dataset.id), admin.directory()]),
      [dataset.id],
    ),
  );
  const { dialog, opens } = useDialog(load.reload);
  const subjects = load.value ? subjectsOf(load.value[1]) : [];
  const whoOf = (grant: Grant): string =>
    subjects.find(({ value }) => value === subjectOf(grant))?.label ?? "";
  const edit = (grant?: Grant): (() => void) =>
    opens((outcome) => <GrantDialog {...outcome} {...{ dataset, subjects, grant }} />);
  const remove = (grant: Grant): (() => void) =>
    opens((outcome) => (
      <FormDialog
        {...outcome}
        title="Remove this right?"
        verb="Remove"
        danger
        onSubmit={() => replaceGrant(dataset, grant, []).then(() => "Removed the right.")}
      >
        <p>
          {whoOf(grant)}: {LEVELS[grant.access].toLowerCase()}. {describeWhere(dataset.keys, grant.where)}.
        </p>
      </FormDialog>
    ));

  return (
    <Loaded load={load}>
      {([{ owner, grants }]) => (
        <>
          <Lead
            text={`The owner, ${owner}, and admins have all rights. Others have the sum of those listed here.`}
          >
            <Button onClick={opens((outcome) => <OwnerDialog {...outcome} dataset={dataset} />)}>
              Change owner
            </Button>
            <Button variant="primary" onClick={edit()}>
              Add right
            </Button>
          </Lead>
          <Table
            label="Rights"
            rows={grants}
            keyOf={(grant, index) => `${index} ${subjectOf(grant)}`}
            empty="Nobody else can read or write this dataset through Trexkit."
            columns={[
              { title: "Who", cell: whoOf },
              { title: "May", cell: ({ access }) => LEVELS[access] },
              { title: "Records", cell: ({ where }) => describeWhere(dataset.keys, where) },
              {
                title: "Commands",
                kind: "buttons",
                cell: (grant) => (
                  <>
                    <RowButton verb="Edit" of={whoOf(grant)} onClick={edit(grant)} />
                    <RowButton verb="Remove" of={whoOf(grant)} onClick={remove(grant)} />
                  </>
                ),
              },
            ]}
          />
          {dialog}
        </>
      )}
    </Loaded>
  );
}
