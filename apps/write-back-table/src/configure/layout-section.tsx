import { type Column, currentReference, type FieldReference, hasGone } from "@trexkit/api-client/tableau";
import type { Dataset } from "@trexkit/contract";
import { Checkbox, Choices, FieldChoices, fieldKey, Notice, type Option, Section, Select } from "@trexkit/ui";
import type { DatasetDraft, FieldDraft, Setup } from "@trexkit/write-back-ui/setup";
import { type ReactElement, useState } from "react";
import type { Order, TableOptions } from "../settings";
import { matchIds } from "./layout-ids";

const ROWS: Option<TableOptions["rows"]>[] = [
  { value: "sheet", label: "The whole sheet" },
  { value: "selection", label: "The selected marks" },
];
const ORDERS: Option<Order>[] = [
  { value: "natural", label: "Ascending, months by the calendar" },
  { value: "sheet", label: "As Tableau sends them" },
  { value: "reversed", label: "The reverse of that" },
];

export interface LayoutChoices {
  options: TableOptions;
  change(change: Partial<TableOptions>): void;
  keys: Option[];
  fields: Option[];
  /** The hidden fields that are required and have no default. */
  hiddenButNeeded: string[];
  /** The sheet's columns, and those of them that supply keys. */
  columns: Column[];
  keyFields: FieldReference[];
  /** Why these can't be saved. */
  refusal?: string;
  /** The options with the ids that the server has given to new keys and fields. */
  optionsFor(dataset: Dataset): TableOptions;
}

// Until the server has given it an id, a key or a field goes by a stand-in.
function keyOptions(draft: DatasetDraft | undefined): Option[] {
  return (draft?.keys ?? []).map(({ definition, field }, at) => ({
    value: draft?.stored?.keys[at]?.id ?? `new ${field && fieldKey(field)}`,
    label: definition.name,
  }));
}

function fieldOption({ stored, handle, name }: FieldDraft): Option {
  return { value: stored?.id ?? `new ${handle}`, label: name || "(no name)" };
}

export function useLayoutChoices(
  setup: Setup,
  chosen: TableOptions,
  setOptions: (options: TableOptions) => void,
): LayoutChoices {
  const { draft } = setup;
  const keys = keyOptions(draft);
  const fields = (draft?.fields ?? []).map(fieldOption);
  const [names] = useState(() => new Map<string, string>());
  // The author may pick another dataset before the saved one has been shown.
  for (const dataset of (setup.datasets.status === "ok" && setup.datasets.value) || [])
    for (const { id, name } of [...dataset.keys, ...dataset.fields]) if (!names.has(id)) names.set(id, name);
  for (const { value, label } of [...keys, ...fields]) names.set(value, label);
  const options = {
    ...chosen,
    acrossKeyId: matchIds([chosen.acrossKeyId], keys, names)[0] ?? "",
    hiddenFieldIds: matchIds(chosen.hiddenFieldIds, fields, names),
  };
  const columns = setup.columns.status === "ok" ? setup.columns.value : [];
  const missing = options.measures.find((field) => hasGone(columns, field));
  const hidden = fields.map(({ value }) => options.hiddenFieldIds.includes(value));
  return {
    options,
    change: (change) => setOptions({ ...chosen, ...change }),
    keys,
    fields,
    hiddenButNeeded: (draft?.fields ?? [])
      .filter((field, at) => hidden[at] && field.required && field.default.trim() === "")
      .map(({ name }) => name),
    columns,
    keyFields: (draft?.keys ?? []).flatMap(({ field }) => field ?? []),
    refusal: missing
      ? `"${missing.name}" is not on the sheet. Untick it, and tick the field that replaces it.`
      : fields.length > 0 && hidden.every(Boolean)
        ? "Tick at least one field to show."
        : undefined,
    optionsFor: (dataset) => ({
      ...options,
      measures: options.measures.map((field) => currentReference(columns, field)),
      acrossKeyId: dataset.keys[keys.findIndex(({ value }) => value === options.acrossKeyId)]?.id ?? "",
      hiddenFieldIds: dataset.fields.filter((_, at) => hidden[at]).map(({ id }) => id),
    }),
  };
}

function toggled(list: readonly string[], item: string, present: boolean): string[] {
  return present ? [...list, item] : list.filter((other) => other !== item);
}

export function LayoutSection({ layout }: { layout: LayoutChoices }): ReactElement {
  const { options, change, keys, fields, hiddenButNeeded, columns, keyFields } = layout;
  const { acrossKeyId, hiddenFieldIds } = options;
  return (
    <Section title="Layout">
      <div className="tk-grid">
        <Select label="Rows" value={options.rows} options={ROWS} onChange={(rows) => change({ rows })} />
        <Select
          label="Columns"
          value={acrossKeyId}
          options={[
            { value: "", label: "One for each field" },
            ...keys.map(({ value, label }) => ({ value, label: `${label} across` })),
          ]}
          onChange={(id) => change({ acrossKeyId: id })}
        />
      </div>
      <Select
        label="Order of rows and columns"
        value={options.order}
        options={ORDERS}
        onChange={(order) => change({ order })}
      />
      <Choices label="Fields to show" inline>
        {fields.map(({ value, label }) => (
          <Checkbox
            key={value}
            label={label}
            checked={!hiddenFieldIds.includes(value)}
            onChange={(shown) => change({ hiddenFieldIds: toggled(hiddenFieldIds, value, !shown) })}
          />
        ))}
      </Choices>
      {hiddenButNeeded.map((name) => (
        <Notice key={name} tone="warning">
          "{name}" is required and has no default, so the table will show it when a new record needs it. To
          keep it hidden, give it a default or untick Required.
        </Notice>
      ))}
      {(columns.length > keyFields.length || options.measures.length > 0) && (
        <FieldChoices
          label="From the sheet, read-only"
          hint="They stand beside the fields. Only sums and counts get totals."
          fields={columns}
          except={keyFields}
          value={options.measures}
          onChange={(measures) => change({ measures })}
        />
      )}
      <Choices
        label="Totals"
        hint="Without a key across, a row's total adds up all its number fields."
        inline
      >
        <Checkbox
          label="Row totals"
          checked={options.rowTotals}
          onChange={(rowTotals) => change({ rowTotals })}
        />
        <Checkbox
          label="Column totals"
          checked={options.columnTotals}
          onChange={(columnTotals) => change({ columnTotals })}
        />
      </Choices>
    </Section>
  );
}
