import { refreshSheets } from "@trexkit/api-client/tableau";
import { explainFailure, explanationText, refreshText as t } from "@trexkit/ui/core";

/** Refreshes the sheets after a write. It never rejects; when they may be stale, it resolves with the reason. */
export async function refreshAfterWrite(sheets: readonly string[]): Promise<string | undefined> {
  try {
    const [name] = (await refreshSheets(sheets)).extracts;
    return name === undefined ? undefined : t("extract", { name });
  } catch (error) {
    return `${t("failed")} (${explanationText(explainFailure(error))})`;
  }
}
