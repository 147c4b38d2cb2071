import { Button, Checkbox, Choices, type Option, RadioGroup, Section, Select, TextField } from "@trexkit/ui";
import { presetText } from "@trexkit/ui/core";
import { type ReactElement, useState } from "react";
import { PRESET_IDS, PRESETS } from "../range/presets";
import { type CustomPreset, DATE_STYLES, type Settings } from "../settings";
import { dayText } from "../words";
import { RuleEditor } from "./rule-editor";
import type { SectionProps } from "./section-props";

const MODES: Option<Settings["mode"]>[] = [
  { value: "apply", label: "Apply the default range and show the control" },
  {
    value: "keep",
    label: "Keep the range that Tableau holds and show the control; Reset applies the default",
  },
  { value: "invisible", label: "Apply the default range and stay invisible" },
];

const STYLE_NAMES = { spelled: "Month's name", digits: "Digits", iso: "ISO" };

function CustomPresets({ settings, catalog, change }: SectionProps): ReactElement {
  const presets = settings.customPresets;
  // Each editor holds typed text, which must stay with its preset when another is removed.
  const [keys, setKeys] = useState(() => presets.map((_, index) => index));
  const edit = (index: number, changes: Partial<CustomPreset>): void =>
    change({
      customPresets: presets.map((preset, at) => (at === index ? { ...preset, ...changes } : preset)),
    });

  function add(): void {
    setKeys([...keys, Math.max(-1, ...keys) + 1]);
    change({ customPresets: [...presets, { name: "", ...PRESETS.last7Days }] });
  }

  function remove(index: number): void {
    setKeys(keys.filter((_, at) => at !== index));
    change({ customPresets: presets.filter((_, at) => at !== index) });
  }

  return (
    <>
      {presets.map((preset, index) => (
        <fieldset key={keys[index]} className="own-preset" aria-label={`Your preset ${index + 1}`}>
          <div className="tk-stack">
            <div className="with-button">
              <TextField
                label="Name"
                required
                value={preset.name}
                onChange={(name) => edit(index, { name })}
              />
              <Button onClick={() => remove(index)}>Remove</Button>
            </div>
            <RuleEditor
              rule={preset}
              settings={settings}
              parameters={catalog.parameters}
              onChange={(rule) => edit(index, rule)}
            />
          </div>
        </fieldset>
      ))}
      <div className="tk-actions">
        <Button onClick={add}>Add your own preset</Button>
      </div>
    </>
  );
}

export function ViewersSection(props: SectionProps): ReactElement {
  const { settings, change } = props;
  const { mode, presets, dateStyle } = settings;
  return (
    <Section title="Viewers">
      <RadioGroup
        label="When the dashboard loads"
        value={mode}
        options={MODES}
        onChange={(next) => change({ mode: next })}
      />
      {mode !== "invisible" && (
        <>
          <Select
            label="Show dates with"
            value={dateStyle}
            options={DATE_STYLES.map((value) => ({
              value,
              label: `${STYLE_NAMES[value]}: ${dayText("2026-12-31", value)}`,
            }))}
            onChange={(next) => change({ dateStyle: next })}
          />
          <Choices label="Presets">
            <div className="preset-list">
              {PRESET_IDS.map((id) => (
                <Checkbox
                  key={id}
                  label={presetText(id)}
                  checked={presets.includes(id)}
                  onChange={(on) =>
                    change({ presets: on ? [...presets, id] : presets.filter((each) => each !== id) })
                  }
                />
              ))}
            </div>
          </Choices>
        </>
      )}
      {(mode !== "invisible" || settings.customPresets.length > 0) && <CustomPresets {...props} />}
    </Section>
  );
}
