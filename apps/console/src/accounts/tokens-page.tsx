import type { WriteBackClient } from "@trexkit/api-client/write-back";
import type { Dataset, Directory, IssuedToken, TokenInfo, TokenKind } from "@trexkit/contract";
import { Button, Checkbox, Notice, Select, Tabs, TextField } from "@trexkit/ui";
import { type ReactElement, useCallback, useState } from "react";
import { EntryError } from "../common/entry-error";
import { optionsOf, timeText } from "../common/format";
import { ask, useIdentity } from "../common/server";
import { Copyable } from "../parts/copy";
import { List, Picker, RowButton } from "../parts/list";
import { Loaded, useLoad } from "../parts/load";
import { FormDialog, InfoDialog, type Outcome, useDialog } from "../parts/modal";
import { Page } from "../parts/page";

const KINDS: Record<TokenKind, string> = { api: "API tokens", session: "Sessions" };
const LIFETIMES = { 7: "7 days", 30: "30 days", 90: "90 days", 365: "1 year", 1095: "3 years" };

interface Known {
  tokens: TokenInfo[];
  datasets: Dataset[];
  users: Directory["users"];
}

const nameOf = ({ name, kind, username }: TokenInfo): string =>
  name ?? `${kind === "api" ? "Token" : "Session"} of ${username}`;

function TokenDialog(props: Outcome & { known: Known; onIssued(token: IssuedToken): void }): ReactElement {
  const { known, onIssued, ...outcome } = props;
  const me = useIdentity();
  const [name, setName] = useState("");
  const [days, setDays] = useState("90");
  const [userId, setUserId] = useState(known.users.find(({ username }) => username === me.username)?.id);
  const [limited, setLimited] = useState(false);
  const [chosen, setChosen] = useState<string[]>([]);

  async function create(): Promise<string> {
    if (limited && chosen.length === 0) throw new EntryError("Choose at least one dataset.");
    const datasetIds = limited ? chosen : undefined;
    onIssued(
      await ask(({ admin }) =>
        admin.createToken({ name: name.trim(), days: Number(days), userId, datasetIds }),
      ),
    );
    return `Created ${name.trim()}.`;
  }

  return (
    <FormDialog {...outcome} title="Create an API token" verb="Create" onSubmit={create}>
      <TextField
        label="Name"
        hint="What will use it, such as “Nightly import”."
        required
        value={name}
        onChange={setName}
      />
      <div className="tk-grid">
        {userId && (
          <Select
            label="Acts as"
            value={userId}
            options={known.users
              .filter(({ disabled }) => !disabled)
              .map(({ id, username }) => ({ value: id, label: username }))}
            onChange={setUserId}
          />
        )}
        <Select label="Expires in" value={days} options={optionsOf<string>(LIFETIMES)} onChange={setDays} />
      </div>
      <Checkbox label="Limit it to the records of some datasets" checked={limited} onChange={setLimited} />
      {limited && (
        <Picker
          label="Datasets"
          options={known.datasets.map((dataset) => ({ value: dataset.id, label: dataset.name }))}
          chosen={chosen}
          onChange={setChosen}
        />
      )}
    </FormDialog>
  );
}

function RevokeDialog({ token, ...outcome }: Outcome & { token: TokenInfo }): ReactElement {
  const revoke = (): Promise<string> =>
    ask(({ admin }) => admin.revokeToken(token.id)).then(() => `Revoked ${nameOf(token)}.`);
  return (
    <FormDialog {...outcome} title={`Revoke ${nameOf(token)}?`} verb="Revoke" danger onSubmit={revoke}>
      <p>
        {token.kind === "api"
          ? "Scripts that use it are refused from now on."
          : "The browser that holds it must sign in again."}
      </p>
    </FormDialog>
  );
}

export function TokensPage(): ReactElement {
  const { admin } = useIdentity();
  const load = useLoad(
    useCallback(
      async (client: WriteBackClient): Promise<Known> => {
        const [tokens, datasets, directory] = await Promise.all([
          client.admin.listTokens(),
          client.listDatasets(),
          admin ? client.admin.directory() : undefined,
        ]);
        return { tokens, datasets, users: directory?.users ?? [] };
      },
      [admin],
    ),
  );
  const known = load.value;
  const { dialog, opens } = useDialog(load.reload);
  const [kind, setKind] = useState<TokenKind>("api");
  const [issued, setIssued] = useState<IssuedToken>();
  const reachOf = ({ datasetIds }: TokenInfo): string =>
    datasetIds
      ?.map((id) => known?.datasets.find((dataset) => dataset.id === id)?.name ?? "(not in use)")
      .join(", ") ?? "All that the user can do";

  return (
    <Page
      title="Tokens"
      intro={`${admin ? "This site’s" : "Your"} API tokens, which are for scripts, and the sessions that come from signing in.`}
      actions={
        <Button
          variant="primary"
          disabled={!known}
          onClick={opens(
            (outcome) => known && <TokenDialog {...outcome} known={known} onIssued={setIssued} />,
          )}
        >
          Create token
        </Button>
      }
    >
      <Tabs<TokenKind> tabs={optionsOf(KINDS)} value={kind} onChange={setKind}>
        <Loaded load={load}>
          {({ tokens }) => (
            <List
              label={KINDS[kind]}
              rows={tokens.filter((token) => token.kind === kind)}
              empty="There are none."
              textOf={(token) => `${nameOf(token)} ${token.username}`}
              columns={[
                { title: "Name", cell: nameOf },
                { title: "User", cell: ({ username }) => username },
                { title: "Reaches", cell: reachOf },
                { title: "Created", kind: "short", cell: ({ createdAt }) => timeText(createdAt) },
                { title: "Expires", kind: "short", cell: ({ expiresAt }) => timeText(expiresAt) },
                {
                  title: "Commands",
                  kind: "buttons",
                  cell: (token) => (
                    <RowButton
                      verb="Revoke"
                      of={nameOf(token)}
                      onClick={opens((outcome) => <RevokeDialog {...outcome} token={token} />)}
                    />
                  ),
                },
              ]}
            />
          )}
        </Loaded>
      </Tabs>
      {dialog}
      {issued && !dialog && (
        <InfoDialog title="Your new token" onClose={() => setIssued(undefined)}>
          <Notice tone="warning">Copy it now. It cannot be shown again.</Notice>
          <Copyable label="Token" text={issued.token} />
          <p className="tk-hint">
            Send it as “Authorization: Bearer TOKEN”. It expires on {timeText(issued.expiresAt)}.
          </p>
        </InfoDialog>
      )}
    </Page>
  );
}
