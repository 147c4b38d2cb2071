import {
  type DateField,
  type FieldReference,
  findSharedField,
  toReference,
} from "@trexkit/api-client/tableau";
import { Button, Checkbox, FieldSelect, Section, Select } from "@trexkit/ui";
import type { ReactElement } from "react";
import type { FieldTarget, FilterTarget } from "../settings";
import { nameOptions, sharedFields } from "./catalog";
import type { SectionProps } from "./section-props";

/** A field of unknown or mixed type counts as a date-time: ending at 23:59:59 loses no row of either. */
export function fieldTarget(fields: DateField[], field: FieldReference): FieldTarget {
  const types = fields.filter(({ name }) => name === field.name).map(({ type }) => type);
  return {
    field: toReference(field),
    type: types.length > 0 && types.every((type) => type === "date") ? "date" : "date-time",
  };
}

const namesOf = (named: { name: string }[]): string[] => named.map(({ name }) => name);

function GoneSheet({
  settings,
  catalog,
  change,
  target,
}: SectionProps & { target: FilterTarget }): ReactElement {
  const others = settings.filters.filter((each) => each !== target);
  const free = namesOf(catalog.sheets).filter((name) => !others.some(({ sheet }) => sheet === name));
  return (
    <div className="with-button">
      <Select
        label={`Replace “${target.sheet}” with`}
        error={`The sheet “${target.sheet}” is not on this dashboard.`}
        value=""
        options={nameOptions(free, "", "Choose a sheet")}
        onChange={(sheet) => change({ filters: [...others, { ...target, sheet }] })}
      />
      <Button aria-label={`Remove ${target.sheet}`} onClick={() => change({ filters: others })}>
        Remove
      </Button>
    </div>
  );
}

export function TargetsSection(props: SectionProps): ReactElement {
  const { settings, catalog, change } = props;
  const { filters, allSheets, startParameter, endParameter } = settings;
  const everyField = catalog.sheets.flatMap(({ fields }) => fields);
  const gone = filters.filter(({ sheet }) => !namesOf(catalog.sheets).includes(sheet));

  function setField(sheet: string, target: FieldTarget | undefined): void {
    const others = filters.filter((each) => each.sheet !== sheet);
    change({ filters: target ? [...others, { sheet, ...target }] : others });
  }

  return (
    <Section title="Apply to">
      <FieldSelect
        label="Filter all sheets on"
        hint="Every sheet that has this field, even one added later. Choose None to pick the sheets below."
        fields={sharedFields(catalog)}
        value={
          allSheets ? (findSharedField(sharedFields(catalog), allSheets.field) ?? allSheets.field) : undefined
        }
        none="None"
        onChange={(field) => change({ allSheets: field ? fieldTarget(everyField, field) : null })}
      />
      {gone.map((target) => (
        <GoneSheet key={target.sheet} target={target} {...props} />
      ))}
      <div className="pair">
        {catalog.sheets.map(({ name, fields, failure }) => {
          const chosen = filters.find(({ sheet }) => sheet === name)?.field;
          const inherited = allSheets && findSharedField(fields, allSheets.field);
          return (
            <FieldSelect
              key={name}
              label={`Field on “${name}”`}
              hint={failure}
              value={chosen}
              fields={fields}
              none={inherited ? `As all sheets: ${inherited.name}` : "Not filtered"}
              onChange={(field) => setField(name, field && fieldTarget(fields, field))}
            />
          );
        })}
      </div>
      <Checkbox
        label="Keep rows that have no date"
        checked={settings.includeNulls}
        onChange={(includeNulls) => change({ includeNulls })}
      />
      <div className="pair">
        <Select
          label="Start parameter"
          hint={catalog.parameterFailure}
          value={startParameter}
          options={nameOptions(catalog.parameters, startParameter, "None")}
          onChange={(name) => change({ startParameter: name })}
        />
        <Select
          label="End parameter"
          value={endParameter}
          options={nameOptions(catalog.parameters, endParameter, "None")}
          onChange={(name) => change({ endParameter: name })}
        />
      </div>
    </Section>
  );
}
