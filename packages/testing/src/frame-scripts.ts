import { BLOCK_STORAGE_SCRIPT } from "@trexkit/host/environment";
import { addExportMembers } from "./exporting";
import type { ViewOptions } from "./serve";

/** What a browser driver must run in every frame, ahead of its own scripts, for these options to hold. */
export function frameScripts({ exporting }: ViewOptions): string[] {
  return [BLOCK_STORAGE_SCRIPT, ...(exporting ? [`(${addExportMembers})(${exporting === true});`] : [])];
}
