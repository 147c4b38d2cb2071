import { presetText } from "@trexkit/ui/core";
import type { ReactElement } from "react";
import { PRESETS } from "../range/presets";
import { type Rule, sameRule } from "../range/rule";
import type { CustomPreset, Settings } from "../settings";
import type { Choice } from "../sync/choice";
import { t } from "../texts";
import { rangeText } from "../words";

function presetsOf({ presets, customPresets, range }: Settings): CustomPreset[] {
  const all = [...customPresets, ...presets.map((id) => ({ name: presetText(id), ...PRESETS[id] }))];
  return all.some((preset) => sameRule(preset, range))
    ? all
    : [{ name: t("defaultRange"), ...range }, ...all];
}

interface Props {
  settings: Settings;
  shown: Choice;
  onRule(rule: Rule): void;
}

export function PresetSelect({ settings, shown: { range, rule }, onRule }: Props): ReactElement {
  const presets = presetsOf(settings);
  const chosen = presets.findIndex((preset) => rule && sameRule(preset, rule));
  const words = range ? rangeText(range) : t("setElsewhere");
  const bounded = Boolean(range?.start ?? range?.end);
  return (
    <select
      className="tk-input presets"
      aria-label={t("period")}
      title={words}
      value={chosen}
      onChange={(event) => {
        const preset = presets[Number(event.target.value)];
        if (preset) onRule(preset);
      }}
    >
      {chosen < 0 && (
        <option value={-1} hidden>
          {bounded ? t("custom") : words}
        </option>
      )}
      {presets.map(({ name }, index) => (
        <option key={index} value={index}>
          {name}
        </option>
      ))}
    </select>
  );
}
