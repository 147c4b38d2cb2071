import type { Field, FieldType } from "@trexkit/contract";
import { hasBounds } from "@trexkit/dataset";
import { Button, Checkbox, Notice, type Option, Select, TextArea, TextField, useRead } from "@trexkit/ui";
import { currentLocale } from "@trexkit/ui/core";
import { type ReactElement, useCallback } from "react";
import { type DraftErrors, type FieldDraft, toDraft } from "./field-draft";
import { removedNamesake } from "./removed-fields";
import type { Setup } from "./use-setup";

const TYPES: Option<FieldType>[] = [
  { value: "text", label: "Text" },
  { value: "decimal", label: "Decimal (exact)" },
  { value: "integer", label: "Whole number" },
  { value: "number", label: "Number (floating point)" },
  { value: "choice", label: "Choice" },
  { value: "boolean", label: "Yes or no" },
  { value: "date", label: "Date" },
  { value: "datetime", label: "Date and time" },
];

interface CardProps {
  draft: FieldDraft;
  position: number;
  errors: DraftErrors;
  /** A removed field of the same name. */
  namesake?: Field;
  onChange(change: Partial<FieldDraft>): void;
  onMoveUp?(): void;
  onRemove(): void;
}

type TextInput = "name" | "min" | "max" | "maxLength" | "scale" | "options" | "default" | "help";

function FieldCard({
  draft,
  position,
  errors,
  namesake,
  onChange,
  onMoveUp,
  onRemove,
}: CardProps): ReactElement {
  const { type } = draft;
  const bind = (input: TextInput): { value: string; error?: string; onChange(text: string): void } => ({
    value: draft[input],
    error: errors[input],
    onChange: (text) => onChange({ [input]: text }),
  });
  const hidesError = Boolean(errors.min ?? errors.max ?? errors.maxLength ?? errors.default ?? errors.help);
  return (
    <fieldset className="tk-field tk-stack wb-field-card" aria-label={`Field ${position}`}>
      <div className="tk-grid">
        <TextField label="Name" {...bind("name")} />
        <Select label="Type" value={type} options={TYPES} onChange={(chosen) => onChange({ type: chosen })} />
        {type === "decimal" && <TextField label="Decimal places" inputMode="numeric" {...bind("scale")} />}
      </div>
      {namesake && (
        <Notice tone="info">
          <p>
            The removed field "{namesake.name}" still has its values, in the column {namesake.column}. A new
            field starts empty.
          </p>
          <Button
            variant="link"
            onClick={() => onChange({ ...toDraft(namesake, currentLocale()), handle: draft.handle })}
          >
            Bring it back with its values
          </Button>
        </Notice>
      )}
      {type === "choice" && <TextArea label="Options" hint="One to a line." {...bind("options")} />}
      <details ref={(details) => void (hidesError && details?.setAttribute("open", ""))}>
        <summary>Limits, default and help</summary>
        <div className="tk-grid">
          {hasBounds(type) && <TextField label="Minimum" {...bind("min")} />}
          {hasBounds(type) && <TextField label="Maximum" {...bind("max")} />}
          {type === "text" && <TextField label="Maximum length" inputMode="numeric" {...bind("maxLength")} />}
          <TextField label="Default" {...bind("default")} />
        </div>
        <TextField label="Help text" {...bind("help")} />
      </details>
      <div className="tk-actions">
        <div className="tk-actions">
          <Checkbox
            label="Required"
            checked={draft.required}
            onChange={(required) => onChange({ required })}
          />
          {type === "text" && (
            <Checkbox
              label="Several lines"
              checked={draft.multiline}
              onChange={(multiline) => onChange({ multiline })}
            />
          )}
        </div>
        {onMoveUp && (
          <Button variant="link" onClick={onMoveUp}>
            Move up
          </Button>
        )}
        <Button variant="link" onClick={onRemove}>
          Remove
        </Button>
      </div>
    </fieldset>
  );
}

/** They are asked for once there is a new field. Without an answer none is offered, and the save's warning names them. */
function useRemovedFields({ connection, draft }: Setup): Field[] {
  const stored = draft?.fields.some((field) => !field.stored) ? draft.stored : undefined;
  const [read] = useRead(
    useCallback(
      async () => (stored ? connection.call((client) => client.removedFields(stored.id)) : []),
      [connection, stored],
    ),
  );
  return read.status === "ok" ? read.value : [];
}

/** The values that people enter. */
export function FieldsEditor({ setup }: { setup: Setup }): ReactElement | null {
  const { draft, change, check } = setup;
  const removed = useRemovedFields(setup);
  if (!draft) return null;
  const { fields } = draft;
  const others = (field: FieldDraft): FieldDraft[] => fields.filter((other) => other !== field);
  const moveTo = (field: FieldDraft, index: number): void =>
    change({ fields: [...others(field).slice(0, index), field, ...others(field).slice(index)] });
  return (
    <>
      {fields.map((field, index) => (
        <FieldCard
          key={field.handle}
          draft={field}
          position={index + 1}
          errors={check?.fieldErrors.get(field.handle) ?? {}}
          namesake={removedNamesake(field, draft, removed)}
          onChange={(edit) =>
            change({ fields: fields.map((other) => (other === field ? { ...field, ...edit } : other)) })
          }
          onMoveUp={index > 0 ? () => moveTo(field, index - 1) : undefined}
          onRemove={() => change({ fields: others(field) })}
        />
      ))}
      <div className="tk-actions">
        <Button
          onClick={() =>
            change({ fields: [...fields, toDraft({ name: "", type: "text" }, currentLocale())] })
          }
        >
          Add field
        </Button>
      </div>
    </>
  );
}
