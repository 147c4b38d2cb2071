import type { Group, UserInfo } from "@trexkit/contract";
import { Button, TextField } from "@trexkit/ui";
import { type ReactElement, useState } from "react";
import { NONE, numberText, shortened } from "../common/format";
import { ask } from "../common/server";
import { List, Picker, RowButton } from "../parts/list";
import { Loaded, useLoad } from "../parts/load";
import { FormDialog, type Outcome, useDialog } from "../parts/modal";
import { Page } from "../parts/page";
import { readAccounts } from "./users-page";

function GroupDialog({
  group,
  users,
  ...outcome
}: Outcome & { group?: Group; users: UserInfo[] }): ReactElement {
  const [name, setName] = useState(group?.name ?? "");
  const [provider, setProvider] = useState("");
  const [memberIds, setMemberIds] = useState(group?.memberIds ?? []);

  async function save(): Promise<string> {
    const saved = await ask(({ admin }) => {
      if (group) return admin.updateGroup(group.id, { name: name.trim(), memberIds });
      return admin.createGroup({
        name: name.trim(),
        ...(provider.trim() ? { provider: provider.trim() } : { memberIds }),
      });
    });
    return `Saved ${saved.name}.`;
  }

  return (
    <FormDialog
      {...outcome}
      title={group ? `Edit ${group.name}` : "Add a group"}
      verb={group ? "Save" : "Add"}
      onSubmit={save}
    >
      <TextField label="Name" required value={name} onChange={setName} />
      {!group && (
        <TextField
          label="Provider"
          hint="Leave it empty to choose the members here. To give a provider’s group rights before any of its members has signed in, enter the provider’s id from trexkit.yml."
          value={provider}
          onChange={setProvider}
        />
      )}
      {!provider.trim() && (
        <Picker
          label="Members"
          options={users.map(({ id, username }) => ({ value: id, label: username }))}
          chosen={memberIds}
          onChange={setMemberIds}
        />
      )}
    </FormDialog>
  );
}

function DeleteDialog({ group, ...outcome }: Outcome & { group: Group }): ReactElement {
  const remove = (): Promise<string> =>
    ask(({ admin }) => admin.deleteGroup(group.id)).then(() => `Deleted ${group.name}.`);
  return (
    <FormDialog {...outcome} title={`Delete ${group.name}?`} verb="Delete" danger onSubmit={remove}>
      <p>Its members lose the rights that were granted to the group. Their accounts and records stay.</p>
    </FormDialog>
  );
}

export function GroupsPage(): ReactElement {
  const load = useLoad(readAccounts);
  const { dialog, opens } = useDialog(load.reload);
  const users = load.value?.[0] ?? [];
  const names = new Map(users.map(({ id, username }) => [id, username]));
  const membersOf = ({ memberIds }: Group): string => memberIds.map((id) => names.get(id)).join(", ");
  return (
    <Page
      title="Groups"
      intro="Give rights to a group once, instead of to each person. A provider sets its own groups’ members at sign-in."
      actions={
        <Button
          variant="primary"
          onClick={opens((outcome) => <GroupDialog {...outcome} users={users} />)}
          disabled={!load.value}
        >
          Add group
        </Button>
      }
    >
      <Loaded load={load}>
        {([, groups]) => (
          <List
            label="Groups"
            rows={groups}
            empty="There are no groups yet."
            textOf={(group) => `${group.name} ${membersOf(group)}`}
            columns={[
              { title: "Name", cell: ({ name }) => name },
              { title: "Kept by", cell: ({ provider }) => provider ?? "Admins" },
              { title: "Size", kind: "number", cell: ({ memberIds }) => numberText(memberIds.length) },
              { title: "Members", cell: (group) => shortened(membersOf(group)) || NONE },
              {
                title: "Commands",
                kind: "buttons",
                cell: (group) => (
                  <>
                    {!group.provider && (
                      <RowButton
                        verb="Edit"
                        of={group.name}
                        onClick={opens((outcome) => <GroupDialog {...outcome} group={group} users={users} />)}
                      />
                    )}
                    <RowButton
                      verb="Delete"
                      of={group.name}
                      onClick={opens((outcome) => <DeleteDialog {...outcome} group={group} />)}
                    />
                  </>
                ),
              },
            ]}
          />
        )}
      </Loaded>
      {dialog}
    </Page>
  );
}
