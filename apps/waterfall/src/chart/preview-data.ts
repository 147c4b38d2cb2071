import type { Theme } from "../draw/theme";
import type { Series } from "../model/series";

/** What the page hands to the Format dialog, which then needs no data call of its own. */
export interface PreviewData {
  /** Absent while there is no chart. */
  series?: Series;
  /** How many steps the sheet has, which may be more than the series holds. */
  stepCount: number;
  theme: Theme;
}

/** Tableau states no limit for a dialog's payload, so it stays small. */
export const PREVIEW_STEPS = 500;

export function previewPayload(series: Series | undefined, theme: Theme): string {
  const steps = series?.steps.slice(0, PREVIEW_STEPS).map((step) => ({ ...step, rows: [] })) ?? [];
  const data: PreviewData = {
    series: series && { ...series, steps },
    stepCount: series?.steps.length ?? 0,
    theme,
  };
  return JSON.stringify(data);
}
