import { readDateParameters } from "@trexkit/api-client/tableau";
import { Notice, useRead } from "@trexkit/ui";
import { type ReactElement, useCallback } from "react";
import { today } from "../range/days";
import { type Crossing, nextCrossing } from "../range/outlook";
import { isBackwards, parametersIn, type Range, type Rule, usesData } from "../range/rule";
import { hasTarget, type Settings } from "../settings";
import { Anchors, NeedsFilterChange } from "../sync/anchors";
import { explain } from "../sync/problem";
import { Targets } from "../sync/targets";
import { backwardsText, dayText, rangeText } from "../words";
import { endFault } from "./check";
import { describeRule } from "./describe";
import { EndEditor } from "./end-editor";

async function resolveNow(settings: Settings): Promise<Range> {
  const { range } = settings;
  const snapshot =
    usesData(range) && hasTarget(settings)
      ? await new Targets(settings).read()
      : { filters: [], ends: [], unreadable: [], parameters: [] };
  const parameters = parametersIn(range).length > 0 ? await readDateParameters() : [];
  return new Anchors(settings, true).resolve(range, { ...snapshot, parameters });
}

function crossingText({ day, range, moved }: Crossing, rule: Rule): string {
  const when = usesData(rule) ? `${dayText(day)} with data up to the day before` : dayText(day);
  const other = moved === "start" ? "end" : "start";
  return `On days when the start would be after the end, the ${moved} is counted from the ${other}. ${when} gives ${rangeText(range)}.`;
}

function Preview({ rule, settings }: { rule: Rule; settings: Settings }): ReactElement {
  // As text, so that an edit which cannot change the dates does not ask Tableau again.
  const inputs = JSON.stringify({
    ...settings,
    range: { start: rule.start, end: rule.end },
    presets: [],
    customPresets: [],
  });
  const [read] = useRead(useCallback(() => resolveNow(JSON.parse(inputs)), [inputs]));
  const [crossing] = useRead(
    useCallback(() => {
      const given: Settings = JSON.parse(inputs);
      return nextCrossing(given.range, given, today());
    }, [inputs]),
  );
  let dates = "…";
  let wrong = false;
  if (read.status === "ok") {
    const range = read.value;
    wrong = isBackwards(range);
    dates = `Today: ${isBackwards(range) ? backwardsText(range) : rangeText(range)}`;
  } else if (read.status === "failed") {
    wrong = !(read.error instanceof NeedsFilterChange);
    dates = wrong ? explain(read.error).title : "The data's dates are read when you save.";
  }
  return (
    <Notice tone={wrong ? "warning" : "info"}>
      <p>{describeRule(rule)}.</p>
      <strong>{dates}</strong>
      {crossing.status === "ok" && crossing.value && <p>{crossingText(crossing.value, rule)}</p>}
    </Notice>
  );
}

interface Props {
  rule: Rule;
  settings: Settings;
  parameters: string[];
  onChange(rule: Rule): void;
}

export function RuleEditor({ rule, settings, parameters, onChange }: Props): ReactElement {
  const { start, end } = rule;
  return (
    <>
      <div className="pair">
        <EndEditor
          title="Start"
          end={start}
          parameters={parameters}
          onChange={(next) => onChange({ start: next, end })}
        />
        <EndEditor
          title="End"
          end={end}
          parameters={parameters}
          onChange={(next) => onChange({ start, end: next })}
        />
      </div>
      {!endFault(start) && !endFault(end) && <Preview rule={rule} settings={settings} />}
    </>
  );
}
