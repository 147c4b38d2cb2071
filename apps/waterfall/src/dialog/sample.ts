import type { PreviewData } from "../chart/preview-data";
import { DEFAULT_THEME } from "../draw/theme";
import type { Series } from "../model/series";

const AMOUNTS = { Sales: 820, Services: 260, Materials: -410, Staff: -290, Rent: -90 };

/** Stands in while the sheet has no chart. */
export const SAMPLE_SERIES: Series = {
  steps: Object.entries(AMOUNTS).map(([label, value]) => ({
    group: undefined,
    member: { value: label, label },
    value,
    baseline: null,
    change: value,
    weight: null,
    field: null,
    rows: [],
  })),
  measuresAre: "steps",
  severalMeasures: true,
  measures: [],
  names: { value: "Amount" },
  samples: { value: [], total: [] },
};

export function readPreviewData(payload: string): PreviewData {
  return payload ? (JSON.parse(payload) as PreviewData) : { stepCount: 0, theme: DEFAULT_THEME };
}
