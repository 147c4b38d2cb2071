import { calendarRanks, naturalCollator } from "@trexkit/ui/core";
import type { Settings } from "../settings";
import { currentKeys } from "./measure-keys";
import { ISO_DATE, keyOf, type Member, type Series, type Step } from "./series";
import { sumOf } from "./sums";

interface Sortable {
  member: Member;
  change: number | null;
  rank?: number;
}

export interface Group {
  /** Undefined for the one group of a chart that has none. */
  member: Member | undefined;
  steps: Step[];
}

function byRank<Item>(items: Item[], ranks: number[]): Item[] {
  const positions = items.map((_, position) => position);
  positions.sort((a, b) => (ranks[a] as number) - (ranks[b] as number));
  return positions.map((position) => items[position] as Item);
}

/** Numbers and dates go by their values, and text by the calendar or else the alphabet. Null comes last. */
function byLabel<Item extends Sortable>(all: Item[], locale: string): Item[] {
  const items = all.filter(({ member }) => member.value !== null);
  const nulls = items.length === all.length ? [] : all.filter(({ member }) => member.value === null);
  if (items.every(({ member }) => typeof member.value === "number" || ISO_DATE.test(String(member.value)))) {
    const value = (item: Item): string | number => item.member.value as string | number;
    return items.sort((a, b) => (value(a) < value(b) ? -1 : 1)).concat(nulls);
  }
  const labels = items.map(({ member }) => member.label);
  const ranks = calendarRanks(labels, locale);
  const { compare } = naturalCollator(locale);
  const sorted = ranks ? byRank(items, ranks) : items.sort((a, b) => compare(a.member.label, b.member.label));
  return sorted.concat(nulls);
}

interface Level {
  order: Settings["order"];
  manual: string[];
  areMeasures: boolean;
  locale: string;
}

function sorted<Item extends Sortable>(items: Item[], level: Level): Item[] {
  switch (level.order) {
    case "auto":
      return level.areMeasures ? items : byLabel(items, level.locale);
    case "data":
      return items;
    case "reversed":
      return [...items].reverse();
    case "label":
      return byLabel(items, level.locale);
    case "descending":
      return [...items].sort((a, b) => (b.change ?? 0) - (a.change ?? 0));
    case "ascending":
      return [...items].sort((a, b) => (a.change ?? 0) - (b.change ?? 0));
    case "detail": {
      const base = sorted(items, { ...level, order: "auto" });
      const ranks = base.map(({ rank }) => rank ?? Number.MAX_VALUE);
      return byRank(base, ranks);
    }
    case "manual": {
      const listed = new Map(level.manual.map((key, position) => [key, position]));
      const base = sorted(items, { ...level, order: "auto" });
      const ranks = base.map(({ member }) => listed.get(keyOf(member)) ?? level.manual.length);
      return byRank(base, ranks);
    }
  }
}

type ManualOrders = Pick<Settings, "manualSteps" | "manualGroups">;

/** The stored manual orders, in the keys of this series. */
export function manualOrders({ measuresAre, measures }: Series, stored: ManualOrders): ManualOrders {
  const { manualSteps, manualGroups } = stored;
  return {
    manualSteps: measuresAre === "steps" ? currentKeys(manualSteps, measures) : manualSteps,
    manualGroups: measuresAre === "groups" ? currentKeys(manualGroups, measures) : manualGroups,
  };
}

/** The groups and their steps in the author's order. */
export function orderedGroups(series: Series, settings: Settings, locale: string): Group[] {
  const { steps, measuresAre } = series;
  const { order } = settings;
  const { manualSteps, manualGroups } = manualOrders(series, settings);
  const stepLevel = { order, manual: manualSteps, areMeasures: measuresAre === "steps", locale };
  if (!steps[0]?.group) return [{ member: undefined, steps: sorted(steps, stepLevel) }];

  const groups = new Map<Member["value"], { member: Member; steps: Step[] }>();
  for (const step of steps) {
    const member = step.group as Member;
    const group = groups.get(member.value);
    if (group) group.steps.push(step);
    else groups.set(member.value, { member, steps: [step] });
  }
  const unordered = [...groups.values()].map((group) => ({
    member: group.member,
    steps: sorted(group.steps, stepLevel),
    change: sumOf(group.steps, ({ change }) => change),
    rank: group.steps.reduce((least, { rank }) => Math.min(least, rank ?? least), Number.MAX_VALUE),
  }));
  return sorted(unordered, { order, manual: manualGroups, areMeasures: measuresAre === "groups", locale });
}

/** The `count` largest steps, up or down, and the rest. Both keep their order. */
export function splitTop(steps: Step[], count: number): [kept: Step[], rest: Step[]] {
  if (count === 0 || steps.length <= count) return [steps, []];
  const bySize = [...steps].sort((a, b) => Math.abs(b.change ?? 0) - Math.abs(a.change ?? 0));
  const top = new Set(bySize.slice(0, count));
  return [steps.filter((step) => top.has(step)), steps.filter((step) => !top.has(step))];
}
