import { callTableau } from "./failure";
import { extensions } from "./start";

/** What library 1.17 adds for images, PDFs and subscriptions. */
export interface ExportHost {
  environment: object;
  reportExtensionRenderComplete?(): Promise<void>;
}

/** Whether Tableau is making a picture of this page, and can be told when it is ready. */
export function awaitsPicture(host: ExportHost = extensions()): boolean {
  const exporting = "isExporting" in host.environment && host.environment.isExporting === true;
  return exporting && typeof host.reportExtensionRenderComplete === "function";
}

export function reportRendered(host: ExportHost = extensions()): Promise<void> {
  return callTableau(async () => host.reportExtensionRenderComplete?.());
}
