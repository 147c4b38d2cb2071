import type { Drawing } from "../draw/svg";
import type { Theme } from "../draw/theme";
import type { Size } from "../layout/geometry";
import { layOut } from "../layout/layout";
import type { Font } from "../layout/text";
import { type Model, toModel } from "../model/model";
import type { Series } from "../model/series";
import { chartFormats, type Formats } from "../numbers/formats";
import type { Settings } from "../settings";

/** All that does not depend on the chart's size, so that resizing repeats none of it. */
export interface Chart {
  series: Series;
  settings: Settings;
  model: Model;
  formats: Formats;
}

/** Beyond this, the distance between two values is no longer a number. */
const LARGEST_VALUE = 1e300;

export function toChart(series: Series, settings: Settings, locale: string): Chart {
  return {
    series,
    settings,
    model: toModel(series, settings, locale),
    formats: chartFormats(series, settings, locale),
  };
}

export function isDrawable({ model }: Chart): boolean {
  return model.bars.every(({ end }) => Math.abs(end) <= LARGEST_VALUE);
}

export function toDrawing(
  { model, settings, formats }: Chart,
  size: Size,
  theme: Theme,
  font: Font,
): Drawing {
  return { model, settings, theme, layout: layOut({ model, settings, formats, size, font }) };
}
