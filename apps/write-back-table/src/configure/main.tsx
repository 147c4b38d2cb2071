import "@trexkit/write-back-ui/styles.css";
import { saveSettings } from "@trexkit/api-client/tableau";
import { Checkbox, DialogFrame, Section, TextField } from "@trexkit/ui";
import {
  DatasetPicker,
  FieldsEditor,
  KeysEditor,
  mountSetupDialog,
  RefreshPicker,
  ServerSection,
  type SetupDefaults,
  SharingSection,
  SheetPicker,
  useSetup,
} from "@trexkit/write-back-ui/setup";
import { type ReactElement, useState } from "react";
import { parseOptions, settingsFormat, TABLE_MODES, type TableSettings } from "../settings";
import { LayoutSection, useLayoutChoices } from "./layout-section";

const DEFAULTS: SetupDefaults = { mode: "one", fields: [{ name: "Plan", type: "decimal", scale: 2 }] };

function Configure({ saved }: { saved?: TableSettings }): ReactElement {
  const setup = useSetup(saved, DEFAULTS);
  const [options, setOptions] = useState(() => parseOptions({ ...saved }));
  const layout = useLayoutChoices(setup, options, setOptions);

  async function save(): Promise<string | undefined> {
    if (layout.refusal) return layout.refusal;
    const committed = await setup.commit();
    if (typeof committed === "string") return committed;
    const chosen = { ...layout.optionsFor(committed.dataset), title: options.title.trim() };
    setOptions(chosen);
    await saveSettings(settingsFormat, { ...committed.link, ...chosen });
    return undefined;
  }

  return (
    <DialogFrame
      title="Write-Back Table"
      intro="Viewers fill in a grid whose rows come from a sheet. Each combination of keys gets a record in the dataset's table."
      consequences={setup.effects}
      onSave={save}
    >
      <ServerSection setup={setup} />
      <Section title="Data">
        <SheetPicker setup={setup} hint="The sheet whose marks give the rows." />
        <DatasetPicker setup={setup} modes={TABLE_MODES} />
        <KeysEditor setup={setup} />
      </Section>
      {setup.draft && (
        <>
          <Section title="Fields">
            <FieldsEditor setup={setup} />
          </Section>
          <LayoutSection layout={layout} />
        </>
      )}
      <SharingSection setup={setup} />
      <Section title="Dashboard">
        <TextField
          label="Title"
          hint="Empty shows the dataset's name."
          value={options.title}
          onChange={(title) => setOptions({ ...options, title })}
        />
        <Checkbox
          label="Offer Import and Export"
          checked={options.files}
          onChange={(files) => setOptions({ ...options, files })}
        />
        <RefreshPicker setup={setup} />
      </Section>
    </DialogFrame>
  );
}

void mountSetupDialog(settingsFormat, (saved) => <Configure saved={saved} />);
