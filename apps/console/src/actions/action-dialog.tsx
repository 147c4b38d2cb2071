import type { Action, ActionOptions, Dataset } from "@trexkit/contract";
import { type ActionType, DEFAULT_DELAY_SECONDS } from "@trexkit/dataset";
import { Button, Checkbox, Notice, RadioGroup, Select, TextField } from "@trexkit/ui";
import { type ReactElement, useState } from "react";
import { optionsOf } from "../common/format";
import { ask } from "../common/server";
import { FormDialog, type Outcome } from "../parts/modal";
import { type ActionDraft, newSecret, toDefinition, toDraft, whyUnavailable } from "./action-draft";
import { ArgumentsEditor } from "./arguments-editor";

const TYPES = optionsOf<ActionType>({
  file: "Keep a .hyper or CSV file current",
  webhook: "Send a signed webhook",
  procedure: "Call a stored procedure",
  refresh: "Refresh the Tableau extracts that read the table",
});
const MOMENTS = optionsOf({ after: "After the save", during: "Inside the save: its error refuses the save" });

type Bind = <Name extends keyof ActionDraft>(
  name: Name,
) => { value: ActionDraft[Name]; onChange(value: ActionDraft[Name]): void };

interface SettingsProps {
  dataset: Dataset;
  options: ActionOptions;
  draft: ActionDraft;
  isNew: boolean;
  bind: Bind;
}

function Settings({ dataset, options, draft, isNew, bind }: SettingsProps): ReactElement {
  switch (draft.type) {
    case "file":
      return (
        <>
          <TextField
            label="File"
            hint={`Ends in .hyper or .csv. In ${options.folders.join(" or ")}.`}
            required
            {...bind("path")}
          />
          <div>
            <Checkbox
              label="Add who wrote each record, and when"
              checked={draft.authors}
              onChange={bind("authors").onChange}
            />
            {(options.tableau || draft.published) && (
              <Checkbox
                label="Publish the .hyper file to Tableau"
                checked={draft.published}
                onChange={bind("published").onChange}
              />
            )}
          </div>
          {draft.published && (
            <div className="tk-grid">
              <TextField label="Project" hint="A name, or Parent/Child." required {...bind("project")} />
              <TextField
                label="Data source"
                hint="One of this name is replaced."
                required
                {...bind("dataSource")}
              />
            </div>
          )}
        </>
      );
    case "webhook":
      return (
        <>
          <TextField
            label="URL"
            hint={`At ${options.webhookOrigins.join(" or ")}.`}
            required
            {...bind("url")}
          />
          <TextField
            label="Secret"
            hint={`${isNew ? "" : "Leave it empty to keep the secret. "}Give the receiver a copy: it is not shown again.`}
            required={isNew}
            spellCheck={false}
            {...bind("secret")}
          />
          <div>
            <Button onClick={() => bind("secret").onChange(newSecret())}>Generate a secret</Button>
          </div>
        </>
      );
    case "procedure": {
      const names = [...new Set([draft.procedure, ...options.procedures])];
      return (
        <>
          <Select
            label="Procedure"
            options={names.map((value) => ({ value, label: value || "Choose…" }))}
            {...bind("procedure")}
          />
          <RadioGroup label="When" options={MOMENTS} {...bind("when")} />
          <ArgumentsEditor dataset={dataset} list={draft.arguments} onChange={bind("arguments").onChange} />
        </>
      );
    }
    case "refresh":
      return (
        <>
          <TextField
            label="Schedule"
            hint="Runs only the tasks on this schedule. Empty for all."
            {...bind("schedule")}
          />
          <div className="tk-grid">
            <TextField label="Database" hint="Tells apart tables of one name." {...bind("database")} />
            <TextField label="Schema" {...bind("schema")} />
          </div>
        </>
      );
  }
}

export interface ActionDialogProps extends Outcome {
  dataset: Dataset;
  options: ActionOptions;
  action?: Action;
}

export function ActionDialog({ dataset, options, action, ...outcome }: ActionDialogProps): ReactElement {
  const [draft, setDraft] = useState((): ActionDraft => {
    if (action) return toDraft(action.definition);
    const type = TYPES.find(({ value }) => !whyUnavailable(value, options))?.value ?? "file";
    return { ...toDraft({ type: "refresh", name: "" }), type };
  });
  const bind: Bind = (name) => ({
    value: draft[name],
    onChange: (value) => setDraft({ ...draft, [name]: value }),
  });
  const unavailable = whyUnavailable(draft.type, options);

  async function save(): Promise<string> {
    const definition = toDefinition(draft);
    await ask(({ actions }) =>
      action ? actions.update(action, definition) : actions.create(dataset.id, definition),
    );
    return `Saved ${definition.name}.`;
  }

  return (
    <FormDialog
      {...outcome}
      title={action ? `Edit ${action.definition.name}` : "Add an action"}
      verb={action ? "Save" : "Add"}
      onSubmit={save}
    >
      <TextField label="Name" required {...bind("name")} />
      {!action && <Select label="What it does" options={TYPES} {...bind("type")} />}
      {unavailable ? (
        <Notice tone="warning">{unavailable}</Notice>
      ) : (
        <Settings {...{ dataset, options, draft, bind }} isNew={!action} />
      )}
      {(draft.type !== "procedure" || draft.when === "after") && (
        <TextField
          label="Delay in seconds"
          hint="Saves within this time share one run."
          inputMode="decimal"
          placeholder={String(DEFAULT_DELAY_SECONDS[draft.type])}
          {...bind("delay")}
        />
      )}
      <Checkbox label="On" checked={draft.enabled} onChange={bind("enabled").onChange} />
    </FormDialog>
  );
}
