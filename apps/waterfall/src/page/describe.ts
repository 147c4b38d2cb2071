import { currentLocale } from "@trexkit/ui/core";
import type { Chart } from "../chart/chart";
import { type Bar, rowsOf } from "../model/model";
import { sumOf } from "../model/sums";
import { text } from "../texts";

export interface Description {
  title: string;
  facts: [name: string, value: string][];
}

/** What a bar stands for, in full: for the chart's own tooltip and for screen readers. */
export function describe({ model, series, formats }: Chart, index: number): Description {
  const bar = model.bars[index] as Bar;
  const group = model.groups.find(({ first, last }) => first <= index && index < last);
  const facts: Description["facts"] = [
    [text("value"), bar.value === null ? text("noValue") : formats.value(bar)],
  ];
  const { baseline, value } = series.names;
  if (bar.kind === "step" && baseline !== undefined && !series.severalMeasures) {
    const members = model.steps.slice(bar.first, bar.last);
    facts.push([baseline, formats.number(sumOf(members, (step) => step.baseline) ?? 0)]);
    facts.push([value, formats.number(sumOf(members, (step) => step.value) ?? 0)]);
  }
  const percent = formats.percent(bar);
  if (percent) facts.push([text("change"), percent]);
  if (bar.kind === "step" && model.accumulates) facts.push([text("runningTotal"), formats.number(bar.end)]);
  const marks = rowsOf(model, bar).length;
  if (marks > 1) facts.push([text("marks"), marks.toLocaleString(currentLocale())]);
  return { title: group ? `${group.label}, ${bar.label}` : bar.label, facts };
}

export function spoken(chart: Chart, index: number, selected: boolean): string {
  const { title, facts } = describe(chart, index);
  const place = text("place", { index: index + 1, count: chart.model.bars.length });
  const state = selected ? [text("selected")] : [];
  return [title, ...facts.map(([name, value]) => `${name}: ${value}`), ...state, place].join(". ");
}
