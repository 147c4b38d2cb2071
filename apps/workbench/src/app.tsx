import type { ReactElement } from "react";
import { CallsPanel } from "./calls-panel";
import { DashboardView } from "./dashboard";
import { Editor } from "./editor/editor";
import { DialogWindow } from "./extensions/dialog-window";
import { ServerMode } from "./server-mode/server-mode";
import { useWorkbench } from "./state/store";
import { DashboardTabs, Toolbar } from "./toolbar";

export function App(): ReactElement {
  const { host, dashboard, environment, panels } = useWorkbench();
  return (
    <>
      <header>
        <Toolbar />
        <DashboardTabs />
        {[...host.session.sourceErrors].map(([source, message]) => (
          <p key={source} className="source-error" role="alert">
            <strong>{source}:</strong> {message}
          </p>
        ))}
      </header>
      <div className="workspace">
        {panels.includes("sheets") && environment.mode === "authoring" && <Editor key={dashboard.name} />}
        <div className="stage">
          <ServerMode key={dashboard.name}>
            <DashboardView />
          </ServerMode>
          {panels.includes("calls") && <CallsPanel />}
        </div>
      </div>
      {host.dialogs.map((dialog) => (
        <DialogWindow key={dialog.id} dialog={dialog} />
      ))}
    </>
  );
}
