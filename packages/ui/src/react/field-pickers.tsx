import { type FieldReference, findField, hasGone, toReference } from "@trexkit/api-client/tableau";
import type { ReactElement } from "react";
import { Checkbox, Choices, type ChoicesProps, type LabelProps, Select } from "./fields";

/** Tells one field of a sheet from the others. */
export function fieldKey({ name, id }: FieldReference): string {
  return id || name;
}

interface Offer {
  field: FieldReference;
  label: string;
}

/**
 * The fields, and any chosen one that is not among them: nothing is remapped behind the author's back.
 * A date part and a truncated date share a caption, so repeated ones are numbered.
 */
function offersOf(fields: readonly FieldReference[], chosen: readonly FieldReference[]): Offer[] {
  const distinct = [...new Map(fields.map((field) => [fieldKey(field), field])).values()];
  const present = distinct.map((field, at) => {
    const earlier = distinct.slice(0, at).filter(({ name }) => name === field.name).length;
    return { field, label: earlier > 0 ? `${field.name} (${earlier + 1})` : field.name };
  });
  const absent = chosen
    .filter((field) => !findField(fields, field))
    .map((field) => ({ field, label: hasGone(fields, field) ? `${field.name} (missing)` : field.name }));
  return [...present, ...absent];
}

export interface FieldSelectProps extends LabelProps {
  fields: readonly FieldReference[];
  value: FieldReference | undefined;
  /** The label of the option for no field. Without it, a field must be chosen. */
  none?: string;
  onChange(field: FieldReference | undefined): void;
}

/** Picks one of Tableau's fields. */
export function FieldSelect({ fields, value, none, onChange, ...labels }: FieldSelectProps): ReactElement {
  const offers = offersOf(fields, value ? [value] : []);
  const empty = none ?? (value ? undefined : "Choose…");
  return (
    <Select
      {...labels}
      value={value ? fieldKey(findField(fields, value) ?? value) : ""}
      options={[
        ...(empty === undefined ? [] : [{ value: "", label: empty }]),
        ...offers.map(({ field, label }) => ({ value: fieldKey(field), label })),
      ]}
      onChange={(key) => {
        const picked = offers.find(({ field }) => fieldKey(field) === key);
        onChange(picked && toReference(picked.field));
      }}
    />
  );
}

export interface FieldChoicesProps extends ChoicesProps {
  fields: readonly FieldReference[];
  /** Of `fields`, those that are not offered unless they are ticked already. */
  except?: readonly FieldReference[];
  value: readonly FieldReference[];
  onChange(fields: FieldReference[]): void;
}

/** Ticks any number of Tableau's fields. They stay in the order in which they were ticked. */
export function FieldChoices({
  fields,
  except = [],
  value,
  onChange,
  ...choices
}: FieldChoicesProps): ReactElement {
  const keyOf = (field: FieldReference): string => fieldKey(findField(fields, field) ?? field);
  const [ticked, excepted] = [value.map(keyOf), except.map(keyOf)];
  return (
    <Choices inline {...choices}>
      {offersOf(fields, value).map(({ field, label }) => {
        const key = fieldKey(field);
        if (excepted.includes(key) && !ticked.includes(key)) return null;
        const others = value.filter((_, at) => ticked[at] !== key);
        return (
          <Checkbox
            key={key}
            label={label}
            checked={ticked.includes(key)}
            onChange={(on) => onChange(on ? [...others, toReference(field)] : others)}
          />
        );
      })}
    </Choices>
  );
}
