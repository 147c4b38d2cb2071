import type { ActionContext, Dataset, ProcedureArgument } from "@trexkit/contract";
import { Button, Select, TextField } from "@trexkit/ui";
import type { ReactElement } from "react";
import { optionsOf } from "../common/format";
import { RowButton } from "../parts/list";

const CONTEXTS: Record<ActionContext, string> = {
  site: "The site",
  dataset: "The dataset’s name",
  table: "The table’s name",
  username: "Who saved",
  changes: "All changes, as JSON",
  op: "insert, update or delete",
  recordId: "The record’s id",
  version: "The record’s version",
};

/** A constant keeps its own value, which the list does not show. */
const choiceOf = (argument: ProcedureArgument): string =>
  JSON.stringify("value" in argument ? { value: "" } : argument);

export interface ArgumentsEditorProps {
  dataset: Dataset;
  list: ProcedureArgument[];
  onChange(list: ProcedureArgument[]): void;
}

export function ArgumentsEditor({ dataset, list, onChange }: ArgumentsEditorProps): ReactElement {
  const options = [
    ...optionsOf(CONTEXTS).map(({ value, label }) => ({ value: choiceOf({ context: value }), label })),
    ...[...dataset.keys, ...dataset.fields].map(({ name }) => ({
      value: choiceOf({ field: name }),
      label: `The value of ${name}`,
    })),
    { value: choiceOf({ value: "" }), label: "A constant" },
  ];
  const set = (index: number, ...argument: ProcedureArgument[]): void =>
    onChange([...list.slice(0, index), ...argument, ...list.slice(index + 1)]);
  return (
    <>
      {list.map((argument, index) => (
        <div key={index} className="con-toolbar">
          <Select
            label={`Argument ${index + 1}`}
            value={choiceOf(argument)}
            options={options}
            onChange={(choice) => set(index, JSON.parse(choice) as ProcedureArgument)}
          />
          {"value" in argument && (
            <TextField
              label={`Constant ${index + 1}`}
              value={String(argument.value)}
              onChange={(value) => set(index, { value })}
            />
          )}
          <RowButton verb="Remove" of={`argument ${index + 1}`} onClick={() => set(index)} />
        </div>
      ))}
      <div>
        <Button onClick={() => set(list.length, { context: "username" })}>Add argument</Button>
      </div>
    </>
  );
}
