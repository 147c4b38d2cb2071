import { saveSettings } from "@trexkit/api-client/tableau";
import { DialogFrame } from "@trexkit/ui";
import { type ReactElement, useMemo, useState } from "react";
import { toChart } from "../chart/chart";
import { PREVIEW_STEPS, type PreviewData } from "../chart/preview-data";
import { type Settings, settingsFormat } from "../settings";
import type { Draft } from "./controls";
import { Preview } from "./preview";
import { SAMPLE_SERIES } from "./sample";
import { ChartSection, ColorsSection, NumbersSection, OrderSection, TotalsSection } from "./sections";

interface FormatDialogProps {
  saved: Settings;
  data: PreviewData;
  locale: string;
}

function previewNotes({ series, stepCount }: PreviewData, locale: string): string[] {
  if (!series) return ["Sample data, until the sheet has a chart."];
  return stepCount > PREVIEW_STEPS
    ? [`The preview shows the first ${PREVIEW_STEPS} of ${stepCount.toLocaleString(locale)} steps.`]
    : [];
}

export function FormatDialog({ saved, data, locale }: FormatDialogProps): ReactElement {
  const [settings, setSettings] = useState(saved);
  const draft: Draft = {
    settings,
    change: (changes) => setSettings((before) => ({ ...before, ...changes })),
  };
  const chart = useMemo(
    () => toChart(data.series ?? SAMPLE_SERIES, settings, locale),
    [data, settings, locale],
  );

  async function save(): Promise<string | undefined> {
    if (document.querySelector("[aria-invalid]")) return "Correct the marked field first.";
    await saveSettings(settingsFormat, settings);
    return undefined;
  }

  return (
    <DialogFrame title="Waterfall" intro="The preview follows each change." onSave={save}>
      <ChartSection draft={draft} />
      <TotalsSection draft={draft} chart={chart} />
      <OrderSection draft={draft} chart={chart} locale={locale} isSample={!data.series} />
      <ColorsSection draft={draft} />
      <NumbersSection draft={draft} />
      <div className="wf-preview">
        <Preview chart={chart} theme={data.theme} />
        <p className="tk-hint" role="status">
          {[...previewNotes(data, locale), ...chart.model.notes].join(" ")}
        </p>
      </div>
    </DialogFrame>
  );
}
