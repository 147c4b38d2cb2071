import { type Controls, createControls, messageOf, openHost, readWorkbook } from "@trexkit/host";
import { createRoot } from "react-dom/client";
import { App } from "./app";
import { withEdits } from "./editor/edits";
import { readAddress } from "./state/address";
import { fetchText } from "./state/fetch-text";
import { attach } from "./state/store";
import "./styles/shell.css";
import "./styles/toolbar.css";
import "./styles/sheets.css";
import "./styles/selection.css";
import "./styles/controls.css";
import "./styles/extensions.css";
import "./styles/editor.css";
import "./styles/calls.css";
import "./styles/profile-menu.css";

declare global {
  interface Window {
    trexkitWorkbench?: Controls;
  }
}

const root = createRoot(document.getElementById("root") as HTMLElement);

async function start(): Promise<void> {
  const address = readAddress();
  const workbook = withEdits(readWorkbook(JSON.parse(await fetchText("workbook.json"))));
  const host = await openHost(workbook, address.environment, {
    lasting: () => localStorage,
    tab: () => sessionStorage,
  });
  for (const fault of address.faults) host.faults.add(fault);
  attach(host, address);
  document.title = `${workbook.name} – Trexkit workbench`;
  window.trexkitWorkbench = createControls(host);
  root.render(<App />);
}

start().catch((error: unknown) => {
  root.render(
    <main className="start-failure">
      <h1>The workbook did not open</h1>
      <p role="alert">{messageOf(error)}</p>
      <p>The workbench reads workbook.json from the folder of this page. Correct it, then reload.</p>
    </main>,
  );
});
