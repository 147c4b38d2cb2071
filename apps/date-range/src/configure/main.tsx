import "./configure.css";
import { saveSettings } from "@trexkit/api-client/tableau";
import { DialogFrame, Loading, mountDialog, Section, useRead } from "@trexkit/ui";
import { type ReactElement, useState } from "react";
import { DEFAULT_SETTINGS, type Settings, settingsFormat } from "../settings";
import { type Catalog, readCatalog, withCurrentFields } from "./catalog";
import { settingsFault } from "./check";
import { CalendarSection, DataSection } from "./dates-sections";
import { RuleEditor } from "./rule-editor";
import { fieldTarget, TargetsSection } from "./targets-section";
import { ViewersSection } from "./viewers-section";

/** A first visit starts from the likeliest wish: all sheets, on the first date field. */
function suggestedSettings({ sheets }: Catalog): Settings {
  const fields = sheets.flatMap((sheet) => sheet.fields);
  const first = fields.find(({ type }) => type);
  return { ...DEFAULT_SETTINGS, allSheets: first ? fieldTarget(fields, first) : null };
}

function Editor({ saved, catalog }: { saved?: Settings; catalog: Catalog }): ReactElement {
  const [settings, setSettings] = useState(() =>
    saved ? withCurrentFields(saved, catalog) : suggestedSettings(catalog),
  );
  const change = (changes: Partial<Settings>): void => setSettings((current) => ({ ...current, ...changes }));
  const shared = { settings, catalog, change };

  async function save(): Promise<string | undefined> {
    const fault = settingsFault(settings, catalog);
    if (!fault) await saveSettings(settingsFormat, settings);
    return fault;
  }

  return (
    <DialogFrame
      title="Date Range"
      intro="Set each end on its own. The range is worked out again whenever the dashboard loads."
      onSave={save}
    >
      <Section title="Default range">
        <RuleEditor
          rule={settings.range}
          settings={settings}
          parameters={catalog.parameters}
          onChange={(range) => change({ range })}
        />
      </Section>
      <TargetsSection {...shared} />
      <DataSection {...shared} />
      <CalendarSection {...shared} />
      <ViewersSection {...shared} />
    </DialogFrame>
  );
}

function Configure({ saved }: { saved?: Settings }): ReactElement {
  const [catalog] = useRead(readCatalog);
  return catalog.status === "ok" ? <Editor saved={saved} catalog={catalog.value} /> : <Loading />;
}

void mountDialog(settingsFormat, (saved) => <Configure saved={saved} />);
