import type { Key } from "@trexkit/contract";
import { Button, Checkbox, Select, TextArea, TextField } from "@trexkit/ui";
import { exampleText } from "@trexkit/write-back-ui";
import type { ReactElement } from "react";
import { optionsOf } from "../common/format";
import { type ConditionDraft, hasRange, newDraft } from "./conditions";

const TESTS = optionsOf({ in: "is one of", range: "is in a range" });

interface CardProps {
  keys: readonly Key[];
  draft: ConditionDraft;
  onChange(draft: ConditionDraft): void;
  onRemove(): void;
}

function Card({ keys, draft, onChange, onRemove }: CardProps): ReactElement {
  const { key, test, kept } = draft;
  const change = (part: Partial<ConditionDraft>): void => onChange({ ...draft, ...part });
  const example = exampleText(key.type);
  const keptHint =
    kept.length > 0 ? ` Also listed: ${kept.map((value) => JSON.stringify(value)).join(", ")}.` : "";
  return (
    <fieldset className="con-card tk-stack" aria-label={`Condition on ${key.name}`}>
      <div className="tk-grid">
        <Select
          label="Key"
          value={key.id}
          options={keys.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={(id) => onChange(newDraft(keys.find((other) => other.id === id) ?? key))}
        />
        <Select
          label="Test"
          value={test}
          options={hasRange(key) ? TESTS : TESTS.slice(0, 1)}
          onChange={(next) => change({ test: next })}
        />
      </div>
      {test === "range" ? (
        <div className="tk-grid">
          <TextField
            label="From"
            hint={`Such as ${example}. Empty for no start.`}
            value={draft.from}
            onChange={(from) => change({ from })}
          />
          <TextField
            label="To"
            hint="Inclusive. Empty for no end."
            value={draft.to}
            onChange={(to) => change({ to })}
          />
        </div>
      ) : (
        <TextArea
          label="Values"
          hint={`One on each line, ${example ? `such as ${example}` : "exactly as in the records"}.${keptHint}`}
          value={draft.lines}
          onChange={(lines) => change({ lines })}
        />
      )}
      <div className="con-title">
        <div>
          {test === "in" && (
            <Checkbox
              label="Or is null"
              checked={draft.withNull}
              onChange={(withNull) => change({ withNull })}
            />
          )}
        </div>
        <Button variant="link" onClick={onRemove}>
          Remove condition
        </Button>
      </div>
    </fieldset>
  );
}

export interface ConditionsEditorProps {
  keys: readonly Key[];
  drafts: ConditionDraft[];
  onChange(drafts: ConditionDraft[]): void;
}

export function ConditionsEditor({ keys, drafts, onChange }: ConditionsEditorProps): ReactElement {
  const next = keys.find((key) => drafts.every((draft) => draft.key.id !== key.id)) ?? keys[0];
  return (
    <>
      <p>{drafts.length > 0 ? "For the records that meet every condition:" : "For all records."}</p>
      {drafts.map((draft, index) => (
        <Card
          key={index}
          keys={keys}
          draft={draft}
          onChange={(changed) => onChange(drafts.map((other) => (other === draft ? changed : other)))}
          onRemove={() => onChange(drafts.filter((other) => other !== draft))}
        />
      ))}
      {next && (
        <div>
          <Button onClick={() => onChange([...drafts, newDraft(next)])}>Add condition</Button>
        </div>
      )}
    </>
  );
}
