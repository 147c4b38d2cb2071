import type { Workbook } from "@trexkit/host";
import { evaluateIn, type Target, withBrowser } from "../devtools/evaluate";
import { chooseExtension, findExtensions } from "../devtools/extensions";
import { type Snapshot, takeSnapshot } from "./snapshot";
import { toWorkbook } from "./workbook";

/** The dashboard or worksheet that an extension sees, as a workbook for the workbench. */
export function capture(
  target: Target,
  maxRows: number,
): Promise<{ workbook: Workbook; warnings: string[] }> {
  return withBrowser(target, async (browser) => {
    const extension = chooseExtension(await findExtensions(browser), target.frame);
    if (extension.kind === "not started" || extension.kind === "no library")
      throw new Error(
        `"${extension.name}" has not started, so it sees no data. Run "trexkit debug logs" to learn why.`,
      );
    const json = await evaluateIn(browser, extension, `(${takeSnapshot})(${maxRows}).then(JSON.stringify)`);
    return toWorkbook(JSON.parse(String(json)) as Snapshot);
  });
}
