import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Environment, Fault, Workbook } from "@trexkit/host";
import { writeEnvironment } from "@trexkit/host/environment";
import { serveWorkbook, type WorkbookServer } from "@trexkit/workbench-server";

export { type Served, serveFolder } from "@trexkit/workbench-server";

export interface ViewOptions extends Partial<Omit<Environment, "uniqueUserId" | "exporting">> {
  /**
   * Tableau is making an image. With the fixture, a library before 1.17 is given that version's two members for
   * exports, or with `"flag-only"` just `environment.isExporting`.
   */
  exporting?: boolean | "flag-only";
  /** `null` is a Tableau that gives extensions no user id. */
  uniqueUserId?: string | null;
  /** The tab to open. Default: the first. */
  dashboard?: string;
  /** The panels to open. */
  panels?: ("sheets" | "calls")[];
  /** In force before any extension starts. */
  faults?: Fault[];
}

export interface ServedWorkbench extends WorkbookServer {
  /** The address that opens the workbench with these options. */
  urlFor(options?: ViewOptions): string;
}

/** This module runs from dist/lib in the distributed package, and from its source in the repository. */
function builtWorkbench(): string {
  const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
  return existsSync(beside("../workbench/index.html"))
    ? beside("../workbench")
    : beside("../../../dist/workbench");
}

function queryFor({
  uniqueUserId,
  exporting,
  faults,
  dashboard,
  panels,
  ...choices
}: ViewOptions): URLSearchParams {
  return new URLSearchParams({
    ...writeEnvironment({
      ...choices,
      uniqueUserId: uniqueUserId === null ? "" : uniqueUserId,
      exporting: exporting ? true : undefined,
    }),
    ...(dashboard !== undefined && { dashboard }),
    ...(panels && { panels: panels.join() }),
    ...(faults && { faults: JSON.stringify(faults) }),
  });
}

/** Serves the built workbench on a free port of 127.0.0.1. A zone's `manifest` is a URL or a file's path. */
export async function serveWorkbench(
  workbook: Workbook,
  folder = builtWorkbench(),
): Promise<ServedWorkbench> {
  const served = await serveWorkbook(workbook, folder);
  return { ...served, urlFor: (options = {}) => `${served.url}/?${queryFor(options)}` };
}
