import { type Column, type FieldReference, findField, hasGone } from "@trexkit/api-client/tableau";
import { FieldChoices, FieldSelect, fieldKey, TextField } from "@trexkit/ui";
import type { ReactElement } from "react";
import { type KeyDraft, keysFor } from "./key-draft";
import type { Setup } from "./use-setup";

/** Why a saved field must be replaced, if it must. */
export function goneText(columns: readonly Column[], field: FieldReference | undefined): string | undefined {
  if (!field || !hasGone(columns, field)) return undefined;
  return `"${field.name}" is not on the sheet. Choose the field that replaces it.`;
}

/** For a new dataset, ticks and names the fields that become keys. For a stored one, maps each key to a field. */
export function KeysEditor({ setup }: { setup: Setup }): ReactElement | null {
  const { draft, change, check } = setup;
  if (!draft) return null;
  const { keys } = draft;
  const columns = setup.columns.status === "ok" ? setup.columns.value : [];
  const edit = (index: number, changes: Partial<KeyDraft>): void =>
    change({ keys: keys.map((key, at) => (at === index ? { ...key, ...changes } : key)) });

  if (draft.stored) {
    return (
      <div className="tk-grid">
        {keys.map(({ definition, field }, index) => (
          <FieldSelect
            key={definition.name}
            label={`Key: ${definition.name}`}
            fields={columns}
            value={field}
            onChange={(chosen) => edit(index, { field: chosen })}
            error={goneText(columns, field)}
          />
        ))}
      </div>
    );
  }

  function tick(fields: FieldReference[]): void {
    const ticked = fields.map((field) => findField(columns, field));
    change({
      keys: keysFor(
        columns.filter((column) => ticked.includes(column)),
        keys,
      ),
    });
  }

  return (
    <>
      <FieldChoices
        label="Keys"
        hint="Their values are taken from the marks and stored with each record. They can't be changed later."
        fields={columns}
        value={keys.flatMap(({ field }) => field ?? [])}
        onChange={tick}
      />
      {keys.length > 0 && (
        <div className="tk-grid">
          {keys.map(({ definition, field }, index) => (
            <TextField
              key={field && fieldKey(field)}
              label={`Key ${index + 1} is called`}
              hint={field?.name === definition.name ? undefined : `From ${field?.name}`}
              value={definition.name}
              onChange={(name) => edit(index, { definition: { ...definition, name }, named: true })}
              error={check?.keyErrors[index]}
            />
          ))}
        </div>
      )}
    </>
  );
}
