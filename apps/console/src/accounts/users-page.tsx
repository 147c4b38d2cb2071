import type { WriteBackClient } from "@trexkit/api-client/write-back";
import type { Group, Role, UserInfo } from "@trexkit/contract";
import { Button, Checkbox, Select, TextField } from "@trexkit/ui";
import { type ReactElement, useState } from "react";
import { useStore } from "zustand";
import { EntryError } from "../common/entry-error";
import { NONE, optionsOf, timeText } from "../common/format";
import { ask, connection, useIdentity } from "../common/server";
import { List, RowButton } from "../parts/list";
import { Loaded, useLoad } from "../parts/load";
import { FormDialog, type Outcome, useDialog } from "../parts/modal";
import { Badge, Page } from "../parts/page";

const ROLE_NAMES: Record<Role, string> = { member: "Member", author: "Author", admin: "Admin" };
const ROLE_HINTS: Record<Role, string> = {
  member: "Has only the rights that a dataset grants.",
  author: "Also creates datasets, and manages those that they own.",
  admin: "Can do everything in this site.",
};

export function readAccounts({ admin }: WriteBackClient): Promise<[UserInfo[], Group[]]> {
  return Promise.all([admin.listUsers(), admin.listGroups()]);
}

function UserDialog({ user, ...outcome }: Outcome & { user?: UserInfo }): ReactElement {
  const me = useIdentity();
  const takesPasswords = useStore(connection.state, (state) => "options" in state && state.options.password);
  const [username, setUsername] = useState("");
  const [role, setRole] = useState(user?.role ?? "member");
  const [typed, setTyped] = useState("");
  const [disabled, setDisabled] = useState(user?.disabled ?? false);

  async function save(): Promise<string> {
    const password = typed || undefined;
    if (password && password.length < 8) throw new EntryError("A password takes at least 8 characters.");
    if (!user) {
      const added = await ask(({ admin }) => admin.createUser({ username: username.trim(), role, password }));
      return `Added ${added.username}.`;
    }
    // Only what was changed is sent, so that another admin's change is not undone.
    const patch = {
      role: role === user.role ? undefined : role,
      disabled: disabled === user.disabled ? undefined : disabled,
      password,
    };
    await ask(({ admin }) => admin.updateUser(user.id, patch));
    if (user.username === me.username) await connection.connect();
    return `Saved ${user.username}.`;
  }

  return (
    <FormDialog
      {...outcome}
      title={user ? `Edit ${user.username}` : "Add a user"}
      verb={user ? "Save" : "Add"}
      onSubmit={save}
    >
      {!user && <TextField label="User name" required value={username} onChange={setUsername} />}
      <Select<Role>
        label="Role"
        hint={ROLE_HINTS[role]}
        value={role}
        options={optionsOf(ROLE_NAMES)}
        onChange={setRole}
      />
      {user?.provider ? (
        <p className="tk-hint">
          Signs in through {user.provider}, which may set the role again at the next sign-in.
        </p>
      ) : !takesPasswords ? (
        <p className="tk-hint">
          Local accounts can’t sign in to this server, so this user acts only through API tokens.
        </p>
      ) : (
        <TextField
          label={user ? "New password" : "Password"}
          hint={
            user
              ? "Leave it empty to keep the password. A new one ends the user’s sessions."
              : "At least 8 characters. Without one the user acts only through API tokens."
          }
          type="password"
          autoComplete="new-password"
          value={typed}
          onChange={setTyped}
        />
      )}
      {user && (
        <Checkbox
          label="Disabled: cannot sign in, and all tokens are revoked"
          checked={disabled}
          onChange={setDisabled}
        />
      )}
    </FormDialog>
  );
}

export function UsersPage(): ReactElement {
  const load = useLoad(readAccounts);
  const { dialog, opens } = useDialog(load.reload);
  const groupNames = new Map(load.value?.[1].map(({ id, name }) => [id, name]));
  const groupsOf = ({ groupIds }: UserInfo): string => groupIds.map((id) => groupNames.get(id)).join(", ");
  return (
    <Page
      title="Users"
      intro="People who sign in through a provider appear after their first sign-in."
      actions={
        <Button variant="primary" onClick={opens((outcome) => <UserDialog {...outcome} />)}>
          Add user
        </Button>
      }
    >
      <Loaded load={load}>
        {([users]) => (
          <List
            label="Users"
            rows={users}
            empty="There are no users."
            textOf={(user) => `${user.username} ${user.role} ${groupsOf(user)}`}
            columns={[
              {
                title: "Name",
                cell: ({ username, disabled }) => (
                  <>
                    {username} {disabled && <Badge>Disabled</Badge>}
                  </>
                ),
              },
              { title: "Role", cell: ({ role }) => ROLE_NAMES[role] },
              { title: "Signs in with", cell: ({ provider }) => provider ?? "Local account" },
              { title: "Groups", cell: (user) => groupsOf(user) || NONE },
              { title: "Added", kind: "short", cell: ({ createdAt }) => timeText(createdAt) },
              {
                title: "Commands",
                kind: "buttons",
                cell: (user) => (
                  <RowButton
                    verb="Edit"
                    of={user.username}
                    onClick={opens((outcome) => <UserDialog {...outcome} user={user} />)}
                  />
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
