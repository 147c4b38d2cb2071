import type { Lane, MarkMeasure, Pivot } from "./pivot";

export interface Scale {
  ticks: number[];
  /** Where a value lies along the axis, from 0 to 100. */
  at(value: number): number;
}

/** An axis that holds zero and every value, and ends on round numbers. */
export function scaleOf(values: (number | null)[]): Scale {
  const least = values.reduce<number>((a, b) => Math.min(a, b ?? 0), 0);
  const greatest = values.reduce<number>((a, b) => Math.max(a, b ?? 0), 0) || (least < 0 ? 0 : 1);
  const rough = (greatest - least) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const steps = Math.ceil(greatest / step) - first;
  return {
    ticks: Array.from({ length: steps + 1 }, (_, tick) => (first + tick) * step),
    at: (value) => ((value / step - first) / steps) * 100,
  };
}

export function scaleFor(
  pivot: Pivot,
  lanes: Lane[],
  include: (cell: MarkMeasure) => boolean = () => true,
): Scale {
  const cells = lanes.flatMap((lane) => [...lane.cells.values()]).filter(include);
  return scaleOf([...cells.map(pivot.value), ...cells.map(pivot.reference)]);
}
