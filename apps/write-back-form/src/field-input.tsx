import type { Field } from "@trexkit/contract";
import { parseEntry } from "@trexkit/dataset";
import { Select, TextArea, TextField } from "@trexkit/ui";
import { currentLocale } from "@trexkit/ui/core";
import { exampleText, valueText } from "@trexkit/write-back-ui";
import type { ReactElement } from "react";
import { t } from "./texts";
import { useSelectOnArrival } from "./use-select-on-arrival";

interface FieldInputProps {
  field: Field;
  /** Undefined when the selected records hold different values. */
  text: string | undefined;
  error?: string;
  /** For the moment of a save. */
  readOnly: boolean;
  /** By rights or a lock. What was typed can still be selected and copied. */
  locked: boolean;
  onChange(text: string): void;
}

export function FieldInput({
  field,
  text,
  error,
  readOnly,
  locked,
  onChange,
}: FieldInputProps): ReactElement {
  const value = text ?? "";
  const mixed = text === undefined ? t("mixed") : undefined;
  const common = { label: field.name, hint: field.help, required: field.required, error, value, onChange };
  const box = {
    ...common,
    ...useSelectOnArrival(value, onChange),
    readOnly: readOnly || locked,
    className: locked ? "tk-input form-locked" : "tk-input",
  };

  if (field.type === "choice" || field.type === "boolean") {
    const values = field.type === "boolean" ? [true, false] : (field.options ?? []);
    const options = values.map((option) => ({ value: String(option), label: valueText(field, option) }));
    // A stored value whose option has since been removed.
    if (value !== "" && !options.some((option) => option.value === value))
      options.push({ value, label: value });
    return <Select {...common} disabled={locked} options={[{ value: "", label: mixed ?? "" }, ...options]} />;
  }
  if (field.type === "date" || field.type === "datetime") {
    const read = parseEntry(field, value, currentLocale());
    // 03/04 is March in one country and April in another, so the date is spelled out as it was understood.
    const understood = read.ok && read.value !== null ? valueText(field, read.value) : undefined;
    const hint = [understood, field.help].filter(Boolean).join(" · ");
    return (
      <TextField
        {...box}
        hint={hint}
        placeholder={mixed ?? t("example", { example: exampleText(field.type) })}
      />
    );
  }
  // A one-line box would drop the line breaks of a stored text.
  const Box = field.multiline || value.includes("\n") ? TextArea : TextField;
  return <Box {...box} placeholder={mixed} />;
}
