import type { Host } from "@trexkit/host";
import { type ReactElement, useState } from "react";
import { ValueInput } from "../controls/value-input";
import { useWorkbench } from "../state/store";
import { DashboardCard } from "./dashboard-card";
import { DataPane } from "./data-pane";
import { addSheet, discardEdits, hasEdits, keepEdits, workbookFile } from "./edits";
import { ParametersCard } from "./parameters-card";
import { FiltersCard, MarksCard } from "./sheet-cards";

const EDITING_EVENTS = ["Change", "Click", "Drop", "Submit", "KeyDown", "Blur"];

function download(host: Host): void {
  const href = URL.createObjectURL(new Blob([workbookFile(host)], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: "workbook.json" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Builds the open dashboard's sheets from their sources' fields. */
export function Editor(): ReactElement {
  const { host, dashboard } = useWorkbench();
  const { session } = host;
  const { dataSources } = session.workbook;
  const names = [...new Set(dashboard.zones.flatMap((zone) => (zone.type === "sheet" ? [zone.sheet] : [])))];
  const [chosen, setName] = useState(names.find((each) => session.sheet(each).type === "viz"));
  const name = names.find((each) => each === chosen) ?? names[0];
  const [kept, setKept] = useState(() => (hasEdits(session) ? true : undefined));
  const sheet = name === undefined ? undefined : session.sheet(name);
  const source = sheet?.dataSource ?? dataSources[0]?.name;
  // A write-back source holds a token, which has no place in a file.
  const canSave = !dataSources.some(({ writeBack, joins }) => writeBack || joins?.length);

  function rename(newName: string): void {
    if (name === undefined || newName === name) return;
    session.renameSheet(name, newName);
    setName(newName);
  }

  // An edit is what changes during an event in this panel, as opposed to what an extension or a viewer changes.
  function keepWhatChanges(): void {
    const stop = session.subscribe(() => setKept(keepEdits(session)));
    setTimeout(stop);
  }
  const watching = Object.fromEntries(EDITING_EVENTS.map((event) => [`on${event}Capture`, keepWhatChanges]));

  return (
    <aside {...watching} className="editor" aria-label="Sheet editor">
      {sheet && (
        <DataPane source={session.table(sheet.name).source} rowCount={session.table(sheet.name).rowCount} />
      )}
      <div className="cards">
        <div className="editor-row">
          <select aria-label="Sheet" value={name} onChange={(event) => setName(event.target.value)}>
            {names.map((each) => (
              <option key={each} value={each}>
                {each}
              </option>
            ))}
          </select>
          {source !== undefined && (
            <button
              type="button"
              className="plain-button"
              onClick={() => setName(addSheet(session, dashboard, source))}
            >
              New sheet
            </button>
          )}
        </div>
        {sheet && sheet.type !== "viz" && (
          <div className="editor-row">
            Name
            <ValueInput key={name} label="Sheet name" type="string" value={sheet.name} onCommit={rename} />
          </div>
        )}
        {sheet && <MarksCard key={`marks of ${name}`} sheet={sheet} />}
        {sheet && <FiltersCard key={`filters of ${name}`} sheet={sheet.name} />}
        <ParametersCard />
        <DashboardCard />
        {kept === false && (
          <p role="alert">This browser cannot store the edits. They last until the page reloads.</p>
        )}
        <div className="editor-row">
          {canSave && (
            <button type="button" className="plain-button" onClick={() => download(host)}>
              Save workbook
            </button>
          )}
          {kept && (
            <button
              type="button"
              className="plain-button"
              onClick={() => confirm("Discard your edits to this workbook?") && discardEdits(session)}
            >
              Discard edits
            </button>
          )}
        </div>
      </div>
    </aside>
  );
}
