import type { Command } from "../protocol/command";

/** Summary data and parameters need the viewer's permission Download Summary Data, and full data includes it. */
export function requireSummaryData({ host }: Command): void {
  const { denySummaryData, context } = host.environment;
  if (!denySummaryData || context === "desktop") return;
  throw new Error(
    host.quirks.bareRefusals
      ? "403"
      : 'permission-denied: This viewer lacks the permission "Download Summary Data" on the workbook.',
  );
}
