import "@trexkit/write-back-ui/styles.css";
import { saveSettings } from "@trexkit/api-client/tableau";
import { DialogFrame, Section, TextField } from "@trexkit/ui";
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
import { type FormSettings, settingsFormat } from "./settings";

const DEFAULTS: SetupDefaults = {
  mode: "many",
  fields: [{ name: "Comment", type: "text", multiline: true }],
};

function Configure({ saved }: { saved?: FormSettings }): ReactElement {
  const setup = useSetup(saved, DEFAULTS);
  const [title, setTitle] = useState(saved?.title ?? "");

  async function save(): Promise<string | undefined> {
    const committed = await setup.commit();
    if (typeof committed === "string") return committed;
    await saveSettings(settingsFormat, { ...committed.link, title: title.trim() });
    return undefined;
  }

  return (
    <DialogFrame
      title="Write-Back Form"
      intro="Viewers select marks on a sheet and fill in these fields. Each mark gets a record in the dataset's table."
      onSave={save}
      consequences={setup.effects}
    >
      <ServerSection setup={setup} />
      <Section title="Data">
        <SheetPicker setup={setup} hint="The sheet on which viewers select marks." />
        <DatasetPicker setup={setup} />
        <KeysEditor setup={setup} />
      </Section>
      {setup.draft && (
        <Section title="Fields">
          <FieldsEditor setup={setup} />
        </Section>
      )}
      <SharingSection setup={setup} />
      <Section title="Dashboard">
        <TextField label="Title" hint="Empty shows the dataset's name." value={title} onChange={setTitle} />
        <RefreshPicker setup={setup} />
      </Section>
    </DialogFrame>
  );
}

void mountSetupDialog(settingsFormat, (saved) => <Configure saved={saved} />);
