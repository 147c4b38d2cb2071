import { type Identity, ROLES, type Role } from "@trexkit/contract";
import { OWN_SERVER } from "@trexkit/editing";
import { Button, ErrorBoundary, Face, Notice, TextField } from "@trexkit/ui";
import { Account, SignIn } from "@trexkit/write-back-ui";
import { type ComponentType, type ReactElement, useState } from "react";
import { useStore } from "zustand";
import { GroupsPage } from "./accounts/groups-page";
import { TokensPage } from "./accounts/tokens-page";
import { UsersPage } from "./accounts/users-page";
import { ActionsPage } from "./actions/action-list";
import { AuditPage } from "./audit/audit-trail";
import { linkTo, useRoute } from "./common/route";
import { connection, IdentityContext, site } from "./common/server";
import { DatasetPage } from "./datasets/dataset-page";
import { DatasetsPage } from "./datasets/datasets-page";
import { Announcer } from "./parts/announcer";
import { Modal } from "./parts/modal";
import { Page } from "./parts/page";
import { SetupPage } from "./setup-page";

interface Area {
  path: string;
  label: string;
  roles: readonly Role[];
  View: ComponentType;
}

/** The server decides who may do what. This only leaves out what it would refuse. */
const AREAS: Area[] = [
  { path: "datasets", label: "Datasets", roles: ["admin", "author"], View: DatasetsPage },
  { path: "users", label: "Users", roles: ["admin"], View: UsersPage },
  { path: "groups", label: "Groups", roles: ["admin"], View: GroupsPage },
  { path: "tokens", label: "Tokens", roles: ROLES, View: TokensPage },
  { path: "actions", label: "Actions", roles: ["admin"], View: ActionsPage },
  { path: "audit", label: "Audit trail", roles: ["admin"], View: AuditPage },
  { path: "setup", label: "Set-up", roles: ["admin"], View: SetupPage },
];

function Workspace({ identity }: { identity: Identity }): ReactElement {
  const areas = AREAS.filter(({ roles }) => roles.includes(identity.role));
  const [path = areas[0]?.path, id, tab] = useRoute();
  const area = areas.find((candidate) => candidate.path === path);
  return (
    <IdentityContext value={identity}>
      <nav className="con-nav" aria-label="Console">
        {areas.map((link) => (
          <a key={link.path} href={linkTo(link.path)} aria-current={link === area ? "page" : undefined}>
            {link.label}
          </a>
        ))}
      </nav>
      <main className="con-main">
        <ErrorBoundary key={`${path} ${id}`}>
          {!area ? (
            <Page title="Not found">
              <Face
                title="There is no such page, or your role cannot open it"
                detail="Choose one from the menu."
              />
            </Page>
          ) : path === "datasets" && id ? (
            <DatasetPage id={id} tab={tab} />
          ) : (
            <area.View />
          )}
        </ErrorBoundary>
      </main>
    </IdentityContext>
  );
}

function SiteChooser(): ReactElement {
  const [name, setName] = useState(site);
  return (
    <details>
      <summary>Sign in to another site</summary>
      <form className="con-toolbar">
        <TextField label="Site" name="site" value={name} onChange={setName} />
        <Button type="submit">Switch</Button>
      </form>
    </details>
  );
}

export function App(): ReactElement {
  const state = useStore(connection.state);
  const [identity, setIdentity] = useState<Identity>();
  const expired = state.status === "signed-out" && state.expired;
  // After an expiry the page stays, with whatever was being typed into it.
  const shown = state.status === "signed-in" ? state.identity : expired ? identity : undefined;
  if (shown !== identity) setIdentity(shown);

  return (
    <div className="con-shell">
      <header className="con-header">
        <a href="../">Trexkit console</a>
        <strong>{site === OWN_SERVER.site ? "Default site" : site}</strong>
        <Account connection={connection} />
      </header>
      {shown ? (
        <Workspace key={shown.username} identity={shown} />
      ) : (
        <main className="con-entrance">
          <h1 className="tk-visually-hidden">Trexkit console</h1>
          <SignIn connection={connection} />
          {state.status === "signed-out" && <SiteChooser />}
        </main>
      )}
      {shown && expired && (
        <Modal title="Your sign-in has ended">
          <div className="con-modal-body tk-stack">
            <Notice tone="info">Sign in again to go on. What you typed is still there.</Notice>
            <SignIn connection={connection} />
          </div>
        </Modal>
      )}
      <Announcer />
    </div>
  );
}
